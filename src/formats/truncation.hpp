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

/// A text that is cut between two lines, or within a number, still reads as a scene. This recognises one: it
/// is just what Starfield writes for `scene`, but stops early. Gives the last line that it has.
std::optional<size_t> line_of_unnoticed_cut(std::string_view text, const Scene& scene);

}  // namespace sky
