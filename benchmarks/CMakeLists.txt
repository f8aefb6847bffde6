# The published methods done literally: what the benchmarks and the flicker test compare against.
add_library(published STATIC published/published.cpp)
target_include_directories(published PUBLIC .)
target_compile_definitions(published PRIVATE PUBLISHED_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/published")
target_link_libraries(published PUBLIC ${sky_render} ${sky_formats} PRIVATE starfield_options)

if(STARFIELD_BENCHMARKS)
  find_package(benchmark REQUIRED)
  add_executable(benchmarks answers.cpp baseline.cpp generators.cpp gpu_path.cpp maps.cpp)
  target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  add_library(count_swaps MODULE count_swaps.cpp)
  target_link_libraries(count_swaps PRIVATE starfield_options ${CMAKE_DL_LIBS})
  target_link_libraries(benchmarks PRIVATE published ${sky_check} ${sky_editor} ${sky_platform} starfield_options benchmark::benchmark_main)
endif()
