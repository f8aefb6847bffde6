// How a universe looks on the way from a galaxy to a moon.
#include "catalogue/address.hpp"
#include "gl_test.hpp"
#include "sights/universe/galaxy_map.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

using UniversePicture = GlTest;
using UniverseOnAGpu = GpuTest;

/// Of the pixels that lie within `half_size` view heights of the middle.
glm::dvec3 mean_color(const Picture& picture, double half_size) {
  glm::dvec4 sum(0);
  for (int y = 0; y < picture.size.y; ++y) {
    for (int x = 0; x < picture.size.x; ++x) {
      if (Rect().grown(half_size).contains(picture.point(x, y))) sum += glm::dvec4(picture.at(x, y), 1);
    }
  }
  return glm::dvec3(sum) / sum.w;
}

TEST_F(UniversePicture, AGalaxysMapHasTheLightOfItsPaint) {
  for (const char* form : {"spiral", "barred", "elliptical", "irregular", "flocculent", "ring", "lenticular",
                           "starburst", "pair"}) {
    const Scene scene = scene_of(
        "galaxies", {"arrangement=single", "enterable=true", "radius=0.5", std::string("form=") + form});
    const Picture painted = linear(scene, {256, 256});
    const auto map =
        std::make_shared<GalaxyMap>(*scene.layers[0].as<Galaxies>(), sight_at(scene, "galaxies:one").id);
    const auto gap_at = [&](int x, int y) {
      const GalaxyLight light = map->at(2.0 * painted.point(x, y));
      return glm::dvec3(starlight_of(map->galaxy(), light) + light.knots * map->galaxy().knot_color) -
             painted.at(x, y);
    };
    EXPECT_LT(painted.mean([&](int x, int y) { return std::abs(gap_at(x, y).g); }), 0.15 * painted.mean())
        << form;
    // Red threads of gas and blue clusters are finer than a map, so colours are compared in patches.
    constexpr int kPatch = 16;
    glm::dvec3 error(0), light(0);
    for (int patch = 0; patch < 256 * 256 / (kPatch * kPatch); ++patch) {
      glm::dvec3 gap(0);
      for (int pixel = 0; pixel < kPatch * kPatch; ++pixel) {
        const int x = patch * kPatch % 256 + pixel % kPatch,
                  y = patch * kPatch / 256 * kPatch + pixel / kPatch;
        gap += gap_at(x, y);
        light += painted.at(x, y);
      }
      error += glm::abs(gap);
    }
    // The red of a starburst's outflow differs by a fifth. Stored skies depend on both as they are.
    const glm::dvec3 limits(form == std::string_view("starburst") ? 0.25 : 0.08, 0.08, 0.08);
    for (int channel = 0; channel < 3; ++channel)
      EXPECT_LT(error[channel] / light[channel], limits[channel]) << form << ", channel " << channel;
  }
}

/// Pearson's, over the pixels.
double correlation(const Picture& frame, const std::function<glm::dvec2(int, int)>& pair_at) {
  const glm::dvec2 means(frame.mean([&](int x, int y) { return pair_at(x, y).x; }),
                         frame.mean([&](int x, int y) { return pair_at(x, y).y; }));
  const auto covariance = [&](int one, int other) {
    return frame.mean([&](int x, int y) {
      const glm::dvec2 off = pair_at(x, y) - means;
      return off[one] * off[other];
    });
  };
  return covariance(0, 1) / std::sqrt(covariance(0, 0) * covariance(1, 1));
}

TEST_F(UniversePicture, AGalaxysMapHasItsGasAndDustWhereItsPaintHasThem) {
  for (const char* form : {"spiral", "barred", "flocculent", "ring"}) {
    const auto galaxy = [&](const std::string& setting) {
      return scene_of("galaxies", {"arrangement=single", "enterable=true", "radius=0.5", "tilt=20",
                                   std::string("form=") + form, setting});
    };
    const Scene scene = galaxy("dust=1");
    const auto map =
        std::make_shared<GalaxyMap>(*scene.layers[0].as<Galaxies>(), sight_at(scene, "galaxies:one").id);
    const Picture painted = linear(scene, {128, 128});
    const Picture clear = linear(galaxy("dust=0"), {128, 128});
    const Picture barren = linear(galaxy("knots=0"), {128, 128});
    const double of_dust = correlation(painted, [&](int x, int y) {
      const double lost = std::log((clear.at(x, y).g + 1e-3) / (painted.at(x, y).g + 1e-3));
      return glm::dvec2(map->at(2.0 * painted.point(x, y)).dust, lost);
    });
    EXPECT_GT(of_dust, 0.85) << form;
    // Gas shows in the paint only as its brightest knots, which must lie where the map has the most of it.
    const auto mean_gas = [&](const std::function<double(int, int)>& weight) {
      return painted.mean([&](int x, int y) {
        return weight(x, y) * map->at(2.0 * painted.point(x, y)).gas;
      }) / painted.mean(weight);
    };
    EXPECT_GT(mean_gas([&](int x, int y) { return painted.at(x, y).r - barren.at(x, y).r; }),
              1.8 * mean_gas([&](int x, int y) { return barren.at(x, y).r; }))
        << form;
  }
}

TEST_F(UniversePicture, LightAndColourCarryOverFromAGalaxysPaintToItsStarsAndGas) {
  // From the last view that is all paint to the first that has none, the same patch of a galaxy is measured
  // in each pair of views. A cloud may cross any one patch, so the light is summed over several galaxies. The
  // eye's adaptation may take about half of it in a doubling, but no more.
  for (const bool in_bulge : {false, true}) {
    for (int step = 0; step < 7; ++step) {
      glm::dvec3 before(0), after(0);
      for (const char* seed : {"1", "2", "3", "4"}) {
        Scene scene = cosmos(seed);
        const View home = sight_at(scene, "galaxies:one").view;
        scene.view = (in_bulge ? home.panned({0.03, 0.01}) : View()).zoomed_to(home.zoom + 2.3 + 0.5 * step);
        before += mean_color(linear(scene, {96, 96}), 0.5 / std::numbers::sqrt2);
        scene.view.zoom += 0.5;
        after += mean_color(linear(scene, {96, 96}), 0.5);
      }
      SCOPED_TRACE(testing::Message() << (in_bulge ? "bulge" : "arm") << ", step " << step);
      EXPECT_NEAR(std::log2(Picture::level(after) / Picture::level(before)), 0, 0.6);
      EXPECT_GT(glm::dot(glm::normalize(before), glm::normalize(after)), 0.99);
    }
  }
}

TEST_F(UniversePicture, NoStepOfASlowDiveIsOverTwiceItsNeighbours) {
  constexpr double kStep = 1.0 / 12;
  Scene scene = cosmos("4");
  const View moon = nearest_of(scene, Family::kMoon).view;
  std::vector<double> steps;
  std::optional<Picture> last;
  for (int frame = int((-10 - moon.zoom) / kStep); frame <= 0; ++frame) {
    scene.view = moon.zoomed_to(moon.zoom + frame * kStep);
    const Picture picture = display(scene, {96, 54});
    EXPECT_GT(picture.mean(), 0.002) << scene.view.zoom;
    if (last) steps.push_back(mean_difference(*last, picture));
    last = picture;
  }
  for (size_t step = 1; step + 1 < steps.size(); ++step)
    EXPECT_LT(steps[step], steps[step - 1] + steps[step + 1]) << step;
}

TEST_F(UniversePicture, NothingShowsThroughAPlanetAtAnyDistance) {
  Scene scene = cosmos("5");
  const View planet = nearest_of(scene, Family::kPlanet).view;
  for (const double closer : {2.5, 4.0, 6.0}) {
    scene.view = planet.zoomed_to(planet.zoom + closer);
    Scene other_sky = scene;
    apply_setting(other_sky, "nebula.visible=false");
    apply_setting(other_sky, "stars.intensity=20");
    EXPECT_LT(largest_difference(linear(scene, {64, 64}), linear(other_sky, {64, 64})), 1e-3) << closer;
  }
}

TEST_F(UniversePicture, EachOfItsKeysChangesIt) {
  Scene scene = cosmos("1");
  apply_setting(scene, "clusters.abundance=10");
  apply_setting(scene, "shells.abundance=10");
  const View planet = nearest_of(scene, Family::kPlanet).view;
  const View between_galaxies = View().zoomed_to(-9);
  for (const auto& [setting, view] : std::vector<std::pair<const char*, View>>{
           {"galaxies.grouping=0", between_galaxies},
           {"galaxies.depth=20", View().zoomed_to(14)},
           {"nebula.in_galaxies=false", between_galaxies},
           {"nebula.star_clouds=3", {}},
           {"clusters.in_galaxies=false", between_galaxies},
           {"shells.in_galaxies=false", between_galaxies},
           {"stars.in_galaxies=false", between_galaxies},
           {"stars.solid=false", planet.zoomed_to(planet.zoom + 3.5)}}) {
    scene.view = view;
    Scene changed = scene;
    apply_setting(changed, setting);
    EXPECT_GT(mean_difference(display(scene, {96, 54}), display(changed, {96, 54})), 1e-3) << setting;
  }
}

TEST_F(UniverseOnAGpu, AMovingFrameIsCloseToTheSettledPictureAtEveryStage) {
  Scene scene = cosmos("6");
  const View planet = nearest_of(scene, Family::kPlanet).view;
  for (const double zoom : {-9.0, -3.0, 1.0, planet.zoom - 4, planet.zoom}) {
    scene.view = planet.zoomed_to(zoom);
    const Picture still = settled(scene, {{640, 360}});
    EXPECT_GT(psnr(moving(scene, {640, 360}), still), 28) << zoom;
  }
}

}  // namespace
}  // namespace sky
