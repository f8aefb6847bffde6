// Sights as pictures.
#include "catalogue/catalogue.hpp"
#include "gl_test.hpp"

namespace sky {
namespace {

using SightPictures = GlTest;

double light_in(const Picture& picture, const std::function<bool(glm::dvec2)>& inside) {
  return picture.mean([&](int x, int y) {
    return inside(picture.point(x, y)) ? glm::dot(picture.at(x, y), {0.2126, 0.7152, 0.0722}) : 0;
  });
}

class SlowDive : public GlTest, public testing::WithParamInterface<std::pair<std::string, std::string>> {};

/// From before a sight appears until it is gone, among the others of its layer.
TEST_P(SlowDive, NoStepIsOverTwiceItsNeighbours) {
  constexpr double kStep = 1.0 / 12;
  constexpr double kUnseen = 1e-4;  // A fortieth of a level, over the whole picture.
  const auto& [type, title] = GetParam();
  Scene scene = scene_of(type);
  scene.image.tone_map = ToneMap::kFilmic;
  const std::vector<Landmark> near = nearest_sights(scene, 200);
  const auto found = std::find_if(near.begin(), near.end(), [&title = title](const Landmark& sight) {
    return sight.description.title.ends_with(title);
  });
  ASSERT_NE(found, near.end());
  const double first_zoom = found->view.zoom - (type == "systems" ? 10 : 7.5);
  std::vector<double> steps;
  std::optional<Picture> last;
  for (int step = 0; first_zoom + step * kStep < found->view.zoom + 5; ++step) {
    scene.view = {found->view.x, found->view.y, first_zoom + step * kStep};
    const Picture now = display(scene, {96, 96});
    if (last) steps.push_back(mean_difference(now, *last));
    last = now;
  }
  EXPECT_GT(quantile(steps, 1), 20 * kUnseen);
  for (size_t step = 1; step + 1 < steps.size(); ++step)
    EXPECT_LT(steps[step], 2 * std::max({steps[step - 1], steps[step + 1], kUnseen})) << step;
}

INSTANTIATE_TEST_SUITE_P(Into, SlowDive,
                         testing::ValuesIn(std::vector<std::pair<std::string, std::string>>{
                             {"galaxies", "Spiral galaxy"},
                             {"clusters", "Globular cluster"},
                             {"clusters", "Open cluster"},
                             {"shells", "nebula"},
                             {"shells", "remnant"},
                             {"systems", "sun"},
                             {"planets", "giant"},
                             {"planets", "Ocean world"}}));

TEST_F(SightPictures, AClustersLightHoldsAsItResolves) {
  for (const char* form : {"form=globular", "form=open"}) {
    Scene scene = scene_of("clusters", {"arrangement=single", form, "wisps=0", "spikes=0", "radius=0.45"});
    std::vector<double> lights;
    std::vector<size_t> stars;
    for (const double zoom : {-5.0, -4.0, -3.0, -2.0, -1.0, 0.0}) {
      scene.view.zoom = zoom;
      lights.push_back(light_in(linear(scene, {540, 540}), [](glm::dvec2) { return true; }) /
                       std::exp2(2 * zoom));
      stars.push_back(stars_by_id(scene).size());
    }
    EXPECT_LT(quantile(lights, 1) / quantile(lights, 0), 1.1) << form << testing::PrintToString(lights);
    EXPECT_LT(stars.front(), 10U);
    EXPECT_GT(stars.back(), 500U);
  }
}

TEST_F(SightPictures, APlanetsLitSideFacesItsSun) {
  Scene scene = scene_of("systems", {"arrangement=single", "planets=7", "rings=none", "corona=0", "tilt=20"});
  const std::vector<Landmark> sights = nearest_sights(scene, 8);
  ASSERT_EQ(sights.size(), 8U);
  for (const Landmark& planet : sights) {
    if (planet.parent == 0) continue;
    scene.view = planet.view;
    const glm::dvec2 sunward = glm::normalize(scene.view.locate({}, {}));
    const Picture picture = linear(scene, {64, 64});
    const auto half = [&](double side) {
      return light_in(picture, [&](glm::dvec2 point) { return side * glm::dot(point, sunward) > 0; });
    };
    EXPECT_GT(half(1), 4 * half(-1)) << planet.name;
  }
}

TEST_F(SightPictures, APlanetHidesWhatIsBehindItAndItsLimbIsSmooth) {
  const Scene scene =
      scene_of("planets", {"arrangement=single", "rings=none", "atmosphere=0", "radius=0.44", "phase=170"});
  const Picture picture = settled(scene, {{200, 200}, Output::kLinear, true});
  double covered = 0;
  int partly = 0;
  for (const glm::vec4& pixel : picture.pixels) {
    covered += pixel.a;
    partly += pixel.a > 0.05 && pixel.a < 0.95 ? 1 : 0;
  }
  EXPECT_NEAR(covered, std::numbers::pi * 80 * 80, 20);
  EXPECT_NEAR(partly, 2 * std::numbers::pi * 80 * 0.9, 60);
}

TEST_F(SightPictures, NoSpikeSticksOutFromBehindAPlanet) {
  Scene scene = scene_of("fractal_stars",
                         {"spikes=2", "intensity=20", "mask=disc", "mask_radius=0.26", "mask_softness=0.05"});
  scene.layers.push_back(
      scene_of("planets", {"arrangement=single", "rings=none", "radius=0.32", "brightness=0"}).layers[0]);
  const auto beyond_the_limb = [&] {
    return light_in(linear(scene, {320, 180}), [](glm::dvec2 point) { return glm::length(point) > 0.32; });
  };
  EXPECT_EQ(beyond_the_limb(), 0);
  std::swap(scene.layers[0], scene.layers[1]);
  EXPECT_GT(beyond_the_limb(), 0);
}

TEST_F(SightPictures, DustDimsWhatIsBehindItAndASunLightsTheGas) {
  const Layer dust = scene_of("nebula", {"dust=1", "coverage=1", "brightness=0"}).layers[0];
  Scene scene = scene_of("galaxies", {"arrangement=single", "radiance=0"});
  const double bare = linear(scene, {96, 54}).mean();
  scene.layers.push_back(dust);
  EXPECT_LT(linear(scene, {96, 54}).mean(), 0.5 * bare);
  std::swap(scene.layers[0], scene.layers[1]);
  EXPECT_NEAR(linear(scene, {96, 54}).mean(), bare, 0.01 * bare);

  const auto lit = [&](const char* radiance) {
    Scene sunny = scene_of("systems", {"arrangement=single", "radius=1", "planets=0", "corona=0", radiance});
    sunny.layers.insert(sunny.layers.begin(), scene_of("nebula", {"coverage=0.7"}).layers[0]);
    return light_in(linear(sunny, {96, 54}),
                    [](glm::dvec2 point) { return std::abs(glm::length(point) - 0.15) < 0.01; });
  };
  EXPECT_GT(lit("radiance=2"), 1.1 * lit("radiance=0"));
}

TEST_F(SightPictures, ACacheFollowsTheSightsThatClearItsNebula) {
  Scene scene = load_preset("voyage");
  moving(scene, {320, 180});
  scene.layers[1].visible = false;
  const Picture cached = moving(scene, {320, 180});
  moving({}, {320, 180});
  EXPECT_LE(largest_difference(cached, moving(scene, {320, 180})), kOneLevel);
}

}  // namespace
}  // namespace sky
