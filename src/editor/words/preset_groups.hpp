#pragma once

#include <string_view>
#include <vector>

namespace sky {

struct PresetGroup {
  std::string_view heading;
  std::vector<std::string_view> presets;
};

/// Every preset, in gallery order, under the Gallery's headings.
std::vector<PresetGroup> preset_groups();

}  // namespace sky
