#include "sights/universe/galaxy_light.hpp"

#include <array>

#include "sights/sight_noise.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

double bell(double value) { return std::exp(-value * value); }
double ease(double from, double to, double value) { return smooth((value - from) / (to - from)); }
double lognormal(double noise, double strength) { return std::exp(strength * (noise - 0.5 * strength)); }
double crest(double phase) { return 0.5 + 0.5 * std::cos(kTurn * phase); }

glm::dvec2 turned_by(glm::dvec2 point, double turns) {
  const glm::dvec2 by(std::cos(kTurn * turns), std::sin(kTurn * turns));
  return point.x * by + point.y * glm::dvec2(-by.y, by.x);
}

/// Each method has the name of the shader function that it follows, where the reasons are given.
class GalaxyPoint {
 public:
  GalaxyPoint(const Galaxy& galaxy, uint64_t id, glm::dvec2 point, double texel)
      : galaxy_(galaxy), noise_(id), point_(point), texel_(texel) {}

  GalaxyLight elliptical_galaxy() const {
    return {.old = float(1.05 * bulge() * through(dust_ring(), 0.93)), .dust = float(dust_ring())};
  }

  GalaxyLight disc_galaxy() {
    const glm::dvec2 disc = in_disc(point_, kYoungThickness);
    sum_texture(0.5 * std::log2(glm::dot(disc, disc) + 0.002));
    const Arms arms = arms_at(disc);
    const double profile = young_profile(disc);
    const double depth = dust_depth(arms);
    const bool ringed = galaxy_.ring > 0;
    const double tilted = 1 - galaxy_.facing * galaxy_.facing;
    const double nearness =
        tilted *
            std::clamp(-point_.y / (0.12 * galaxy_.facing + 0.005) + (ringed ? 0 : 1.5 * edge_on_), -1.0,
                       1.0) *
            (ringed ? 1.3 : 1) -
        (ringed ? 0.3 : 0);
    const double heart = bulge() * through(depth, 0.62 + 0.36 * nearness);
    const double disc_through = through(depth, 0.86 + 0.11 * nearness);
    const double old = old_stars(arms) * disc_through;
    const double young = (1 - 0.6 * edge_on_) * profile * (0.04 + arms.young * lognormal(clouds_, 0.36));
    const double excess = std::max(gas_ + 0.3 * grain_ + 1.7 * std::sqrt(arms.nursery) - 2.0, 0.0);
    const double outskirts =
        ease(0.05, 0.45 + 0.6 * edge_on_, glm::length(in_disc(point_, kOldThickness)) + 0.25 * irregular_);
    return {.old = float(heart + old),
            .young = float(young * disc_through),
            .knots = float(2.6 * std::sqrt(profile) * profile * excess * excess / (1 + 0.5 * excess) *
                           through(depth, 0.35 + 0.55 * tilted * tilted)),
            .outskirts = float(outskirts * old / (heart + old + 1e-9)),
            .gas = float(std::min(profile * 5, 1.0) * std::min(2 * galaxy_.young_light, 1.0) *
                         (0.08 + 0.7 * arms.young + 0.5 * arms.nursery)),
            .dust = float(depth)};
  }

 private:
  static constexpr double kOldThickness = 0.11, kYoungThickness = 0.055, kDustThickness = 0.034;

  struct Arms {
    double lane, nursery, young, broad;
  };

  static double through(double depth, double share_behind) {
    return std::lerp(1.0, std::exp(-depth), share_behind);
  }
  double resolved(double size) const { return ease(1.2, 3, size / texel_); }
  glm::dvec2 in_disc(glm::dvec2 point, double thickness) const {
    return {point.x, point.y / galaxy_.squash(thickness)};
  }
  double ring_at(double radius) const {
    return galaxy_.ring > 0 ? 0.015 + 2.6 * bell((radius - galaxy_.ring) / glsl::kRingWidth) : 1;
  }
  double path_through(double thickness) const { return std::pow(galaxy_.squash(thickness), -0.4); }
  glm::dvec2 along_bar(glm::dvec2 disc) const {
    return turned_by(disc, -galaxy_.start) / std::max(galaxy_.bar, 1e-3);
  }

  void sum_texture(double doublings) {
    // For each octave: its share of the broad sums, the clouds, the grain, the gas, the dust and its threads.
    constexpr std::array<std::array<double, 6>, 6> kShares{{{0.75, 0.25, 0, 0.1, 0.2, 0},
                                                            {0.55, 0.45, 0, 0.2, 0.35, 0.35},
                                                            {0.33, 0.55, 0.05, 0.3, 0.45, 0.58},
                                                            {0.15, 0.52, 0.2, 0.5, 0.48, 0.55},
                                                            {0, 0.38, 0.38, 0.6, 0.42, 0.4},
                                                            {0, 0.2, 0.48, 0.42, 0.34, 0.28}}};
    glm::dvec2 bend(0);
    double size = 0.42;
    for (size_t octave = 0; octave < kShares.size(); ++octave, size /= 2) {
      const double squash = galaxy_.squash(std::min(0.022 / size, 1.0));
      const double shear = 0.24 * size / (size + 0.085) * (1 - 0.8 * irregular_) * (1 - edge_on_);
      const glm::dvec2 place = turned_by({point_.x, point_.y / squash}, -shear * doublings) / size;
      const glm::dvec4 noise = noise_.at(place + bend, int(octave));
      const double shown = resolved(size * squash);
      const auto& share = kShares[octave];
      bend = 0.7 * bend + 0.14 * shown * glm::dvec2(noise.z, noise.x);
      broad_ += shown * share[0] * noise;
      clouds_ += shown * share[1] * noise.x;
      grain_ += shown * share[2] * noise.x;
      gas_ += shown * share[3] * noise.y;
      dust_ += shown * share[4] * noise.z;
      threads_ += shown * share[5] * thread_of(noise.w);
    }
  }

  Arms arms_at(glm::dvec2 disc) const {
    const double radius = glm::length(disc);
    const double ragged = galaxy_.raggedness;
    const double phase =
        galaxy_.arm_phase(disc) + (0.02 + 0.09 * ragged) * broad_.z * (0.5 + radius) + 0.012 * dust_;
    const double on_arm = crest(phase);
    const glm::dvec4 grand =
        ease(-2.6, 1, broad_.w + 1.4 - 1.8 * ragged - radius) *
        glm::dvec4(std::pow(crest(phase - 0.125), 22), std::pow(crest(phase - 0.045), 10),
                   0.8 * std::pow(on_arm, 5) + 0.2 * on_arm * on_arm, on_arm * on_arm);
    const double fleece = ease(-0.3, 2, 0.55 * broad_.x + 0.7 * clouds_);
    const glm::dvec2 body = turned_by(disc, -galaxy_.start) + 0.06 * glm::dvec2(broad_.z, broad_.w);
    const double stub = bell(body.x / 0.42) * bell(body.y / 0.14);
    const glm::dvec4 patchy =
        irregular_ > 0 ? glm::dvec4(0.2, 0.2 + 0.75 * fleece, 0.05 + 0.2 * fleece + 0.5 * stub, stub)
                       : glm::dvec4(0.14, 0.65 * fleece, 0.7 * fleece, 0.3);
    const glm::dvec4 mixed =
        glm::mix(patchy, grand, (0.94 - 0.55 * ragged * ragged - 0.25 * irregular_) * (1 - edge_on_));
    return {mixed.x, mixed.y, mixed.z, mixed.w};
  }

  double bulge() const {
    const double size = galaxy_.bulge_radius;
    const glm::dvec4 blurred(point_.x, point_.y / galaxy_.squash(galaxy_.bulge_roundness), 0.5 * texel_,
                             0.03 * size);
    return 0.36 * galaxy_.bulge_light * std::exp(4.3 * (1 - std::pow(glm::length(blurred) / size, 0.42)));
  }

  double old_stars(const Arms& arms) const {
    const glm::dvec2 disc = in_disc(point_, kOldThickness);
    const glm::dvec2 bar = along_bar(disc);
    const double bar_light = 0.22 * bell(0.9025 * bar.x * bar.x) * bell(3.4 * bar.y) * barred_;
    const double swept = 1 - 0.6 * barred_ * bell(0.84 * glm::dot(bar, bar));
    const double plain = 0.62 * std::exp(-std::sqrt(glm::dot(disc, disc) + 0.001) / 0.2) * swept;
    return galaxy_.disc_light * (plain * (galaxy_.ring > 0 ? 1 : 0.55 + 1.1 * arms.broad) + bar_light) *
           path_through(kOldThickness);
  }

  double young_profile(glm::dvec2 disc) const {
    const double radius = glm::length(disc);
    const double inner = std::max(0.8 * galaxy_.bar, 0.11) * (1 - irregular_);
    const double edge = radius * (1 + (0.05 + 0.12 * irregular_) * broad_.y + 0.2 * irregular_);
    return ease(0.5 * inner - 0.01, 1.4 * inner, radius) * std::exp(-radius / 0.46) *
           (1 - ease(0.46, 1.08, edge)) * ring_at(radius) * path_through(kYoungThickness);
  }

  double bar_lanes(glm::dvec2 bar) const {
    const double lead = 0.2 * ease(-0.15, 0.3, std::abs(bar.x)) - 0.12 * bar.x * bar.x;
    const double off_lane = (bar.y + 0.025 * dust_) * glm::sign(bar.x) - lead;
    return bell(17 * off_lane) * (1 - ease(0.8, 1.2, std::abs(bar.x))) * barred_;
  }

  double dust_depth(const Arms& arms) const {
    const glm::dvec2 disc = in_disc(point_ + glm::dvec2(0, 0.0045 * edge_on_ * dust_), kDustThickness);
    const double radius = glm::length(disc);
    const glm::dvec2 bar = along_bar(disc);
    const double feathers = ease(0.3, 2.7, threads_ + 0.55 * dust_ + 0.8 * arms.broad);
    const double outside_bar =
        std::lerp(1.0, ease(0.6, 1.1, glm::length(bar)), 0.8 * barred_ * (1 - edge_on_));
    const double clumps = lognormal(dust_ + 0.4 * threads_, 0.72);
    const double clouds =
        (2 * arms.lane * clumps + 0.62 * feathers + 0.02) * outside_bar * (1 - 0.55 * edge_on_) +
        bar_lanes(bar) * clumps +
        (galaxy_.ring > 0 ? 0.3 * std::sqrt(clumps) : 0.75 * edge_on_ * bell(disc.y / 0.3));
    const double profile =
        ease(0.01, 0.09, radius + 0.1 * edge_on_) * std::exp(-radius / 0.6) * (1 - ease(0.5, 0.95, radius));
    return 2 * galaxy_.dust * clouds * profile * ring_at(radius) * path_through(kDustThickness);
  }

  /// With the mean of the shader's clouds, which are finer than a galaxy's map.
  double dust_ring() const {
    glm::dvec2 ring = turned_by(point_, 0.5 * galaxy_.start);
    ring.y += 3 * (galaxy_.wander - 0.5) * ring.x * ring.x * ring.x;
    const double radius = glm::length(glm::dvec2(ring.x, ring.y / 0.22)) / 0.3;
    return 1.7 * galaxy_.dust * (1 - ease(-0.025, 0.02, ring.y)) * bell((radius - 0.6) / 0.42);
  }

  const Galaxy& galaxy_;
  SightNoise noise_;
  glm::dvec2 point_;
  double texel_;
  double irregular_ = galaxy_.is_shapeless() ? 1 : 0;
  double barred_ = galaxy_.bar > 0 ? 1 : 0;
  double edge_on_ = 1 - ease(0.07, 0.3, galaxy_.facing);
  // The sums of galaxy/texture.glsl.
  glm::dvec4 broad_{0};
  double clouds_ = 0, grain_ = 0, gas_ = 0, dust_ = 0, threads_ = 0;
};

// These follow galaxy/outbursts.glsl, with the means of its noises. `point` is already mirrored by the
// galaxy's hand.

double outflow_at(const Galaxy& galaxy, glm::dvec2 point) {
  const double height = std::abs(point.y);
  return galaxy.outflow * 0.5 * bell(point.x / (0.09 + 0.42 * height)) * std::exp(-height / 0.17);
}

double tails_at(const Galaxy& galaxy, glm::dvec2 point) {
  double sum = 0;
  for (const bool first : {true, false}) {
    const double radius = first ? 0.42 + 0.2 * galaxy.wander : 0.55 + 0.5 * galaxy.start;
    const glm::dvec2 offset = (first ? point : -point) - glm::dvec2(0.24 - radius, 0.04);
    const double along = std::atan2(offset.y, offset.x) * radius;
    const double width = 0.022 + 0.06 * std::max(along, 0.0);
    const double off = (glm::length(offset) - radius - 0.16 * along) / width;
    sum += (off > 0 ? bell(1.2 * off) : std::exp(0.9 * off)) * ease(-0.12, 0.08, along) *
           (1 - ease(0.55, 1.15, along)) * 0.03 / width;
  }
  return galaxy.tails * sum;
}

GalaxyLight colliding_pair(const Galaxy& galaxy, uint64_t id, glm::dvec2 point, double texel) {
  const auto tails = float(tails_at(galaxy, point));
  GalaxyLight sum{.old = 0.021F * tails, .young = 0.07F * tails, .gas = 0.5F * tails};
  float outer_stars = 0;
  for (const bool first : {true, false}) {
    glm::dvec2 own = (first ? point : -point) - glm::dvec2(glsl::kPairApart * (0.7 + 0.6 * galaxy.wander), 0);
    own = turned_by(own, first ? 0.12 : 0.3 + 0.3 * galaxy.start) / (glsl::kPairDisc * (first ? 1 : 0.82));
    own.y += 0.3 * own.x * own.x;
    const auto window = float(std::pow(std::max(1 - std::pow(glm::dot(own, own), 2), 0.0), 2));
    if (window == 0) continue;
    const GalaxyLight light = GalaxyPoint(galaxy, id, own, texel / glsl::kPairDisc).disc_galaxy();
    for (const auto part :
         {&GalaxyLight::old, &GalaxyLight::young, &GalaxyLight::knots, &GalaxyLight::gas, &GalaxyLight::dust})
      sum.*part += window * light.*part;
    outer_stars += window * light.old * light.outskirts;
  }
  sum.outskirts = outer_stars / (sum.old + 1e-9F);
  return sum;
}

}  // namespace

GalaxyLight galaxy_light_at(const Galaxy& galaxy, uint64_t id, glm::dvec2 point, double texel) {
  const glm::dvec2 in_outline = point / glm::dvec2(1, galaxy.height());
  const double edge = std::max(1 - std::pow(glm::dot(in_outline, in_outline), 2), 0.0);
  if (edge == 0) return {};
  point.y *= galaxy.hand;
  GalaxyPoint place(galaxy, id, point, texel);
  GalaxyLight light = galaxy.tails > 0         ? colliding_pair(galaxy, id, point, texel)
                      : galaxy.disc_light == 0 ? place.elliptical_galaxy()
                                               : place.disc_galaxy();
  const auto outflow = float(outflow_at(galaxy, point));
  light.knots += 0.8F * outflow;
  light.gas = std::max(light.gas, std::min(12 * outflow, 0.9F));
  const auto window = float(std::pow(edge, galaxy.disc_light == 0 ? 4 : 2));
  for (float* part : {&light.old, &light.young, &light.knots, &light.gas, &light.dust}) *part *= window;
  return light;
}

glm::vec3 starlight_of(const Galaxy& galaxy, const GalaxyLight& light) {
  const glm::vec3 outer = glm::dot(galaxy.old_color, glm::vec3(0.3F)) * galaxy.outer_tint;
  const glm::vec3 young = glm::mix(galaxy.young_color, glm::vec3(galaxy.young_color.b),
                                   0.4F * light.young / (0.5F + light.young));
  // The light is that of green, and dust lets more red through and less blue.
  const float reddening = light.dust / (1 + light.dust);
  return (light.old * glm::mix(galaxy.old_color, outer, light.outskirts) + light.young * young) *
         (1.0F + reddening * glm::vec3(0.3F, 0, -0.28F));
}

}  // namespace sky
