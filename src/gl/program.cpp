#include "gl/program.hpp"
#include <array>

namespace sky::gl {
namespace {

using Log = std::array<char, 2048>;

void compile(GLuint shader, const std::string& source) {
  const char* text = source.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
}

void check_shader(GLuint shader) {
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled != 0) return;
  Log log{};
  glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
  throw ShaderError(std::string("the graphics driver rejected a shader: ") + log.data());
}

}  // namespace

Program::Program(const std::string& vertex_source, const std::string& fragment_source) {
  compile(vertex_.name(), vertex_source);
  compile(fragment_.name(), fragment_source);
  glAttachShader(object_.name(), vertex_.name());
  glAttachShader(object_.name(), fragment_.name());
  glLinkProgram(object_.name());
}

bool Program::is_built() const {
  constexpr GLenum kCompletionStatus = 0x91B1;  // From KHR_parallel_shader_compile.
  GLint built = 1;
  if (capabilities().parallel_compile) glGetProgramiv(object_.name(), kCompletionStatus, &built);
  return built != 0;
}

void Program::check() {
  GLint linked = 0;
  glGetProgramiv(object_.name(), GL_LINK_STATUS, &linked);
  if (linked != 0) {
    // A driver keeps megabytes for a long shader until that is deleted.
    glDetachShader(object_.name(), std::exchange(vertex_, {}).name());
    glDetachShader(object_.name(), std::exchange(fragment_, {}).name());
    return;
  }
  check_shader(vertex_.name());
  check_shader(fragment_.name());
  Log log{};
  glGetProgramInfoLog(object_.name(), log.size(), nullptr, log.data());
  throw ShaderError(std::string("the graphics driver could not link a shader: ") + log.data());
}

}  // namespace sky::gl
