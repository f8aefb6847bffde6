// Where light and shadow fall on worlds, as measured in their pictures.
#include <numbers>

#include "body_support.hpp"
#include "catalogue/address.hpp"
#include "gl_test.hpp"

namespace sky {
namespace {

using Sunlit = GlTest;

/// The direction from the middle of a picture to the centroid of the light that lies within `radius` of it.
glm::dvec2 bearing_of_light(const Picture& picture, double radius) {
  glm::dvec2 sum(0);
  for (int y = 0; y < picture.size.y; ++y) {
    for (int x = 0; x < picture.size.x; ++x) {
      if (glm::length(picture.point(x, y)) < radius)
        sum += picture.point(x, y) * Picture::level(picture.at(x, y));
    }
  }
  return glm::normalize(sum);
}

TEST_F(Sunlit, PlanetsFaceTheirSunAndACometsTailsPointAwayAtAnyTime) {
  Scene scene = scene_of("systems", {"arrangement=single", "layout=wide", "class=veiled", "rings=none",
                                     "planets=2", "comets=1", "motion=1", "corona=0"});
  for (const double time : {0.0, 700.0, 1500.0, 2300.0, 4000.0, 9000.0, 1e8}) {
    scene.time = time;
    for (const std::string body : {"1", "2", "9"}) {
      const bool is_comet = body == "9";
      Scene own = is_comet ? scene : with_setting(scene, "comets=0");
      own.view = sight_at(own, "systems:one/" + body).view;
      const glm::dvec2 sunward = glm::normalize(sight_at(own, "systems:one").centre_in(own));
      const double cosine = glm::dot(bearing_of_light(linear(own, {48, 48}), is_comet ? 0.5 : 0.38), sunward);
      EXPECT_GT(is_comet ? -cosine : cosine, 0.85) << "body " << body << " at " << time;
    }
  }
}

TEST_F(Sunlit, ASinglePlanetIsLitFromThePlacedSunOnlyIfItAsks) {
  for (const char* world_class : {"class=classic", "class=veiled"}) {
    for (const char* type : {"sun", "systems"}) {
      for (const glm::dvec2 place : {glm::dvec2(6, 0), glm::dvec2(-4, -5), glm::dvec2(0, 7)}) {
        Scene scene =
            scene_of("planets", {"arrangement=single", "rings=none", "phase=90", "form=giant", world_class});
        const Picture alone = linear(scene, {48, 48});
        Scene lamp =
            scene_of(type, {fmt::format("x={}", place.x), fmt::format("y={}", place.y), "opacity=0.0001"});
        if (Scatter* scatter = lamp.layers[0].scatter()) scatter->arrangement = Scatter::Arrangement::kSingle;
        scene.layers.push_back(lamp.layers[0]);
        EXPECT_LT(largest_difference(linear(scene, {48, 48}), alone), kOneLevel);
        const Picture lit = linear(with_setting(scene, "lit_by_sun=true"), {48, 48});
        EXPECT_GT(glm::dot(bearing_of_light(lit, 0.4), glm::normalize(place)), 0.95)
            << world_class << " " << type;
      }
    }
  }
}

TEST_F(Sunlit, AMoonsShadowFallsOnItsPlanetUnderTheSun) {
  constexpr glm::ivec2 kSize(128, 128);
  constexpr double kDegrees = 180 / std::numbers::pi;
  Scene scene =
      scene_of("planets", {"arrangement=single", "class=veiled", "rings=none", "moons=1", "motion=1"});
  const double globe = 0.4 / 1.1;
  int shadows = 0;
  for (int step = 0; step < 12; ++step) {
    scene.time = 40.0 * step;
    const Landmark moon = sight_at(scene, "planets:one/1");
    const glm::dvec2 place = moon.centre_in(scene) / glm::length(moon.orbit->major);
    const bool in_front = glm::dot(place, moon.orbit->minor) < 0;
    if (!in_front || glm::length(place) > 0.8) continue;
    // With the sun straight behind the moon, the shadow lies where the sun stands overhead.
    Scene lit = scene;
    std::get<Planets>(lit.layers[0].settings).light_angle = kDegrees * std::atan2(place.y, place.x);
    std::get<Planets>(lit.layers[0].settings).phase = kDegrees * std::asin(glm::length(place));
    const Picture shaded = linear(lit, kSize);
    const Picture clear = linear(with_setting(lit, "moons=0"), kSize);
    const auto share_of_light = [&](glm::dvec2 point) {
      const glm::ivec2 pixel((point + 0.5) * double(kSize.y));
      return shaded.at(pixel.x, pixel.y).g / clear.at(pixel.x, pixel.y).g;
    };
    EXPECT_LT(share_of_light(globe * place), 0.3) << scene.time;
    EXPECT_NEAR(share_of_light({0, 0}), 1, 0.01) << scene.time;
    ++shadows;
  }
  EXPECT_GE(shadows, 2);
}

}  // namespace
}  // namespace sky
