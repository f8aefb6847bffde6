// What the Layers panel shows below the stack.
#pragma once

#include "ui/context.hpp"

namespace sky::ui {

void draw_scene_page(Context& context);
/// With `renaming`, the keyboard goes to the layer's name.
void draw_layer_page(Context& context, size_t index, bool renaming);
void draw_search_page(Context& context, const std::string& query);

}  // namespace sky::ui
