file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")

add_library(panelspec_cli STATIC ${sources})
target_include_directories(panelspec_cli PUBLIC . ${FDT_INCLUDE_DIR})
target_compile_options(panelspec_cli PRIVATE ${source_warnings})
target_link_libraries(panelspec_cli PUBLIC room_compile room_write ${FDT_LIBRARY})

add_executable(panelspec main.c)
target_compile_options(panelspec PRIVATE ${source_warnings})
target_link_libraries(panelspec PRIVATE panelspec_cli)
set_target_properties(panelspec PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
