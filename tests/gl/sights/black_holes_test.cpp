#include "gl_test.hpp"
#include "sights/lensing/deflection.hpp"
#include "sights/lensing/lens.hpp"

namespace sky {
namespace {

/// At this radius of the sight, a Schwarzschild radius is 0.03 view heights.
constexpr double kUnit = 0.03;

Layer hole(std::initializer_list<std::string> settings = {}) {
  Scene scene = scene_of("black_holes", {"arrangement=single", "radius=0.39", "angle=0"});
  for (const std::string& setting : settings) apply_setting(scene, "black_holes." + setting);
  return scene.layers[0];
}

Scene in_front_of(Scene scene, const Layer& layer) {
  scene.layers.push_back(layer);
  return scene;
}

glm::dvec3 color_at(const Picture& picture, glm::dvec2 point) {
  const glm::ivec2 pixel(glm::floor(point * double(picture.size.y) + glm::dvec2(picture.size) / 2.0));
  return picture.at(pixel.x, pixel.y);
}

double level_at(const Picture& picture, glm::dvec2 point) { return Picture::level(color_at(picture, point)); }

using OneBlackHole = GlTest;

TEST_F(OneBlackHole, HasAShadowOfTheKnownSize) {
  const Picture picture = settled(in_front_of({}, hole({"form=bare", "brightness=0"})),
                                  {.size = {400, 400}, .output = Output::kLinear, .transparent = true});
  const double area = picture.mean([&](int x, int y) { return picture.pixels[size_t(y * 400 + x)].a; });
  EXPECT_NEAR(std::sqrt(area / kHalfTurn) / kUnit, std::sqrt(27.0) / 2, 0.005);
}

TEST_F(OneBlackHole, HasADiscThatArchesOverAndUnderAndIsBrighterAndBluerWhereItApproaches) {
  const Picture picture = linear(in_front_of({}, hole({"turbulence=0"})), {400, 400});
  EXPECT_GT(level_at(picture, {0, 4.6 * kUnit}), 0.3);
  EXPECT_GT(level_at(picture, {0, -3.6 * kUnit}), 0.3);
  EXPECT_LT(level_at(picture, {0, 1.2 * kUnit}), 0.002);
  const glm::dvec3 approaching = color_at(picture, {-5 * kUnit, 0});
  const glm::dvec3 receding = color_at(picture, {5 * kUnit, 0});
  EXPECT_GT(approaching.g, 5 * receding.g);
  EXPECT_GT(approaching.b / approaching.r, 2 * receding.b / receding.r);
}

/// The shader follows rays by Binet's equation, and this holds it to the deflection by quadrature. The
/// secondary image of a disc that faces us is made by rays that turn by more than a right angle.
TEST_F(OneBlackHole, ShowsTheUndersideOfItsDiscOnlyWhereRaysTurnFarEnough) {
  const Picture picture =
      linear(in_front_of({}, hole({"turbulence=0", "tilt=85", "beaming=0", "radius=1.95"})), {1000, 1000});
  double brightest = 0;
  double impact = 0;
  for (int step = 0; step < 70; ++step) {
    const double tried = 2.66 + 0.01 * step;
    if (const double level = level_at(picture, {5 * kUnit * tried, 0}); level > brightest)
      std::tie(brightest, impact) = std::pair(level, tried);
  }
  // Such a ray has swept three quarters of a turn at the disc. From the hottest radius to infinity, it sweeps
  // about 0.7 radians more.
  EXPECT_NEAR(kHalfTurn + deflection(impact), 1.5 * kHalfTurn + 0.7, 0.2);
}

TEST_F(OneBlackHole, HasAnUnbrokenInnerRingAtEverySize) {
  for (const int side : {120, 333, 1000}) {
    const Picture picture =
        linear(in_front_of({}, hole({"tilt=60", "beaming=0", "turbulence=0"})), {side, side});
    std::vector<double> lights;
    for (int step = 0; step < 90; ++step) {
      const glm::dvec2 outward = unit_vector(0.17 + 0.16 * step / 90);
      double light = 0;
      // Over 2.5 pixels to either side, which hold all of a thin line's light.
      // The strip is two pixels wide, or its sum would depend on how it crosses the rows.
      for (int sample = -25; sample <= 25; ++sample) {
        for (int aside = -4; aside <= 4; ++aside)
          light += level_at(picture, outward * (2.64 * kUnit + 0.1 * sample / side) +
                                         glm::dvec2(-outward.y, outward.x) * (0.25 * aside / side));
      }
      lights.push_back(light);
    }
    EXPECT_GT(quantile(lights, 0), 0.8 * quantile(lights, 0.5)) << side;
  }
}

TEST_F(OneBlackHole, ShowsAStarBehindItAsTwoRoundPoints) {
  Scene scene = scene_of("shells", {"arrangement=single", "form=ring", "brightness=0", "radius=0.06",
                                    "x=0.05", "y=0.03", "glow=0", "spikes=0"});
  const double unbent = linear(scene, {600, 600}).mean();
  const Picture picture = linear(in_front_of(scene, hole({"form=bare", "brightness=0"})), {600, 600});
  std::vector<LensImage> images;
  Lens({0, 0}, kUnit, 1).add_images({0.05, 0.03}, images);
  ASSERT_EQ(images.size(), 2U);
  double found = 0;
  for (const LensImage& image : images) {
    const double light = picture.mean([&](int x, int y) {
      return glm::distance(picture.point(x, y), image.place) < 0.008 ? Picture::level(picture.at(x, y)) : 0;
    });
    EXPECT_NEAR(light / unbent / image.magnification, 1, 0.25);
    found += light;
  }
  EXPECT_GT(found, 0.99 * picture.mean());  // Nothing is smeared along the ring.
}

TEST_F(OneBlackHole, DrawsAGalaxyRightBehindItIntoARingAndLeavesOneInFrontAlone) {
  const Scene galaxy =
      scene_of("galaxies", {"arrangement=single", "form=elliptical", "radius=0.05", "intensity=0.02"});
  const Layer bare = hole({"form=bare", "brightness=0"});
  const Picture picture = linear(in_front_of(galaxy, bare), {300, 300});
  double einstein = 5;
  while (einstein < Lens::kSkyDistance * deflection(einstein)) einstein += 0.01;
  for (int step = 0; step < 12; ++step) {
    const glm::dvec2 outward = kUnit * unit_vector(step / 12.0);
    EXPECT_GT(level_at(picture, einstein * outward), 0.2);
    EXPECT_LT(level_at(picture, (einstein + 2) * outward), 0.001);
  }
  Scene reversed = galaxy;
  reversed.layers.insert(reversed.layers.begin(), bare);
  EXPECT_LT(largest_difference(linear(reversed, {64, 64}), linear(galaxy, {64, 64})), 1e-5);
}

class Bending : public GlTest, public testing::WithParamInterface<std::string> {
 protected:
  static Scene scene() {
    return in_front_of(load_preset(GetParam()), hole({"x=0.2", "y=0.1", "radius=0.5"}));
  }
};
INSTANTIATE_TEST_SUITE_P(Of, Bending, testing::Values("default", "classic", "kali"));

TEST_P(Bending, TilesAgreeOnTheFlatSkyAndOnTheSphere) {
  constexpr glm::ivec2 kTile(40, 24);
  for (const Shot& shot :
       {Shot{{160, 96}}, Shot{.size = {80, 48}, .sphere_camera = SphereCamera::camera({}, 1.2)}}) {
    const Picture whole = settled(scene(), shot);
    const gl::Canvas all = canvas(shot.size, GL_RGBA8);
    for (glm::ivec2 corner(0); corner.y < shot.size.y; corner.y += kTile.y) {
      for (corner.x = 0; corner.x < shot.size.x; corner.x += kTile.x)
        renderer.draw_settled(scene(), shot, corner, {all.framebuffer, kTile, corner});
    }
    all.bind();
    EXPECT_LE(largest_difference(Picture(shot.size), whole), 2 * kOneLevel) << shot.size.x;
  }
}

TEST_P(Bending, AMovingFrameIsBentAsTheSettledPictureIs) {
  constexpr glm::ivec2 kSize(480, 270);
  Scene panned = scene();
  moving(panned, kSize);
  panned.view = panned.view.panned({0.15, -0.05});
  const Picture frame = moving(panned, kSize);
  const double gap = mean_difference(frame, settled(panned, {kSize}));
  apply_setting(panned, "black_holes.bending=0");
  EXPECT_LT(gap, 0.7 * mean_difference(frame, settled(panned, {kSize})));
}

TEST_F(OneBlackHole, BendsTheSphereAsItDoesTheFlatSky) {
  Scene scene = in_front_of(
      scene_of("galaxies", {"arrangement=single", "radius=0.2", "x=0.1", "intensity=0.02"}), hole());
  scene.image.field_of_view = 20;
  const double angle = 2 * std::atan(0.5 / scene.image.sphere_radius());
  const Picture flat = settled(scene, {{200, 200}});
  EXPECT_GT(
      psnr(flat, settled(scene, {.size = {200, 200}, .sphere_camera = SphereCamera::camera({}, angle)})), 30);
}

TEST_F(OneBlackHole, SwirlsWithoutWindingUp) {
  Scene scene = in_front_of({}, hole({"tilt=50"}));
  const auto roughness_at = [&](double time) {
    scene.time = time;
    const Picture picture = display(scene, {300, 300});
    return picture.mean(
        [&](int x, int y) { return Picture::level(picture.at(x, y) - picture.at(x, y ^ 1)); });
  };
  const Picture first = display(scene, {100, 100});
  scene.time = 2;
  EXPECT_GT(mean_difference(display(scene, {100, 100}), first), 0.003);
  EXPECT_NEAR(roughness_at(1e8) / roughness_at(0), 1, 0.15);
}

}  // namespace
}  // namespace sky
