#pragma once

#include <cstdint>

namespace sky {

struct Star {
  uint64_t id;  ///< The same in every view. Its bits also decide colour and twinkle.
  float x;      ///< View heights from the view's centre.
  float y;
  float brightness;          ///< On the method's own scale, where 1 is about white.
  float flux;                ///< Total linear light, in white pixels at 1080p.
  float speed = 1;           ///< In a pan, over that of its layer.
  bool holds_still = false;  ///< It belongs to a sight that does; see Sight.
};

/// Glare and starlight are sized for this much flux, and no generator gives more.
inline constexpr float kMaxFlux = 400;

}  // namespace sky
