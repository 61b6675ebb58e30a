# SPDX-License-Identifier: MIT
# What find_package(panelspec) gives:
#
#   panelspec::static, panelspec::shared   the library
#   panelspec::panelspec                   the shared one with BUILD_SHARED_LIBS, else the static
#   panelspec::gen                         panelspec-gen, where it was built
#   panelspec_add_panels()                 compiles your own specs into a target
#
# The components are static, shared and gen.

# Where /lib links to /usr/lib, the package may be found through either, and only one has headers.
get_filename_component(_panelspec_dir "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
include("${_panelspec_dir}/panelspec-libraries.cmake")
include("${_panelspec_dir}/panelspec-programs.cmake" OPTIONAL)
include("${_panelspec_dir}/panelspec-panels.cmake")
unset(_panelspec_dir)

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
