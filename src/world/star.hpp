#pragma once

#include <cstdint>

namespace sky {

struct Star {
  uint64_t id;  ///< The same in every view. Its bits also decide colour and twinkle.
  float x;      ///< View heights from the view's centre.
  float y;
  float brightness;          ///< On the scale of the layer's published method, where 1 is about white.
  float flux;                ///< Total linear light, in white pixels at 1080p.
  float speed = 1;           ///< How fast it moves in a pan, relative to its layer.
  bool holds_still = false;  ///< It belongs to a sight that stands still in a loop. See Sight.
};

/// Glare and starlight are sized for this much flux, and no generator gives more.
inline constexpr float kMaxFlux = 400;

}  // namespace sky
