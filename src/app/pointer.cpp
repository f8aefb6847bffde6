#include "app/pointer.hpp"
#include "editor/picking.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kClickSlack = 4;

double seconds_of(Uint32 timestamp) { return timestamp / 1000.0; }

}  // namespace

void Pointer::press(const SDL_MouseButtonEvent& event, const Surroundings& around, Workspace& workspace) {
  if (event.button == SDL_BUTTON_X1) return workspace.go_back();
  if (event.button == SDL_BUTTON_X2) return workspace.go_forward();
  if (around.over_panel || pressed_at_) return;
  pressed_at_ = mouse_;
  strayed_ = false;
  const bool slides = around.with_control || workspace.slides_layer;
  if ((around.handle || slides) && event.button == SDL_BUTTON_LEFT) {
    // The panel's move button is for the chosen layer, wherever the drag starts.
    const size_t layer =
        workspace.slides_layer || !around.stage.is_plain()
            ? workspace.selected
            : layer_under(workspace.shown(), around.stage.to_view(mouse_), workspace.selected);
    held_ = around.handle.value_or(Handle{layer, Handle::Kind::kLayer});
    workspace.select(held_->layer);
    workspace.camera.stop();
  } else {
    workspace.camera.grab(around.stage.to_view(mouse_), seconds_of(event.timestamp));
  }
}

void Pointer::move(glm::dvec2 mouse, double time, const Stage& stage, Workspace& workspace) {
  const glm::dvec2 from = stage.to_view(std::exchange(mouse_, mouse));
  if (!pressed_at_) return;
  Scene& scene = workspace.scene();
  strayed_ = strayed_ || glm::distance(*pressed_at_, mouse) > kClickSlack;
  held_ ? drag_handle(scene, *held_, from, stage.to_view(mouse))
        : workspace.camera.drag(scene.view, stage.to_view(mouse), time);
}

std::optional<glm::dvec2> Pointer::release(const SDL_MouseButtonEvent& event, const Stage& stage,
                                           Workspace& workspace) {
  constexpr double kDoubleClickDoublings = 1.5;
  if (!std::exchange(pressed_at_, std::nullopt)) return std::nullopt;
  held_.reset();
  if (strayed_) {
    workspace.camera.release(seconds_of(event.timestamp));
    return std::nullopt;
  }
  workspace.camera.stop();
  if (event.button != SDL_BUTTON_LEFT) return std::nullopt;
  if (event.clicks % 2 == 1) return mouse_;
  const View& view = workspace.scene().view;
  workspace.fly_to(Subject{view.panned(stage.to_view(mouse_)).zoomed_to(view.zoom + kDoubleClickDoublings)});
  return std::nullopt;
}

/// One finger arrives as a mouse too. Two pinch, and the sky stays under both.
void Pointer::touch(const SDL_TouchFingerEvent& event, const Surroundings& around, Workspace& workspace) {
  const glm::dvec2 point = around.stage.to_view(glm::dvec2(event.x, event.y) * around.window);
  if (event.type == SDL_FINGERUP) fingers_.erase(event.fingerId);
  if (event.type == SDL_FINGERDOWN && !around.over_panel) fingers_[event.fingerId] = point;
  if (!fingers_.contains(event.fingerId)) return;
  const auto middle = [&] { return (fingers_.begin()->second + fingers_.rbegin()->second) / 2.0; };
  const auto spread = [&] {
    return std::max(glm::distance(fingers_.begin()->second, fingers_.rbegin()->second), 0.01);
  };
  const glm::dvec2 old_middle = middle();
  const double old_spread = spread();
  fingers_[event.fingerId] = point;
  if (fingers_.size() < 2) return;
  pressed_at_.reset();
  held_.reset();
  workspace.camera.stop();
  View& view = workspace.scene().view;
  view =
      view.zoomed_to(view.zoom + std::log2(spread() / old_spread), old_middle).panned(old_middle - middle());
}

std::optional<glm::dvec2> Pointer::handle(const SDL_Event& event, const Surroundings& around,
                                          Workspace& workspace) {
  switch (event.type) {
    case SDL_MOUSEMOTION:
      move({event.motion.x, event.motion.y}, seconds_of(event.motion.timestamp), around.stage, workspace);
      break;
    case SDL_MOUSEBUTTONDOWN:
      mouse_ = {event.button.x, event.button.y};
      press(event.button, around, workspace);
      break;
    case SDL_MOUSEBUTTONUP: return release(event.button, around.stage, workspace);
    case SDL_MOUSEWHEEL:
      // A touchpad sends fractions of a notch, and on Windows its pinch comes as the wheel too.
      if (!around.over_panel)
        workspace.camera.zoom_by(event.wheel.preciseY * Camera::kNotch, around.stage.to_view(mouse_));
      break;
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP: touch(event.tfinger, around, workspace); break;
    default: break;
  }
  return std::nullopt;
}

}  // namespace sky
