#pragma once

#include <imgui.h>

#include "landing/eclipse_site.hpp"
#include "ui/context.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// Draws a ring on the sky. It is outlined, so that it shows on a white sun as on black space.
void draw_ring(glm::vec2 centre, float radius, ImU32 color);
/// Draws one row of a card for each name and value.
void draw_facts(const std::vector<std::pair<std::string, std::string>>& facts);

/// The card of the sight in focus. Folded, it has only the sight's name and the buttons.
class SightCard {
 public:
  /// Draws the card, if a sight is in focus: beside a small sight, or at `corner` for a large one.
  /// `free_width` is the width that the side panel leaves free. Says whether the user has asked for the
  /// sight's sprite.
  bool draw(Context& context, const Viewport& viewport, glm::vec2 corner, float free_width);

 private:
  /// Draws the name and the button that folds the card. Says whether the card is folded.
  bool draw_heading(const Landmark& sight, bool hides_sight);

  void draw_details(const Landmark& sight, const Layer& layer);
  /// Says whether the user has asked to see it.
  bool draw_next_eclipse(const Scene& scene, const Landmark& sight);

  /// The next eclipse of the sight that was last in focus. It takes too long to find for every frame.
  struct Forecast {
    HeldSight sight;
    double made_at;
    std::optional<Eclipse> next;
  };
  std::optional<Forecast> forecast_;
  bool shows_more_ = false;
  std::optional<bool> folded_;  // The user's choice. Until there is one, a card that hides its sight folds.
};

}  // namespace sky::ui
