# SPDX-License-Identifier: MIT
# Appended to each of the manual's CMake projects: the targets that they do not show.
foreach(kind static shared)
  add_executable(tour-${kind} tour.c)
  target_link_libraries(tour-${kind} PRIVATE panelspec::${kind})
endforeach()

add_executable(own-panels own_panels.c)
target_link_libraries(own-panels PRIVATE panelspec::panelspec)
if(TARGET panelspec::gen)
  panelspec_add_panels(own-panels SET acme SPECS my-panel.yaml)
else()
  panelspec_add_panels(own-panels SET acme SPECS my-panel.yaml GENERATOR "${HOST_GENERATOR}")
endif()

add_executable(load-table load_table.c)
target_link_libraries(load-table PRIVATE panelspec::panelspec)
