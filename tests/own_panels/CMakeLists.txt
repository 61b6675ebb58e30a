# A user's project. HOST_GENERATOR stands for the generator that a cross build is given.
cmake_minimum_required(VERSION 3.18)
project(own_panels C)
find_package(panelspec REQUIRED)

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_options(-pedantic -Wall -Wextra -Wconversion -Wshadow -Wmissing-prototypes -Werror)
add_link_options(-Wl,--gc-sections)
file(GLOB specs "made up/*.yaml")

# The programs declare what they use, so that they can be linted with nothing generated.
foreach(kind static shared)
  add_executable(${kind} lookup.c)
  target_link_libraries(${kind} panelspec::${kind})
  panelspec_add_panels(${kind} SET mine SPECS ${specs})
  panelspec_add_panels(${kind} SET awkward SPECS awkward.yaml)
  target_compile_options(${kind} PRIVATE "SHELL:-include mine.h" "SHELL:-include awkward.h")
endforeach()

add_executable(firmware firmware.c)
target_link_libraries(firmware PRIVATE panelspec::static)
panelspec_add_panels(firmware SPECS ${specs} GENERATOR ${HOST_GENERATOR})
target_compile_options(firmware PRIVATE "SHELL:-include firmware_panels.h")

add_executable(by_name by_name.c)
target_link_libraries(by_name PRIVATE panelspec::static)
panelspec_add_panels(by_name SET small SPECS ${specs})
target_compile_options(by_name PRIVATE "SHELL:-include small.h")
