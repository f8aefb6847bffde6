// What a camera at a body shows.
#include "export/cube.hpp"
#include "gl_test.hpp"
#include "navigation/observer.hpp"
#include "visiting/orbiting.hpp"
#include "visiting/system_sky.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class Visiting : public GlTest {
 protected:
  static constexpr glm::ivec2 kSquare{128, 128};

  /// How much of each pixel the bodies hide, in red.
  Picture outline(Scene scene, glm::ivec2 size) {
    scene.image.exposure = -40;
    Picture picture = settled(scene, {.size = size, .output = Output::kLinear, .transparent = true});
    for (glm::vec4& pixel : picture.pixels) pixel = glm::vec4(pixel.a);
    return picture;
  }
  /// The mean of the directions of a panorama's pixels, weighted by their light, with the axes of the eye's
  /// space. In w is the light that falls on a white surface that faces the same way.
  glm::dvec4 light_around(const Scene& scene, glm::ivec2 size = {256, 128}) {
    const Picture sphere =
        settled(scene, {.size = size, .output = Output::kLinear, .sphere_camera = SphereCamera::panorama()});
    glm::dvec3 sum(0);
    for (int y = 0; y < size.y; ++y) {
      for (int x = 0; x < size.x; ++x) {
        const glm::dvec2 bearing = kHalfTurn * sphere.point(x, y);
        sum += sphere.at(x, y).g * std::cos(bearing.y) * std::pow(kHalfTurn / size.y, 2) *
               TangentFrame::at(bearing).ahead;
      }
    }
    return {eye_of(scene).axes * with_z_reversed(glm::normalize(sum)), glm::length(sum) / kHalfTurn};
  }
};

glm::dvec2 centre_of_light(const Picture& picture) {
  const auto moment = [&](int axis) {
    return picture.mean([&](int x, int y) { return picture.at(x, y).g * picture.point(x, y)[axis]; });
  };
  return glm::dvec2(moment(0), moment(1)) / picture.mean([&](int x, int y) { return picture.at(x, y).g; });
}

TEST_F(Visiting, TheGlobeHasTheKnownRadiusAndTheHorizonTheKnownDip) {
  Scene scene = lone_world({"class=barren", "atmosphere=0", "phase=0"});
  const double radius = around_camera(scene).visited().radius_km;
  for (const double height : {2.5, 9.0}) {
    scene.camera.altitude = height * radius;
    const double on_screen = std::tan(std::asin(1 / (1 + height))) / picture_height(scene.camera.fov);
    EXPECT_NEAR(std::sqrt(outline(scene, kSquare).mean() / kHalfTurn), on_screen, 0.002);
  }
  for (const double height : {0.08, 0.4}) {
    scene.camera.altitude = height * radius;
    scene.camera.pitch = -glm::degrees(std::acos(1 / (1 + height)));
    EXPECT_NEAR(outline(scene, {2, 400}).mean(), 0.5, 0.002);
  }
}

TEST_F(Visiting, TheLitShareOfAMoonFollowsItsPhase) {
  Scene scene = lone_world({"class=cratered", "atmosphere=0", "relief=0", "light_angle=0", "phase=0"});
  scene.camera.fov = 2;
  for (const double phase : {40, 90, 125}) {
    const glm::dvec2 turn = unit_vector(phase / 360);
    const Scene seen = seen_from(scene, 70.0 * glm::dvec3(-turn.y, 0, turn.x));
    const Picture light = linear(seen, kSquare);
    const double lit = light.mean([&](int x, int y) { return light.at(x, y).g > 0.012 ? 1 : 0; });
    EXPECT_NEAR(lit / outline(seen, kSquare).mean(), (1 + turn.x) / 2, 0.025) << phase;
  }
}

TEST_F(Visiting, EachLitSideFacesTheSunThatIsDrawnAndThatSunLightsAScene) {
  Scene scene = load_preset("cosmos");
  for (Layer& layer : scene.layers) layer.visible = layer.name == "stars";
  for (const char* address : {"stars:4:-5:-1/1", "stars:2:-1:-1/1", "stars:2:-2:0/8/1"}) {
    scene = visiting(scene, address);
    scene.time += 77;
    const glm::dvec3 sun = around_camera(scene).suns.front().direction;
    const Scene aside = seen_from(scene, 4.0 * glm::normalize(glm::cross(sun, glm::dvec3(0, 0, 1))));
    const glm::dvec4 drawn = light_around(aside);
    EXPECT_LT(angle_between(drawn, sun), 0.05) << address;
    EXPECT_NEAR(drawn.w, 2, 0.6) << address;
    const glm::dvec2 on_screen = glm::dvec3(drawn) * eye_of(aside).axes;
    EXPECT_GT(glm::dot(glm::normalize(centre_of_light(linear(aside, {64, 64}))), glm::normalize(on_screen)),
              0.85)
        << address;
  }
}

TEST_F(Visiting, TheTwoCamerasGiveTheSameBodyAtTheHandover) {
  std::vector<Scene> scenes{lone_world({"class=temperate", "motion=1"}),
                            lone_world({"class=banded-giant", "rings=all", "moons=2", "motion=1"}),
                            lone_world({"class=eyeball", "motion=1"}), lone_world({"class=rock", "motion=1"}),
                            lone_world({"form=ocean"})};
  for (const char* sun : {"sun_class=yellow", "sun_class=young-star"})
    scenes.push_back(
        visiting(scene_of("systems", {"arrangement=single", "planets=0", "motion=1", sun}), "systems:one"));
  for (Scene& scene : scenes) {
    scene.time = 1e8;
    const Neighbourhood around = around_camera(scene);
    scene.view = around.landmark.view.panned({0.1, 0.05}).zoomed_to(around.landmark.view.zoom + 0.3);
    // The dissolve has just ended, so this is the camera's picture alone.
    const Scene handed =
        seen_by(scene, FlatPlacing::in(scene, around).eye(around.visited(), 0.7, {}), 0.4499);
    scene.camera = {};
    EXPECT_GT(psnr(display(handed, kSquare), display(scene, kSquare)), 33)
        << around.landmark.description.title;
  }
}

TEST_F(Visiting, NoStepAcrossAHandoverIsOverTwiceItsNeighbours) {
  Scene scene = load_preset("cosmos");
  scene.view = sight_at(scene, "stars:3:-2:0/3").view;
  Observer observer(scene);
  std::optional<Picture> last;
  std::vector<double> steps;
  for (const double rate : {1.0, -1.5}) {
    observer.camera.steer({0, 0}, rate);
    // It goes on for a few frames after the handover has ended.
    for (int frames_left = 4; frames_left > 0;) {
      observer.advance(0.07);
      const Picture now = display(observer.shown(), {64, 36});
      if (last) steps.push_back(mean_difference(now, *last));
      last = now;
      if (rate > 0 ? scene.camera.used() && scene.handover == 1 : !scene.camera.used()) --frames_left;
      ASSERT_LT(steps.size(), 200U);
    }
  }
  for (size_t index = 1; index + 1 < steps.size(); ++index)
    EXPECT_LT(steps[index], 2 * (steps[index - 1] + steps[index + 1]) / 2) << index;
}

TEST_F(Visiting, StarsKeepTheirPlacesAsTheCameraComesDownAndAsTimeRuns) {
  Scene scene = visiting(load_preset("cosmos"), "stars:2:-2:0/1");
  const glm::dvec3 sun = around_camera(scene).suns.front().direction;
  scene = seen_from(scene, 5.0 * sun, 5.0 * sun + glm::cross(sun, glm::dvec3(0, 0, 1)));
  const Picture high = display(scene, {160, 90});
  ASSERT_GT(largest_difference(high, display(seen_by(scene, tilted(eye_of(scene), {0, 0.005})), {160, 90})),
            0.1);
  const Eye low = lowered(eye_of(scene), around_camera(scene).visited(), 2);
  EXPECT_LT(largest_difference(display(seen_by(scene, low), {160, 90}), high), 1e-3);
  scene.time = 0.5;
  EXPECT_LT(mean_difference(display(seen_by(scene, low), {160, 90}), high), 1e-4);
}

TEST_F(Visiting, AMoonPassesBeforeItsPlanetAndBehindIt) {
  const Scene scene = lone_world({"class=banded-giant", "moons=1"}), alone = with_setting(scene, "moons=0");
  const glm::dvec3 moon = around_camera(scene).bodies.at(1).place;
  const auto shows_moon = [&](double side) {
    const glm::dvec3 place = side * 8 * glm::normalize(moon);
    return largest_difference(linear(seen_from(scene, place), {32, 32}),
                              linear(seen_from(alone, place), {32, 32})) > 0.002;
  };
  EXPECT_TRUE(shows_moon(1));
  EXPECT_FALSE(shows_moon(-1));
}

TEST_F(Visiting, RingsShowFromAboveAndBelowAndNearlyVanishEdgeOn) {
  const Scene scene = lone_world({"class=banded-giant", "rings=all", "phase=0"});
  const glm::dmat3 ground = around_camera(scene).visited().ground;
  const auto cover = [&](double north) {
    return outline(seen_from(scene, 9.0 * glm::normalize(ground[2] + north * ground[1])), kSquare).mean();
  };
  const double globe = kHalfTurn * std::pow(std::tan(std::asin(1 / 9.0)) / eye_of(scene).height, 2);
  EXPECT_NEAR(cover(0), globe, 0.1 * globe);
  EXPECT_GT(cover(0.7), 1.3 * globe);
  EXPECT_NEAR(cover(-0.7), cover(0.7), 0.01 * globe);
}

TEST_F(Visiting, ASunSetsBehindTheLimbThroughAnArcThatIsRedBelowAndBlueAbove) {
  const Scene scene = lone_world({"class=temperate", "phase=180", "clouds=0"});
  const auto column_with_sun_at = [&](double degrees_over_limb) {
    const double limb = std::asin(1 / 1.1), angle = limb + glm::radians(degrees_over_limb);
    Eye eye{{0, 1.1 * std::sin(angle), 1.1 * std::cos(angle)}, glm::dmat3(1), 0.15};
    return linear(seen_by(scene, eye.facing({0, -std::sin(angle - limb - 0.01), -1})), {8, 200});
  };
  EXPECT_GT(column_with_sun_at(3).mean(), 100 * column_with_sun_at(-1.5).mean());
  const Picture dusk = column_with_sun_at(-1.5);
  std::vector<glm::dvec3> arc;
  for (int y = 0; y < dusk.size.y; ++y) {
    if (Picture::level(dusk.at(4, y)) > 0.04) arc.push_back(dusk.at(4, y));
  }
  ASSERT_GT(arc.size(), 4U);
  EXPECT_LT(arc.size(), 60U);
  EXPECT_GT(arc.front().r, 2 * arc.front().b);
  EXPECT_GT(arc.back().b, 2 * arc.back().r);
}

TEST_F(Visiting, TheSkiesOfAnArmABulgeAHaloAndAnEllipticalDiffer) {
  struct Sky {
    double light, blueness, in_band;
  };
  const auto sky_at = [&](const char* address) {
    Scene scene = visiting(load_preset("cosmos"), address);
    const PlaceInGalaxy place = SystemSky::of(scene, around_camera(scene)).place_in_galaxy().value();
    // It looks at the core, with the plane of the galaxy level. The planet and its sun are left out.
    scene = seen_by(scene, {{0, 0, 1e4}, {-place.axes[1], place.axes[2], -place.axes[0]}});
    const Picture sphere = settled(
        scene, {.size = {96, 48}, .output = Output::kDisplay16, .sphere_camera = SphereCamera::panorama()});
    const auto mean = [&](int channel, double latitudes) {
      return sphere.mean([&](int x, int y) {
        return std::abs(sphere.point(x, y).y) < latitudes ? sphere.at(x, y)[channel] : 0;
      }) / (2 * latitudes);
    };
    EXPECT_GT(sphere.at(48, 27).g + sphere.at(48, 20).g, sphere.at(0, 27).g + sphere.at(0, 20).g) << address;
    return Sky{mean(1, 0.5), mean(2, 0.5) / mean(0, 0.5), mean(1, 0.0625) / mean(1, 0.5)};
  };
  const Sky arm = sky_at("stars:3:-2:0/3"), bulge = sky_at("stars:6:-140:-5y/3"),
            halo = sky_at("stars:8:-4no:6zd/3"), elliptical = sky_at("stars:3:26:9w/3");
  EXPECT_GT(arm.in_band, 1.5);
  EXPECT_LT(elliptical.in_band, 1.3);
  EXPECT_GT(bulge.light, 1.5 * arm.light);
  EXPECT_LT(halo.light, 0.6 * arm.light);
  EXPECT_GT(arm.blueness, 1.15 * std::max(bulge.blueness, elliptical.blueness));
}

TEST_F(Visiting, ItIsExactAtAnyZoomAndSmoothAtAnyTime) {
  const auto picture_at = [&](double zoom) {
    Scene scene = with_setting(lone_world({"class=barren", "moons=2", "motion=1"}), "x=1e-700");
    scene.layers[0].placement()->zoom = zoom;
    scene.time = 1e8;
    return display(visiting(scene, "planets:one"), {64, 64});
  };
  for (const double zoom : {-2000, 2000}) {
    EXPECT_LT(largest_difference(picture_at(zoom), picture_at(0)), 1e-3);
    Scene scene = cosmos("far", view_at("0", zoom));
    scene.time = 1e8 - 1;
    scene = visiting(scene, address_of(scene, nearest_of(scene, Family::kPlanet)));
    const Eye eye = eye_of(scene);
    std::vector<Picture> frames;
    for (int frame = 0; frame < 3; ++frame, scene.time += 0.02)
      frames.push_back(display(seen_by(scene, eye), {64, 64}));
    const double step = mean_difference(frames[0], frames[1]);
    EXPECT_GT(step, 0);
    EXPECT_NEAR(mean_difference(frames[1], frames[2]), step, 0.2 * step);
  }
}

TEST_F(Visiting, TilesAgreeAndACubesFrontIsTheCamerasPicture) {
  Scene scene = visiting(load_preset("cosmos"), kRingedGiant);
  const glm::dvec3 sun = around_camera(scene).suns.front().direction;
  scene = seen_from(scene, glm::dvec3(0, 0, 1.3) - 3.0 * sun);
  scene.camera.fov = 90;
  const Shot shot{.size = {96, 96}, .output = Output::kDisplay16};
  const Picture whole = settled(scene, shot);
  const gl::Canvas all = canvas(shot.size, GL_RGBA32F);
  for (const glm::ivec2 corner : {glm::ivec2(0, 0), {48, 0}, {0, 48}, {48, 48}})
    renderer.draw_settled(scene, shot, corner, {all.framebuffer, {48, 48}, corner});
  all.bind();
  EXPECT_LT(largest_difference(Picture(shot.size), whole), kOneLevel);

  Shot face = shot;
  face.sphere_camera = camera_of_face(4);
  EXPECT_GT(psnr(settled(scene, face), whole), 24);  // The glare of stars is drawn at another scale.
}

TEST_F(Visiting, MovingFramesComeCloseToTheSettledPictureAndFollowAnEdit) {
  constexpr glm::ivec2 kSize{256, 192};
  std::vector<Scene> scenes{
      lone_world({"class=temperate", "motion=1"}),
      lone_world({"class=banded-giant", "rings=all", "motion=1"}), lone_world({"class=rock"}),
      lone_world({"form=ocean"}),
      visiting(scene_of("systems", {"arrangement=single", "sun_class=yellow"}), "systems:one")};
  for (Scene& scene : scenes) {
    for (int frame = 0; frame < 30; ++frame) {
      scene = seen_by(scene, orbited(eye_of(scene), {0, 0.01, 0}));
      moving(scene, kSize);
    }
    const std::string title = around_camera(scene).landmark.description.title;
    EXPECT_GT(psnr(moving(scene, kSize), settled(scene, {kSize})), 29) << title;
    scene = with_setting(scene, "brightness=0.3");
    EXPECT_GT(psnr(moving(scene, kSize), settled(scene, {kSize})), 29) << title;
  }
}

TEST_F(Visiting, SharpFramesEndWithTheSettledSky) {
  const Scene scene = visiting(load_preset("cosmos"), "stars:3:-2:0/3");
  constexpr glm::ivec2 kSize{192, 108};
  int frames = 0;
  do {
    renderer.draw_sharp(scene, canvas(kSize, GL_RGBA8));
    ASSERT_LT(++frames, 100);
  } while (renderer.is_refining());
  const Picture sharp(kSize);
  EXPECT_GT(psnr(sharp, settled(scene, {kSize})), 31);
}

}  // namespace
}  // namespace sky
