#pragma once

#include <algorithm>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <span>
#include <string>
#include <vector>

namespace sky {

/// The numbers that tell a shader about one sight. Each is named once, here, and the shader reads `own.name`.
class ShaderValues {
 public:
  /// With the sight's place on the sphere, so many numbers fill the 16 vertex attributes that GL 3.3
  /// promises. Any more are passed as uniforms, so a sight that has more takes a draw call of its own.
  static constexpr size_t kMostInAttributes = 48;

  void add(const char* name, double value) { add(name, {float(value), 0, 0}, 1); }
  void add(const char* name, glm::vec2 value) { add(name, {value, 0}, 2); }
  void add(const char* name, glm::vec3 value) { add(name, value, 3); }
  /// For a linear colour from 0 to 1. It takes up one number, which holds the square roots of its channels in
  /// 8 bits each.
  void add_color(const char* name, glm::vec3 color);
  void clear();

  std::span<const float> numbers() const { return numbers_; }
  /// The first of the numbers, which the shader gets as `values`, and the rest, which it gets as
  /// `more_values`.
  std::span<const float> attributes() const {
    return numbers().first(std::min(numbers_.size(), kMostInAttributes));
  }
  std::vector<glm::vec4> uniforms() const;
  /// The GLSL struct `Own`, and the macro OWN, which fills one from those vectors.
  std::string declaration() const;

 private:
  static constexpr int kPackedColor = 0;  // In place of a member's count of numbers.

  void add(const char* name, glm::vec3 value, int count);

  std::vector<std::pair<const char*, int>> members_;
  std::vector<float> numbers_;
};

/// A point on screen as a sight's shader has it: along `axis`, and across.
inline glm::dvec2 in_frame_of(glm::dvec2 axis, glm::dvec2 point) {
  return {point.x * axis.x + point.y * axis.y, point.y * axis.x - point.x * axis.y};
}

}  // namespace sky
