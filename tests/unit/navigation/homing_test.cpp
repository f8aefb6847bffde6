// In a universe, a zoom homes on what is by the pointer, and stops at a black hole.
#include <glm/geometric.hpp>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "editor/workspace.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/solid_bodies.hpp"
#include "support.hpp"

namespace sky {
namespace {

class Dive : public testing::Test {
 protected:
  static constexpr double kFrame = 1.0 / 30;
  static constexpr double kPixel = 1.0 / 720;

  /// Turns the wheel by a notch in each frame, and waits until the view stops.
  void scroll(int notches, glm::dvec2 pointer, bool guided = true) {
    for (int notch = 0; notch < std::abs(notches); ++notch) {
      workspace.observer.camera.zoom_by(std::copysign(Camera::kNotch, notches), pointer, guided);
      workspace.observer.advance(kFrame);
    }
    while (workspace.observer.camera.moving()) workspace.observer.advance(kFrame);
  }
  void scroll_until(const Landmark& sight, double radius, glm::dvec2 pointer) {
    scroll(int(std::ceil(std::log2(radius / sight.radius_in(scene)) / Camera::kNotch)), pointer);
  }
  /// The brightest stars in view, the brightest first.
  std::vector<Landmark> bright_stars(size_t count) {
    const size_t layer = scene.layers.size() - 2;  // The black holes are in front.
    const Search search{.rect = Rect().grown(0.45), .least_radius = 5e-5, .family = Family::kSun};
    std::vector<Sight> suns = sights_of(view_of(scene, scene.layers[layer]), search);
    std::sort(suns.begin(), suns.end(), [](const Sight& a, const Sight& b) { return a.radius > b.radius; });
    std::vector<Landmark> stars;
    for (size_t index = 0; index < count; ++index)
      stars.emplace_back(scene, layer, suns.at(index), scene.view);
    return stars;
  }
  void expect_under(const Landmark& sight, glm::dvec2 pointer) {
    EXPECT_LT(glm::distance(sight.centre_in(scene), pointer), 0.7 * sight.radius_in(scene)) << sight.name;
  }

  ScratchFolder folder;
  Workspace workspace{{load_preset("cosmos"), {}}, folder / "settings.toml", folder / "state"};
  Scene& scene = workspace.scene();
};

TEST_F(Dive, ArrivesAtTheStarFromSeveralPixelsOff) {
  const View start = scene.view;
  double turn = 0;
  const std::vector<Landmark> stars = bright_stars(25);
  for (const Landmark& star : stars) {
    scene.view = start;
    turn += 2.4;
    // Between two bright stars, the pointer might fairly mean either.
    const auto is_near = [&](const Landmark& other) {
      return glm::distance(other.centre_in(scene), star.centre_in(scene)) < 10 * kPixel;
    };
    if (std::count_if(stars.begin(), stars.end(), is_near) > 1) continue;
    const glm::dvec2 pointer =
        star.centre_in(scene) + 5 * kPixel * glm::dvec2(std::cos(turn), std::sin(turn));
    scroll_until(star, 0.04, pointer);
    expect_under(star, pointer);
  }
}

TEST_F(Dive, WorksFarAwayAndWithParallax) {
  for (Layer& layer : scene.layers) layer.parallax = 0.5;
  scene.view = view_at("1e300", 2000);
  const Landmark star = nearest_sights(scene, 1, {Family::kSun}).at(0);
  scene.view = star.view.zoomed_to(star.view.zoom - 9).panned({0.3, 0.1});
  const glm::dvec2 pointer = star.centre_in(scene) + 4 * kPixel;
  scroll_until(star, 0.04, pointer);
  expect_under(star, pointer);
}

TEST_F(Dive, SlidesEvenlyAndIgnoresATremblingHand) {
  const Landmark star = bright_stars(1).at(0);
  const glm::dvec2 pointer = star.centre_in(scene) + glm::dvec2(15 * kPixel, 0);
  Homing homing;
  for (int step = 0; step < 160; ++step) {
    const glm::dvec2 before = star.centre_in(scene);
    scene.view = homing.zoomed(scene, 0.03, pointer + glm::dvec2(0, (step % 3 - 1) * 3 * kPixel));
    ASSERT_EQ(homing.target(scene)->id, star.id);
    ASSERT_LT(glm::distance(before, star.centre_in(scene)), kPixel / 2);
  }
}

TEST_F(Dive, GivesAStarUpWhenThePointerLeavesIt) {
  const std::vector<Landmark> stars = bright_stars(2);
  scroll(1, stars[0].centre_in(scene));
  const glm::dvec2 pointer = stars[1].centre_in(scene) + 3 * kPixel;
  scroll_until(stars[1], 0.04, pointer);
  expect_under(stars[1], pointer);
}

TEST_F(Dive, GoesOnToEachPlanetAndMoon) {
  int moons = 0;
  for (const Landmark& sun : bright_stars(3)) {
    for (const Landmark& planet : children_of(scene, sun, 9, {Family::kPlanet})) {
      scene.view = view_with_children(scene, sun);
      glm::dvec2 pointer = planet.centre_in(scene) + 3 * kPixel;
      scroll_until(planet, 0.15, pointer);
      expect_under(planet, pointer);
      const TimedView at_planet = TimedView::of(scene);
      for (const Landmark& moon : children_of(scene, planet, 9)) {
        scene.view = at_planet.view;
        scene.time = at_planet.time;
        pointer = moon.centre_in(scene) - 2 * kPixel;
        scroll_until(moon, 0.4, pointer);
        expect_under(moon, pointer);
        ++moons;
      }
    }
  }
  EXPECT_GT(moons, 3);
}

TEST_F(Dive, CatchesARockOfABeltAndAComet) {
  const Landmark belt = nearest_sights(scene, 1, {Family::kAsteroid, {"belt"}}).at(0);
  const Landmark comet = nearest_sights(scene, 1, {Family::kComet}).at(0);
  for (const Landmark& body : {children_of(scene, belt, 1).at(0), comet}) {
    scene.view = body.view_in(scene).zoomed_to(body.view.zoom - 5).panned({0.2, 0.1});
    const glm::dvec2 pointer = body.centre_in(scene) + 2 * kPixel;
    scroll_until(body, 0.4, pointer);
    expect_under(body, pointer);
  }
}

TEST_F(Dive, StopsAtABlackHoleUntilItIsPushedAfterAPause) {
  const Landmark hole = nearest_sights(scene, 1, {Family::kBlackHole}).at(0);
  scene.view = hole.view;
  const glm::dvec2 pointer(0.05, 0.02);
  scroll(60, pointer);
  EXPECT_NEAR(hole.radius_in(scene), kClosestApproach, 0.01);
  scroll(20, pointer);
  workspace.observer.stand_idle(2);
  scroll(2, pointer);
  EXPECT_NEAR(hole.radius_in(scene), kClosestApproach, 0.01);

  const double zoom = scene.view.zoom;
  scroll(-4, pointer);
  EXPECT_NEAR(scene.view.zoom, zoom - 1, 1e-9);
  workspace.observer.stand_idle(2);
  scroll(30, pointer);
  EXPECT_NEAR(scene.view.zoom, zoom, 0.002);

  workspace.observer.stand_idle(2);
  scroll(30, pointer);
  EXPECT_GT(hole.radius_in(scene), kSolidBodyGone);
}

TEST_F(Dive, TheZoomKeysHomeOnTheMiddle) {
  const Landmark star = bright_stars(1).at(0);
  scene.view = scene.view.panned(star.centre_in(scene) + 8 * kPixel);
  workspace.observer.camera.zoom_by(0.1);
  workspace.observer.camera.steer({0, 0}, 1.5);
  for (int frame = 0; frame < 200; ++frame) workspace.observer.advance(0.1);
  EXPECT_EQ(scene.camera.body, address_of(scene, star));
  EXPECT_LT(scene.camera.pitch, -60);
}

TEST_F(Dive, OtherScenesAndUnguidedZoomsAreExactlyPlain) {
  for (const std::string_view preset : preset_names()) {
    workspace.show(load_preset(preset));
    if (scene.camera.used()) continue;
    const glm::dvec2 pointer(0.03, -0.02);
    View plain = scene.view;
    Camera camera;
    for (int notch = 0; notch < 40; ++notch) {
      camera.zoom_by(Camera::kNotch, pointer);
      camera.advance(plain, kFrame);
    }
    while (camera.moving()) camera.advance(plain, kFrame);
    const auto is_solid = [](const Layer& layer) {
      return layer.worlds() != nullptr && layer.worlds()->solid;
    };
    scroll(40, pointer, std::none_of(scene.layers.begin(), scene.layers.end(), is_solid));
    EXPECT_EQ(scene.view, plain) << preset;
  }
}

}  // namespace
}  // namespace sky
