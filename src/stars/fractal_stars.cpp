// Miles Shang's fractal stars. Level k is a grid of spacing ratio^-k with one star in each cell. A star's
// amplitude is ratio^(kc - k - u), where kc is the view's zoom expressed as a fractional level, and u is a
// random number from 0 to 1.
#include <numbers>

#include "stars/generators.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

/// A star's flux, from its amplitude after the floor and the gain. The published brightness saturates at
/// white, so it cannot serve. With this power of the amplitude, the number of stars falls with flux much as
/// it does in the real sky.
float flux_of(float drive) {
  const float flux = 4 * drive * std::sqrt(drive);
  return flux / (1 + flux / kMaxFlux);
}

size_t generate_level(const FractalStars& settings, const LayerView& layer_view, const Rect& rect,
                      int64_t level, std::vector<Star>& stars) {
  const Lattice lattice(layer_view, WideFloat::power(settings.ratio, -level));
  const double top_amplitude = lattice.cell_size / std::sqrt(kReferenceAspect);  // ratio^(kc - k)
  const double floor = std::pow(settings.ratio, 1 - settings.depth);
  const double gone = std::pow(settings.ratio, settings.linger + 2);
  // With ratio^2u uniform between 1 and ratio^2, the count of stars is the same at every zoom.
  const double spread = settings.ratio * settings.ratio - 1;
  const double visible_share = (top_amplitude * top_amplitude / (floor * floor) - 1) / spread;
  if (visible_share <= 0 || flux_of(float(settings.gain * (top_amplitude - floor))) < layer_view.least_flux)
    return 0;

  const Rect reach = rect.grown(settings.jitter * lattice.cell_size);
  const glm::i64vec2 first = lattice.cell_at(reach.low);
  const glm::i64vec2 last = lattice.cell_at(reach.high);
  const uint64_t salt = hash(layer_view.salt, level);
  for (int64_t row = first.y; row <= last.y; ++row) {
    const uint64_t row_salt = hash(salt, lattice.cell.y + uint64_t(row));
    for (int64_t column = first.x; column <= last.x; ++column) {
      const uint64_t bits = hash(row_salt, lattice.cell.x + uint64_t(column));
      const uint64_t id = mix_bits(bits);
      const double share = unit(id);
      if (share >= visible_share) continue;
      const glm::dvec2 stray = glm::dvec2(unit_bits(bits, 0, 32), unit_bits(bits, 32, 32)) * 2.0 - 1.0;
      const glm::dvec2 place = lattice.position(column, row, 0.5 + stray * settings.jitter);
      if (!rect.contains(place)) continue;

      const double amplitude = top_amplitude / std::sqrt(1 + share * spread);
      const auto fade = float(smooth((gone - amplitude) / (gone - gone / settings.ratio)));
      const auto drive = float(settings.gain * (amplitude - floor));
      if (fade <= 0 || drive <= 0) continue;
      const float brightness = 2 / std::numbers::pi_v<float> * std::atan(drive);
      stars.push_back({id, float(place.x), float(place.y), brightness * fade, flux_of(drive) * fade * fade});
    }
  }
  return size_t((last.x - first.x + 1) * (last.y - first.y + 1));
}

}  // namespace

size_t generate(const FractalStars& settings, const LayerView& layer_view, const Rect& rect,
                std::vector<Star>& stars) {
  const double view_level =
      (layer_view.view.zoom - std::log2(kReferenceAspect) / 2) / std::log2(settings.ratio);
  const auto base = int64_t(std::floor(view_level));
  size_t cells = 0;
  for (int64_t level = base - settings.linger - 2; level < base + settings.depth; ++level) {
    cells += generate_level(settings, layer_view, rect, level, stars);
  }
  return cells;
}

}  // namespace sky
