file(GLOB sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")

add_library(panelspec_spec STATIC ${sources})
target_include_directories(panelspec_spec PUBLIC . ../src ${YAML_INCLUDE_DIR})
target_compile_definitions(panelspec_spec PUBLIC _POSIX_C_SOURCE=200809L)
target_compile_features(panelspec_spec PUBLIC c_std_11)
target_compile_options(panelspec_spec PRIVATE ${source_warnings})
target_link_libraries(panelspec_spec PUBLIC panelspec_static ${YAML_LIBRARY})

add_executable(panelspec-gen main.c)
target_compile_options(panelspec-gen PRIVATE ${source_warnings})
target_link_libraries(panelspec-gen PRIVATE panelspec_spec)
set_target_properties(panelspec-gen PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
