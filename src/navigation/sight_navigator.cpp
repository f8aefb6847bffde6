#include "navigation/sight_navigator.hpp"

namespace sky {

std::optional<Landmark> SightNavigator::next(const Scene& scene, const UncoveredArea& uncovered,
                                             bool at_focus) {
  if (has_universe(scene)) {
    if (std::optional<Landmark> sight = next_in_universe(scene, visits_, at_focus ? focus(scene) : nullptr)) {
      visit(scene, *sight);
      return sight;
    }
  }
  // A sight counts as framed if the flight to it would be shorter than one of these lengths. The first is for
  // the centred view, and the second for the view that is shifted clear of the panel.
  constexpr double kNearlyThere = 0.25;
  constexpr double kThere = 0.05;
  const auto is_framed = [&](const Landmark& sight) {
    return Flight(scene.view, sight.view_in(scene)).length() < kNearlyThere ||
           Flight(scene.view, framed(subject_of(scene, sight), uncovered)).length() < kThere;
  };
  std::optional<Landmark> sight = visit_next(scene, visits_, Choosing::kNearest);
  if (sight && is_framed(*sight)) sight = visit_next(scene, visits_, Choosing::kNearest);
  if (sight) set_focus(scene, *sight);
  return sight;
}

void SightNavigator::visit(const Scene& scene, const Landmark& sight) {
  visits_.note(sight);
  set_focus(scene, sight);
}

const Landmark* SightNavigator::focus(const Scene& scene) const {
  return focus_ ? focus_->in(scene) : nullptr;
}

void SightNavigator::set_focus(const Scene& scene, const Landmark& sight) {
  focus_ = HeldSight(scene, sight);
}

void SightNavigator::start_autopilot(const Scene& scene) {
  autopilot_ = Autopilot(scene, visits_);
  flown_seconds_ = 0;
  reframing_ = {};
  drop_focus();
}

void SightNavigator::advance(Scene& scene, double seconds, const UncoveredArea& uncovered) {
  constexpr double kFollowingSeconds = 0.5;
  if (!autopilot_) return;
  // A file that is reloaded may have other sights.
  if (!autopilot_->flies_in(scene)) return autopilot_.reset();
  flown_seconds_ += seconds;
  const Reframing wanted = Reframing::of(subject_of(scene, autopilot_->goal_at(flown_seconds_)), uncovered);
  const double share = 1 - std::exp(-seconds / kFollowingSeconds);
  reframing_.zoom += share * (wanted.zoom - reframing_.zoom);
  reframing_.pan += share * (wanted.pan - reframing_.pan);
  scene.view = reframing_.applied_to(autopilot_->at(flown_seconds_, scene.time));
  if (!autopilot_->lingers_at(flown_seconds_)) {
    drop_focus();
  } else if (!focus_) {
    visit(scene, autopilot_->goal_at(flown_seconds_));
  }
}

}  // namespace sky
