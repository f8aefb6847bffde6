#include "sights/kinds/kinds.hpp"
#include "sights/kinds/planet.hpp"
#include "sights/solid_bodies.hpp"

namespace sky {
namespace {

const char* paint_surface(const Planet& planet, ShaderValues& values) {
  if (planet.form == Worlds::Form::kGiant) {
    values.add("storms", planet.storms);
    values.add("great_storm", planet.great_storm);
    values.add("bands", planet.bands);
    values.add("contrast", planet.colors.contrast);
    return "planet/giant.frag";
  }
  values.add("relief", planet.relief);
  values.add("ice_caps", planet.ice_caps);
  if (planet.form == Worlds::Form::kOcean) {
    values.add("sea", planet.sea);
    values.add("clouds", planet.clouds);
    return "planet/ocean.frag";
  }
  values.add("craters", planet.craters);
  values.add("icy", planet.form == Worlds::Form::kIcy ? 1 : 0);
  return "planet/barren.frag";
}

class PlanetKind final : public SightKind {
 public:
  explicit PlanetKind(const Planets& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    const double most = most_size_over_site(settings_.worlds);
    ScatterRules rules = kPlanetRules;
    rules.solid = settings_.worlds.solid;
    if (most == 1) return scatter_sights(settings_.scatter, rules, layer_view, search, sights);
    std::vector<Sight> sites;
    scatter_sights(settings_.scatter, rules, layer_view,
                   {search.rect, search.least_radius / most, search.most_radius * most, search.present_only,
                    most, search.family, search.level},
                   sites);
    for (Sight& sight : sites) {
      sight.radius *= size_over_site(settings_.worlds, sight.id, settings_.scatter.straying());
      if (search.reaches(sight.centre, sight.radius)) sights.push_back(sight);
    }
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kPlanet}; }
  Family family(const Sight& /*sight*/) const override { return Family::kPlanet; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    return Planet(settings_.worlds, sight.id, settings_.scatter.straying())
        .describe(pose_of(settings_, sight.id));
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {sight.id, sight.centre,
            sight.radius / size_over_site(settings_.worlds, sight.id, settings_.scatter.straying()),
            360 * pose_of(settings_, sight.id).tilt};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& sight) const override {
    return Planet(settings_.worlds, sight.id, settings_.scatter.straying()).globe();
  }

  SightShader paint(const Sight& sight, double /*time*/, ShaderValues& values) const override {
    return paint_planet(
        Planet(settings_.worlds, sight.id, settings_.scatter.straying()), pose_of(settings_, sight.id),
        to_linear(settings_.star_color) *
            float(settings_.brightness * (settings_.worlds.solid ? light_of_solid_body(sight.radius) : 1)),
        values);
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override { return glm::vec3(0); }

  double least_starry_radius(double /*least_flux*/) const override { return 0; }

  void add_stars(const Sight& /*sight*/, double /*least_flux*/, const Rect& /*rect*/,
                 std::vector<Star>& /*stars*/) const override {}

 private:
  const Planets& settings_;
};

}  // namespace

SightShader paint_planet(const Planet& planet, const Pose& pose, glm::vec3 starlight, ShaderValues& values) {
  const glm::dvec2 lean(exact_cos(pose.tilt), exact_sin(pose.tilt));
  values.add("globe", planet.globe());
  values.add("pole", glm::vec3(0, lean));
  values.add("star", glm::vec3(in_frame_of(pose.axis, pose.star), pose.star.z));
  values.add("starlight", starlight);
  values.add("extra_octaves", planet.extra_octaves);
  values.add("air", planet.air);
  values.add("air_color", to_linear(planet.colors.air));
  values.add("ring_inner", planet.ring_inner);
  values.add("ring_outer", planet.ring_outer);
  values.add("ring_depth", planet.ring_depth);
  values.add("light_color", to_linear(planet.colors.light));
  values.add("dark_color", to_linear(planet.colors.dark));
  values.add("accent_color", to_linear(planet.colors.accent));
  const double height = std::max(Planet::kTopOfAir * planet.globe(), std::abs(lean.y));
  return {paint_surface(planet, values), pose.axis, {1, height}};
}

std::unique_ptr<SightKind> make_kind(const Planets& settings) {
  return std::make_unique<PlanetKind>(settings);
}

}  // namespace sky
