find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(OpenGL REQUIRED)

# add_shards(NAME PROGRAM FILTER [VARIABLE=VALUE...]) runs the cases that match as two tests, side by side. A process
# for each case would spend much of its time in starting.
function(add_shards name program filter)
  foreach(shard 0 1)
    add_test(NAME ${name}_${shard} COMMAND ${program} --gtest_filter=${filter})
    set_tests_properties(${name}_${shard} PROPERTIES TIMEOUT 1800 FAIL_REGULAR_EXPRESSION "Running 0 tests"
                         ENVIRONMENT "GTEST_TOTAL_SHARDS=2;GTEST_SHARD_INDEX=${shard};${ARGN}")
  endforeach()
endfunction()

foreach(suite unit gl)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  add_executable(${suite}_tests ${sources})
  target_include_directories(${suite}_tests PRIVATE . ${suite})
  target_link_libraries(${suite}_tests PRIVATE ${sky_app} starfield_options GTest::gtest_main rapidcheck)
  # Tests spend their time in the code that they test, so they themselves are built for a quick build.
  target_compile_options(${suite}_tests PRIVATE -O1)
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
endif()

add_shards(gl gl_tests "*-*ShaderDomains*")
add_shards(unit unit_tests "*")

# Users have GPUs, so the GL tests also run on that path, at the least version. Those that are left out either take
# that path already, or draw with the same shaders on both.
add_shards(gpu_path gl_tests "*-*Flicker*:*EveryParameter*:Gpu.*:CheckOfAGpu.*:*ShaderDomains*:EveryClass.*:*Viewer*"
           force_gl_renderer=GPU MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330)
if(NOT STARFIELD_SANITIZE)  # These spend their time in Mesa, where the sanitizers see nothing.
  add_shards(shader_domains gl_tests "*ShaderDomains*")
  add_shards(softpipe gl_tests "Caches.*" GALLIUM_DRIVER=softpipe)
  add_shards(zink gl_tests "Caches.*" LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=zink force_gl_renderer=GPU)
endif()
