# SPDX-License-Identifier: MIT
file(GLOB sources CONFIGURE_DEPENDS *.c generated/*.c)

# Makes panelspec_KIND, which users know as panelspec::KIND.
function(add_panelspec_library kind)
  set(name panelspec_${kind})
  string(TOUPPER ${kind} type)
  add_library(${name} ${type} ${sources})
  add_library(panelspec::${kind} ALIAS ${name})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  set_target_properties(${name} PROPERTIES
    OUTPUT_NAME panelspec EXPORT_NAME ${kind}
    C_STANDARD 99 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${name} PRIVATE
      ${source_warnings} -pedantic -ffunction-sections -fdata-sections)
  endif()
  if(NOT top_level AND NOT PANELSPEC_INSTALL)
    # A parent project builds only the kind that it links.
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

function(use_version_script target)
  set(header ${PROJECT_SOURCE_DIR}/include/panelspec/builtin.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} declarations)
  string(REGEX MATCHALL "panelspec_[a-z0-9_]+\\(void\\)" accessors "${declarations}")
  list(JOIN accessors "" accessors)
  string(REGEX REPLACE "([a-z0-9_]+)\\(void\\)" "\t\\1;\n" panel_accessors "${accessors}")

  set(script ${CMAKE_CURRENT_BINARY_DIR}/panelspec.map)
  configure_file(panelspec.map.in ${script} @ONLY)
  target_link_options(${target} PRIVATE "LINKER:--version-script=${script}")
  set_target_properties(${target} PROPERTIES LINK_DEPENDS ${script})
endfunction()

add_panelspec_library(static)

get_property(shared_supported GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(shared_supported)
  # So that the archive can go into a caller's own shared library.
  set_target_properties(panelspec_static PROPERTIES POSITION_INDEPENDENT_CODE ON)

  add_panelspec_library(shared)
  set_target_properties(panelspec_shared PROPERTIES
    DEFINE_SYMBOL PANELSPEC_BUILDING_SHARED
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    use_version_script(panelspec_shared)
  endif()
endif()

# The installed package makes the same choice, in panelspec-config.cmake.
if(BUILD_SHARED_LIBS AND shared_supported)
  add_library(panelspec::panelspec ALIAS panelspec_shared)
else()
  add_library(panelspec::panelspec ALIAS panelspec_static)
endif()
