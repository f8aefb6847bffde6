// Numbers and times, as the panels show them.
#pragma once

#include <chrono>
#include <string>

#include "world/coordinate.hpp"

namespace sky {

/// Rounded to about a pixel at `zoom`. Of a long one, the first digits and the last, which are those that
/// change.
std::string brief_coordinate(const Coordinate& coordinate, double zoom);
std::string brief_zoom(double zoom);

/// "Just now", "1 minute ago", "3 days ago".
std::string age_in_words(std::chrono::seconds age);

/// A message with a capital and a full stop.
std::string sentence(std::string message);

}  // namespace sky
