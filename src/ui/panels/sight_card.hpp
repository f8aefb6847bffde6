#pragma once

#include <imgui.h>

#include "ui/context.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// Draws a ring on the sky. It is outlined, so that it shows on a white sun as on black space.
void draw_ring(glm::vec2 centre, float radius, ImU32 color);
/// Draws one row of a card for each name and value.
void draw_facts(const std::vector<std::pair<std::string, std::string>>& facts);

/// Draws the card of the sight in focus, if there is one: beside a small sight, or at `corner` for a large
/// one. `free_width` is the width that the side panel leaves free. Says whether the user has asked for its
/// sprite.
bool draw_sight_card(Context& context, const Viewport& viewport, glm::vec2 corner, float free_width);

}  // namespace sky::ui
