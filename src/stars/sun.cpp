#include "stars/generators.hpp"

namespace sky {

size_t generate(const Sun& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  // A sun fades as it outgrows the view, so that zooming into one does not end in a white screen. A sun that
  // is large by design starts to fade only once it is magnified beyond its stated size.
  const double stated_size = (settings.core_radius + 1 / settings.halo_falloff) * kReferenceAspect;
  const double fade_start = std::max(0.5 / stated_size, 1.0);
  const double fade = smooth(1 - std::log2(settings.place.magnification(layer_view.view) / fade_start) / 2);
  const glm::dvec2 place = layer_view.view.locate(settings.place.x, settings.place.y, layer_view.parallax);
  if (fade > 0 && rect.contains(place))
    stars.push_back({layer_view.salt, float(place.x), float(place.y), float(fade), 0});
  return 1;
}

}  // namespace sky
