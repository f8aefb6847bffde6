#pragma once

#include <optional>
#include <string>

#include "scene/parameter.hpp"

namespace sky::ui {

/// A bar that shows a number and its unit. Dragging changes the number, finely with Shift; a click lets the
/// user type, and the text is then returned for the caller to read.
std::optional<std::string> slider(double& value, const Range& range, bool whole);

}  // namespace sky::ui
