#pragma once

#include <vector>

#include "scene/layer.hpp"
#include "world/lattice.hpp"
#include "world/star.hpp"

namespace sky {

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

}  // namespace sky
