#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <span>
#include <string>
#include <string_view>

#include "gl/objects.hpp"
#include "world/error.hpp"

namespace sky::gl {

/// A shader failed to compile or link. The message ends with the driver's log.
class ShaderError : public Failure {
 public:
  using Failure::Failure;
};

class Program {
 public:
  /// Starts to compile and link. Some drivers do that on threads of their own.
  Program(const std::string& vertex_source, const std::string& fragment_source);

  /// Whether `check` would return without waiting for the driver.
  bool is_built() const;
  /// Waits for the program to be built, and throws ShaderError if that failed. Call it once, before `use`.
  void check();

  void use() const { glUseProgram(object_.name()); }

  // These act on the program in use. A uniform that the compiler dropped is ignored.
  void set(const char* name, int value) const { glUniform1i(location(name), value); }
  void set(const char* name, double value) const { glUniform1f(location(name), float(value)); }
  void set(const char* name, glm::vec2 value) const { glUniform2f(location(name), value.x, value.y); }
  void set(const char* name, glm::vec3 value) const {
    glUniform3f(location(name), value.x, value.y, value.z);
  }
  void set(const char* name, const glm::mat3& value) const {
    glUniformMatrix3fv(location(name), 1, GL_FALSE, &value[0].x);
  }
  void set(const char* name, glm::vec4 value) const { set(name, std::span<const glm::vec4>(&value, 1)); }
  void set(const char* name, std::span<const glm::vec3> values) const {
    if (!values.empty()) glUniform3fv(location(name), GLsizei(values.size()), &values[0].x);
  }
  void set(const char* name, std::span<const glm::vec4> values) const {
    if (!values.empty()) glUniform4fv(location(name), GLsizei(values.size()), &values[0].x);
  }
  void set(const char* name, std::span<const glm::uvec4> values) const {
    if (!values.empty()) glUniform4uiv(location(name), GLsizei(values.size()), &values[0].x);
  }
  void set_texture(const char* name, int unit, GLuint texture) const {
    bind_texture(unit, texture);
    set(name, unit);
  }

 private:
  GLint location(const char* name) const { return glGetUniformLocation(object_.name(), name); }

  Object<Kind::kVertexShader> vertex_;
  Object<Kind::kFragmentShader> fragment_;
  Object<Kind::kProgram> object_;
};

}  // namespace sky::gl
