// Systems against the known answers of celestial mechanics, and of the zones around a sun.
#include <numbers>
#include <set>

#include "body_support.hpp"
#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "sights/bodies/system.hpp"
#include "sights/resolved_scene.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

/// One system that has every sort of body.
Scene full_system(int seed, const std::string& layout = "wide") {
  return scene_of("systems",
                  {"arrangement=single", "class=any", "sun_class=any", "motion=2", "planets=5", "moons=4",
                   "belts=1", "comets=2", "layout=" + layout, "id=" + std::to_string(hash(7, seed))});
}

/// Calls `visit` with the children of a sun, and with those of each of its planets and of its belt.
void for_each_brood(const Scene& scene, const std::function<void(const std::vector<Landmark>&)>& visit) {
  const std::vector<Landmark> bodies = children_of(scene, sight_at(scene, "systems:one"), 20);
  visit(bodies);
  for (const Landmark& body : bodies) {
    if (const std::vector<Landmark> own = children_of(scene, body, 4); !own.empty()) visit(own);
  }
}

/// Systems like those of the universe, with suns of every temperature.
void for_each_system(const std::function<void(const System&)>& visit) {
  const Systems settings = *load_preset("cosmos").layers.at(4).as<Systems>();
  for (int number = 0; number < 2000; ++number) visit(System(settings, hash(11, number), {100.0 * number}));
}

/// Where a body is on its orbit, with the tilt taken out. The orbit has a radius of 1.
glm::dvec2 place_on_orbit(Scene scene, const std::string& address, double time) {
  scene.time = time;
  const Landmark body = sight_at(scene, address);
  const Orbit orbit = body.orbit.value();
  const glm::dvec2 offset = body.centre_in(scene) - orbit.centre;
  return {glm::dot(offset, orbit.major) / glm::dot(orbit.major, orbit.major),
          glm::dot(offset, orbit.minor) / glm::dot(orbit.minor, orbit.minor)};
}

double turns_between(glm::dvec2 from, glm::dvec2 to) {
  return std::atan2(from.x * to.y - from.y * to.x, glm::dot(from, to)) / (2 * std::numbers::pi);
}

TEST(Orbits, KeepKeplersThirdLawAsListedAndAsMeasuredAtAnyTime) {
  constexpr double kFrame = 1.0 / 64;
  for (int seed = 0; seed < 4; ++seed) {
    const Scene scene = full_system(seed, seed % 2 == 0 ? "wide" : "close");
    for_each_brood(scene, [&](const std::vector<Landmark>& brood) {
      const auto kepler = [](const Orbit& orbit) {
        return orbit.period * orbit.period / std::pow(orbit.semi_major_axis, 3);
      };
      for (const Landmark& body : brood) {
        const std::string address = address_of(scene, body);
        SCOPED_TRACE(address);
        EXPECT_NEAR(kepler(*body.orbit) / kepler(*brood[0].orbit), 1, 1e-9);
        if (body.description.class_name == "belt") continue;
        for (const double time : {0.0, 1e8}) {
          const glm::dvec2 start = place_on_orbit(scene, address, time);
          EXPECT_NEAR(glm::length(start), 1, 1e-3);
          const glm::dvec2 later = place_on_orbit(scene, address, time + body.orbit->period / 5);
          EXPECT_NEAR(turns_between(start, later), 0.2, 1e-3);
          const glm::dvec2 next = place_on_orbit(scene, address, time + kFrame);
          EXPECT_NEAR(turns_between(start, next) * body.orbit->period / kFrame, 1, 0.02);
        }
      }
    });
  }
}

TEST(Orbits, NeverCross) {
  for_each_system([](const System& system) {
    // Orbits are circles in one plane, so each body sweeps a ring. No two rings may overlap.
    const auto expect_apart = [](std::vector<std::pair<double, double>> rings) {
      std::sort(rings.begin(), rings.end());
      for (size_t index = 1; index < rings.size(); ++index)
        EXPECT_LT(rings[index - 1].second, rings[index].first);
    };
    const auto ring_of = [](const Body& body, double half_width) {
      return std::pair(glm::length(body.orbit.major) - half_width,
                       glm::length(body.orbit.major) + half_width);
    };
    std::vector<std::pair<double, double>> rings{{0, system.sun_radius()}};
    for (int index = 0; index < system.planets; ++index) {
      const Body planet = system.planet(index);
      rings.push_back(ring_of(planet, planet.radius));
      std::vector<std::pair<double, double>> of_moons{{0, planet.radius}};
      for (int number = 0; number < planet.moons; ++number)
        of_moons.push_back(ring_of(system.moon(planet, number), system.moon(planet, number).radius));
      expect_apart(of_moons);
    }
    if (system.has_belt) {
      const Body belt = system.belt();
      rings.push_back(ring_of(belt, belt.radius - glm::length(belt.orbit.major)));
      for (int index = 0; index < 20; ++index) {
        const double distance = glm::length(system.rock(belt, index).orbit.major);
        EXPECT_TRUE(distance > rings.back().first && distance < rings.back().second);
      }
    }
    for (int index = 0; index < system.comets; ++index) rings.push_back(ring_of(system.comet(index), 0));
    expect_apart(rings);
  });
}

TEST(Orbits, ASearchOfASmallPartOfASystemMissesNoRock) {
  Dice dice(5, 1);
  int rocks = 0;
  for (int seed = 0; seed < 12; ++seed) {
    const Scene scene = full_system(seed, seed % 2 == 0 ? "wide" : "close");
    const auto search = [&](const Search& wanted) {
      return sights_of(view_of(scene, scene.layers[0]), wanted);
    };
    const std::vector<Sight> all = search({.rect = Rect().grown(2), .present_only = false});
    for (const Sight& rock : all) {
      if (rock.lineage.planet != System::kBelt || rock.lineage.moon < 0 || rock.lineage.moon % 8 != 0)
        continue;
      ++rocks;
      const glm::dvec2 limb = rock.centre + 0.99 * rock.radius * dice.heading(0, 180);
      const std::vector<Sight> found = search({.rect = Rect{limb, limb}.grown(1e-6), .present_only = false});
      EXPECT_TRUE(
          std::any_of(found.begin(), found.end(), [&](const Sight& one) { return one.id == rock.id; }))
          << "seed " << seed << ", rock " << rock.lineage.moon;
    }
  }
  EXPECT_EQ(rocks, 12 * System::kRocks / 8);
}

TEST(Orbits, ATiltedRingIsClearOfWhatLiesInsideOrOutsideIt) {
  // On screen, the ring runs from 2 to 3 upwards, and from 1 to 1.5 sideways.
  const OrbitalPlane plane{.axis = {0, 1}, .facing = 0.5};
  const auto may_meet = [&](glm::dvec2 point) {
    return plane.ring_may_meet(2, 3, Rect{point, point}.grown(0.01));
  };
  for (const glm::dvec2 on : {glm::dvec2(0, 2.5), {0, -1.995}, {1.25, 0}, {-1.505, 0}})
    EXPECT_TRUE(may_meet(on));
  for (const glm::dvec2 off : {glm::dvec2(0, 1.9), {0, 3.1}, {0.9, 0}, {1.6, 0}}) EXPECT_FALSE(may_meet(off));
}

TEST(Orbits, OfMoonsLieWithinHalfAHillRadiusAndRingsWithinTheRocheLimit) {
  constexpr double kEarthKilograms = 5.972e24, kSunKilograms = 1.989e30, kEarthKilometres = 6371,
                   kAuKilometres = 1.496e8;
  int moons = 0;
  int ringed = 0;
  for_each_system([&](const System& system) {
    for (int index = 0; index < system.planets; ++index) {
      const Body planet = system.planet(index);
      const Planet world = planet.world();
      const WorldTraits& traits = traits_of(world.world_class);
      const double hill =
          system.distance_of(planet) * kAuKilometres *
          std::cbrt(traits.earth_masses * kEarthKilograms / (3 * system.sun().mass * kSunKilograms));
      for (int number = 0; number < planet.moons; ++number, ++moons) {
        const double radii =
            glm::distance(system.moon(planet, number).place, planet.place) / (planet.radius * world.globe());
        EXPECT_LT(radii * traits.earth_radii * kEarthKilometres, hill / 2);
        EXPECT_GT(radii, world.ring_outer);
      }
      if (!world.ringed()) continue;
      ++ringed;
      EXPECT_TRUE(world.ring_inner > 1 && world.ring_outer < 2.44);
    }
  });
  EXPECT_GT(moons, 2000);
  EXPECT_GT(ringed, 500);
}

TEST(Orbits, HaveSeasOnlyWhereWaterIsLiquidAndColdGiantsOnlyBeyondTheFrostLine) {
  std::set<WorldClass> seen;
  for_each_system([&](const System& system) {
    double last = 0;
    for (int index = 0; index < system.planets; ++index) {
      const Body planet = system.planet(index);
      const WorldClass own = planet.world().world_class;
      const double distance = system.distance_of(planet) / std::sqrt(system.sun().luminosity);
      const bool has_sea =
          own == WorldClass::kTemperate || own == WorldClass::kOcean || own == WorldClass::kEyeball;
      const bool cold_giant = own == WorldClass::kBandedGiant || own == WorldClass::kIceGiant;
      EXPECT_TRUE(!has_sea || (distance >= 0.99 && distance <= 1.67)) << distance;
      EXPECT_TRUE(!cold_giant || distance >= 2.7) << distance;
      EXPECT_GT(distance, std::exchange(last, distance));
      seen.insert(own);
    }
  });
  EXPECT_EQ(seen.size(), 11U);
}

TEST(Orbits, TurnEachLitSideToTheSunAtAnyTime) {
  for_each_system([](const System& system) {
    const auto expect_lit = [](const Body& body, double least_cosine) {
      EXPECT_GT(glm::dot(glm::normalize(glm::dvec2(body.pose.star)), -glm::normalize(glm::dvec2(body.place))),
                least_cosine);
    };
    for (int index = 0; index < system.planets; ++index) {
      const Body planet = system.planet(index);
      expect_lit(planet, 0.9999);
      // A moon is lit as its planet is, since it is drawn much farther from that than it would truly be.
      for (int number = 0; number < planet.moons; ++number) {
        EXPECT_EQ(system.moon(planet, number).pose.star, planet.pose.star);
        expect_lit(system.moon(planet, number), 0.8);
      }
    }
    if (system.has_belt) expect_lit(system.rock(system.belt(), 0), 0.9999);
    if (system.comets > 0) expect_lit(system.comet(0), 0.9999);
  });
}

TEST(Suns, HaveTheSpectralLetterOfTheirTemperature) {
  const auto letter = [](double kelvin) {
    const char* sun_class = kelvin < 3700   ? "sun_class=red-dwarf"
                            : kelvin < 7500 ? "sun_class=yellow"
                                            : "sun_class=blue-giant";
    Scene scene = scene_of("systems", {"arrangement=single", sun_class, "temperature_spread=0"});
    std::get<Systems>(scene.layers[0].settings).look.temperature =
        kelvin;  // It may lie beyond the slider's end.
    return fact_of(sight_at(scene, "systems:one"), "Spectral class");
  };
  const std::string letters = "MKGFABO";
  size_t index = 0;
  for (const double start : {3700, 5200, 6000, 7500, 10000, 33000}) {
    EXPECT_EQ(letter(0.99 * start), letters.substr(index, 1)) << start;
    EXPECT_EQ(letter(1.01 * start), letters.substr(++index, 1)) << start;
  }
}

TEST(Suns, ShineByTheLawOfStefanAndBoltzmann) {
  const Scene scene = scene_of("systems", {"sun_class=yellow", "temperature=5772", "temperature_spread=0"});
  EXPECT_NEAR(System(*scene.layers[0].as<Systems>(), 1).sun().luminosity, 1, 1e-3);
}

}  // namespace
}  // namespace sky
