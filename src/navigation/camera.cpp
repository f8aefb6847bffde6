#include "navigation/camera.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr double kGlideSeconds = 0.3;
constexpr double kEaseSeconds = 0.09;
constexpr double kSampleSeconds = 0.12;

/// Returns the part of `remaining` to apply over `seconds`, and reduces `remaining` to match. It decays
/// exponentially while `rate` adds to it. A negligible remainder is applied at once, so that motion ends.
template <class Amount>
Amount ease_out(Amount& remaining, Amount rate, double seconds, double time_constant) {
  constexpr double kNegligible = 2e-4;
  const Amount total = remaining + rate * seconds;
  const double kept = std::exp(-seconds / time_constant);
  remaining = remaining * kept + rate * time_constant * (1 - kept);
  if (rate == Amount(0) && glm::length(remaining) < kNegligible) remaining = Amount(0);
  return total - remaining;
}

}  // namespace

void Camera::stop_automatic_motion() {
  flight_.reset();
  drifting_ = false;
}

void Camera::grab(glm::dvec2 point, double time) {
  stop_automatic_motion();
  glide_ = pan_ = {0, 0};
  zoom_centre_ = point;
  drag_samples_ = {{point, time}};
}

glm::dvec2 Camera::drag_to(glm::dvec2 point, double time) {
  if (!dragging()) return {0, 0};
  const glm::dvec2 pan = drag_samples_.back().point - point;
  zoom_centre_ = point;
  drag_samples_.push_back({point, time});
  while (drag_samples_.front().time < time - kSampleSeconds) drag_samples_.pop_front();
  return pan;
}

void Camera::release(double time) {
  constexpr double kFastest = 6;
  while (dragging() && drag_samples_.front().time < time - kSampleSeconds) drag_samples_.pop_front();
  if (dragging() && time - drag_samples_.front().time > 0.01) {
    const glm::dvec2 velocity =
        (drag_samples_.front().point - drag_samples_.back().point) / (time - drag_samples_.front().time);
    const double speed = glm::length(velocity);
    if (speed > 0.05) glide_ = velocity * std::min(kFastest / speed, 1.0) * kGlideSeconds;
  }
  drag_samples_.clear();
}

void Camera::zoom_by(double doublings, glm::dvec2 about, bool guided) {
  flight_.reset();
  zoom_is_guided_ = guided;
  zoom_ += doublings;
  zoom_centre_ = about;
}

void Camera::nudge(glm::dvec2 heights) {
  stop_automatic_motion();
  pan_ += heights;
}

void Camera::roll_by(double degrees) {
  flight_.reset();
  roll_ += degrees;
}

void Camera::steer(glm::dvec2 pan, double zoom, glm::dvec2 tilt, double roll) {
  roll_rate_ = roll;
  tilt_rate_ = tilt;
  pan_rate_ = pan;
  zoom_rate_ = zoom;
}

void Camera::stop() {
  const glm::dvec2 middle = middle_;
  *this = {};
  middle_ = middle;
}

void Camera::fly(const View& from, const View& to) {
  stop();
  flight_seconds_ = std::min(0.5 + 0.45 * std::sqrt(flight_.emplace(from, to).length()), 6.0);
}

void Camera::move_flight(const View& from, const View& to) {
  if (flight_) flight_.emplace(from, to);
}

void Camera::set_drifting(bool drifting) {
  flight_.reset();
  drifting_ = drifting;
}

Camera::Step Camera::take_step(double seconds) {
  return {ease_out(glide_, {0, 0}, seconds, kGlideSeconds) + ease_out(pan_, pan_rate_, seconds, kEaseSeconds),
          ease_out(tilt_, tilt_rate_, seconds, kEaseSeconds),
          ease_out(zoom_, zoom_rate_, seconds, kEaseSeconds),
          zoom_centre_,
          zoom_is_guided_,
          ease_out(roll_, roll_rate_, seconds, kEaseSeconds)};
}

Camera::Step Camera::advance(View& view, double seconds, double drift_speed, const ZoomGuide& guide,
                             const Roll& roll) {
  if (flight_) {
    flown_seconds_ += seconds;
    view = flight_->at(flown());
    if (flown_seconds_ >= flight_seconds_) flight_.reset();
    return {};
  }
  if (const glm::dvec2 middle = roll.to_sky(middle_); drifting_)
    view = cruise(view.panned(middle), roll.to_sky(glm::dvec2(0.022, 0.008)), 0.06, seconds * drift_speed)
               .panned(-middle);
  const Step step = take_step(seconds);
  view = view.panned(roll.to_sky(step.pan));
  if (const glm::dvec2 about = roll.to_sky(step.about); step.doublings != 0)
    view = guide && step.guided ? guide(step.doublings, about)
                                : view.zoomed_to(view.zoom + step.doublings, about);
  return step;
}

bool Camera::moving() const {
  const glm::dvec2 none(0);
  return flight_ || drifting_ || glide_ != none || pan_ != none || pan_rate_ != none || zooming() ||
         tilting() || roll_ != 0 || roll_rate_ != 0;
}

}  // namespace sky
