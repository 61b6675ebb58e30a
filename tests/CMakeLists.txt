# One Criterion program for each directory of suites.
foreach(part library gen cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.c)
  if(sources)
    add_executable(test_${part} ${sources})
    target_include_directories(test_${part} PRIVATE .)
    target_compile_definitions(test_${part} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(test_${part} PRIVATE
      $<$<STREQUAL:${part},cli>:module_verbs> module_compile module_write ${CRITERION_LIBRARY} m)
    add_test(NAME ${part} COMMAND test_${part} --jobs 1)
    # Criterion prints a worker's leak report, and still passes the test. COST starts these first.
    set_tests_properties(${part} PROPERTIES FAIL_REGULAR_EXPRESSION LeakSanitizer COST 100)
  endif()
endforeach()

# The two programs, run as users run them.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/commands
  commands/test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "\\.py$" "" module ${script})
  string(REPLACE / . module ${module})
  string(REPLACE test_ "" name commands.${module})
  add_test(NAME ${name} COMMAND ${Python3_EXECUTABLE} -B -m unittest ${module}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/commands)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT PANELSPEC_BUILD=${PROJECT_BINARY_DIR}
    FAIL_REGULAR_EXPRESSION "Ran 0 tests;OK \\(skipped=")
endforeach()

# The Python binding. It needs a shared library that was built without instrumentation.
if(NOT CMAKE_C_FLAGS MATCHES "-fsanitize|--coverage")
  add_test(NAME python COMMAND ${Python3_EXECUTABLE} -B -m unittest discover -s tests
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/bindings/python)
  set_tests_properties(python PROPERTIES ENVIRONMENT PANELSPEC_BUILD=${PROJECT_BINARY_DIR})
endif()
