# The viewer as WebAssembly, and the site around it.
find_library(STARFIELD_MINIZIP minizip REQUIRED)
target_link_libraries(${sky_storage} PRIVATE ${STARFIELD_MINIZIP})
target_compile_definitions(starfield_imgui PRIVATE IMGUI_IMPL_OPENGL_ES3)

foreach(target starfield_imgui starfield_glad)  # These have no inner loops, so they are built for size.
  target_compile_options(${target} PRIVATE -Os)
endforeach()

add_executable(starfield src/web_main.cpp)
target_compile_options(starfield PRIVATE -Os)
target_link_libraries(starfield PRIVATE ${sky_app} starfield_options)
target_link_options(starfield PRIVATE -O2 --bind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web
                    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=64MB
                    -sTOTAL_STACK=5MB  # Later versions of Emscripten would give only 64 KB.
                    -sEXPORTED_RUNTIME_METHODS=FS -sEXPORTED_FUNCTIONS=_malloc,_free)

set(site ${PROJECT_BINARY_DIR}/site)
add_custom_target(site ALL VERBATIM
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILT=${PROJECT_BINARY_DIR} -DSITE=${site}
          -DLICENCES=${STARFIELD_LICENCES} -DVERSION=${PROJECT_VERSION} -P ${PROJECT_SOURCE_DIR}/cmake/site.cmake)
add_dependencies(site starfield)
