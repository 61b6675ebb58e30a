# SPDX-License-Identifier: MIT
#
# panelspec_add_panels(<target> SPECS <file>... [SET <name>] [GENERATOR <path>])
#
# Compiles panel specs into <target>, which can then include "<name>.h" for panelspec_set_<name>()
# and each panel's accessors. <name> is <target>_panels by default. GENERATOR is a panelspec-gen
# that runs on the build machine; by default it is the target panelspec::gen.

include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.18)

function(_panelspec_generator result given)
  if(given AND NOT TARGET "${given}")
    get_filename_component(path "${given}" ABSOLUTE)
    if(NOT EXISTS "${path}")
      message(FATAL_ERROR "panelspec_add_panels: GENERATOR ${path} does not exist")
    endif()
    set(${result} "${path}" PARENT_SCOPE)
  elseif(given)
    set(${result} "${given}" PARENT_SCOPE)
  elseif(TARGET panelspec::gen)
    set(${result} panelspec::gen PARENT_SCOPE)
  else()
    message(FATAL_ERROR "panelspec_add_panels: this panelspec was built without its generator, so "
      "give GENERATOR the path of a panelspec-gen that runs on the build machine")
  endif()
endfunction()

function(panelspec_add_panels target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "SET;GENERATOR" "SPECS")
  if(NOT TARGET ${target})
    message(FATAL_ERROR "panelspec_add_panels: there is no target ${target}")
  endif()
  if(arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES OR NOT arg_SPECS)
    message(FATAL_ERROR "panelspec_add_panels: the usage is "
      "panelspec_add_panels(<target> SPECS <file>... [SET <name>] [GENERATOR <path>])")
  endif()
  if(NOT DEFINED arg_SET)
    string(MAKE_C_IDENTIFIER "${target}_panels" arg_SET)
  endif()
  set(tables ${target}_${arg_SET}_tables)
  if(TARGET ${tables})
    message(FATAL_ERROR
      "panelspec_add_panels: ${target} has the set ${arg_SET} already; give SET another name")
  endif()
  _panelspec_generator(generator "${arg_GENERATOR}")

  set(specs)
  foreach(spec IN LISTS arg_SPECS)
    get_filename_component(spec "${spec}" ABSOLUTE)
    list(APPEND specs "${spec}")
  endforeach()

  set(directory "${CMAKE_CURRENT_BINARY_DIR}/panelspec-panels/${target}")
  set(outputs "${directory}/${arg_SET}.c" "${directory}/${arg_SET}.h")
  add_custom_command(OUTPUT ${outputs}
    COMMAND "${generator}" -o "${directory}" --set "${arg_SET}" ${specs}
    DEPENDS "${generator}" ${specs}
    COMMENT "Generating the panel tables ${arg_SET}"
    VERBATIM)
  # Through a target of its own, the rule also serves a <target> from another directory.
  add_custom_target(${tables} DEPENDS ${outputs})
  add_dependencies(${target} ${tables})
  set_source_files_properties(${outputs} TARGET_DIRECTORY ${target} PROPERTIES GENERATED TRUE)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    set_source_files_properties("${directory}/${arg_SET}.c" TARGET_DIRECTORY ${target}
      PROPERTIES COMPILE_OPTIONS "-ffunction-sections;-fdata-sections")
  endif()
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${directory}>")

  # The tables need only the headers, so the caller stays free to link either library.
  target_include_directories(${target} PUBLIC
    "$<BUILD_INTERFACE:$<TARGET_PROPERTY:panelspec::static,INTERFACE_INCLUDE_DIRECTORIES>>")
endfunction()

cmake_policy(POP)
