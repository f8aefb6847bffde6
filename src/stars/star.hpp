#pragma once

#include <cstdint>
#include <vector>

#include "scene/layer.hpp"
#include "sights/layer_sights.hpp"
#include "world/lattice.hpp"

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
// A type of sight that has stars offers two functions. The first gives the radius below which a sight has no
// star with `least_flux`. The second is like a generator, for the stars of one sight.
double least_starry_radius(const Galaxies& settings, double least_flux);
double least_starry_radius(const Clusters& settings, double least_flux);
double least_starry_radius(const Shells& settings, double least_flux);
double least_starry_radius(const Systems& settings, double least_flux);
size_t generate_within(const Galaxies& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars);
size_t generate_within(const Clusters& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars);
size_t generate_within(const Shells& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars);
size_t generate_within(const Systems& settings, const Sight& sight, double least_flux, const Region& region,
                       std::vector<Star>& stars);

template <class Settings>
concept StarrySights = requires(Settings settings) {
  least_starry_radius(settings, 0);
};

template <StarrySights Settings>
size_t generate(const Settings& settings, const Vantage& vantage, const Region& region,
                std::vector<Star>& stars) {
  size_t cells = 0;
  for (const Sight& sight :
       sights_of(Layer(settings), vantage, {region, least_starry_radius(settings, vantage.least_flux)})) {
    const size_t first = stars.size();
    cells += generate_within(settings, sight, vantage.least_flux, region, stars);
    for (size_t index = first; sight.holds_still && index < stars.size(); ++index)
      stars[index].holds_still = true;
  }
  return cells;
}

}  // namespace sky
