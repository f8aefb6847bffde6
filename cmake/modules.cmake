# How a folder under src/ becomes a target, and the flags that all our code shares.

add_library(starfield_options INTERFACE)
if(MSVC)
  target_compile_options(starfield_options INTERFACE /W4 /utf-8 /fp:precise)
else()
  # A fused multiply-add rounds differently, and stored scenes need the same bits on every machine.
  target_compile_options(starfield_options INTERFACE -Wall -Wextra -Wconversion -ffp-contract=off -fno-math-errno
                         -fno-trapping-math $<$<BOOL:${STARFIELD_WERROR}>:-Werror>)
endif()
if(STARFIELD_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(starfield_options INTERFACE ${sanitizers} -fno-omit-frame-pointer)
  target_link_options(starfield_options INTERFACE ${sanitizers})
endif()
if(STARFIELD_FUZZERS)
  target_compile_options(starfield_options INTERFACE -fsanitize=fuzzer-no-link)
endif()

# The groups `app` and `export` need less speed than `core` and `render`, and `app` has no inner loops at all. Less
# optimisation takes a third off the time to compile it, and minutes off that of code with the sanitizers' checks.
if(EMSCRIPTEN)
  set(options_of_core -O2)
  set(options_of_export -Os)
  set(options_of_app -Os)
elseif(STARFIELD_SANITIZE)
  set(options_of_export -O0)
  set(options_of_app -O0)
elseif(NOT MSVC)
  set(options_of_app $<$<CONFIG:Release>:-O1>)
endif()

# A module's folders posix/ and windows/ hold the same units, each for its system. The browser counts as POSIX,
# but a unit in the folder web/ takes the place of any other of the same name. The folder elsewhere/
# stands in for linux/, which has the live wallpaper.
function(starfield_keep_own_system list_name module)
  set(sources ${${list_name}})
  if(STARFIELD_LIVE_DESKTOP)
    list(FILTER sources EXCLUDE REGEX "/src/${module}/[a-z/]*elsewhere/")
  else()
    list(FILTER sources EXCLUDE REGEX "/src/${module}/[a-z/]*linux/")
  endif()
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/src/${module}/(posix|web)/")
  elseif(NOT EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/src/${module}/(windows|web)/")
  else()
    list(FILTER sources EXCLUDE REGEX "/src/${module}/windows/")
    file(GLOB replacements RELATIVE ${PROJECT_SOURCE_DIR}/src/${module}/web src/${module}/web/*.cpp)
    foreach(unit IN LISTS replacements)
      list(FILTER sources EXCLUDE REGEX "/src/${module}/(posix/|writers/)?${unit}$")
    endforeach()
  endif()
  set(${list_name} ${sources} PARENT_SCOPE)
endfunction()

# starfield_module(NAME IN GROUP [USES module...] [LIBRARIES target...]) builds src/NAME, and sets the variable
# sky_NAME to its target. It refuses a file that includes a module which is not among those it uses, directly or
# through them.
#
# The modules of a GROUP are compiled with the same options. With STARFIELD_MERGE_MODULES they are one target, so
# that a unity build reads their headers, and instantiates their templates, only once.
function(starfield_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "IN" "USES;LIBRARIES")
  set(target sky_${name})
  if(STARFIELD_MERGE_MODULES)
    set(target sky_${arg_IN})
  endif()
  set(sky_${name} ${target} PARENT_SCOPE)
  if(NOT TARGET ${target})
    add_library(${target} STATIC)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_compile_options(${target} PRIVATE ${options_of_${arg_IN}})
    target_link_libraries(${target} PRIVATE starfield_options)
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${name}/*.cpp src/${name}/*.hpp)
  starfield_keep_own_system(sources ${name})
  target_sources(${target} PRIVATE ${sources})
  target_link_libraries(${target} PUBLIC ${arg_LIBRARIES})

  # Highway reads each of these once for every set of instructions. Pixels need not be the same to the bit.
  file(GLOB_RECURSE vector_sources src/${name}/*_simd.cpp)
  set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=fast>
    COMPILE_DEFINITIONS "HWY_DISABLED_TARGETS=(~(HWY_AVX2|HWY_SSE4|HWY_NEON|HWY_EMU128|HWY_SCALAR))")

  set(allowed ${name})
  foreach(used IN LISTS arg_USES)
    if(NOT sky_${used} STREQUAL target)
      target_link_libraries(${target} PUBLIC ${sky_${used}})
    endif()
    list(APPEND allowed ${modules_under_${used}})
  endforeach()
  set(modules_under_${name} ${allowed} PARENT_SCOPE)

  foreach(source IN LISTS sources)
    file(STRINGS ${source} includes REGEX "^#include \"[a-z]+/")
    list(TRANSFORM includes REPLACE "^#include \"([a-z]+)/.*" "\\1")
    list(REMOVE_ITEM includes ${allowed})
    if(includes)
      message(FATAL_ERROR "${source} includes from ${includes}, which ${name} may not depend on")
    endif()
  endforeach()
endfunction()

# starfield_embed(TARGET NAME FILE...) compiles the files into the target, as sky::embedded_NAME().
function(starfield_embed target name)
  set(output ${PROJECT_BINARY_DIR}/embedded/${name}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  add_custom_command(OUTPUT ${output} DEPENDS ${ARGN} ${script} VERBATIM
                     COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DOUTPUT=${output} "-DFILES=${ARGN}"
                             -DSHORT_STRINGS=${MSVC} -P ${script}
                     COMMENT "Embedding ${name}")
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
