#pragma once

#include <SDL.h>

#include <map>

#include "editor/layers/handles.hpp"
#include "editor/workspace.hpp"
#include "ui/viewport.hpp"

namespace sky {

/// Turns mouse, wheel and touch events on the sky into camera motion, or into drags of a layer.
class PointerHandler {
 public:
  /// What lies under the pointer as an event arrives.
  struct EventContext {
    Viewport viewport;
    glm::dvec2 window{1};
    bool over_panel = false;
    std::optional<Handle> handle{};
    bool with_control = false;
    bool with_shift = false;
  };

  /// Returns the position of a left click, if this event completes one that was not a drag.
  std::optional<glm::dvec2> handle(const SDL_Event& event, const EventContext& context, Workspace& workspace);
  bool pinches() const { return fingers_.size() > 1; }
  bool moves_the_view() const { return (pressed_at_ && dragged_ && !held_) || pinches(); }
  bool moves_a_layer() const { return held_.has_value(); }

 private:
  void press(const SDL_MouseButtonEvent& event, const EventContext& context, Workspace& workspace);
  void move(glm::dvec2 mouse, double time, const Viewport& viewport, Workspace& workspace);
  std::optional<glm::dvec2> release(const SDL_MouseButtonEvent& event, const Viewport& viewport,
                                    Workspace& workspace);
  void touch(const SDL_TouchFingerEvent& event, const EventContext& context, Workspace& workspace);
  void twist(double degrees, Observer& observer);

  glm::dvec2 mouse_{0};
  std::optional<glm::dvec2> pressed_at_;
  bool dragged_ = false;
  bool may_tilt_ = false;  // If the press becomes a drag, and is at a body.
  bool rolls_ = false;     // The drag turns the picture.
  double twist_ = 0;       // In degrees, since the second finger came down.
  bool twists_ = false;
  std::optional<Handle> held_;
  std::map<SDL_FingerID, glm::dvec2> fingers_;
};

}  // namespace sky
