#pragma once

#include <vector>

#include "scene/layer.hpp"
#include "world/lattice.hpp"
#include "world/star.hpp"

namespace sky {

// The generators are pure functions. Each appends the stars whose centres lie in `rect`, allocates
// only to grow `stars`, and returns the number of cells that it hashed.
size_t generate(const FractalStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars);
size_t generate(const ParallaxStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars);
size_t generate(const PointStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars);
size_t generate(const HaloStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars);
size_t generate(const Sun& settings, const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars);

}  // namespace sky
