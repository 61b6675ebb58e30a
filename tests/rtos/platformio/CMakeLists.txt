# SPDX-License-Identifier: MIT
# A stand-in for PlatformIO's library builder, which compiles every source under srcDir.
cmake_minimum_required(VERSION 3.19)
project(platformio_stand_in C)
include(../firmware.cmake)
add_compile_options(${rtos_flags})

file(READ ${PACKAGE}/library.json manifest)
string(JSON source_dir GET "${manifest}" build srcDir)
string(JSON include_dir GET "${manifest}" build includeDir)
file(GLOB_RECURSE sources ${PACKAGE}/${source_dir}/*.c)
add_library(panelspec STATIC ${sources})
target_include_directories(panelspec PUBLIC ${PACKAGE}/${include_dir})

add_executable(firmware.elf ${firmware_sources})
target_link_options(firmware.elf PRIVATE ${link_flags})
target_link_libraries(firmware.elf PRIVATE panelspec gcc)
