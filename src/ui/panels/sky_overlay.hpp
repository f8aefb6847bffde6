#pragma once

#include "editor/layers/handles.hpp"
#include "editor/workspace.hpp"
#include "stars/star_source.hpp"
#include "ui/viewport.hpp"

namespace sky::ui {

/// What is drawn over the sky itself: the handles of placed layers and masks, and the card of a star that
/// is no sight.
class SkyOverlay {
 public:
  static std::optional<Handle> handle_at(Workspace& workspace, const Viewport& viewport, glm::dvec2 mouse);
  void inspect(Workspace& workspace, const Viewport& viewport, glm::dvec2 mouse, MapStore& maps);
  /// Closes the star's card, and returns whether one was open.
  bool forget_star() { return std::exchange(inspected_, std::nullopt).has_value(); }
  /// Unless the user is `tuning` layers, a handle shows only under the pointer.
  void draw(Workspace& workspace, const Viewport& viewport, bool tuning);

 private:
  struct Inspected {
    Scene scene;  // The card closes once the scene differs from this.
    glm::dvec2 point;
    std::vector<std::pair<std::string, std::string>> facts;
  };

  void draw_card(const Viewport& viewport) const;

  std::optional<Inspected> inspected_;
};

}  // namespace sky::ui
