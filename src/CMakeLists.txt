file(GLOB sources CONFIGURE_DEPENDS *.c generated/*.c)

function(add_panelspec_library name kind)
  add_library(${name} ${kind} ${sources})
  target_include_directories(${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  set_target_properties(${name} PROPERTIES
    OUTPUT_NAME panelspec C_STANDARD 99 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${name} PRIVATE
      ${source_warnings} -pedantic -ffunction-sections -fdata-sections)
  endif()
endfunction()

add_panelspec_library(panelspec_static STATIC)
add_library(panelspec::static ALIAS panelspec_static)

get_property(shared_supported GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(shared_supported)
  # So that the archive can go into a caller's own shared library.
  set_target_properties(panelspec_static PROPERTIES POSITION_INDEPENDENT_CODE ON)

  add_panelspec_library(panelspec_shared SHARED)
  add_library(panelspec::shared ALIAS panelspec_shared)
  set_target_properties(panelspec_shared PROPERTIES
    DEFINE_SYMBOL PANELSPEC_BUILDING_SHARED
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
endif()
