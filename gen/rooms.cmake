# SPDX-License-Identifier: MIT
# A room is a folder of host code, built as a library that sees only the rooms that it may use.

# Lets `target` include `path` by its last name, and nothing that lies beside it.
function(expose_path target scope path)
  get_filename_component(name ${path} NAME)
  set(view ${PROJECT_BINARY_DIR}/rooms/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${path} ${view}/${name} SYMBOLIC)
  target_include_directories(${target} ${scope} ${view})
endfunction()

# add_room(NAME [USED...]) makes the target room_NAME from the folder NAME. Its files, and those of
# the rooms that use it, include its headers as "NAME/header.h".
function(add_room name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.c)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${name}/*.h)
  list(TRANSFORM ARGN PREPEND room_ OUTPUT_VARIABLE used)
  foreach(room ${used})
    if(NOT TARGET ${room})
      message(FATAL_ERROR "room_${name} can use only the rooms before it, and not ${room}")
    endif()
  endforeach()

  add_library(room_${name} STATIC ${sources})
  expose_path(room_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  target_compile_definitions(room_${name} PUBLIC _POSIX_C_SOURCE=200809L)
  target_compile_features(room_${name} PUBLIC c_std_11)
  target_compile_options(room_${name} PRIVATE ${source_warnings})
  target_link_libraries(room_${name} PUBLIC ${used} panelspec_static)

  # The compiler would follow "../" out of the room, whatever the include path.
  set(stamp ${PROJECT_BINARY_DIR}/rooms/${name}.checked)
  add_custom_command(OUTPUT ${stamp} DEPENDS ${sources} ${headers} VERBATIM
    COMMENT "Checking that no include leaves ${name}/ by ../"
    COMMAND sh -c "! grep -Hn '^ *# *include *[\"<].*[.][.]/' \"$@\"" sh ${sources} ${headers}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp})
  target_sources(room_${name} PRIVATE ${stamp})
endfunction()

# add_program(NAME USED...) makes the program NAME from main.c.
function(add_program name)
  list(TRANSFORM ARGN PREPEND room_ OUTPUT_VARIABLE used)
  add_executable(${name} main.c)
  target_compile_options(${name} PRIVATE ${source_warnings})
  target_link_libraries(${name} PRIVATE ${used})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()
