#pragma once

#include <string>
#include <vector>

#include "world/color.hpp"

namespace sky {

/// The only colours that a picture may have. With none, it may have any.
struct PixelPalette {
  static constexpr size_t kMostColors = 256;

  std::string name = "none";  ///< Empty unless it is built in.
  std::vector<Color> colors{};

  bool operator==(const PixelPalette&) const = default;
};

/// The first is "none".
const std::vector<PixelPalette>& built_in_palettes();
std::vector<std::string_view> built_in_palette_names();

}  // namespace sky
