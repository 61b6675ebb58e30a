# SPDX-License-Identifier: MIT
# A module is a folder of host code, built as a library that sees only the modules that it may use.

# Lets `target` include `path` by its last name, and nothing that lies beside it.
function(expose_path target scope path)
  get_filename_component(name ${path} NAME)
  set(view ${PROJECT_BINARY_DIR}/modules/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${path} ${view}/${name} SYMBOLIC)
  target_include_directories(${target} ${scope} ${view})
endfunction()

# add_module(NAME [USED...]) makes the target module_NAME from the folder NAME. Its files, and those of
# the modules that use it, include its headers as "NAME/header.h".
function(add_module name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.c)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${name}/*.h)
  list(TRANSFORM ARGN PREPEND module_ OUTPUT_VARIABLE used)
  foreach(module ${used})
    if(NOT TARGET ${module})
      message(FATAL_ERROR "module_${name} can use only the modules before it, and not ${module}")
    endif()
  endforeach()

  add_library(module_${name} STATIC ${sources})
  expose_path(module_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  target_compile_definitions(module_${name} PUBLIC _POSIX_C_SOURCE=200809L)
  target_compile_features(module_${name} PUBLIC c_std_11)
  target_compile_options(module_${name} PRIVATE ${source_warnings})
  target_link_libraries(module_${name} PUBLIC ${used} panelspec_static)

  # The compiler would follow "../" out of the module, whatever the include path.
  set(stamp ${PROJECT_BINARY_DIR}/modules/${name}.checked)
  add_custom_command(OUTPUT ${stamp} DEPENDS ${sources} ${headers} VERBATIM
    COMMENT "Checking that no include leaves ${name}/ by ../"
    COMMAND sh -c "! grep -Hn '^ *# *include *[\"<].*[.][.]/' \"$@\"" sh ${sources} ${headers}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp})
  target_sources(module_${name} PRIVATE ${stamp})
endfunction()

# add_program(NAME USED...) makes the program NAME from main.c.
function(add_program name)
  list(TRANSFORM ARGN PREPEND module_ OUTPUT_VARIABLE used)
  add_executable(${name} main.c)
  target_compile_options(${name} PRIVATE ${source_warnings})
  target_link_libraries(${name} PRIVATE ${used})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()
