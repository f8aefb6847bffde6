#include "sights/shader_values.hpp"

#include <fmt/format.h>

#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <stdexcept>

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

std::string ShaderValues::declaration() const {
  if (numbers_.size() > kMostNumbers) throw std::logic_error("a sight has more values than a GPU must hold");
  std::string members;
  std::string arguments;
  int place = 0;
  for (const auto& [name, count] : members_) {
    if (count == kPackedColor) {
      members += fmt::format(" vec3 {};", name);
      arguments +=
          fmt::format("{}unpacked_color(values[{}][{}])", place == 0 ? "" : ", ", place / 4, place % 4);
      ++place;
      continue;
    }
    const std::string type = count == 1 ? "float" : fmt::format("vec{}", count);
    members += fmt::format(" {} {};", type, name);
    arguments += (place == 0 ? "" : ", ") + type + "(";
    for (int index = 0; index < count; ++index, ++place)
      arguments += fmt::format("values[{}][{}]{}", place / 4, place % 4, index + 1 < count ? ", " : ")");
  }
  return fmt::format("#define VECTORS {}\n#define OWN_MEMBERS {}\n#define OWN Own({})\n", (place + 3) / 4,
                     members, arguments);
}

}  // namespace sky
