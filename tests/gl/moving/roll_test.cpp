// The roll of the flat picture, on both back ends.
#include "formats/scene_source.hpp"
#include "gl_test.hpp"

namespace sky {
namespace {

Scene rolled_by(Scene scene, double degrees) {
  scene.roll = degrees;
  return scene;
}

/// What a square picture would be after a quarter turn anticlockwise.
Picture quarter_turn_of(const Picture& picture) {
  Picture turned = picture;
  const int side = picture.size.x;
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x)
      turned.pixels[size_t(x * side + side - 1 - y)] = picture.pixels[size_t(y * side + x)];
  }
  return turned;
}

template <class Path>
class Rolling : public Path {};
using BothPaths = testing::Types<GlTest, GpuTest>;
TYPED_TEST_SUITE(Rolling, BothPaths);

TYPED_TEST(Rolling, AQuarterTurnIsTheTurnedPicture) {
  for (const char* name : {"default", "event-horizon", "ringed-giant", "strategy-map", "kali"}) {
    const Scene scene = load_preset(name);
    const Picture level = this->settled(scene, {{192, 192}});
    EXPECT_GT(psnr(this->settled(rolled_by(scene, 90), {{192, 192}}), quarter_turn_of(level)), 46) << name;
    EXPECT_LT(psnr(level, quarter_turn_of(level)), 32) << name;
  }
}

TYPED_TEST(Rolling, TilesAgreeAtAnyAngle) {
  for (const char* name : {"default", "event-horizon"}) {
    const Scene scene = rolled_by(load_preset(name), -37);
    const Shot shot{{560, 280}};
    const Picture whole = this->settled(scene, shot);
    const gl::Canvas canvas = this->canvas(shot.size, GL_RGBA8);
    this->renderer.draw_in_tiles(scene, shot, canvas);
    canvas.bind();
    EXPECT_LE(largest_difference(Picture(shot.size), whole), 2 * kOneLevel) << name;
  }
}

TYPED_TEST(Rolling, AMovingFrameIsAsNearTheSettledPictureAsALevelOneIs) {
  constexpr glm::ivec2 kSize(480, 270);
  for (const char* name : {"default", "event-horizon", "ringed-giant"}) {
    Scene scene = load_preset(name);
    const double level = mean_difference(this->moving(scene, kSize), this->settled(scene, {kSize}));
    // It rolls, and then pans, so that the last frame reuses the caches of both.
    for (const double roll : {10, 70, 125, 125, 125, 125}) {
      scene.view = scene.view.panned({0.013, 0.007});
      scene.roll = roll;
      this->moving(scene, kSize);
    }
    EXPECT_LT(mean_difference(this->moving(scene, kSize), this->settled(scene, {kSize})), 1.5 * level + 0.001)
        << name;
  }
}

TYPED_TEST(Rolling, StarsStayAsSharpAndAsBright) {
  const Scene scene = load_preset("fractal");
  // The light of a disc, which is the same sky at any roll, and the sum of its squares, which blur would
  // lessen.
  const auto measure = [&](double roll) {
    const Picture picture = this->linear(rolled_by(scene, roll), {540, 540});
    const auto sum_of = [&](int power) {
      return picture.mean([&](int x, int y) {
        return glm::length(picture.point(x, y)) < 0.49 ? std::pow(Picture::level(picture.at(x, y)), power)
                                                       : 0;
      });
    };
    return glm::dvec2(sum_of(1), sum_of(2));
  };
  const glm::dvec2 ratio = measure(33) / measure(0);
  EXPECT_NEAR(ratio[0], 1, 0.005);
  EXPECT_NEAR(ratio[1], 1, 0.04);
}

TEST_F(GlTest, ASkyboxRollsAboutItsViewAndATileStaysLevel) {
  const Scene scene = load_preset("default");
  const Shot ahead{.size = {128, 128}, .sphere_camera = SphereCamera::camera({}, 1.2)};
  EXPECT_GT(psnr(settled(rolled_by(scene, 90), ahead), quarter_turn_of(settled(scene, ahead))), 46);
  const Shot tile{.size = {96, 64}, .tileable = true};
  EXPECT_EQ(largest_difference(settled(rolled_by(scene, 20), tile), settled(scene, tile)), 0);
}

}  // namespace
}  // namespace sky
