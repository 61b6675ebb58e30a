# SPDX-License-Identifier: MIT
# A stand-in for Zephyr's build. As there, the CPU flags are on the target zephyr_interface alone,
# and every Zephyr library is linked whole. MODULE_CMAKE_DIR is the folder that module.yml names.
# With SUBPROJECT instead, the application adds panelspec as a plain CMake project.
cmake_minimum_required(VERSION 3.20)
project(zephyr_stand_in C)
include(../firmware.cmake)

add_library(zephyr_interface INTERFACE)
target_compile_options(zephyr_interface INTERFACE ${rtos_flags})

function(zephyr_include_directories)
  target_include_directories(zephyr_interface INTERFACE ${ARGN})
endfunction()

macro(zephyr_library_named library)
  set(current_library ${library})
  add_library(${library} STATIC)
  target_link_libraries(${library} PUBLIC zephyr_interface)
  set_property(GLOBAL APPEND PROPERTY whole_libraries ${library})
endmacro()

function(zephyr_library_sources)
  target_sources(${current_library} PRIVATE ${ARGN})
endfunction()

add_executable(firmware.elf ${firmware_sources})
if(SUBPROJECT)
  add_subdirectory(${SUBPROJECT} panelspec)
  target_link_libraries(firmware.elf PRIVATE panelspec::panelspec)
else()
  add_subdirectory(${MODULE_CMAKE_DIR} panelspec)
endif()

get_property(libraries GLOBAL PROPERTY whole_libraries)
target_link_options(firmware.elf PRIVATE ${link_flags})
target_link_libraries(firmware.elf PRIVATE
  zephyr_interface -Wl,--whole-archive ${libraries} -Wl,--no-whole-archive gcc)
