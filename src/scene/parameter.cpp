#include "scene/parameter.hpp"

#include <array>

#include "scene/names.hpp"

namespace sky {

std::string_view Parameter::type_name() const {
  constexpr std::array<std::string_view, std::variant_size_v<Value>> kNames{
      "bool", "int", "float", "text", "color", "coordinate", "curve", "image"};
  return choices.empty() ? kNames[get().index()] : "choice";
}

const Parameter& Parameters::find(std::string_view key) const {
  std::vector<std::string_view> keys;
  keys.reserve(list_.size());
  for (const Parameter& parameter : list_) keys.push_back(parameter.key);
  return list_[match_name(key, keys, "key")];
}

}  // namespace sky
