#include "world/noise_grid.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "world/hash.hpp"

namespace sky {

NoiseGrid::NoiseGrid(const Vantage& vantage, double size, int level, glm::dvec2 shift) {
  const Lattice lattice(vantage, WideFloat::of(size, -level));
  const uint64_t bits = hash(vantage.salt, level);
  // Each octave has its own offset, or all their corners would meet at the world's origin.
  const glm::dvec2 place =
      lattice.fraction + shift + glm::dvec2(unit_bits(bits, 32, 16), unit_bits(bits, 48, 16));
  const glm::dvec2 whole = glm::floor(place);
  cell = glm::uvec2(lattice.cell + glm::u64vec2(glm::i64vec2(whole)));
  origin = place - whole;
  frequency = glm::dvec2(1 / lattice.cell_size);
  salt = uint32_t(bits);
  if (vantage.repeats()) {
    // Stretch the cells a little, until a whole number of them fits.
    period = glm::ivec2(glm::clamp(glm::round(frequency * vantage.repeat), 1.0, 1e9));
    frequency = glm::dvec2(period) / vantage.repeat;
  }
}

Lanes::Lanes(const Vantage& vantage, double degrees) {
  constexpr double kSpacing = 2.1;
  const double level = std::floor(vantage.view.zoom);
  const WideFloat spacing = WideFloat::of(kSpacing, -int(level));
  const glm::dvec2 across(-exact_sin(degrees / 360), exact_cos(degrees / 360));
  phase = vantage.view.x.on_grid(vantage.parallax * across.x, spacing).fraction +
          vantage.view.y.on_grid(vantage.parallax * across.y, spacing).fraction;
  gradient = across / spacing.on_screen(vantage.view.zoom);
  midway = smooth(vantage.view.zoom - level);
  if (vantage.repeats()) {
    // A whole number of lanes must cross each edge.
    const glm::dvec2 crossings = across * vantage.repeat;
    const double most = std::max(std::abs(crossings.x), std::abs(crossings.y));
    gradient = glm::round(crossings / std::min(most, kSpacing)) / vantage.repeat;
    midway = 0;
  }
}

double Lanes::profile(glm::dvec2 point, double width) const {
  const double place = phase + glm::dot(gradient, point);
  const double nearest = std::abs(place - std::floor(place + 0.5));
  const double scale = 1 / (glm::dot(gradient, gradient) * width * width);
  const auto bell = [&](double distance) {
    const double root = 1 / (1 + 0.5 * distance * distance * scale);
    return root * root;
  };
  return std::max(bell(nearest), midway * bell(0.5 - nearest));
}

}  // namespace sky
