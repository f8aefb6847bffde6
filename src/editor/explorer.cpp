#include "editor/explorer.hpp"

namespace sky {

std::optional<Landmark> Explorer::next(const Scene& scene) {
  constexpr double kAlreadyThere = 0.25;  // A length of flight.
  std::optional<Landmark> sight = guide_.next(scene, false);
  if (sight && Flight(scene.view, sight->view).length() < kAlreadyThere) sight = guide_.next(scene, false);
  if (sight) set_focus(scene, *sight);
  return sight;
}

void Explorer::visit(const Scene& scene, const Landmark& sight) {
  guide_.note(sight);
  set_focus(scene, sight);
}

const Landmark* Explorer::focus(const Scene& scene) const {
  const bool holds = focus_ && focus_->seed == scene.seed && focus_->sight.layer < scene.layers.size() &&
                     focus_->layer == scene.layers[focus_->sight.layer];
  return holds ? &focus_->sight : nullptr;
}

void Explorer::set_focus(const Scene& scene, const Landmark& sight) {
  focus_ = {sight, scene.seed, scene.layers[sight.layer]};
}

void Explorer::start_autopilot(const Scene& scene) {
  autopilot_ = Autopilot(scene, guide_);
  flown_seconds_ = 0;
  drop_focus();
}

void Explorer::advance(Scene& scene, double seconds) {
  if (!autopilot_) return;
  // A file that is reloaded may have other sights.
  if (!autopilot_->flies_in(scene)) return autopilot_.reset();
  flown_seconds_ += seconds;
  scene.view = autopilot_->at(flown_seconds_);
  if (!autopilot_->lingers_at(flown_seconds_)) {
    drop_focus();
  } else if (!focus_) {
    visit(scene, autopilot_->goal_at(flown_seconds_));
  }
}

}  // namespace sky
