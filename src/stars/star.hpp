#pragma once

#include <cstdint>
#include <vector>

#include "scene/layer.hpp"
#include "world/lattice.hpp"

namespace sky {

struct Star {
  uint64_t id;  ///< The same in every view. Its bits also decide colour and twinkle.
  float x;      ///< View heights from the view's centre.
  float y;
  float brightness;  ///< On the method's own scale, where 1 is about white.
  float flux;        ///< Total linear light, in white pixels at 1080p.
  float speed = 1;   ///< In a pan, over that of its layer.
};

/// Glare and starlight are sized for this much flux, and no generator gives more.
inline constexpr float kMaxFlux = 400;

// The generators are pure functions. Each appends the stars whose centres lie in `region`, allocates
// only to grow `stars`, and returns the number of cells that it hashed.
size_t generate(const FractalStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const ParallaxStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const PointStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const HaloStars& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const Sun& settings, const Vantage& vantage, const Region& region, std::vector<Star>& stars);
size_t generate(const Galaxies& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const Clusters& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const Shells& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);
size_t generate(const Systems& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars);

}  // namespace sky
