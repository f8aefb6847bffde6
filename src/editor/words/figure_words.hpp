#pragma once

#include "sights/sight.hpp"

namespace sky {

/// The rows of a card for a sun's or a world's size, gravity, temperature, day and air.
std::vector<std::pair<std::string, std::string>> figure_rows(const Figures& figures);

}  // namespace sky
