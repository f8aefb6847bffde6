#include "navigation/playback.hpp"

#include <algorithm>
#include <utility>

namespace sky {

void Playback::change_rate(int steps) {
  constexpr double kSlowest = 0.25, kFastest = 64;
  rate_ = std::clamp(std::ldexp(rate_, steps), kSlowest, kFastest);
  surveyed_.reset();
}

void Playback::set_aspect(double aspect) {
  if (std::exchange(aspect_, aspect) != aspect) surveyed_.reset();
}

const VisibleMotion& Playback::motion() const {
  if (surveyed_ != scene_) motion_ = VisibleMotion::in(surveyed_.emplace(scene_), aspect_, rate_);
  return motion_;
}

}  // namespace sky
