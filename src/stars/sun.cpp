#include "stars/generators.hpp"

namespace sky {

size_t generate(const Sun& settings, const Vantage& vantage, const Region& region, std::vector<Star>& stars) {
  // A sun that outgrows the view fades, so that nobody is stranded in white. One that is large by design
  // gets its stated size in full.
  const double stated_size = (settings.core_radius + 1 / settings.halo_falloff) * kReferenceAspect;
  const double fade_start = std::max(0.5 / stated_size, 1.0);
  const double fade = smooth(1 - std::log2(settings.place.magnification(vantage.view) / fade_start) / 2);
  const glm::dvec2 place = vantage.view.locate(settings.place.x, settings.place.y, vantage.parallax);
  if (fade > 0 && region.contains(place))
    stars.push_back({vantage.salt, float(place.x), float(place.y), float(fade), 0});
  return 1;
}

}  // namespace sky
