# What makes starfield.exe a Windows program, and what its zip holds.
enable_language(RC)
configure_file(packaging/windows/starfield.rc.in starfield.rc @ONLY)
target_sources(starfield PRIVATE ${PROJECT_BINARY_DIR}/starfield.rc)
set_target_properties(starfield PROPERTIES WIN32_EXECUTABLE ON)
target_link_options(starfield PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/ENTRY:mainCRTStartup /MANIFEST:NO>)

add_executable(starfield_console src/console_main.cpp)
target_include_directories(starfield_console PRIVATE src)
target_link_libraries(starfield_console PRIVATE starfield_options)
set_target_properties(starfield_console PROPERTIES OUTPUT_NAME starfield SUFFIX .com PDB_NAME starfield_console)

add_executable(starfield_screensaver WIN32 src/screensaver_main.cpp ${PROJECT_BINARY_DIR}/starfield.rc)
target_include_directories(starfield_screensaver PRIVATE src)
target_link_libraries(starfield_screensaver PRIVATE starfield_options)
target_link_options(starfield_screensaver PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/ENTRY:mainCRTStartup /MANIFEST:NO>)
set_target_properties(starfield_screensaver PROPERTIES OUTPUT_NAME starfield SUFFIX .scr PDB_NAME starfield_screensaver)

# The tests put this in the place of ffmpeg.
add_executable(recorder EXCLUDE_FROM_ALL tests/windows/recorder.cpp)
target_link_libraries(recorder PRIVATE starfield_options)
target_link_options(recorder PRIVATE $<$<BOOL:${MINGW}>:-municode>)
add_executable(preview_host EXCLUDE_FROM_ALL tests/windows/preview_host.cpp)
target_link_libraries(preview_host PRIVATE starfield_options)

install(TARGETS starfield starfield_console starfield_screensaver DESTINATION .)
install(FILES LICENSE README.md DESTINATION .)
install(DIRECTORY docs DESTINATION .)
install(FILES packaging/copyright DESTINATION licences RENAME README.txt)
if(STARFIELD_LICENCES)
  install(DIRECTORY ${STARFIELD_LICENCES}/ DESTINATION licences)
endif()

set(CPACK_GENERATOR ZIP)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_FILE_NAME starfield-${PROJECT_VERSION}-windows)
include(CPack)
