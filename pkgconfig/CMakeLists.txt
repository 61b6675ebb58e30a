# SPDX-License-Identifier: MIT
# Install rules and packages. Nothing installed holds the prefix, so it may be chosen at install
# time, or moved later.

# For a parent project, which has no installed package to give it panelspec_add_panels().
include(panelspec-panels.cmake)

if(NOT PANELSPEC_INSTALL)
  return()
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/panelspec)

set(libraries panelspec_static)
if(TARGET panelspec_shared)
  list(APPEND libraries panelspec_shared)
endif()
install(TARGETS ${libraries} EXPORT panelspec-libraries
  INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT panelspec-libraries NAMESPACE panelspec:: DESTINATION ${package_dir})
install(DIRECTORY ../include/panelspec TYPE INCLUDE FILES_MATCHING PATTERN *.h)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/panelspec RENAME copyright)

if(NOT library_only)
  set_target_properties(panelspec-gen PROPERTIES EXPORT_NAME gen)
  install(TARGETS panelspec)
  install(TARGETS panelspec-gen EXPORT panelspec-programs)
  install(EXPORT panelspec-programs NAMESPACE panelspec:: DESTINATION ${package_dir})
  install(FILES ../docs/panelspec.1 ../docs/panelspec-gen.1
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(panelspec-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  panelspec-config.cmake
  panelspec-panels.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/panelspec-config-version.cmake
  DESTINATION ${package_dir})

# Sets pc_KIND to CMAKE_INSTALL_KIND as panelspec.pc spells it.
function(set_pc_directory kind)
  if(IS_ABSOLUTE "${CMAKE_INSTALL_${kind}}")
    set(pc_${kind} "${CMAKE_INSTALL_${kind}}" PARENT_SCOPE)
  else()
    set(pc_${kind} "\${prefix}/${CMAKE_INSTALL_${kind}}" PARENT_SCOPE)
  endif()
endfunction()

if(IS_ABSOLUTE "${CMAKE_INSTALL_LIBDIR}")
  set(pc_prefix "${CMAKE_INSTALL_PREFIX}")
else()
  file(RELATIVE_PATH up "/prefix/${CMAKE_INSTALL_LIBDIR}/pkgconfig" /prefix)
  string(REGEX REPLACE "/$" "" pc_prefix "\${pcfiledir}/${up}")
endif()
set_pc_directory(LIBDIR)
set_pc_directory(INCLUDEDIR)
configure_file(panelspec.pc.in panelspec.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/panelspec.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(top_level)
  include(cpack.cmake)
endif()
