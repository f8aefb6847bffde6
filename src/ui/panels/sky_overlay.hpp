#pragma once

#include "editor/handles.hpp"
#include "editor/workspace.hpp"
#include "stars/star_source.hpp"
#include "ui/stage.hpp"

namespace sky::ui {

/// What is drawn over the sky itself: the handles of placed layers and masks, and the card of a star or a
/// sight.
class SkyOverlay {
 public:
  static std::optional<Handle> handle_at(Workspace& workspace, const Stage& stage, glm::dvec2 mouse);
  void inspect(Workspace& workspace, const Stage& stage, glm::dvec2 mouse, MapStore& maps);
  /// Says whether there was one.
  bool forget_star() { return std::exchange(inspected_, std::nullopt).has_value(); }
  /// `room` is the width that the side panel leaves free.
  /// Unless the user is `tuning` layers, a handle shows only under the pointer.
  void draw(Workspace& workspace, const Stage& stage, float room, bool tuning);

 private:
  struct Inspected {
    Scene scene;  // The card goes when this no longer holds.
    glm::dvec2 point;
    std::vector<std::pair<std::string, std::string>> facts;
  };

  void draw_card(const Stage& stage) const;

  std::optional<Inspected> inspected_;
};

}  // namespace sky::ui
