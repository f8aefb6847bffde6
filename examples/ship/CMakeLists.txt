# A game's build: either find an installed Starfield, or set STARFIELD_GIT to fetch and build one.
cmake_minimum_required(VERSION 3.22)
project(ship CXX)

if(STARFIELD_GIT)
  include(FetchContent)
  FetchContent_Declare(starfield GIT_REPOSITORY ${STARFIELD_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(starfield)
else()
  find_package(starfield 1 REQUIRED)
endif()
find_package(SDL2 REQUIRED)
find_package(OpenGL REQUIRED)

add_executable(ship ship.cpp)
target_link_libraries(ship PRIVATE starfield::render SDL2::SDL2 OpenGL::GL)
