// Recognising a scene's text of which only a part was copied, so that the message can say so.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/line_error.hpp"
#include "scene/scene.hpp"

namespace sky {

/// The cause to report for `error`: its own, unless a missing start or end of `text` explains it better.
std::string explain_with_truncation(const LineError& error, std::string_view text);

/// A text that is cut between two lines, or within a number, may still be a valid scene. This detects such a
/// cut: the text matches what Starfield would write for `scene`, but ends early. Returns the number of its
/// last line.
std::optional<size_t> line_of_unnoticed_cut(std::string_view text, const Scene& scene);

}  // namespace sky
