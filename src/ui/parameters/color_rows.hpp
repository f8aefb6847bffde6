#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// A palette and a hue for one layer, or with none for every layer that is not locked. Nothing is drawn if
/// there is nothing to colour.
void draw_color_rows(Context& context, std::optional<size_t> only_layer);

}  // namespace sky::ui
