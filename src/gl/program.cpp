#include "gl/program.hpp"

#include <array>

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
  if (compiled == 0) throw ShaderError(std::string("the graphics driver rejected a shader: ") + log.data());
}

}  // namespace

Program::Program(const std::string& vertex_source, const std::string& fragment_source) {
  attach(object_.name(), GL_VERTEX_SHADER, vertex_source);
  attach(object_.name(), GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(object_.name());
  GLint linked = 0;
  glGetProgramiv(object_.name(), GL_LINK_STATUS, &linked);
  if (linked != 0) return;
  std::array<char, 2048> log{};
  glGetProgramInfoLog(object_.name(), log.size(), nullptr, log.data());
  throw ShaderError(std::string("the graphics driver could not link a shader: ") + log.data());
}

}  // namespace sky::gl
