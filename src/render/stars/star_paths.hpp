// Motion blur: how far stars move on screen while the shutter is open. Lengths are in view heights.
#pragma once

#include <glm/geometric.hpp>

#include "render/frame.hpp"

namespace sky {

inline constexpr float kLongestStreak = 0.5F;

/// Whether a layer's stars are blurred. In a film that loops, a layer that is one placed thing stands still.
inline bool blurs(const Frame& frame, const Layer& layer) {
  return frame.scene.blur != Blur() && !(frame.scene.loop && layer.placed());
}

/// From where a star was when the shutter opened to where it is now, cut down to kLongestStreak.
inline glm::vec2 path_of(const Star& star, const Frame& frame, const Layer& layer) {
  if (!blurs(frame, layer) || star.holds_still) return {0, 0};
  const Blur& blur = frame.scene.blur;
  const glm::vec2 now(star.x, star.y);
  const glm::vec2 path =
      now - (now + glm::vec2(blur.pan * layer.parallax) * star.speed) * std::exp2(float(-blur.zoom));
  return path * (kLongestStreak / std::max(glm::length(path), kLongestStreak));
}

/// An upper bound on the length of any star's path that may touch the frame.
inline double longest_path(const Frame& frame, const Layer& layer) {
  const Blur& blur = frame.scene.blur;
  const Rect seen = frame.grid.rect();
  const double farthest = glm::length(glm::max(-seen.low, seen.high)) + kLongestStreak;
  const double speed = layer.as<ParallaxStars>() != nullptr ? 4 : 1;
  const double longest = farthest * std::abs(1 - std::exp2(-blur.zoom)) +
                         glm::length(blur.pan) * layer.parallax * speed * std::exp2(-blur.zoom);
  return std::min<double>(longest, kLongestStreak);
}

}  // namespace sky
