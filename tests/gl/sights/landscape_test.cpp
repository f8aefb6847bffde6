// The ground and the air of a landscape.
#include "gl_test.hpp"
#include "landing/near_ground.hpp"
#include "landing/site.hpp"
#include "landing/time_of_day.hpp"
#include "render/landing/air_tables.hpp"
#include "render/landing/gl_surveyor.hpp"
#include "render/landing/ground_baker.hpp"
#include "render/sights/surface_mapper.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

constexpr int kTopLevel = Clipmap::kLevels - 1;

class Landscapes : public GlTest {
 protected:
  GroundPatch ground(const Scene& scene, glm::dvec3 up, int level) {
    return surveyor.ground_around(scene, around_camera(scene).visited(), glm::normalize(up), level);
  }

  /// The root of the mean of the square of `measure(place)`, over the middle of a patch.
  template <class Measure>
  static double spread_over(const GroundPatch& patch, Measure measure) {
    double sum = 0;
    for (int y = 32; y < 96; ++y) {
      for (int x = 32; x < 96; ++x)
        sum += std::pow(measure(patch.first + patch.spacing * glm::dvec2(x, y)), 2);
    }
    return std::sqrt(sum) / 64;
  }

  /// How much the height changes from one texel to the next.
  static double step_of(const GroundPatch& patch) {
    return spread_over(patch, [&](glm::dvec2 place) {
      return patch.height_at(place + glm::dvec2(patch.spacing, 0)) - patch.height_at(place);
    });
  }

  GlSurveyor surveyor{shaders};
  Scene dry = lone_world({"class=temperate", "sea=0", "clouds=0"});
};

TEST_F(Landscapes, TheSkyGoesOnAboveEyeLevelFromOverTheHighestGround) {
  for (const double altitude : {3, 10, 25}) {
    const Picture picture = linear(brought_down(dry, altitude, 0), {8, 64});
    EXPECT_GT(Picture::level(picture.at(4, 32)), 0.3 * Picture::level(picture.at(4, 31))) << altitude;
  }
}

TEST_F(Landscapes, TheEarthsAirHasItsKnownTransmittance) {
  const glm::vec3 known(0.940, 0.868, 0.762);
  AirTables tables;
  tables.update(shaders, Atmosphere());
  EXPECT_LT(glm::distance(tables.transmittance_at_zenith(), known), 0.002);
  EXPECT_LT(glm::distance(glm::exp(-Atmosphere().depth_above(0)), known), 0.002);
}

TEST_F(Landscapes, TheHorizonOfASeaDipsByTheKnownAngle) {
  Scene scene = lone_world({"class=ocean", "sea=1", "clouds=0", "atmosphere=0"});
  scene.image.exposure = -40;
  const double radius = around_camera(scene).visited().radius_km;
  for (const double altitude : {0.1, 3.0, 60.0}) {
    scene = brought_down(scene, altitude, -glm::degrees(std::acos(radius / (radius + altitude))));
    scene.camera.fov = 1;
    const Picture hidden = settled(scene, {.size = {2, 200}, .output = Output::kLinear, .transparent = true});
    EXPECT_NEAR(hidden.mean([&](int x, int y) { return hidden.pixels[size_t(2 * y + x)].a; }), 0.5, 0.006)
        << altitude;
  }
}

TEST_F(Landscapes, TheCoastIsThatOfTheGlobe) {
  constexpr glm::ivec2 kMap(2048, 1024), kPiece(2048, 8);
  const Scene scene = lone_world({"class=temperate", "sea=0.5"});
  const std::vector<glm::vec4> roughness =
      SurfaceMapper().draw(shaders, scene.layers[0], around_camera(scene).visited().sight,
                           SurfaceMap::kRoughness, kMap, {0, kMap.y / 2}, kPiece);
  const auto is_sea = [&](int x) { return roughness[size_t(x)].r < 0.6; };
  const auto up_at = [&](int x) { return local_axes(90.0 / kMap.y, 360 * ((x + 0.5) / kMap.x - 0.5))[2]; };
  int coasts = 0, agreeing = 0, compared = 0;
  for (int x = 10; x < kMap.x - 10 && coasts < 6; ++x) {
    if (is_sea(x) == is_sea(x + 1)) continue;
    const GroundPatch patch = ground(scene, up_at(x), kTopLevel - 2);
    for (int other = x - 8; other <= x + 8; ++other, ++compared)
      agreeing += int(is_sea(other) == (patch.height_at(patch.chart.place_of(up_at(other))) < 0));
    ++coasts;
    x += 60;
  }
  ASSERT_GE(coasts, 3);
  EXPECT_GT(agreeing, 0.85 * compared);
}

TEST_F(Landscapes, ALevelThatIsShrunkMatchesTheOneAboveIt) {
  for (const int level : {1, 6, 11, 13}) {
    const GroundPatch fine = ground(dry, {0.3, 0.4, 1}, level),
                      coarse = ground(dry, {0.3, 0.4, 1}, level + 1);
    const auto added = [&](glm::dvec2 place) { return fine.height_at(place) - coarse.height_at(place); };
    const double when_shrunk = spread_over(fine, [&](glm::dvec2 place) {
      constexpr int kSide = 17;
      double mean = 0;
      for (int index = 0; index < kSide * kSide; ++index)
        mean +=
            added(place + fine.spacing * glm::dvec2(glm::ivec2(index % kSide, index / kSide) - kSide / 2));
      return mean / (kSide * kSide);
    });
    EXPECT_LT(when_shrunk, 0.4 * spread_over(fine, added)) << level;
    EXPECT_LT(when_shrunk, 0.15 * spread_over(fine,
                                              [&](glm::dvec2 place) {
                                                return coarse.height_at(place) - coarse.height_at(fine.first);
                                              }))
        << level;
  }
}

TEST_F(Landscapes, NoCrackRunsAlongTheCubesEdgesAndBothSidesHaveTheSameMountains) {
  for (const glm::dvec3 edge : {glm::dvec3(1, 0.3, 1), {1, 1, 1}, {-0.2, -1, -1}}) {
    for (const int level : {0, 7}) {
      const GroundPatch patch = ground(dry, edge, level);
      double sharpest_bend = 0;
      const double usual_bend = spread_over(patch, [&](glm::dvec2 place) {
        const glm::dvec2 step(patch.spacing);
        const double bend =
            patch.height_at(place + step) - 2 * patch.height_at(place) + patch.height_at(place - step);
        sharpest_bend = std::max(sharpest_bend, std::abs(bend));
        return bend;
      });
      EXPECT_LT(sharpest_bend, 7 * usual_bend) << level;
    }
    const GroundPatch one = ground(dry, edge * glm::dvec3(1, 1, 1 + 1e-9), 11),
                      other = ground(dry, edge * glm::dvec3(1, 1, 1 - 1e-9), 11);
    ASSERT_NE(one.chart, other.chart);
    const auto gap = [&](glm::dvec2 place) {
      return one.height_at(place) - other.height_at(other.chart.place_of(one.chart.up_at(place)));
    };
    EXPECT_LT(spread_over(one, gap), step_of(one));
  }
}

TEST_F(Landscapes, TheFinestGroundHoldsStillAndHasNoCrackAnywhere) {
  const LandDrawing drawing(dry, around_camera(dry).visited(), 0);
  for (const glm::dvec3 start : {glm::dvec3(0, 1, 0), {0, -1, 0}, {0.57, -0.56, 0.6}}) {
    // It is carried in small steps, so that each level wraps around and is baked in strips.
    Clipmap carried(GroundPatch::kSide);
    glm::dvec3 up = glm::normalize(start);
    for (int step = 0; step < 6; ++step) {
      up = glm::normalize(up + glm::dvec3(1.1e-6, 0, 0.7e-6));
      carried.update(shaders, drawing, up, 0, INT_MAX);
    }
    const GroundPatch fresh = ground(dry, up, 0);
    glm::dvec2 first;
    const std::vector<float> heights = carried.heights_of(0, first);
    ASSERT_EQ(first, fresh.first);
    for (size_t index = 0; index < heights.size(); ++index)
      ASSERT_NEAR(heights[index], fresh.heights[index], 1e-5) << index;
  }
}

TEST_F(Landscapes, CratersAreAlikeAtEverySizeAndAFreshBowlIsAFifthAsDeepAsItIsWide) {
  const Scene scene = lone_world({"class=cratered"});
  std::vector<double> deepest;
  for (const int level : {2, 5, 8}) {
    const GroundPatch fine = ground(scene, {0.2, 0.1, 1}, level),
                      coarse = ground(scene, {0.2, 0.1, 1}, level + 1);
    const auto added = [&](glm::dvec2 place) {
      return (fine.height_at(place) - coarse.height_at(place)) / fine.spacing;
    };
    double least = 0;
    deepest.push_back(spread_over(fine, [&](glm::dvec2 place) {
      least = std::min(least, added(place));
      return added(place);
    }));
    // The largest of an octave are 9 texels wide, and its rim stands above the ground around it.
    EXPECT_NEAR(-least / 9, 0.16, 0.08) << level;
  }
  // With as many in each cell, the number above a diameter falls as its square.
  for (const double depth : deepest) EXPECT_NEAR(depth / deepest[0], 1, 0.35);
}

TEST_F(Landscapes, TheCameraIsNeverInsideTheGround) {
  Random random(5);
  for (const char* world_class : {"class=desert", "class=rock"}) {
    const Scene scene = lone_world({world_class, "relief=3"});
    const NearBody body = around_camera(scene).visited();
    const LandDrawing drawing(scene, body, 0);
    const Shot shot{{64, 36}};
    GroundBaker baker;
    for (int tried = 0; tried < 4; ++tried) {
      const double latitude = random.uniform(-90, 90);
      const glm::dvec3 up = local_axes(latitude, random.uniform(0, 360))[2];
      const double altitude = (body.closest - 1) * 6371 * (tried % 2 == 0 ? 1 : 20);
      baker.update(shaders, {scene, shot, shot.tile({0, 0}, shot.size)}, {}, drawing, up, altitude);
      const Standpoint standpoint = baker.standpoint(shaders, drawing);
      EXPECT_GT(standpoint.height - ground(scene, up, 0).height_at(standpoint.place), 0.4 * altitude)
          << world_class;
    }
  }
}

TEST_F(Landscapes, TilesAgree) {
  const Scene scene = load_preset("fjord");
  const Shot shot{.size = {96, 64}, .output = Output::kDisplay16};
  const Picture whole = settled(scene, shot);
  const gl::Canvas all = canvas(shot.size, GL_RGBA32F);
  for (const glm::ivec2 corner : {glm::ivec2(0, 0), {48, 0}, {0, 32}, {48, 32}})
    renderer.draw_settled(scene, shot, corner, {all.framebuffer, {48, 32}, corner});
  all.bind();
  EXPECT_LT(largest_difference(Picture(shot.size), whole), kOneLevel);
}

TEST_F(Landscapes, LiveFramesComeCloseToTheSettledPictureAfterATurnAndAfterAnEdit) {
  constexpr glm::ivec2 kSize{160, 96};
  Scene scene = load_preset("fjord");
  renderer.set_live(true);
  for (const std::string setting : {"camera.roll=0", "camera.roll=4", "stars.relief=0.4"}) {
    apply_setting(scene, setting);
    int frames = 0;
    do {
      renderer.draw_sharp(scene, canvas(kSize, GL_RGBA8));
      ASSERT_LT(++frames, 200);
    } while (renderer.is_refining());
    const Picture sharp(kSize);
    Renderer other(shaders, maps);
    other.draw_settled(scene, {kSize}, {0, 0}, canvas(kSize, GL_RGBA8));
    EXPECT_GT(psnr(sharp, Picture(kSize)), 40) << setting;
  }
  scene.camera.heading += 9;
  const Picture turned = moving(scene, kSize);
  EXPECT_GT(psnr(turned, settled(scene, {kSize})), 27);
}

TEST_F(Landscapes, NothingPopsOnTheWayDownFromOrbit) {
  Scene scene = lone_world({"class=temperate", "sea=0.3", "phase=40"});
  std::optional<Picture> last;
  for (int step = 0; step < 12; ++step) {
    const double doublings = 8.2 - 0.2 * step;
    scene.camera.altitude = std::exp2(doublings);
    scene.camera.fov =
        glm::degrees(2 * std::atan(60 / scene.camera.altitude));  // So that the same ground shows.
    const Picture picture = display(scene, {32, 32});
    if (last) {
      EXPECT_LT(mean_difference(picture, *last), 0.04) << doublings;
    }
    last = picture;
  }
}

TEST_F(Landscapes, TheSunDazzlesOnlyWhileItIsUpAndTheStarsComeOutAfterIt) {
  Scene scene = load_preset("mesa");
  const std::string sun = site_of(scene.camera.body);
  const auto brightest = [&] {
    const Picture picture = linear(scene, {48, 48});
    return std::max_element(picture.pixels.begin(), picture.pixels.end(),
                            [](glm::vec4 one, glm::vec4 other) { return one.r < other.r; })
        ->r;
  };
  apply_setting(scene, "stars.clouds=0");
  scene.camera.altitude = 6;
  wait_for_sun(scene, 8);
  look_at(scene, sun);
  EXPECT_GT(brightest(), 100);
  wait_for_sun(scene, -6);
  look_at(scene, sun);
  EXPECT_LT(brightest(), 10);

  const auto sparkle = [&](double height) {
    wait_for_sun(scene, height);
    const Picture sky = display(brought_down(scene, 0.2, 80), {96, 96});
    return sky.mean(
        [&](int x, int y) { return x > 0 ? Picture::level(sky.at(x, y) - sky.at(x - 1, y)) : 0; });
  };
  EXPECT_GT(sparkle(-20), 5 * sparkle(25));
}

TEST_F(Landscapes, ThePenumbraOfAFarRidgeHasNoStripes) {
  Scene scene = load_preset("cosmos");
  scene.seed = "9";
  scene.time = 976.3717253984595;
  scene.camera = {"stars:4:-4:1/4/2", -15.51272901429602, 38.04332028683056, 0.0318, 40, 0, 0, 20};
  const Picture slope = display(scene, {64, 64});
  const auto step_at = [&](int x, int y) {
    return y > 0 ? Picture::level(slope.at(x, y) - slope.at(x, y - 1)) : 0;
  };
  EXPECT_LT(slope.mean(step_at), 0.02);
}

TEST_F(Landscapes, ASiteOnAMoonIsNotInItsPlanetsShadow) {
  Scene scene = load_preset("cosmos");
  scene.seed = "9";
  land(scene, "stars:4:-5:0/1/1", {}, surveyor);
  scene.camera.pitch = -60;
  const Picture below = display(scene, {16, 16});
  EXPECT_GT(below.mean([&](int x, int y) { return below.at(x, y).g; }), 0.3);
}

}  // namespace
}  // namespace sky
