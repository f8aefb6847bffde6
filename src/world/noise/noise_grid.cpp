#include "world/noise/noise_grid.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "world/hash.hpp"

namespace sky {
namespace {

/// How many whole cells to fit along each side of a picture that tiles. This is the nearest number to `cells`
/// that does not turn the noise into stripes.
glm::dvec2 fitted_period(glm::dvec2 cells) {
  constexpr double kLeastCells = 1.5;
  constexpr double kLongestShape = 32;  // A picture that is thinner than this is a stripe itself.
  const double fewest = std::min(cells.x, cells.y);
  if (fewest >= kLeastCells) return glm::min(glm::round(cells), 1e9);
  // A side of one cell has the same corners at both its ends, so the noise would run straight across the
  // picture. The short side therefore gets two cells, and the long side enough to keep the cells square.
  const double along = std::max(cells.x, cells.y);
  const double most =
      std::clamp(std::round(std::max(along, 2 * std::min(along / fewest, kLongestShape))), 3.0, 1e9);
  return cells.x >= cells.y ? glm::dvec2(most, 2) : glm::dvec2(2, most);
}

/// The bell-shaped profile of a band, at a distance from its middle. `scale` is 1 over its width squared.
double band_bell(double distance, double scale) {
  const double root = 1 / (1 + 0.5 * distance * distance * scale);
  return root * root;
}

}  // namespace

NoiseGrid::NoiseGrid(const LayerView& layer_view, double size, int level, glm::dvec2 shift) {
  const Lattice lattice(layer_view, WideFloat::of(size, -level));
  const uint64_t bits = hash(layer_view.salt, level);
  // Each octave has its own offset, or all their corners would meet at the world's origin.
  const glm::dvec2 place =
      lattice.fraction + shift + glm::dvec2(unit_bits(bits, 32, 16), unit_bits(bits, 48, 16));
  const glm::dvec2 whole = glm::floor(place);
  cell = glm::uvec2(lattice.cell + glm::u64vec2(glm::i64vec2(whole)));
  origin = place - whole;
  frequency = glm::dvec2(1 / lattice.cell_size);
  salt = uint32_t(bits);
  if (layer_view.repeats()) {
    // Stretch the cells until a whole number of them fits.
    period = glm::ivec2(fitted_period(frequency * layer_view.repeat));
    frequency = glm::dvec2(period) / layer_view.repeat;
  }
}

ParallelBands::ParallelBands(const LayerView& layer_view, double degrees) {
  constexpr double kSpacing = 2.1;
  const View& view = layer_view.loop ? layer_view.loop->first : layer_view.view;
  const double level = std::floor(view.zoom);
  const WideFloat spacing = WideFloat::of(kSpacing, -int(level));
  const glm::dvec2 across(-exact_sin(degrees / 360), exact_cos(degrees / 360));
  phase = view.x.on_grid(layer_view.parallax * across.x, spacing).fraction +
          view.y.on_grid(layer_view.parallax * across.y, spacing).fraction;
  gradient = across / spacing.on_screen(view.zoom);
  midway = smooth(view.zoom - level);
  if (layer_view.repeats()) {
    // For the picture to tile, a whole number of bands must cross each of its edges.
    const glm::dvec2 crossings = across * layer_view.repeat;
    const double most = std::max(std::abs(crossings.x), std::abs(crossings.y));
    gradient = glm::round(crossings / std::min(most, kSpacing)) / layer_view.repeat;
    midway = 0;
  }
}

double ParallelBands::profile(glm::dvec2 point, double width) const {
  const double place = phase + glm::dot(gradient, point);
  const double nearest = std::abs(place - std::floor(place + 0.5));
  const double scale = 1 / (glm::dot(gradient, gradient) * width * width);
  return std::max(band_bell(nearest, scale), midway * band_bell(0.5 - nearest, scale));
}

GreatCircle::GreatCircle(const ParallelBands& bands, double radius) : radius_(radius) {
  const double spacing = bands.midway > 0.5 ? 0.5 : 1;
  const double tilt = std::remainder(bands.phase, spacing) / glm::length(bands.gradient) / radius;
  pole_ = {glm::normalize(bands.gradient) * std::cos(tilt), std::sin(tilt)};
}

double GreatCircle::profile(glm::dvec3 direction, double width) const {
  return band_bell(radius_ * std::asin(std::clamp(glm::dot(direction, pole_), -1.0, 1.0)),
                   1 / (width * width));
}

}  // namespace sky
