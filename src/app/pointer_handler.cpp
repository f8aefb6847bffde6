#include "app/pointer_handler.hpp"
#include "editor/layers/picking.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kDragThreshold = 4;

double seconds_of(Uint32 timestamp) { return timestamp / 1000.0; }

/// From one direction to another, anticlockwise.
double degrees_between(glm::dvec2 from, glm::dvec2 to) {
  return wrapped_degrees(degrees_of(to) - degrees_of(from));
}

/// A hand cannot stop at exactly level, or at a quarter turn.
void square_up(Observer& observer) {
  constexpr double kNear = 2;
  if (const double off = std::remainder(observer.roll(), 90); std::abs(off) < kNear) observer.roll_by(-off);
}

}  // namespace

void PointerHandler::press(const SDL_MouseButtonEvent& event, const EventContext& context,
                           Workspace& workspace) {
  if (event.button == SDL_BUTTON_X1) return workspace.observer.go_back();
  if (event.button == SDL_BUTTON_X2) return workspace.observer.go_forward();
  if (context.over_panel || pressed_at_) return;
  pressed_at_ = mouse_;
  dragged_ = may_tilt_ = rolls_ = false;
  const bool slides = (context.with_control || workspace.slides_layer) && !workspace.scene().camera.used();
  if ((context.handle || slides) && event.button == SDL_BUTTON_LEFT) {
    // The panel's move button is for the chosen layer, wherever the drag starts.
    const size_t layer =
        workspace.slides_layer || !context.viewport.is_flat_view()
            ? workspace.selected
            : layer_under(workspace.shown(), context.viewport.to_view(mouse_), workspace.selected);
    held_ = context.handle.value_or(Handle{layer, Handle::Kind::kLayer});
    workspace.select(held_->layer);
    workspace.observer.camera.stop();
  } else if (context.with_shift && event.button == SDL_BUTTON_LEFT && context.viewport.is_flat_view()) {
    rolls_ = true;
    workspace.observer.camera.stop();
  } else {
    workspace.observer.camera.grab(context.viewport.to_screen(mouse_), seconds_of(event.timestamp));
    // A touchpad has no good way to drag with the right button, so at a body Ctrl does the same.
    may_tilt_ = context.viewport.is_flat_view() && (event.button == SDL_BUTTON_RIGHT || context.with_control);
  }
}

void PointerHandler::move(glm::dvec2 mouse, double time, const Viewport& viewport, Workspace& workspace) {
  const glm::dvec2 from = std::exchange(mouse_, mouse);
  if (!pressed_at_) return;
  dragged_ = dragged_ || glm::distance(*pressed_at_, mouse) > kDragThreshold;
  if (rolls_) {
    const glm::dvec2 middle =
        workspace.scene().camera.used() ? glm::dvec2(0) : workspace.observer.camera.middle();
    return workspace.observer.roll_by(
        degrees_between(viewport.to_screen(from) - middle, viewport.to_screen(mouse) - middle));
  }
  if (may_tilt_ && !dragged_) return;
  if (std::exchange(may_tilt_, false)) workspace.observer.grab_to_tilt(viewport.to_screen(*pressed_at_));
  held_ ? drag_handle(workspace.scene(), *held_, viewport.to_view(from), viewport.to_view(mouse))
        : workspace.observer.drag(viewport.to_screen(mouse), time);
}

std::optional<glm::dvec2> PointerHandler::release(const SDL_MouseButtonEvent& event, const Viewport& viewport,
                                                  Workspace& workspace) {
  if (!std::exchange(pressed_at_, std::nullopt)) return std::nullopt;
  held_.reset();
  if (std::exchange(rolls_, false)) square_up(workspace.observer);
  if (dragged_) {
    workspace.observer.release(seconds_of(event.timestamp));
    return std::nullopt;
  }
  workspace.observer.camera.stop();
  if (event.button != SDL_BUTTON_LEFT) return std::nullopt;
  if (event.clicks % 2 == 1) return mouse_;
  workspace.observer.fly_toward(viewport.to_screen(mouse_));
  return std::nullopt;
}

/// SDL also reports a single finger as a mouse, so only pinches are handled here. The view pans, zooms and
/// rolls so that the sky stays under both fingers.
void PointerHandler::touch(const SDL_TouchFingerEvent& event, const EventContext& context,
                           Workspace& workspace) {
  const glm::dvec2 point = context.viewport.to_screen(glm::dvec2(event.x, event.y) * context.window);
  if (event.type != SDL_FINGERMOTION) {
    twist_ = 0;
    if (std::exchange(twists_, false)) square_up(workspace.observer);
  }
  if (event.type == SDL_FINGERUP) fingers_.erase(event.fingerId);
  if (event.type == SDL_FINGERDOWN && !context.over_panel) fingers_[event.fingerId] = point;
  if (!fingers_.contains(event.fingerId)) return;
  const auto middle = [&] { return (fingers_.begin()->second + fingers_.rbegin()->second) / 2.0; };
  const auto span = [&] { return fingers_.rbegin()->second - fingers_.begin()->second; };
  const auto spread = [&] { return std::max(glm::length(span()), 0.01); };
  const glm::dvec2 old_middle = middle(), old_span = span();
  const double old_spread = spread();
  fingers_[event.fingerId] = point;
  if (fingers_.size() < 2) return;
  pressed_at_.reset();
  held_.reset();
  workspace.observer.pinch(std::log2(spread() / old_spread), old_middle, middle(),
                           context.viewport.is_flat_view());
  if (context.viewport.is_flat_view()) twist(degrees_between(old_span, span()), workspace.observer);
}

/// Every pinch twists a little, so the picture rolls only after a clear turn of the fingers.
void PointerHandler::twist(double degrees, Observer& observer) {
  constexpr double kClearTurn = 18;
  if (twists_) return observer.roll_by(degrees);
  twist_ += degrees;
  twists_ = std::abs(twist_) > kClearTurn;
}

std::optional<glm::dvec2> PointerHandler::handle(const SDL_Event& event, const EventContext& context,
                                                 Workspace& workspace) {
  switch (event.type) {
    case SDL_MOUSEMOTION:
      move({event.motion.x, event.motion.y}, seconds_of(event.motion.timestamp), context.viewport, workspace);
      break;
    case SDL_MOUSEBUTTONDOWN:
      mouse_ = {event.button.x, event.button.y};
      press(event.button, context, workspace);
      break;
    case SDL_MOUSEBUTTONUP: return release(event.button, context.viewport, workspace);
    case SDL_MOUSEWHEEL:
      // A touchpad sends fractions of a notch, and on Windows its pinch comes as the wheel too.
      if (!context.over_panel)
        workspace.observer.camera.zoom_by(event.wheel.preciseY * Camera::kNotch,
                                          context.viewport.to_screen(mouse_),
                                          !context.with_shift && context.viewport.is_flat_view());
      break;
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP: touch(event.tfinger, context, workspace); break;
    default: break;
  }
  return std::nullopt;
}

}  // namespace sky
