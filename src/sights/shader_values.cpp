#include "sights/shader_values.hpp"

#include <fmt/format.h>

#include <glm/common.hpp>
#include <glm/exponential.hpp>

namespace sky {

void ShaderValues::add(const char* name, glm::vec3 value, int count) {
  members_.emplace_back(name, count);
  for (int index = 0; index < count; ++index) numbers_.push_back(value[index]);
}

void ShaderValues::add_color(const char* name, glm::vec3 color) {
  const glm::vec3 levels = glm::round(255.0F * glm::sqrt(glm::clamp(color, 0.0F, 1.0F)));
  members_.emplace_back(name, kPackedColor);
  numbers_.push_back(65536 * levels.r + 256 * levels.g + levels.b);
}

void ShaderValues::clear() {
  members_.clear();
  numbers_.clear();
}

std::vector<glm::vec4> ShaderValues::uniforms() const {
  const std::span<const float> rest = numbers().subspan(attributes().size());
  std::vector<glm::vec4> vectors((rest.size() + 3) / 4, glm::vec4(0));
  for (size_t index = 0; index < rest.size(); ++index) vectors[index / 4][int(index % 4)] = rest[index];
  return vectors;
}

std::string ShaderValues::declaration() const {
  const auto number_at = [](size_t place) {
    return fmt::format("{}[{}][{}]", place < kMostInAttributes ? "values" : "more_values",
                       (place < kMostInAttributes ? place : place - kMostInAttributes) / 4, place % 4);
  };
  std::string members;
  std::string arguments;
  size_t place = 0;
  for (const auto& [name, count] : members_) {
    if (count == kPackedColor) {
      members += fmt::format(" vec3 {};", name);
      arguments += fmt::format("{}unpacked_color({})", place == 0 ? "" : ", ", number_at(place));
      ++place;
      continue;
    }
    const std::string type = count == 1 ? "float" : fmt::format("vec{}", count);
    members += fmt::format(" {} {};", type, name);
    arguments += (place == 0 ? "" : ", ") + type + "(";
    for (int index = 0; index < count; ++index, ++place)
      arguments += number_at(place) + (index + 1 < count ? ", " : ")");
  }
  return fmt::format(
      "#define VECTORS {}\n#define MORE_VECTORS {}\n#define OWN_MEMBERS {}\n#define OWN Own({})\n",
      (attributes().size() + 3) / 4, uniforms().size(), members, arguments);
}

}  // namespace sky
