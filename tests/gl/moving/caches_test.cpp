// What a moving view keeps from frame to frame. These are small, so that every driver can run them.
#include "gl_test.hpp"

namespace sky {
namespace {

constexpr glm::ivec2 kTiny{97, 55};

class Caches : public GlTest {
 protected:
  /// The last frame of a flight that ends at the scene's view. `step` is a frame's pan and zoom.
  Picture arrive(Scene scene, glm::dvec3 step, glm::ivec2 size, double coarseness) {
    Renderer own(shaders, maps);
    const View home = scene.view;
    for (int frame = -4; frame <= 0; ++frame) {
      scene.view = home.panned(glm::dvec2(step) * double(frame)).zoomed_to(home.zoom + step.z * frame);
      own.draw_moving(scene, coarseness, canvas(size, GL_RGBA32F));
    }
    return Picture(size);
  }

  static std::vector<glm::dvec3> every_direction() {
    std::vector<glm::dvec3> steps{{0, 0, 0.03}, {0, 0, -0.03}};
    for (int eighth = 0; eighth < 8; ++eighth)
      steps.emplace_back(0.013 * exact_cos(eighth / 8.0), 0.013 * exact_sin(eighth / 8.0), 0);
    return steps;
  }
};

TEST_F(Caches, NoTexelIsReadBeforeItIsWritten) {
  Scene nebulae = scene_of("nebula", {"detail=4"});
  nebulae.layers.push_back(scene_of("nebula", {"detail=4", "parallax=0.3", "reddening=0"}).layers[0]);
  nebulae.layers.push_back(scene_of("nebula", {"style=classic"}).layers[0]);
  for (const Scene& scene : {scene_of("star_nest", {"volsteps=3"}), nebulae}) {
    for (const glm::dvec3 step : every_direction()) {
      junk = 0;
      const Picture clean = arrive(scene, step, kTiny, 3);
      junk = 1000;
      EXPECT_EQ(largest_difference(arrive(scene, step, kTiny, 3), clean), 0)
          << scene.layers[0].name << " by " << step.x << ", " << step.y << ", " << step.z;
    }
  }
}

TEST_F(Caches, AFlightInAnyDirectionEndsNearTheSettledPicture) {
  const Scene scene = load_preset("sunrise");
  const Picture rest = display(scene, kTiny);
  for (const glm::dvec3 step : every_direction())
    EXPECT_GT(psnr(arrive(scene, step, kTiny, 1), rest), 30) << step.x << ", " << step.y << ", " << step.z;
}

TEST_F(Caches, ThickDustLetsNoRedPatchOfASunThrough) {
  Scene scene = scene_of("sun", {"core_radius=0.2", "intensity=20"});
  scene.layers.push_back(
      scene_of("nebula", {"dust=0.9", "dust_opacity=2", "reddening=1", "starlight=0", "detail=4"}).layers[0]);
  // With an even size and no coarseness, the cache's texels are the pixels.
  EXPECT_LT(largest_difference(arrive(scene, {0, 0, 0}, {96, 54}, 1), display(scene, {96, 54})),
            3 * kOneLevel);
}

}  // namespace
}  // namespace sky
