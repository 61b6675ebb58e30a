# ESP-IDF also runs this file as a script, so the component comes before all else. Another component
# that calls add_subdirectory() has its own COMPONENT_DIR, and gets the plain CMake project.
if(ESP_PLATFORM AND COMPONENT_DIR STREQUAL CMAKE_CURRENT_LIST_DIR)
  idf_component_register(SRC_DIRS src src/generated INCLUDE_DIRS include)
  return()
endif()

cmake_minimum_required(VERSION 3.18)

file(READ include/panelspec/version.h version_header)
string(REGEX MATCH "MAJOR ([0-9]+).*MINOR ([0-9]+).*PATCH ([0-9]+)" _ "${version_header}")
project(panelspec
  VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3}
  DESCRIPTION "Obey an LCD panel's datasheet"
  LANGUAGES C)

include(GNUInstallDirs)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(PANELSPEC_WERROR "Make warnings errors, as the project's own checks do" OFF)
option(PANELSPEC_INSTALL "Generate install rules" ${top_level})

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra $<$<BOOL:${PANELSPEC_WERROR}>:-Werror>)
  set(source_warnings -Wconversion -Wshadow -Wmissing-prototypes)
endif()

add_subdirectory(src)

# Zephyr keeps the CPU flags on this target, and not in the toolchain's settings.
if(TARGET zephyr_interface)
  target_link_libraries(panelspec_static PRIVATE $<BUILD_INTERFACE:zephyr_interface>)
endif()

if(NOT top_level)
  set(library_only "as a subproject")
elseif(CMAKE_CROSSCOMPILING)
  set(library_only "in a cross build")
else()
  # The archives come first, so that the installed programs need no package at run time.
  find_library(YAML_LIBRARY NAMES libyaml.a yaml)
  find_library(FDT_LIBRARY NAMES libfdt.a fdt)
  find_path(YAML_INCLUDE_DIR yaml.h)
  find_path(FDT_INCLUDE_DIR libfdt.h)
  if(NOT (YAML_LIBRARY AND YAML_INCLUDE_DIR AND FDT_LIBRARY AND FDT_INCLUDE_DIR))
    set(library_only "as libyaml or libfdt is missing")
  endif()
endif()

if(library_only)
  message(STATUS "panelspec: building the library alone, ${library_only}")
else()
  add_subdirectory(gen)
  add_subdirectory(cli)
endif()

# Tests are built if they can be. -DBUILD_TESTING=ON insists on them, and OFF leaves them out.
if(top_level)
  # An earlier configuration's list would make ctest run stale programs.
  file(REMOVE ${PROJECT_BINARY_DIR}/CTestTestfile.cmake ${PROJECT_BINARY_DIR}/tests/CTestTestfile.cmake)
  if(BUILD_TESTING OR NOT DEFINED BUILD_TESTING)
    find_library(CRITERION_LIBRARY criterion)
    find_package(Python3 QUIET COMPONENTS Interpreter)
    set(no_tests "${library_only}")
    if(NOT no_tests AND NOT (CRITERION_LIBRARY AND Python3_FOUND))
      set(no_tests "as Criterion or Python is missing")
    endif()
    if(NOT no_tests)
      enable_testing()
      add_subdirectory(tests)
    elseif(BUILD_TESTING)
      message(FATAL_ERROR "panelspec: BUILD_TESTING is on, but the tests cannot be built ${no_tests}")
    else()
      message(STATUS "panelspec: not building the tests, ${no_tests}")
    endif()
  endif()
endif()

add_subdirectory(pkgconfig)
