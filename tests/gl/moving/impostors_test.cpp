// On the CPU path, a large body that moves is drawn from pictures that were painted a moment apart.
#include "body_support.hpp"
#include "direction/riding.hpp"
#include "gl_test.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

class Impostors : public GlTest {
 protected:
  static constexpr glm::ivec2 kSize{400, 300};

  void SetUp() override {
    if (!gl::capabilities().software) GTEST_SKIP() << "a GPU paints every body in every frame";
  }

  /// The first frame of a renderer has no impostors.
  Picture painted_directly(const Scene& scene) {
    Renderer fresh(shaders, maps);
    fresh.draw_moving(scene, kUsualCoarseness, canvas(kSize, GL_RGBA8));
    return Picture(kSize);
  }

  /// The least PSNR of some frames of a ride against the same frames painted directly.
  double least_psnr(Scene scene, int frames, double seconds_a_frame,
                    glm::dvec3 pan_and_zoom = glm::dvec3(0)) {
    renderer.drop_caches();
    double least = 1e9;
    for (int frame = 0; frame < frames; ++frame) {
      scene.view = Ride(scene).carry(scene.view, scene.time, scene.time + seconds_a_frame);
      scene.view = scene.view.panned(pan_and_zoom).zoomed_to(scene.view.zoom + pan_and_zoom.z);
      scene.time += seconds_a_frame;
      const Picture shown = moving(scene, kSize);
      if (frame % 7 == 6) least = std::min(least, psnr(shown, painted_directly(scene)));
    }
    return least;
  }

  const Scene world = scene_of("planets", {"arrangement=single", "motion=1", "rings=none", "class=cratered",
                                           "radius=0.45", "phase=20", "tilt=20"});
};

TEST_F(Impostors, AGlobesGroundIsWhereItHasTurnedTo) {
  Scene later = world;
  later.time += 1;
  // The keys are a second apart. In that time the ground moves so far that a plain blend would give 25 dB.
  EXPECT_LT(psnr(painted_directly(world), painted_directly(later)), 29);
  EXPECT_GT(least_psnr(world, 63, 0.05), 31);
}

TEST_F(Impostors, ThePebblesOfABeltStayBesideTheRockThatTheViewRides) {
  Scene scene =
      scene_of("systems", {"arrangement=single", "motion=1", "planets=0", "belts=1", "radius=0.55"});
  const std::vector<Landmark> rocks = nearest_sights(scene, 3, {Family::kAsteroid});
  const auto rock = std::find_if(rocks.begin(), rocks.end(),
                                 [](const Landmark& one) { return one.description.class_name != "belt"; });
  ASSERT_NE(rock, rocks.end());
  scene.view = rock->view.zoomed_to(rock->view.zoom - 2);
  EXPECT_GT(least_psnr(scene, 49, 1.0 / 60), 33);
}

TEST_F(Impostors, FollowAViewThatGoesAnyWayAtAnySpeed) {
  Scene close = world;
  close.view.zoom = 1;
  for (const glm::dvec3 step : {glm::dvec3(0.02, 0.01, 0), glm::dvec3(0, 0, 0.02),
                                glm::dvec3(-0.01, 0, -0.03), glm::dvec3(0, 0.002, -0.2)})
    EXPECT_GT(least_psnr(close, 21, 1.0 / 60, step), 29) << step.x << ", " << step.y << ", " << step.z;
}

TEST_F(Impostors, AreNotUsedWhileTimeRacesAndDoNotOutliveAnEdit) {
  EXPECT_GT(least_psnr(world, 7, 2), 60);
  least_psnr(world, 5, 1.0 / 60);
  Scene edited = with_setting(world, "phase=90");
  for (int frame = 0; frame < 3; ++frame) {
    edited.time += 1.0 / 60;
    const Picture shown = moving(edited, kSize);
    EXPECT_GT(psnr(shown, painted_directly(edited)), 34) << frame;
  }
}

TEST_F(Impostors, SpreadThePaintingOverManyFrames) {
  Scene scene = world;
  GLint most_rows = 0;
  GLint rows = 0;
  const Intercept<glDrawArraysInstanced> count([&](auto real, auto... arguments) {
    GLint program = 0;
    std::array<GLint, 4> viewport{};
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    glGetIntegerv(GL_VIEWPORT, viewport.data());
    if (glGetUniformLocation(GLuint(program), "second_image") < 0) rows += viewport[3];
    real(arguments...);
  });
  GLint rows_of_whole = 0;
  for (int frame = 0; frame < 45; ++frame) {
    scene.time += 1.0 / 60;
    rows = 0;
    moving(scene, kSize);
    if (frame == 0) rows_of_whole = rows;
    if (frame > 1) most_rows = std::max(most_rows, rows);
  }
  EXPECT_GT(most_rows, 0);
  EXPECT_LT(most_rows, rows_of_whole / 4);
}

}  // namespace
}  // namespace sky
