# Writes OUTPUT, a C++ file in which sky::embedded_NAME() lists the names and bytes of FILES.
# A shader's name is its path within shaders/.
set(arrays "")
set(entries "")
foreach(path IN LISTS FILES)
  get_filename_component(file_name ${path} NAME)
  if(NAME STREQUAL "shaders")
    file(RELATIVE_PATH file_name ${CMAKE_CURRENT_LIST_DIR}/../shaders ${path})
  endif()
  string(MAKE_C_IDENTIFIER "file_${file_name}" symbol)
  file(READ ${path} hex HEX)
  if(SHORT_STRINGS)  # Visual C++ limits their length. A list of characters has no limit, but is slow to compile.
    string(REGEX REPLACE "(..)" "'\\\\x\\1',\n" escaped "${hex}")
    string(APPEND arrays "constexpr char ${symbol}[] = {${escaped} 0};\n")
  else()
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
    string(APPEND arrays "constexpr char ${symbol}[] = \"${escaped}\";\n")
  endif()
  string(APPEND entries "    {\"${file_name}\", {${symbol}, sizeof ${symbol} - 1}},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"scene/embedded.hpp\"
namespace {
${arrays}constexpr sky::EmbeddedFile kFiles[] = {
${entries}};
}
std::span<const sky::EmbeddedFile> sky::embedded_${NAME}() { return kFiles; }
")
