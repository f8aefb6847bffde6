#include "render/shader_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace sky {
namespace {

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

/// Removes a number from the front of `text`. It is 0 if there is none.
size_t take_number(std::string_view& text) {
  size_t number = 0;
  text.remove_prefix(
      size_t(std::from_chars(text.data(), text.data() + text.size(), number).ptr - text.data()));
  return number;
}

/// Mesa starts a complaint with "3:14", NVIDIA with "3(14)", and AMD, Intel and ANGLE with "ERROR: 3:14".
std::string line_with_file_name(std::span<const EmbeddedFile> files, std::string_view line) {
  for (size_t start = 0; start < line.size(); ++start) {
    std::string_view rest = line.substr(start);
    const size_t source = start == 0 || line[start - 1] == ' ' ? take_number(rest) : 0;
    const bool bracket = rest.starts_with('(');
    if (source == 0 || source > files.size() || !(bracket || rest.starts_with(':'))) continue;
    rest.remove_prefix(1);
    const size_t line_number = take_number(rest);
    if (line_number == 0) continue;
    if (bracket && rest.starts_with(')')) rest.remove_prefix(1);
    return fmt::format("{}shaders/{}:{}{}", line.substr(0, start), files[source - 1].name, line_number, rest);
  }
  return std::string(line);
}

std::string expand_shader(std::span<const EmbeddedFile> files, std::string_view name,
                          std::string_view defines) {
  constexpr std::string_view kInclude = "#include \"";
  const auto file =
      std::find_if(files.begin(), files.end(), [&](const EmbeddedFile& one) { return one.name == name; });
  if (file == files.end()) throw Failure("there is no shader called " + std::string(name));
  const auto count_from = [&](int line) {
    return fmt::format("#line {} {}\n", line, file - files.begin() + 1);
  };

  std::string_view rest = file->bytes;
  std::string text = rest.starts_with("#version") ? "" : count_from(1);
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = take_line(rest);
    if (line.starts_with(kInclude)) {
      text += expand_shader(files, line.substr(kInclude.size(), line.rfind('"') - kInclude.size()), {});
    } else {
      text.append(line).append("\n");
    }
    if (line.starts_with("#version")) {
      text.append(defines);
      text += expand_shader(files, "common/constants.glsl", {}) +
              expand_shader(files, "common/safe_math.glsl", {});
    }
    // A #line within a branch that is skipped has no effect, so the count is also set after each branch.
    for (const std::string_view directive : {"#version", "#include", "#else", "#endif"}) {
      if (line.starts_with(directive)) text += count_from(number + 1);
    }
  }
  return text;
}

/// Every shader is valid both as GLSL 3.30 and as GLSL ES 3.00, but for its first line.
std::string in_own_dialect(std::string source) {
  constexpr std::string_view kStartOfEs =
      "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;";
  return gl::capabilities().es ? source.replace(0, source.find('\n'), kStartOfEs) : source;
}

}  // namespace

std::string with_file_names(std::span<const EmbeddedFile> files, std::string_view log) {
  std::string named;
  while (!log.empty())
    named.append(named.empty() ? "" : "\n").append(line_with_file_name(files, take_line(log)));
  return named;
}

gl::Program start_program(std::span<const EmbeddedFile> files, std::string_view vertex,
                          std::string_view fragment, std::string_view defines) {
  return {in_own_dialect(expand_shader(files, vertex, defines)),
          in_own_dialect(expand_shader(files, fragment, defines))};
}

gl::Program finish_program(std::span<const EmbeddedFile> files, std::string_view fragment,
                           gl::Program program) {
  try {
    program.check();
  } catch (const gl::ShaderError& error) {
    throw Failure(fmt::format("shaders/{}: {}", fragment, with_file_names(files, error.what())));
  }
  return program;
}

gl::Program build_program(std::span<const EmbeddedFile> files, std::string_view vertex,
                          std::string_view fragment, std::string_view defines) {
  return finish_program(files, fragment, start_program(files, vertex, fragment, defines));
}

}  // namespace sky
