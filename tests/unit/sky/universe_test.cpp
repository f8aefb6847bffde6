// The order of a universe: what lies in what, and how each sight is named.
#include <set>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "catalogue/star_addresses.hpp"
#include "sights/classes.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"
#include "sights/universe/home_galaxy.hpp"
#include "support.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

/// Inside a galaxy near each of the far-flung views, and at home.
std::vector<Scene> places_among_stars() {
  std::vector<Scene> scenes{cosmos("1"), cosmos("2")};
  for (const View& view : {view_at("1e300", 0), view_at("0.1", 2000), view_at("-7", -2000)}) {
    Scene scene = cosmos("3", view);
    const Landmark galaxy = nearest_of(scene, Family::kGalaxy);
    scene.view = galaxy.view.panned({0.03, 0.02}).zoomed_to(galaxy.view.zoom + 9);
    scenes.push_back(scene);
  }
  return scenes;
}

TEST(Universe, EachOfAThousandRandomStarsHasASunAtItsPlaceWithItsColour) {
  constexpr glm::ivec2 kSize(1920, 1080);
  int checked = 0;
  for (Scene scene : places_among_stars()) {
    show_only(scene, {"stars"});
    const std::map<uint64_t, ListedStar> stars = stars_by_id(scene, kSize);
    ASSERT_GT(stars.size(), 500U);
    StarAddresses addresses(scene);
    // The ids are hashes, so the first in their order are a random choice of bright and faint ones.
    auto star = stars.begin();
    for (int count = 0; count < 200; ++count, ++star, ++checked) {
      const glm::dvec2 point = from_pixels(star->second.pixel, kSize);
      const Landmark sun = sight_at(scene, addresses.of(*star->second.layer, star->first, point));
      ASSERT_EQ(sun.family, Family::kSun);
      ASSERT_LT(glm::distance(sun.centre_in(scene), point), 1e-6);
      const double stated = std::stod(fact_of(sun, "Temperature"));
      ASSERT_NEAR(stated, star->second.temperature().value(), 51);
    }
  }
  EXPECT_EQ(checked, 1000);
}

TEST(Universe, EveryParentHoldsItsChildrenAndIsTheirParent) {
  std::set<Family> families;
  for (Scene scene : places_among_stars()) {
    std::vector<Landmark> parents{parent_of(scene, nearest_of(scene, Family::kSun)).value()};
    for (size_t next = 0; next < parents.size(); ++next) {
      const Landmark parent = parents[next];
      scene.view = parent.view;
      const double reach = parent.family == Family::kPlanet ? 3 * kFramedRadius : parent.site_radius;
      for (const Landmark& child : children_of(scene, parent, 6)) {
        ASSERT_LT(glm::length(child.centre_in(scene)) + child.radius_in(scene), 1.02 * reach)
            << address_of(scene, child);
        ASSERT_EQ(parent_address_of(scene, child), address_of(scene, parent));
        families.insert(child.family);
        if (child.family == Family::kSun || child.family == Family::kPlanet) parents.push_back(child);
      }
    }
  }
  for (const Family family :
       {Family::kSun, Family::kPlanet, Family::kMoon, Family::kCluster, Family::kNebula})
    EXPECT_TRUE(families.contains(family));
}

TEST(Universe, NoMoonLacksAPlanetNoPlanetASunAndNoSunAGalaxy) {
  for (const Scene& scene : places_among_stars()) {
    for (Landmark sight : nearest_sights(scene, 10, {Family::kMoon})) {
      for (const Family family : {Family::kPlanet, Family::kSun, Family::kGalaxy}) {
        sight = parent_of(scene, sight).value();
        ASSERT_EQ(sight.family, family);
      }
      EXPECT_FALSE(parent_of(scene, sight));
    }
  }
}

TEST(Universe, AnAddressGivesTheSameSightFromAnyView) {
  for (const Scene& scene : places_among_stars()) {
    for (const Family family :
         {Family::kGalaxy, Family::kCluster, Family::kNebula, Family::kSun, Family::kPlanet, Family::kMoon}) {
      const Landmark sight = nearest_of(scene, family);
      const std::string address = address_of(scene, sight);
      EXPECT_EQ(address.find_first_of(" ,"), std::string::npos);
      Scene elsewhere = scene;
      for (const View& view : {view_at("-3e300", 3990.25), view_at("5", -3990), sight.view}) {
        elsewhere.view = view;
        const Landmark again = sight_at(elsewhere, address);
        ASSERT_EQ(again.id, sight.id) << address;
        EXPECT_NEAR(again.view.zoom, sight.view.zoom, 0.0011);
        EXPECT_LT(glm::length(sight.view.locate(again.view.x, again.view.y)), 1e-4);
        EXPECT_EQ(address_of(elsewhere, again), address);
      }
    }
  }
  EXPECT_LT(address_of(cosmos("1"), nearest_of(cosmos("1"), Family::kMoon)).size(), 30U);
}

TEST(Universe, ABadAddressGetsAClearError) {
  const Scene scene = cosmos("1");
  const std::string sun = address_of(scene, nearest_of(scene, Family::kSun));
  const auto error = [&](const std::string& address) { return refusal([&] { sight_at(scene, address); }); };
  EXPECT_MENTIONS(error(""), "expected an address such as");
  EXPECT_MENTIONS(error("stars:1:2"), "expected an address such as");
  EXPECT_MENTIONS(error("stras:1:2:3"), R"(did you mean "stars")");
  EXPECT_MENTIONS(error("stars:x:2:3"), "the level must be a whole number");
  EXPECT_MENTIONS(error("stars:99999:2:3"), "the level must be a whole number");
  EXPECT_MENTIONS(error("stars:1:2:!"), R"(address "stars:1:2:!")");
  EXPECT_MENTIONS(error("stars:-20:0:0"), "nothing is there");
  EXPECT_MENTIONS(error("stars:one"), "scattered");
  EXPECT_MENTIONS(error(sun + "/0"), "a planet's number");
  EXPECT_MENTIONS(error(sun + "/40"), "that sight has");
  EXPECT_MENTIONS(error(sun + "/1/40"), "that planet has");
  EXPECT_MENTIONS(error("stars:1:" + std::string(9000, 'z') + ":1"), "expected an address such as");
}

TEST(Universe, NoUnrelatedSightRivalsAFramedPlanet) {
  for (Scene scene : places_among_stars()) {
    for (const Landmark& planet : nearest_sights(scene, 60, {Family::kPlanet})) {
      scene.view = planet.view;
      for (const auto& [layer, sight] : visible_sights(scene, Rect::of_picture({16, 9}))) {
        const bool related = sight.id == planet.parent || sight.lineage.sun == planet.parent;
        // A nebula or a cluster that is far larger than the view is the sky itself.
        if (related || scene.layers[layer].as<Galaxies>() != nullptr) continue;
        EXPECT_LT(sight.radius * sight.presence, kFramedRadius / 8) << address_of(scene, planet);
      }
    }
  }
}

TEST(Universe, TheTrailEndsAtTheBodyThatIsFramed) {
  const Scene home = cosmos("1");
  for (const SightFilter& filter : std::vector<SightFilter>{{Family::kSun},
                                                            {Family::kPlanet},
                                                            {Family::kMoon},
                                                            {Family::kComet},
                                                            {Family::kAsteroid, {"rock"}}}) {
    for (const Landmark& body : nearest_sights(home, 5, filter)) {
      const std::vector<Landmark> trail = whereabouts(cosmos("1", body.view));
      EXPECT_EQ(trail.front().family, Family::kGalaxy);
      EXPECT_EQ(trail.back().id, body.id) << address_of(home, body);
    }
  }
}

TEST(Universe, StartsInTheArmOfASpiralAtAnySeed) {
  for (int seed = 0; seed < 20; ++seed) {
    const Scene scene = cosmos(std::to_string(seed), load_preset("cosmos").view);
    const Landmark galaxy = whereabouts(scene).at(0);
    EXPECT_EQ(galaxy.description.class_name, "spiral");
    const glm::dvec2 place = -galaxy.centre_in(scene) / galaxy.radius_in(scene);
    const GalaxyLight light =
        std::make_shared<GalaxyMap>(*scene.layers[galaxy.layer].as<Galaxies>(), galaxy.id)->at(place);
    EXPECT_GT(light.gas, 0.35) << seed;
  }
}

TEST(Universe, StarsAreBlueInAnArmGoldAndCrowdedInTheBulgeAndSparseInTheHalo) {
  Scene scene = cosmos("5");
  show_only(scene, {"stars", "galaxies"});
  const Landmark home = sight_at(scene, "galaxies:one");
  const auto temperatures = [&](const View& view) {
    scene.view = view.zoomed_to(3);
    std::vector<double> kelvins;
    for (const auto& [id, star] : stars_by_id(scene)) kelvins.push_back(star.temperature().value());
    return kelvins;
  };
  const std::vector<double> arm = temperatures({});
  const std::vector<double> bulge = temperatures(home.view.panned({0.005, 0}));
  const std::vector<double> halo = temperatures(home.view.panned({0.28, 0.28}));
  EXPECT_GT(quantile(arm, 0.5), 1.2 * quantile(bulge, 0.5));
  EXPECT_GT(double(bulge.size()), 1.5 * double(arm.size()));
  EXPECT_GT(arm.size(), 2 * halo.size());
  EXPECT_GT(halo.size(), 300U);
}

TEST(Universe, GalaxiesGatherInGroupsAndLeaveVoids) {
  // The variance of the counts in equal squares, over their mean, is about 1 for an even scatter.
  const auto clumping = [](const char* grouping) {
    Scene scene = cosmos("6", view_at("5e9", -20));
    apply_setting(scene, std::string("galaxies.grouping=") + grouping);
    std::vector<double> counts;
    for (int step = 0; step < 60; ++step) {
      scene.view = scene.view.panned({0.9, 0.2});
      const Layer& galaxies = scene.layers.front();
      counts.push_back(double(sights_of(view_of(scene, galaxies), {Rect().grown(0.2), 0.004, 0.016}).size()));
    }
    const double mean = mean_of(counts);
    for (double& count : counts) count = (count - mean) * (count - mean);
    return mean_of(counts) / mean;
  };
  EXPECT_GT(clumping("1"), 3 * clumping("0"));
}

TEST(Universe, IsEndlessBothWays) {
  for (const int step : {5, -5}) {
    std::set<uint64_t> galaxies;
    for (int zoom = 0; std::abs(zoom) < 200; zoom += step) {
      const Scene scene = cosmos("7", view_at("0.3", zoom));
      EXPECT_GT(stars_by_id(scene).size() + sights_in(scene, Rect::of_picture({16, 9})).size(), 10U) << zoom;
      galaxies.insert(nearest_of(scene, Family::kGalaxy).id);
    }
    EXPECT_GT(galaxies.size(), 15U);
  }
}

TEST(Universe, APanMovesEveryStarExactlyAtAnyDepth) {
  for (Scene scene : places_among_stars()) {
    const std::map<uint64_t, ListedStar> before = stars_by_id(scene);
    scene.view = scene.view.panned({0.25, 0});
    size_t shared = 0;
    for (const auto& [id, star] : stars_by_id(scene)) {
      if (star.pixel.x > 1920 - 271) continue;
      const ListedStar& earlier = before.at(id);
      ASSERT_LT(glm::distance(star.pixel + glm::dvec2(270, 0), earlier.pixel), 1e-3);
      ASSERT_NEAR(star.brightness, earlier.brightness, 1e-4);
      ++shared;
    }
    EXPECT_GT(shared, 400U);
  }
}

TEST(Universe, ASolidBodyTurnsBlackBeforeAnythingShowsThroughIt) {
  EXPECT_EQ(light_of_solid_body(kClosestApproach), 1);
  for (int step = 0; step < 100; ++step) {
    const double radius = std::exp2(step / 12.0);
    EXPECT_TRUE(presence_of_solid_body(radius) == 1 || light_of_solid_body(radius) == 0) << radius;
  }
  EXPECT_EQ(presence_of_solid_body(kSolidBodyGone), 0);
}

TEST(Universe, EverySightHasAListedClassOfItsOwnFamily) {
  for (const Scene& scene : {cosmos("8"), load_preset("voyage")}) {
    for (const Landmark& sight : nearest_sights(scene, 400))
      EXPECT_EQ(class_named(sight.description.class_name).family, sight.family);
  }
}

}  // namespace
}  // namespace sky
