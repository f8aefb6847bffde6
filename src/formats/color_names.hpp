#pragma once

#include <optional>
#include <string_view>

#include "world/color.hpp"

namespace sky {

/// The common colour names of CSS, with its values. `name` is in lower case, and may have spaces.
std::optional<Color> named_color(std::string_view name);

}  // namespace sky
