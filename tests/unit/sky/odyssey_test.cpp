// What the keys of `odyssey` do to a universe, and the figures of its worlds.
#include <set>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "compose/palettes.hpp"
#include "sights/bodies/figures.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/galaxy_gas.hpp"
#include "universe_support.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

const Layer& nebula_of(const Scene& scene) {
  return *std::find_if(scene.layers.begin(), scene.layers.end(),
                       [](const Layer& layer) { return layer.as<Nebula>() != nullptr; });
}

GalaxyGas gas_in(const Scene& scene) {
  return {*nebula_of(scene).as<Nebula>(), view_of(scene, nebula_of(scene)), Rect::of_picture({16, 9})};
}

TEST(Odyssey, NoClassIsOverAQuarterAndWondersAreRareButReal) {
  constexpr size_t kPlanets = 1500;
  std::map<std::string, double> classes, traits;
  for (const Landmark& planet : nearest_sights(odyssey("1"), kPlanets, {Family::kPlanet})) {
    classes[planet.description.class_name] += 1.0 / kPlanets;
    for (const std::string& trait : planet.description.traits.names()) traits[trait] += 1.0 / kPlanets;
  }
  EXPECT_EQ(classes.size(), 11U);
  for (const auto& [name, share] : classes) EXPECT_LT(share, 0.25) << name;
  for (const char* wonder : {"cities", "double-planet", "two-suns"}) {
    EXPECT_GT(traits[wonder], 0) << wonder;
    EXPECT_LT(traits[wonder], 0.06) << wonder;
  }
}

TEST(Odyssey, HomesHaveEveryHueUntilAPaletteIsChosen) {
  std::set<int> hues;
  for (int seed = 0; seed < 20; ++seed) {
    const Scene scene = odyssey(std::to_string(seed));
    hues.insert(int(8 * glm::fract(Oklch::of(colors_in_view(scene, nebula_of(scene)).value().main).hue)));
  }
  EXPECT_GE(hues.size(), 6U);
  Scene scene = odyssey("1");
  const Color shown = colors_in_view(scene, nebula_of(scene)).value().main;
  state_colors_in_view(scene);
  EXPECT_FALSE(nebula_of(scene).as<Nebula>()->own_colors);
  EXPECT_EQ(nebula_of(scene).as<Nebula>()->color, shown);
}

TEST(Odyssey, ASystemThinsTheGasAndAPlanetHasNoneBehindIt) {
  Scene scene = odyssey("2");
  const Landmark planet = nearest_of(scene, Family::kPlanet);
  scene.view = view_with_children(scene, parent_of(scene, planet).value());
  Scene stormy = scene;
  apply_setting(stormy, "nebula.calm=0");
  EXPECT_LT(gas_in(scene).at({0, 0}).glow, 0.5 * gas_in(stormy).at({0, 0}).glow);
  scene.view = stormy.view = planet.view;
  EXPECT_TRUE(gas_in(scene).empty());
  EXPECT_FALSE(gas_in(stormy).empty());
}

TEST(Odyssey, GalaxiesLeaveVoidsAndCrowdAroundGiantsThatHaveAddresses) {
  const Scene scene = odyssey("3", View().zoomed_to(-17.5));
  const std::vector<Sight> galaxies =
      sights_of(view_of(scene, scene.layers[0]), {Rect().grown(2), 0.0015, 0.05});
  const auto count_near = [&](glm::dvec2 point) {
    return double(std::count_if(galaxies.begin(), galaxies.end(),
                                [&](const Sight& one) { return glm::distance(one.centre, point) < 0.06; }));
  };
  std::vector<double> anywhere, at_giants;
  Random random(1);
  for (int sample = 0; sample < 300; ++sample)
    anywhere.push_back(count_near({random.uniform(-1.9, 1.9), random.uniform(-1.9, 1.9)}));
  for (const Sight& galaxy : galaxies) {
    if (role_of(galaxy.id) != GalaxyRole::kHeartOfCluster) continue;
    at_giants.push_back(count_near(galaxy.centre));
    const Landmark giant(scene, 0, galaxy, scene.view);
    EXPECT_EQ(giant.description.class_name, "elliptical");
    EXPECT_EQ(sight_at(scene, address_of(scene, giant)).id, giant.id);
  }
  ASSERT_GT(at_giants.size(), 5U);
  EXPECT_GT(mean_of(at_giants), 4 * mean_of(anywhere));
  // In an even scatter, the lower quartile would be three quarters of the mean.
  EXPECT_LT(quantile(anywhere, 0.25), 0.3 * mean_of(anywhere));
}

TEST(Figures, TheEarthWithoutItsAirWouldHave254Kelvins) { EXPECT_NEAR(bare_temperature(1, 0.3), 254.3, 0.1); }

TEST(Figures, AgreeWithEachOtherAndWithTheClass) {
  for (const Family family : {Family::kPlanet, Family::kMoon}) {
    for (const Landmark& world : nearest_sights(odyssey("4"), 300, {family})) {
      const Figures& own = world.description.figures.value();
      const std::string& name = world.description.class_name;
      SCOPED_TRACE(name);
      const double bare =
          278 * std::pow(own.luminosity * (1 - own.albedo), 0.25) / std::sqrt(own.distance_au);
      if (own.air == nullptr) {
        EXPECT_NEAR(own.kelvin, bare, 0.01);
      }
      if (name == "temperate" || name == "ocean") {
        EXPECT_NEAR(own.kelvin, 290, 16);
        EXPECT_NEAR(own.distance_au / std::sqrt(own.luminosity), 1.33, 0.341);
        EXPECT_NEAR(own.gravity(), 1.15, 0.4);
      }
      if (name == "frozen" || name == "cracked-ice" || name == "hazy") {
        EXPECT_LT(own.kelvin, 150);
      }
      EXPECT_GT(own.day_hours.value(), 0);
    }
  }
  const Figures sun =
      nearest_sights(odyssey("4"), 1, {Family::kSun, {"yellow"}}).at(0).description.figures.value();
  EXPECT_NEAR(sun.gravity(), 27.9, 0.1);
}

TEST(Figures, ARoundMoonIsDrawnToScaleWithItsPlanet) {
  const Scene scene = odyssey("5");
  for (const Landmark& moon : nearest_sights(scene, 60, {Family::kMoon})) {
    if (!moon.framed.round) continue;
    const Landmark planet = parent_of(scene, moon).value();
    const auto globe = [&](const Landmark& body) {
      return body.radius_in(scene) * kind_of(scene.layers[body.layer])->body_share(body.framed);
    };
    const double width =
        moon.description.figures.value().radius_km / planet.description.figures.value().radius_km;
    EXPECT_NEAR(globe(moon) / globe(planet), width, 0.002 * width);
    EXPECT_EQ(planet.description.traits.has(Trait::kLargeMoon), width > 0.25);
  }
}

}  // namespace
}  // namespace sky
