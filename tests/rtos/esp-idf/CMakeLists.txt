# SPDX-License-Identifier: MIT
# A stand-in for ESP-IDF's build, with panelspec as the component in COMPONENT_DIR. With SUBPROJECT
# instead, the application's own component adds panelspec as a plain CMake project.
cmake_minimum_required(VERSION 3.16)
project(esp_idf_stand_in C)
include(../firmware.cmake)

set(ESP_PLATFORM 1)
add_compile_options(${rtos_flags})

function(idf_component_register)
  cmake_parse_arguments(given "" "" "SRC_DIRS;INCLUDE_DIRS" ${ARGN})
  if(given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "the stand-in does not know ${given_UNPARSED_ARGUMENTS}")
  endif()
  add_library(panelspec STATIC)
  foreach(directory ${given_SRC_DIRS})
    file(GLOB sources ${COMPONENT_DIR}/${directory}/*.c)
    target_sources(panelspec PRIVATE ${sources})
  endforeach()
  target_include_directories(panelspec PUBLIC ${given_INCLUDE_DIRS})
endfunction()

if(SUBPROJECT)
  set(COMPONENT_DIR ${CMAKE_CURRENT_LIST_DIR})
  add_subdirectory(${SUBPROJECT} panelspec)
  set(library panelspec::panelspec)
else()
  execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${CMAKE_COMMAND} -DESP_PLATFORM=1
    -DCOMPONENT_DIR=${COMPONENT_DIR} -P ${CMAKE_CURRENT_LIST_DIR}/requirements.cmake)
  add_subdirectory(${COMPONENT_DIR} panelspec)
  set(library panelspec)
endif()

add_executable(firmware.elf ${firmware_sources})
target_link_options(firmware.elf PRIVATE ${link_flags})
target_link_libraries(firmware.elf PRIVATE ${library} gcc)
