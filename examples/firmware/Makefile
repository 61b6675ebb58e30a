# SPDX-License-Identifier: MIT
# `make run` builds the example and runs it on QEMU. O= names the directory to build in.
PANELSPEC_DIR := ../..
include $(PANELSPEC_DIR)/src/panelspec.mk

O ?= $(PANELSPEC_DIR)/build-firmware
CROSS_COMPILE ?= arm-none-eabi-
CFLAGS := -mcpu=cortex-m3 -mthumb -std=c99 -Os -ffreestanding -ffunction-sections \
	-fdata-sections -Wall -Wextra $(PANELSPEC_CPPFLAGS) $(EXTRA_CFLAGS)

vpath %.c $(sort $(dir $(PANELSPEC_SRCS)))

$(O)/firmware.elf: $(O)/main.o $(O)/mps2.o $(O)/libpanelspec.a mps2.ld
	$(CROSS_COMPILE)gcc $(CFLAGS) -nostdlib -T mps2.ld -Wl,--gc-sections,-Map=$(O)/firmware.map \
		-o $@ $(filter-out %.ld,$^) -lgcc

$(O)/libpanelspec.a: $(patsubst %.c,$(O)/%.o,$(notdir $(PANELSPEC_SRCS)))
	$(CROSS_COMPILE)gcc-ar rcs $@ $^

# With -flto, gcc would drop this file's memcpy and memset before it emits its own calls to them.
$(O)/mps2.o: CFLAGS += -fno-lto

$(O)/%.o: %.c
	@mkdir -p $(O)
	$(CROSS_COMPILE)gcc $(CFLAGS) -MMD -c -o $@ $<

# With -icount, time passes by the instruction, so the trace is the same on a busy host.
run: $(O)/firmware.elf
	qemu-system-arm -M mps2-an385 -display none -monitor none -serial none -icount shift=8 \
		-chardev stdio,id=out -semihosting-config enable=on,chardev=out -kernel $< </dev/null

.PHONY: run
-include $(O)/*.d
