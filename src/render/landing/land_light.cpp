#include "render/landing/land_light.hpp"

#include "world/shader_constants.hpp"

namespace sky {
namespace {

constexpr double kSunlitWhite = 2;  // As the shaders of globes have it.

double brightest_of(glm::vec3 color) { return std::max({color.r, color.g, color.b}); }

}  // namespace

LandLight::LandLight(const Land& land, const AirTables& tables, const Neighbourhood& around, glm::dvec3 up,
                     double height, std::span<const glm::vec3> direct_shares,
                     const std::optional<PlaceInGalaxy>& galaxy)
    : ground_(around.visited().ground) {
  // In an eclipse, air still brings in light from beyond the shadow. With none, there is the copper light
  // that the other world's air bends in.
  std::vector<glm::vec3> sun_shares;
  for (const glm::vec3 share : direct_shares)
    sun_shares.push_back(
        glm::max(share, land.has_twilight() ? glm::vec3(3e-4, 4e-4, 7e-4) : glm::vec3(0.16, 0.06, 0.025)));
  // The sine of the angle by which the horizon dips.
  const double dip = std::sin(std::acos(1 / (1 + std::max(height, 0.0) / glsl::kLandRadius)));
  const double depth = land.air.depth_above(0).g,
               own_light = brightest_of(around.suns.front().on_ground) + 1e-6;
  double from_sky = 1e-12, from_suns = 0;
  for (size_t index = 0; index < around.suns.size(); ++index) {
    const double rise = glm::dot(around.suns[index].direction, up);
    const double light = brightest_of(around.suns[index].on_ground * sun_shares[index]) / own_light;
    from_sky += light * tables.skylight(rise);
    // A low sun lights the slopes that face it, and the peaks for a while after it has set.
    from_suns += light * std::exp(-depth / (std::max(rise, 0.0) + 0.04)) *
                 (0.22 + 0.78 * std::max(rise, 0.0)) * smooth((rise + 0.04) / 0.05);
  }
  const double air_above = land.air.depth_above(height).g / (depth + 1e-9);
  // Dust is far brighter toward the sun than elsewhere.
  const double dust = land.air.haze_asymmetry.b - land.air.haze_asymmetry.r;
  const double most = 1.5 + 260 * std::pow(smooth(depth / 0.13), 3);
  const double wanted = std::pow(0.52 / (from_suns + (2.2 + 4 * dust) * from_sky), 0.8);
  exposure = std::pow(std::max(wanted * most / (wanted + most), 1.0), 1 - smooth((height - 6) / 50));
  if (depth < 0.01)
    exposure = 1 + 0.9 * (1 - smooth(to_linear(land.ground.colors[0]).g / 0.7)) *
                       (1 - smooth(glm::dot(around.suns.front().direction, up) / 0.6)) *
                       (1 - smooth(height / 60));

  const double sky = kSunlitWhite * exposure * from_sky * air_above;
  night = 1 / (1 + std::pow(kSunlitWhite * exposure * (from_suns + from_sky) / 0.07, 2));
  star_gain = std::lerp(0.8, 2.1, night) / (1 + std::pow(sky / 0.06, 2)) * (1 - smooth((sky - 0.05) / 0.09));
  lamplight_ = land.ground.world_class == WorldClass::kTemperate ? 6 * smooth(1.6 * night)
                                                                 : std::lerp(0.8, 1.1, night);
  starlight_ = float(0.01 + 0.04 * night) * glm::vec3(0.62, 0.8, 1.15);
  underglow_ = land.underglow + float(night) * land.airglow;
  constexpr double kDeepestAtNight = 0.3;
  veiling_ = std::lerp(1.0, kDeepestAtNight / std::max(depth, kDeepestAtNight), night);
  night_lift_ = land.has_mirror ? 1 + 1.3 * night : 1 + 0.3 * night;

  const auto add_suns = [&](double least, double most_rise) {
    for (size_t index = 0; index < around.suns.size(); ++index) {
      const FarBody& sun = around.suns[index];
      const double rise = glm::dot(sun.direction, up) + dip;
      if (rise > least && rise <= most_rise)
        add(sun.direction, sun.angular_radius,
            sun.on_ground * sun_shares[index] * float(kSunlitWhite * exposure * smooth((rise + 0.4) / 0.1)));
    }
  };
  // The first light is the one that matters most.
  add_suns(-0.15, INFINITY);
  add_night_lights(around, up, galaxy);
  add_suns(-0.4, -0.15);
}

void LandLight::add(glm::dvec3 direction, double radius, glm::vec3 color, double in_air) {
  directions_.emplace_back(direction * ground_, radius);
  colors_.emplace_back(color, in_air);
}

void LandLight::add_night_lights(const Neighbourhood& around, glm::dvec3 up,
                                 const std::optional<PlaceInGalaxy>& galaxy) {
  struct Candidate {
    glm::dvec3 direction;
    double radius, light;
    glm::vec3 color;
    bool is_faint = false;
  };
  const auto pale = [](const Planet& world) {
    const glm::vec3 color = to_linear(world.colors.light) + 0.8F;
    return color / float(brightest_of(color)) * glm::vec3(0.8, 0.95, 1.3);
  };
  const glm::dvec3 sun = around.suns.front().direction;
  std::vector<Candidate> all;
  for (const NearBody& body : around.bodies) {
    if (&body == &around.visited() || !body.world) continue;
    const double distance = glm::distance(body.place, up),
                 radius = std::asin(std::min(body.radius / distance, 1.0));
    const double lit = 0.5 - 0.5 * glm::dot(body.place - up, sun) / distance;
    all.push_back(
        {(body.place - up) / distance, radius, std::min(0.12 + 0.9 * radius, 0.36) * lit, pale(*body.world)});
  }
  if (const Planet& world = around.visited().world.value(); world.ringed()) {
    const glm::dvec3 middle = glm::normalize(up - ground_[1] * glm::dot(up, ground_[1]) + 1e-6 * ground_[0]);
    all.push_back(
        {glm::normalize(middle * (world.ring_inner + world.ring_outer) / 2.0 - up), 0.2, 0.13, pale(world)});
  }
  if (galaxy) all.push_back({galaxy->toward_core(), 0.5, 0.045, {0.95, 0.92, 0.95}, true});
  // A giant fills the shadows by day too.
  for (Candidate& one : all)
    one.light *=
        std::max(smooth((night - 0.1) / 0.8), one.is_faint ? 0 : 0.7 * smooth((one.radius - 0.2) / 0.15)) *
        smooth((glm::dot(one.direction, up) + std::min(one.radius, 0.2) + 0.03) / 0.15);
  std::stable_sort(all.begin(), all.end(),
                   [](const Candidate& one, const Candidate& other) { return one.light > other.light; });
  // Only two cast light. Each is dimmed by the light of the third, so that none pops in.
  constexpr size_t kMost = 2;
  constexpr double kInAir = 0.2;  // Or they would drown the stars.
  const double least = all.size() > kMost ? all[kMost].light : 0;
  for (size_t index = 0; index < std::min(all.size(), kMost); ++index) {
    const Candidate& one = all[index];
    if (one.light > least) add(one.direction, one.radius, float(one.light - least) * one.color, kInAir);
  }
}

void LandLight::send(const gl::Program& program) const {
  // A shader reads the first light even if there is none.
  program.set("light_directions", glm::vec4(0, 1, 0, 0));
  program.set("light_colors", glm::vec4(0));
  program.set("light_count", int(directions_.size()));
  program.set("light_directions", directions_);
  program.set("light_colors", colors_);
  program.set("starlight", starlight_);
  program.set("underglow", underglow_);
  program.set("veiling", veiling_);
  program.set("night_lift", night_lift_);
  program.set("lamplight", lamplight_);
}

}  // namespace sky
