# SPDX-License-Identifier: MIT
# What the stand-ins share: examples/firmware as the application, for a Cortex-M4.
set(firmware_dir ${CMAKE_CURRENT_LIST_DIR}/../../examples/firmware)
file(GLOB firmware_sources ${firmware_dir}/*.c)
set(board_flags -mcpu=cortex-m4 -mthumb)
set(rtos_flags ${board_flags} -Os -ffreestanding -ffunction-sections -fdata-sections
  -Wall -Wextra -Werror)
set(link_flags ${board_flags} -nostdlib -T ${firmware_dir}/mps2.ld -Wl,--gc-sections)
