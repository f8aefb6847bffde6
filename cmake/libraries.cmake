# The two public libraries. They are shared, and show only what include/starfield declares, so a game needs
# none of our dependencies' headers and its own GL loader cannot clash with ours.
function(starfield_library name module)
  add_library(starfield_${name} SHARED src/api/${name}.cpp)
  add_library(starfield::${name} ALIAS starfield_${name})
  set_target_properties(starfield_${name} PROPERTIES EXPORT_NAME ${name} VERSION ${PROJECT_VERSION}
                        SOVERSION ${PROJECT_VERSION_MAJOR} INSTALL_RPATH "$ORIGIN" UNITY_BUILD OFF
                        WINDOWS_EXPORT_ALL_SYMBOLS ON)
  target_compile_features(starfield_${name} PUBLIC cxx_std_17)
  target_include_directories(starfield_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(starfield_${name} PRIVATE ${sky_${module}} ${sky_formats} starfield_options PUBLIC ${ARGN})
endfunction()

starfield_library(core stars)
target_sources(starfield_core PRIVATE src/api/places.cpp)
starfield_library(render render starfield_core)
