# SPDX-License-Identifier: MIT
# What find_package(panelspec) gives:
#
#   panelspec::static, panelspec::shared   the library
#   panelspec::panelspec                   the shared one with BUILD_SHARED_LIBS, else the static
#   panelspec::gen                         panelspec-gen, where it was built
#   panelspec_add_panels()                 compiles your own specs into a target
#
# The components are static, shared and gen.

include("${CMAKE_CURRENT_LIST_DIR}/panelspec-libraries.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/panelspec-programs.cmake" OPTIONAL)
include("${CMAKE_CURRENT_LIST_DIR}/panelspec-panels.cmake")

if(NOT TARGET panelspec::panelspec)
  add_library(panelspec::panelspec INTERFACE IMPORTED)
  if(BUILD_SHARED_LIBS AND TARGET panelspec::shared)
    set_target_properties(panelspec::panelspec PROPERTIES INTERFACE_LINK_LIBRARIES panelspec::shared)
  else()
    set_target_properties(panelspec::panelspec PROPERTIES INTERFACE_LINK_LIBRARIES panelspec::static)
  endif()
endif()

foreach(_panelspec_part IN LISTS panelspec_FIND_COMPONENTS)
  if(TARGET panelspec::${_panelspec_part})
    set(panelspec_${_panelspec_part}_FOUND TRUE)
  else()
    set(panelspec_${_panelspec_part}_FOUND FALSE)
    if(panelspec_FIND_REQUIRED_${_panelspec_part})
      set(panelspec_FOUND FALSE)
      set(panelspec_NOT_FOUND_MESSAGE "This installation has no panelspec::${_panelspec_part}.")
    endif()
  endif()
endforeach()
unset(_panelspec_part)
