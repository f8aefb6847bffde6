#include "render/visiting/sun_glare.hpp"

#include "world/angles.hpp"
#include "world/hash.hpp"

namespace sky {

void add_sun_glare(const EyeProjection& projection, const FarBody& sun, glm::vec3 share, SpritePass& pass) {
  constexpr int kBladeRays = 6, kFineRays = 90;
  const std::optional<glm::dvec2> place = projection.place_of(sun.direction);
  const float brightest = std::max({share.r, share.g, share.b});
  if (!place || brightest <= 0 || glm::length(*place) > 50) return;
  // Even a sliver of a sun dazzles. Lengths are in view heights, and then in pixels.
  const glm::vec3 light = sun.light * share / std::pow(brightest, 0.35F);
  const auto pixels = float(1 / projection.grid().step);
  const auto disc = float(std::min(sun.angular_radius / projection.angle_of_unit(), 0.08));
  const glm::vec2 centre(projection.grid().texel(*place));

  // See stars/glow.frag.
  const auto add_glow = [&](glm::vec3 peak, float body, float glow, float glow_share, float reach) {
    const glm::vec2 radii = glm::max(pixels * glm::vec2(body, glow), kLeastRadius);
    pass.glows.push_back(Sprite::square(centre, std::max(pixels * reach, 4.0F), {peak, 0},
                                        {1.0F / (radii * radii), glow_share}));
  };
  const float core = 0.013F + 1.1F * disc * std::sqrt(brightest);
  add_glow(30.0F * light, core, 0.6F * core, 0.3F, 0.36F + 2 * disc);
  add_glow(0.2F * light * glm::vec3(1, 0.84F, 0.66F), 0.11F, 0.11F, 0.3F, 0.8F);

  Random random(1);
  for (int ray = 0; ray < kBladeRays + kFineRays; ++ray) {
    const bool of_blade = ray < kBladeRays;
    const double turns = of_blade ? 0.05 + double(ray) / kBladeRays : random.uniform();
    const double roll = random.uniform();
    const auto length = float((of_blade ? 0.33 + 0.12 * roll : 0.12 + 0.24 * roll * roll) + 3 * disc);
    const auto width = float(of_blade ? 0.008 : random.uniform(0.002, 0.009));
    const float drawn = std::max(pixels * width, 1.7F);
    const glm::vec2 axis = glm::vec2(unit_vector(turns)) * (pixels * length / 2);
    const auto peak = float(of_blade ? 9 : random.uniform(1.5, 4.5)) * pixels * width / drawn;
    pass.spikes.push_back({centre + axis, axis, {peak * light, 0}, {drawn, 22, 0, 0}});
  }
}

}  // namespace sky
