include(rooms.cmake)

add_room(base)
add_room(spec base)
add_room(read spec)
add_room(check spec)
add_room(compile read check)
add_room(write spec)
add_program(panelspec-gen compile write)

expose_path(room_spec PUBLIC ${PROJECT_SOURCE_DIR}/src/name_fold.h)
target_include_directories(room_read PRIVATE ${YAML_INCLUDE_DIR})
target_link_libraries(room_read PRIVATE ${YAML_LIBRARY})
