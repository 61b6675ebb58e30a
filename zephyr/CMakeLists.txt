# SPDX-License-Identifier: MIT
# As a Zephyr library, panelspec is compiled with the board's CPU flags.
if(CONFIG_PANELSPEC)
  get_filename_component(root ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)
  file(GLOB sources CONFIGURE_DEPENDS ${root}/src/*.c ${root}/src/generated/*.c)

  zephyr_include_directories(${root}/include)
  zephyr_library_named(panelspec)
  zephyr_library_sources(${sources})
endif()
