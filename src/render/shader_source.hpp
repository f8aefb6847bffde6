// Turns the files under shaders/ into the text that a driver compiles, and traces the driver's error messages
// back to those files.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "gl/program.hpp"
#include "scene/embedded.hpp"

namespace sky {

/// Compiles and links two of the `files`. Every #include "file" is pasted in. After the #version line come
/// `defines`, the constants that shaders share with the C++, and common/safe_math.glsl.
///
/// Throws Failure, which names the file and the line that the driver complains of.
gl::Program build_program(std::span<const EmbeddedFile> files, std::string_view vertex,
                          std::string_view fragment, std::string_view defines);
/// The two halves of `build_program`. Between them, a driver that has threads of its own works on the
/// program.
gl::Program start_program(std::span<const EmbeddedFile> files, std::string_view vertex,
                          std::string_view fragment, std::string_view defines);
gl::Program finish_program(std::span<const EmbeddedFile> files, std::string_view fragment,
                           gl::Program program);

/// GLSL can number its sources but not name them, so #line directives give each file its place in `files`,
/// counted from 1. This puts the names in place of those numbers in a driver's log.
std::string with_file_names(std::span<const EmbeddedFile> files, std::string_view log);

}  // namespace sky
