#pragma once

#include "scene/parameter.hpp"

namespace sky::ui {

/// A graph as wide as the panel. Drag a point, click to add one, right-click to remove one.
void curve_editor(Curve& curve, const Range& range);

}  // namespace sky::ui
