#include <fmt/format.h>

#include "sights/kinds/galaxy.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/placing/sites.hpp"
#include "sights/swarm.hpp"
#include "sights/universe/universe.hpp"
#include "sights/universe/web_glow.hpp"

#include <span>

namespace sky {
namespace {

const ScatterRules kGalaxyRules{.first_site = 0, .appears = 0.0035};

// The brightest stars are blue giants along the arms, and red ones among the old stars.
constexpr double kGiantsLight = 6e-4;  ///< The light of the star of rank r is this over r + kGiantsHead.
constexpr double kGiantsHead = 150;
constexpr double kFaintestGiant = 0.05;  ///< In flux. Fainter ones are part of the glow.
constexpr double kMostGiants = 150'000;

double giants_at(const Galaxy& galaxy, glm::dvec2 point) {
  const bool old = galaxy.form == Galaxies::Form::kElliptical;
  const double across = glm::dot(point, {-galaxy.axis.y, galaxy.axis.x}) * galaxy.hand;
  const glm::dvec2 disc(glm::dot(point, galaxy.axis),
                        across / galaxy.squash(old ? galaxy.bulge_roundness : 0.06));
  const double radius = glm::length(disc);
  if (radius >= 1 || galaxy.tails > 0) return 0;
  if (galaxy.ring > 0) return 3 * galaxy.young_light * exact_exp2(-std::pow((radius - galaxy.ring) / 0.1, 2));
  if (old) return 4 * exact_exp2(-radius / 0.2) * (1 - radius);
  const double arm = std::lerp(galaxy.arm_at(disc), 0.3, 0.6 * galaxy.raggedness);
  // Edge on, dust hides most of them.
  const double unhidden = (0.25 + 0.75 * smooth(galaxy.facing / 0.4)) / galaxy.squash(0.06);
  return 5 * (0.06 + arm) * exact_exp2(-radius / 0.35) * smooth(radius / 0.2) * smooth((1 - radius) / 0.45) *
         unhidden;
}

class GalaxyKind final : public SightKind {
 public:
  explicit GalaxyKind(const Galaxies& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    if (!settings_.enterable)
      return scatter_sights(settings_.scatter, kGalaxyRules, layer_view, search, sights);
    const auto find = [&](const LayerView& from, const Search& wanted, std::vector<Sight>& found) {
      find_enterable(from, wanted, found);
    };
    arrange_sights(settings_.scatter, kGalaxyRules, layer_view, search, find, sights);
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kGalaxy}; }
  Family family(const Sight& /*sight*/) const override { return Family::kGalaxy; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    constexpr std::array kTitles{"",
                                 "Spiral galaxy",
                                 "Barred spiral galaxy",
                                 "Elliptical galaxy",
                                 "Irregular galaxy",
                                 "",
                                 "Flocculent spiral galaxy",
                                 "Ring galaxy",
                                 "Lenticular galaxy",
                                 "Starburst galaxy",
                                 "Colliding galaxies"};
    constexpr std::array kClasses{"",           "spiral",    "barred-spiral", "elliptical",
                                  "irregular",  "",          "flocculent",    "ring-galaxy",
                                  "lenticular", "starburst", "colliding-pair"};
    const Galaxy galaxy(settings_, sight.id);
    Description description{kTitles[size_t(galaxy.form)], {}, kClasses[size_t(galaxy.form)]};
    auto& facts = description.facts;
    if (galaxy.form == Galaxies::Form::kElliptical) {
      facts.emplace_back("Class", fmt::format("E{:.0f}", 10 * (1 - galaxy.squash(galaxy.bulge_roundness))));
      facts.emplace_back("Stars", "old and yellow");
      facts.emplace_back("Dust", galaxy.dust > 0 ? "a ring" : "none");
      if (galaxy.is_giant) description.rarity = "the giant at the heart of a cluster";
      if (galaxy.jet > 0) facts.emplace_back("Core", "throws out a jet");
      return description;
    }
    const double tilt = std::acos(galaxy.facing) / kTurn * 360;
    facts.emplace_back("Seen", tilt > 80   ? "edge on"
                               : tilt < 25 ? "face on"
                                           : fmt::format("at a tilt of {:.0f}°", tilt));
    if (!galaxy.is_shapeless() && galaxy.ring == 0) {
      const double pitch = std::atan(std::numbers::ln2 / kTurn / galaxy.winding) / kTurn * 360;
      facts.emplace_back("Arms", fmt::format("{}, {}, at a pitch of {:.0f}°", galaxy.arms,
                                             galaxy.raggedness > 0.55 ? "ragged" : "unbroken", pitch));
    }
    facts.emplace_back("Star birth", galaxy.knots > 1.3   ? "vigorous"
                                     : galaxy.knots > 0.7 ? "steady"
                                                          : "quiet");
    return description;
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {sight.id, sight.centre, sight.radius,
            std::acos(Galaxy(settings_, sight.id).stated_facing) / kTurn * 360};
  }

  bool is_solid() const override { return false; }
  double body_share(const Sight& /*sight*/) const override { return 0; }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const Galaxy galaxy(settings_, sight.id);
    values.add("hand", galaxy.hand);
    values.add("facing", galaxy.facing);
    values.add("arms", galaxy.arms);
    values.add("winding", galaxy.winding);
    values.add("start", galaxy.start);
    values.add("turn", galaxy.turn);
    values.add("wander", galaxy.wander);
    values.add("bar", galaxy.bar);
    values.add("raggedness", galaxy.raggedness);
    values.add("irregular", galaxy.is_shapeless() ? 1 : 0);
    values.add("ring", galaxy.ring);
    values.add("outflow", galaxy.outflow);
    values.add("jet", galaxy.jet);
    values.add("tails", galaxy.tails);
    values.add("bulge_radius", galaxy.bulge_radius);
    values.add("bulge_light", galaxy.bulge_light);
    values.add("bulge_squash", galaxy.squash(galaxy.bulge_roundness));
    values.add("disc_light", galaxy.disc_light);
    values.add("dust", galaxy.dust);
    values.add("old_color", galaxy.old_color);
    values.add("young_color", galaxy.young_color);
    values.add("knot_color", galaxy.knot_color);
    values.add("outer_tint", galaxy.outer_tint);
    values.add("height", galaxy.height());
    values.add("adaptation", settings_.enterable ? settings_.adaptation : 0);
    values.add("adapted_light", galaxy.adapted_light(std::max(sight.radius, 0.01)));
    values.add("half_a_view", 0.5 / std::max(sight.radius, 0.01));
    return {"galaxy/galaxy.frag", galaxy.axis, {1, galaxy.height()}};
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override {
    return to_linear(settings_.core_color) * float(settings_.radiance * settings_.brightness);
  }

  double least_starry_radius(double least_flux) const override {
    if (settings_.enterable) return Search().most_radius;  // Its stars are those of another layer.
    return radius_for(std::max(kFaintestGiant, least_flux),
                      kGiantsLight / kGiantsHead * std::max(settings_.brightness, 1e-9));
  }

  void add_stars(const Sight& sight, double least_flux, const Rect& rect,
                 std::vector<Star>& stars) const override {
    const Galaxy galaxy(settings_, sight.id);
    const double blue_share = galaxy.form == Galaxies::Form::kElliptical ? 0 : 0.7;
    // The stars outlast the glow, so that a galaxy dissolves into a field of them.
    const double light =
        kGiantsLight * flux_of_square(sight) * settings_.brightness * std::sqrt(sight.presence);
    const double count = std::min(light / std::max(kFaintestGiant, least_flux) - kGiantsHead, kMostGiants);
    const auto density = [&](glm::dvec2 point) { return giants_at(galaxy, point); };
    visit_swarm(sight, rect, count, density, [&](const SwarmStar& star) {
      const double flux = light / (star.rank + kGiantsHead);
      const double shown = smooth(flux / kFaintestGiant - 1) * smooth(2 - 2 * star.rank / kMostGiants);
      const double roll = unit_bits(star.id, 32, 16);
      const double shade = 0.3 * unit_bits(star.id, 0, 8) + (roll < blue_share ? 0.7 : 0.08);
      add_star(with_shade(star.id, shade), sight.centre + sight.radius * star.point, flux * shown, rect,
               stars);
    });
  }

 private:
  void find_enterable(const LayerView& layer_view, Search search, std::vector<Sight>& sights) const {
    ScatterRules rules = kGalaxyRules;
    // It takes many small galaxies to draw a filament.
    if (settings_.cosmic_web) rules.appears = 0.0012;
    if (search.present_only) {
      search.least_radius = std::max(search.least_radius, settings_.scatter.single() ? 0 : rules.appears);
      search.most_radius = std::min(search.most_radius, kPaintGone);
    }
    const size_t first = sights.size();
    layer_view.universe->field_in(layer_view)->find(search, sights);
    for (Sight& sight : std::span(sights).subspan(first)) {
      sight.presence = rules.presence(settings_.scatter, std::min(sight.radius, 1.0)) *
                       (1 - share_of_paint_handed_over(layer_view, sight.radius));
    }
    if (!settings_.cosmic_web || !search.present_only) return;
    // A long exposure brings out the specks that a cosmic web is made of, unless a large galaxy is near.
    const WebGlow glow(layer_view, search.rect);
    for (Sight& sight : std::span(sights).subspan(first)) {
      if (role_of(sight.id) != GalaxyRole::kHeartOfCluster)
        sight.presence *= std::exp2(std::lerp(-0.7, 2.7, glow.openness_at(sight.centre)) *
                                    smooth(std::log2(0.04 / sight.radius) / 4.5));
    }
  }

  const Galaxies& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Galaxies& settings) {
  return std::make_unique<GalaxyKind>(settings);
}

}  // namespace sky
