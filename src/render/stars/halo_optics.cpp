#include "render/stars/halo_optics.hpp"

#include "render/starlight.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

/// A halo falls off exponentially. After falling by a factor of e this many times, it is under half an 8-bit
/// level, and its sprite ends.
constexpr double kHaloFoldings = 6.2;

/// The distance at which the light that a halo star casts on gas has half its strength.
double pool_radius(const HaloOptics::Halo& halo) {
  return std::min(1.5 * halo.core_radius + 2.5 / halo.falloff + 0.02, 0.6);
}
constexpr double kPoolReach = 5;  // How far that light reaches, as a multiple of `pool_radius`.

}  // namespace

HaloOptics::HaloOptics(const HaloStars& settings, const View& /*view*/)
    : widest{settings.core_radius * kReferenceAspect, settings.halo_falloff / kReferenceAspect,
             settings.halo_color},
      falloff_spread(settings.falloff_spread / kReferenceAspect),
      color_variety(settings.color_variety),
      core_color(settings.core_color),
      intensity(settings.intensity),
      illumination(settings.illumination) {}

HaloOptics::HaloOptics(const Sun& settings, const View& view)
    : widest{settings.core_radius * kReferenceAspect * settings.place.magnification(view),
             settings.halo_falloff / kReferenceAspect / settings.place.magnification(view),
             settings.halo_color},
      core_color(settings.core_color),
      intensity(settings.intensity),
      illumination(settings.illumination),
      alone(true) {}

HaloOptics::Halo HaloOptics::halo(const Star& star) const {
  const uint64_t bits = mix_bits(star.id);
  const Color any(unit_bits(bits, 0, 8), unit_bits(bits, 8, 8), unit_bits(bits, 16, 8));
  return {widest.core_radius, widest.falloff + falloff_spread * unit(bits),
          glm::mix(widest.color, any, color_variety)};
}

double HaloOptics::reach(const Grid& grid) const {
  return widest.core_radius + kHaloFoldings * (1 / widest.falloff + kLeastRadius * grid.step) + grid.step;
}

double HaloOptics::starlight_reach() const { return kPoolReach * pool_radius(widest); }

Sprite HaloOptics::sprite(const Star& star, double opacity, bool opaque, const Grid& grid) const {
  const Halo own = halo(star);
  // A halo that is too small for the pixels is drawn larger and dimmer, with the same total light.
  const double enlarged = std::max(kLeastRadius * grid.step / (own.core_radius + 1 / own.falloff), 1.0);
  const double core = own.core_radius * enlarged / grid.step;
  const double folding = enlarged / own.falloff / grid.step;
  const double strength = opacity * to_linear(star.brightness) / (enlarged * enlarged);
  return Sprite::square(grid.texel({star.x, star.y}), float(core + kHaloFoldings * folding + 1),
                        {own.color, opaque ? strength : 0}, {core, 1 / folding, strength * intensity});
}

void HaloOptics::add_starlight(const Star& star, double opacity, const Grid& grid,
                               std::vector<Sprite>& sprites) const {
  const Halo own = halo(star);
  const double size = own.core_radius + 1 / own.falloff;
  const double strength =
      5 * illumination * std::sqrt(intensity) * opacity * star.brightness * size / (size + 0.012);
  const double radius = pool_radius(own);
  sprites.push_back(starlight_sprite({star.x, star.y},
                                     to_linear(glm::mix(own.color, core_color, 0.4)) * float(strength),
                                     radius, kPoolReach * radius, grid));
}

std::optional<HaloOptics> halo_optics(const Layer& layer, const View& view) {
  if (const auto* halos = layer.as<HaloStars>()) return HaloOptics(*halos, view);
  if (const auto* sun = layer.as<Sun>()) return HaloOptics(*sun, view);
  return std::nullopt;
}

}  // namespace sky
