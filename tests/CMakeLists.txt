find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(OpenGL REQUIRED)
include(GoogleTest)

foreach(suite unit gl)
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  add_executable(${suite}_tests ${sources})
  target_include_directories(${suite}_tests PRIVATE .)
  target_link_libraries(${suite}_tests PRIVATE sky_app starfield_options GTest::gtest_main rapidcheck)
  # Tests spend their time in the code that they test, so they themselves are built for a quick build.
  target_compile_options(${suite}_tests PRIVATE -O1)
  gtest_discover_tests(${suite}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)
endforeach()
target_link_libraries(gl_tests PRIVATE starfield::render published)
target_link_options(gl_tests PRIVATE LINKER:--wrap=time) # A test puts the computer to sleep.

# The package tests build the example as a game would. Here it gets our warnings and the linter.
add_executable(ship ${PROJECT_SOURCE_DIR}/examples/ship/ship.cpp)
target_link_libraries(ship PRIVATE starfield::render starfield_options SDL2::SDL2 OpenGL::GL)

if(STARFIELD_SANITIZE)
  foreach(target starfield gl_tests)
    target_sources(${target} PRIVATE keep_drivers_loaded.cpp)
  endforeach()
  # The sanitizers keep a record with pointers for each check. At a fixed address, the loader need not relocate
  # them all every time that a test starts a program.
  foreach(target starfield gl_tests unit_tests)
    target_link_options(${target} PRIVATE -no-pie)
  endforeach()
  # These have no inner loops, and optimising their instrumented code takes minutes.
  foreach(module storage editor export ui app cli)
    target_compile_options(sky_${module} PRIVATE -O0)
  endforeach()
endif()

# Users have GPUs, so the GL tests also run on that path, at the least version. Those with the smallest pictures
# run on two more implementations.
function(gl_tests_on driver filter)
  add_test(NAME gl_tests_on_${driver} COMMAND gl_tests --gtest_brief=1 --gtest_filter=${filter})
  set_tests_properties(gl_tests_on_${driver} PROPERTIES ENVIRONMENT "${ARGN}" TIMEOUT 1200 COST 1000)
endfunction()
gl_tests_on(the_gpu_path "*-*Flicker*:Parameters*:Gpu.*:*ShaderDomains*:EveryClass.*:*Viewer*"
            force_gl_renderer=GPU MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330)
if(NOT STARFIELD_SANITIZE)
  gl_tests_on(softpipe "Caches.*" GALLIUM_DRIVER=softpipe)
  gl_tests_on(zink "Caches.*" LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=zink force_gl_renderer=GPU)
endif()
