#include "live/live_sky.hpp"

#include "direction/body_paths.hpp"
#include "navigation/visible_motion.hpp"

namespace sky {
namespace {

// Both are about what the picture moves in a second, in view heights.
constexpr double kDriftSpeed = 0.003;
constexpr double kAutopilotSpeed = 0.1;

/// A drift wanders around the view that was chosen, so its subject is still there after a week.
glm::dvec2 drift_after(double seconds) {
  constexpr glm::dvec2 kReach(0.22, 0.09);
  // The two periods have no common multiple to speak of, so it never retraces its path.
  const glm::dvec2 phases = seconds * kDriftSpeed * glm::dvec2(0.9, 0.55) / kReach;
  return kReach * glm::sin(phases);
}

}  // namespace

LiveSky::LiveSky(const Scene& scene, LiveMotion motion, Surveyor& surveyor) : start_(scene), motion_(motion) {
  start_.bookmarks.clear();
  now_ = start_;
  if (motion == LiveMotion::kAutopilot) {
    path_ = autopilot_path(start_, &surveyor);
    return;
  }
  path_ = orbit_path(start_, {motion == LiveMotion::kDrift ? kDriftSpeed : 0, 0}, 0, std::nullopt);
  if (path_) return;
  path_ = cruise_path(start_, {0, 0}, 0, Ride(start_), false);
  rolls_ = motion == LiveMotion::kTurn && VisibleMotion::in(start_, kReferenceAspect, 1).body_speed == 0;
}

void LiveSky::advance(double seconds, double longest_step, double shape) {
  if (!moves()) return;
  if (motion_ == LiveMotion::kAutopilot) {
    // A flight is in step with the orbits that it flies to. It may take longer steps, since all of it moves.
    travelled_ += std::min(seconds, 4 * longest_step / kAutopilotSpeed);
    now_.time = start_.time + travelled_;
  } else {
    constexpr double kSpeedOfTwinkling = 0.008;
    const VisibleMotion motion = VisibleMotion::in(now_, shape, 1);
    const double fastest = std::max({motion.body_speed, motion.shimmers ? kSpeedOfTwinkling : 0, 1e-9});
    now_.time += motion.pace * std::min(seconds, longest_step / fastest);
    travelled_ += std::min(seconds, longest_step / kDriftSpeed);
  }
  now_.time = std::min(now_.time, limits::kSeconds);
  place();
}

void LiveSky::place() {
  now_.view = path_->at(travelled_, now_.time);
  now_.handover = 1;
  path_->place_camera(now_, travelled_);
  if (motion_ == LiveMotion::kDrift && !now_.camera.used())
    now_.view = now_.view.panned(drift_after(travelled_));
  if (rolls_) now_.roll = wrapped_degrees(start_.roll + glm::degrees(kDriftSpeed * travelled_));
}

}  // namespace sky
