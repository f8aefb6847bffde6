#include <fmt/format.h>

#include <numbers>
#include <span>

#include "scene/star_color.hpp"
#include "sights/kinds/black_hole.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/placing/sites.hpp"
#include "sights/solid_bodies.hpp"
#include "sights/universe/galaxy_cores.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// A black hole is what a massive star leaves, so holes lie where stars are crowded. All are well below the
/// size of the one at their galaxy's core.
double suitability(uint64_t /*id*/, const Habitat& habitat) {
  return habitat.relative_size < kCoreOverGalaxy / 4 ? 0.05 + 0.45 * habitat.crowding : 0;
}

const ScatterRules kBlackHoleRules{
    .first_site = 0.95, .appears = 0.003, .solid = true, .suitability = suitability};

class BlackHoleKind final : public SightKind {
 public:
  explicit BlackHoleKind(const BlackHoles& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    Search wanted = search;
    // A search of one level is for the sight of one cell, and must not find its neighbours by their jets.
    if (!search.level) wanted.overhang = std::max<double>(search.overhang, glsl::kJetLength);
    const size_t first = sights.size();
    if (settings_.scatter.lives_in_galaxies()) {
      const auto find = [&](const LayerView& from, const Search& near, std::vector<Sight>& found) {
        add_cores(from, near, found);
      };
      arrange_sights(settings_.scatter, kBlackHoleRules, layer_view, wanted, find, sights);
    }
    scatter_sights(settings_.scatter, kBlackHoleRules, layer_view, wanted, sights);
    for (Sight& sight : std::span(sights).subspan(first)) {
      sight.clock = SceneClock::of(layer_view);
      sight.round = false;  // The disc crosses the edge of the shadow.
    }
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kBlackHole}; }
  Family family(const Sight& /*sight*/) const override { return Family::kBlackHole; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    const BlackHole hole(settings_, sight.id);
    if (hole.form == BlackHoles::Form::kBare)
      return {"Black hole", {{"Gas", "none; only bent light shows it"}}, "bare-hole"};
    const double degrees = std::abs(360 * hole.tilt);
    const bool jets = hole.form == BlackHoles::Form::kJets;
    return {jets ? "Black hole with jets" : "Black hole with a disc",
            {{"Disc", fmt::format("{:.0f} K at its hottest", 100 * std::round(hole.temperature / 100))},
             {"Seen", degrees < 12   ? "nearly edge on"
                      : degrees < 55 ? "at a slant"
                                     : "nearly face on"},
             {"Approaching side", hole.hand > 0 ? "the left" : "the right"}},
            jets ? "jet-hole" : "disc-hole"};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {sight.id, sight.centre, sight.radius, 360 * BlackHole(settings_, sight.id).tilt};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& /*sight*/) const override {
    return glsl::kShadowRadius / glsl::kBlackHoleRadius;
  }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const BlackHole hole(settings_, sight.id);
    values.add("brightness", settings_.brightness * light_of_solid_body(sight.radius));
    if (hole.form == BlackHoles::Form::kBare) return {"black_hole/bare.frag", hole.axis, glm::dvec2(0.5)};
    const SceneClock clock = sight.clock.faster(settings_.motion);
    const auto ring_turns = [&](int ring) {
      return clock.lively_turns(period_of_disc(glsl::kDiscInnerEdge * std::pow(glsl::kDiscRingRatio, ring)));
    };
    const bool jets = hole.form == BlackHoles::Form::kJets;
    values.add("tilt", glm::vec2(unit_vector(std::abs(hole.tilt))));
    values.add("mirror", glm::vec2(hole.hand, std::copysign(1, hole.tilt)));
    values.add("temperature", hole.temperature);
    values.add("outer_edge", hole.outer_edge);
    values.add("beaming", settings_.beaming);
    values.add("turbulence", hole.turbulence);
    values.add("winding", hole.winding);
    values.add("inner_turns", glm::vec3(ring_turns(0), ring_turns(1), ring_turns(2)));
    values.add("outer_turns", glm::vec3(ring_turns(3), ring_turns(4), ring_turns(5)));
    values.add("jet_color", jets ? to_linear(settings_.jet_color) : glm::vec3(0));
    values.add("jet_width", hole.jet_width);
    values.add("jet_phase", clock.lively_turns(kJetPeriod));
    return {"black_hole/accreting.frag",
            hole.axis,
            {glsl::kDiscGlowReach, jets ? glsl::kJetLength : glsl::kDiscGlowReach},
            {.speed = 2 * std::numbers::pi * glsl::kDiscInnerEdge / glsl::kBlackHoleRadius /
                      period_of_disc(glsl::kDiscInnerEdge)}};
  }

  glm::vec3 radiance(const Sight& sight) const override {
    const BlackHole hole(settings_, sight.id);
    // The painter asks with an empty sight whether the layer casts any light at all.
    const bool dark =
        sight.radius > 0 ? hole.form == BlackHoles::Form::kBare : settings_.form == BlackHoles::Form::kBare;
    return dark ? glm::vec3(0)
                : black_body(hole.temperature) * float(settings_.radiance * settings_.brightness);
  }

  double least_starry_radius(double /*least_flux*/) const override { return 0; }

  void add_stars(const Sight& /*sight*/, double /*least_flux*/, const Rect& /*rect*/,
                 std::vector<Star>& /*stars*/) const override {}

 private:
  void add_cores(const LayerView& layer_view, Search search, std::vector<Sight>& sights) const {
    if (search.present_only) {
      search.least_radius = std::max(search.least_radius, kBlackHoleRules.appears);
      search.most_radius = std::min(search.most_radius, kBlackHoleRules.gone());
    }
    const size_t first = sights.size();
    find_galaxy_cores(layer_view, search, sights);
    for (Sight& core : std::span(sights).subspan(first))
      core.presence = kBlackHoleRules.presence(settings_.scatter, core.radius);
  }

  static constexpr double kJetPeriod = 90;  // In seconds, after which the knots of a jet repeat.

  const BlackHoles& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const BlackHoles& settings) {
  return std::make_unique<BlackHoleKind>(settings);
}

}  // namespace sky
