include(modules.cmake)

add_module(base)
add_module(spec base)
add_module(read spec)
add_module(check spec)
add_module(compile read check)
add_module(write spec)
add_program(panelspec-gen compile write)

expose_path(module_spec PUBLIC ${PROJECT_SOURCE_DIR}/src/name_fold.h)
expose_path(module_write PUBLIC ${PROJECT_SOURCE_DIR}/src/binary_table.h)
target_include_directories(module_read PRIVATE ${YAML_INCLUDE_DIR})
target_link_libraries(module_read PRIVATE ${YAML_LIBRARY})
