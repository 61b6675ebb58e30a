# SPDX-License-Identifier: MIT
# ESP-IDF first runs a component's CMakeLists.txt as a script, where project() is an error.
macro(idf_component_register)
  set(registered TRUE)
  return()
endmacro()

include(${COMPONENT_DIR}/CMakeLists.txt)
if(NOT registered)
  message(FATAL_ERROR "the component did not register")
endif()
