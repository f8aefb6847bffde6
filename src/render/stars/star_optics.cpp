#include "render/stars/star_optics.hpp"

#include <glm/geometric.hpp>
#include <numbers>

#include "render/starlight.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;

/// The total light in one of the two profiles of stars/glow.frag, divided by its peak and by the area within
/// `radius`. The profile is a Moffat function of `power`, multiplied by a window that ends at `reach`.
float profile_light(float radius, float reach, float power, int window_power) {
  // Simpson's rule in t = ln(1 + r^2 / radius^2).
  constexpr int kSteps = 16;
  const float end = reach * reach / (radius * radius);
  const float step = std::log1p(end) / kSteps;
  const float growth = std::exp(step);
  const float decay = std::exp(step * (1 - power));
  float sum = 0;
  float place = 1;
  float height = 1;
  for (int index = 0; index < kSteps; ++index) {
    const float window = 1 - (place - 1) / end;
    const float weight = index == 0 ? 1.0F : float(2 + 2 * (index % 2));
    sum += weight * height * window * window * (window_power == 3 ? window : 1);
    place *= growth;
    height *= decay;
  }
  return sum * step / 3;
}

constexpr float kGlowShare = 0.3F;

/// The sizes of a bright star's round body and of the wide glow around it, in pixels. `scale` is the
/// picture's height over 1080.
struct StarBody {
  StarBody(float flux, const StarLook& look, const Glare& glare, float scale)
      : grown(std::sqrt(std::min(flux, kMaxFlux))),
        radius((1.9F + 0.1F * grown) * float(look.size) * scale),
        glow_radius((3 + 0.3F * grown) * scale),
        glow_reach(glare.glow > 0 ? (4 + 8.5F * grown) * scale : 0) {}

  float reach_of(float drawn_radius) const { return std::max(glow_reach, (3 + 0.2F * grown) * drawn_radius); }
  float light() const { return profile_light(radius, reach_of(radius), 3, 2); }
  float glow_light() const { return profile_light(glow_radius, reach_of(radius), 1.25F, 3); }

  float grown, radius, glow_radius, glow_reach;
};

struct Spike {
  float length = 0, width = 0, peak = 0;
};

Spike spike_of(float flux, const Glare& glare, float scale) {
  constexpr float kLeastFlux = 10;
  const float excess = flux - kLeastFlux;
  if (excess <= 0 || glare.spikes <= 0) return {};
  const float grown = std::sqrt(std::min(excess, kMaxFlux));
  return {(10 + 7.5F * grown) * std::sqrt(float(glare.spikes)) * scale, (1.7F + 0.03F * grown) * scale,
          float(glare.spikes) * 0.42F * grown * smooth(excess / kLeastFlux)};
}

}  // namespace

StarOptics::StarOptics(const Layer& layer, const StarPalette& palette, const LayerView& layer_view,
                       const Grid& grid)
    : look_(*layer.look()),
      glare_(layer.glare()),
      palette_(palette),
      time_(layer_view.time),
      loop_(layer_view.loop),
      grid_(grid),
      scale_(float(1 / (grid.step * kReferenceHeight))),
      dot_radius_(std::max(1.5F * float(look_.size) * scale_, 1.25F)),
      widening_(glare_ != nullptr ? float(glare_->steadiness) : 0) {
  for (int spike = 0; glare_ != nullptr && spike < glare_->spike_count; ++spike) {
    const double turns = glare_->spike_angle / 360 + double(spike) / glare_->spike_count;
    spike_directions_.emplace_back(grid.roll.to_screen(unit_vector(turns)));
  }
}

double StarOptics::twinkle(const Star& star) const {
  const auto at = [&](double time) {
    return wobble(star.id, time * look_.twinkle_speed + unit_bits(star.id, 8, 8));
  };
  const double wavering =
      loop_ ? glm::dot(loop_->weights(), {at(time_), at(loop_->earlier_time)}) : at(time_);
  return std::max(1 + look_.twinkle * wavering, 0.0);
}

Star StarOptics::unsmeared(Star star, glm::vec2 path) {
  constexpr auto kHalfSmeared = float(5 / kReferenceHeight);
  star.flux /= 1 + glm::dot(path, path) / (kHalfSmeared * kHalfSmeared);
  return star;
}

float StarOptics::glare_light(float total) const {
  // The integral of stars/spike.frag, divided by the spike's peak, length and width.
  constexpr float kSpikeFill = 0.0238F;
  const float body_flux = total - dot_flux(total);
  if (body_flux <= 0) return 0;
  const StarBody body(body_flux, look_, *glare_, 1);
  const Spike spike = spike_of(total, *glare_, 1);
  return body_flux * (2 * body.light() + kGlowShare * float(glare_->glow) * body.glow_light()) +
         float(glare_->spike_count) * kSpikeFill * spike.peak * spike.length * spike.width;
}

std::optional<Sprite> StarOptics::streak(const Star& star, glm::vec2 path) const {
  const glm::vec2 pixels = glm::vec2(grid_.roll.to_screen(path)) / float(grid_.step);
  const float length = glm::length(pixels);
  if (length < 1) return std::nullopt;
  float light = flux(star);
  if (glare_ != nullptr)
    light = dot_flux(light) + glare_light(light) - glare_light(flux(unsmeared(star, path)));
  // A bright star leaves a wider streak. The least radius is larger than a dot's, because a kernel that is
  // not aligned with the pixels must be wider for its samples to add up to the right light.
  const float radius = std::max(dot_radius_ * (1 + 0.06F * std::sqrt(std::min(light, kMaxFlux))), 1.7F);
  return Sprite{glm::vec2(grid_.texel({star.x, star.y})) - pixels / 2.0F,
                pixels * (0.5F + radius / length),
                {palette_(star.id) * (light * scale_ * scale_ / length), 0},
                {radius + 0.5F, 1 / radius, length / 2, 0}};
}

void StarOptics::add_glow(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const {
  const float total = flux(star);
  const float body_flux = total - dot_flux(total);
  if (body_flux <= 1e-4F) return;
  const StarBody exact(body_flux, look_, glare, scale_);
  const float body = std::max(exact.radius, kLeastRadius);
  const float glow = std::max(exact.glow_radius, kLeastRadius);
  const float reach = exact.reach_of(body);
  float body_peak = 2 / (kPi * body * body);
  float glow_peak = float(glare.glow) * kGlowShare / (kPi * glow * glow);
  if (body != exact.radius || glow != exact.glow_radius) {
    // A profile that was widened for coarse pixels loses a different share of its light to the window, so its
    // peak is corrected to keep the total.
    body_peak *= exact.light() / profile_light(body, reach, 3, 2);
    glow_peak *= exact.glow_light() / profile_light(glow, reach, 1.25F, 3);
  }
  sprites.push_back(Sprite::square(grid_.texel({star.x, star.y}), reach,
                                   {palette_(star.id) * (body_flux * scale_ * scale_ * body_peak), 0},
                                   {1 / (body * body), 1 / (glow * glow), glow_peak / body_peak}));
}

void StarOptics::add_spikes(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const {
  const Spike exact = spike_of(flux(star), glare, scale_);
  if (exact.length == 0) return;
  const float width = std::max(exact.width, 1.7F);
  const float peak = exact.peak * exact.width / width;
  for (const glm::vec2 direction : spike_directions_) {
    const glm::vec2 axis = direction * (exact.length / 2);
    sprites.push_back({glm::vec2(grid_.texel({star.x, star.y})) + axis,
                       axis,
                       {palette_(star.id) * peak, 0},
                       {width, 22, 0, 0}});
  }
}

void StarOptics::add_starlight(const Star& star, const Glare& glare, std::vector<Sprite>& sprites) const {
  // This uses the flux without twinkle, or whole clouds would flicker along with one star.
  const float excess = std::min(star.flux * float(look_.intensity) - kLightingFlux, kMaxFlux);
  if (excess <= 0) return;
  const float share = std::sqrt(excess / kMaxFlux);
  const float strength = float(glare.illumination) * 5 * share * smooth(excess / kLightingFlux);
  sprites.push_back(starlight_sprite({star.x, star.y}, palette_(star.id) * strength, 0.02 + 0.035 * share,
                                     kReach * (0.3 + 0.7 * share), grid_));
}

}  // namespace sky
