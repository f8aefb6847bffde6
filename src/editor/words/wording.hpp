// Numbers, times and changes, as the panels show them.
#pragma once

#include <chrono>
#include <string>

#include "scene/scene.hpp"

namespace sky {

/// Rounds a coordinate to about a pixel at `zoom`. A long one is shortened to its first digits and its last,
/// since the last are the ones that change.
std::string brief_coordinate(const Coordinate& coordinate, double zoom);
std::string brief_zoom(double zoom);

/// "Just now", "1 minute ago", "3 days ago".
std::string age_in_words(std::chrono::seconds age);

/// "dust_opacity" as "Dust opacity".
std::string title_of(std::string_view key);
std::string label_of(const Parameter& parameter);
/// What one undo step did, such as "Dark dust of nebula" or "adding sun".
std::string change_in_words(Scene before, Scene after);
/// Whether every word of a search, or a word that means the same, is in the text.
bool matches_search(std::string_view query, const std::string& about);

/// A message with a capital and a full stop.
std::string sentence(std::string message);

}  // namespace sky
