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

# A module's folders posix/ and windows/ hold the same units, each for its system. The browser counts as POSIX,
# but a unit in the folder web/ takes the place of any other of the same name.
function(starfield_keep_own_system list_name module)
  set(sources ${${list_name}})
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/src/${module}/(posix|web)/")
  elseif(NOT EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "/src/${module}/(windows|web)/")
  else()
    list(FILTER sources EXCLUDE REGEX "/src/${module}/windows/")
    file(GLOB replacements RELATIVE ${PROJECT_SOURCE_DIR}/src/${module}/web src/${module}/web/*.cpp)
    foreach(unit IN LISTS replacements)
      list(FILTER sources EXCLUDE REGEX "/src/${module}/(posix/)?${unit}$")
    endforeach()
  endif()
  set(${list_name} ${sources} PARENT_SCOPE)
endfunction()

# starfield_module(NAME [USES module...] [LIBRARIES target...]) builds src/NAME as sky_NAME.
# It refuses a file that includes a module which is not among those it uses, directly or through them.
function(starfield_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;LIBRARIES")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${name}/*.cpp src/${name}/*.hpp)
  starfield_keep_own_system(sources ${name})
  add_library(sky_${name} STATIC ${sources})
  target_include_directories(sky_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(sky_${name} PUBLIC ${arg_LIBRARIES} PRIVATE starfield_options)

  # Highway reads each of these once for every set of instructions. Pixels need not be the same to the bit.
  file(GLOB_RECURSE vector_sources src/${name}/*_simd.cpp)
  set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=fast>
    COMPILE_DEFINITIONS "HWY_DISABLED_TARGETS=(~(HWY_AVX2|HWY_SSE4|HWY_NEON|HWY_EMU128|HWY_SCALAR))")

  set(allowed ${name})
  foreach(used IN LISTS arg_USES)
    target_link_libraries(sky_${name} PUBLIC sky_${used})
    get_target_property(inherited sky_${used} STARFIELD_MODULES)
    list(APPEND allowed ${inherited})
  endforeach()
  set_target_properties(sky_${name} PROPERTIES STARFIELD_MODULES "${allowed}")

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
