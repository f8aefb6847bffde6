#include "gl/program.hpp"

#include <array>

#include "world/error.hpp"

namespace sky::gl {
namespace {

void attach(GLuint program, GLenum stage, const std::string& source) {
  const GLuint shader = glCreateShader(stage);
  const char* text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  std::array<char, 2048> log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  glAttachShader(program, shader);
  glDeleteShader(shader);  // It lives on until the program goes.
  if (compiled == 0) throw Failure(std::string("the graphics driver rejected a shader: ") + log.data());
}

}  // namespace

std::string expand_shader(const ShaderFiles& files, std::string_view name, std::string_view defines) {
  constexpr std::string_view kInclude = "#include \"";
  std::string_view rest = files(name);
  if (rest.empty()) throw Failure("there is no shader called " + std::string(name));
  std::string text;
  while (!rest.empty()) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    if (line.starts_with(kInclude)) {
      text += expand_shader(files, line.substr(kInclude.size(), line.rfind('"') - kInclude.size()), {});
    } else {
      text.append(line).append("\n").append(line.starts_with("#version") ? defines : "");
    }
  }
  return text;
}

Program::Program(const std::string& vertex_source, const std::string& fragment_source) {
  attach(object_.name(), GL_VERTEX_SHADER, vertex_source);
  attach(object_.name(), GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(object_.name());
  GLint linked = 0;
  glGetProgramiv(object_.name(), GL_LINK_STATUS, &linked);
  if (linked != 0) return;
  std::array<char, 2048> log{};
  glGetProgramInfoLog(object_.name(), log.size(), nullptr, log.data());
  throw Failure(std::string("the graphics driver could not link a shader: ") + log.data());
}

}  // namespace sky::gl
