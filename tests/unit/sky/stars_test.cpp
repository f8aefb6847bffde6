#include <glm/geometric.hpp>

#include "editor/layers/layer_stack.hpp"
#include "scene/star_color.hpp"
#include "support.hpp"

namespace sky {
namespace {

std::vector<double> brightnesses(const Scene& scene) {
  MapStore maps;
  std::vector<double> values;
  for_each_star(scene, {1920, 1080}, maps,
                [&](const ListedStar& star) { values.push_back(star.brightness); });
  return values;
}

double count_above(const std::vector<double>& values, double floor) {
  return double(std::count_if(values.begin(), values.end(), [&](double value) { return value > floor; }));
}

TEST(FractalStars, CountsMatchTheFormulaEverywhere) {
  constexpr int kViews = 400;
  Scene scene = load_preset("fractal");
  for (const View& start : far_flung_views()) {
    std::vector<double> all;
    for (int view = 0; view < kViews; ++view) {
      scene.view = start.panned({3.0 * view, 0});
      for (const double brightness : brightnesses(scene)) all.push_back(brightness);
    }
    // 1 / ((e^2 - 1) (tan(b pi / 2) / gain + e^(1 - depth))^2) stars are brighter than b.
    for (const auto& [floor, expected] : {std::pair{0.0, 466.6}, {0.1, 187.7}, {0.25, 74.2}, {0.5, 21.7}}) {
      EXPECT_NEAR(count_above(all, floor) / kViews, expected, 0.05 * expected)
          << "zoom " << start.zoom << ", above " << floor;
    }
  }
}

TEST(FractalStars, AStarThatIsApproachedStaysEightLevelsAndThenFades) {
  Scene scene = load_preset("fractal");
  const auto stars = stars_by_id(scene);
  const ListedStar star = std::find_if(stars.begin(), stars.end(), [](const auto& entry) {
                            return std::abs(entry.second.brightness - 0.9) < 0.07;
                          })->second;
  const View start = scene.view.panned(from_pixels(star.pixel, {1920, 1080}));
  double before = star.brightness;
  for (int step = 1; step <= 140; ++step) {
    scene.view = start.zoomed_to(step * 0.1 * std::numbers::log2e);
    const double now = stars_by_id(scene)[star.id].brightness;
    EXPECT_GE(now, step <= 80 ? star.brightness : 0);
    EXPECT_LT(std::abs(now - before), 0.25);
    before = now;
  }
  EXPECT_EQ(before, 0);
}

TEST(EndlessStars, KeepTheirIdAndPlaceThroughPansAndZooms) {
  for (const std::string& type : kEndlessStars) {
    Scene scene = scene_of(type);
    if (type == "point_stars") apply_setting(scene, "point_stars.density=0.001");
    if (type == "parallax_stars") apply_setting(scene, "parallax_stars.far_speed=1");
    if (type == "halo_stars") apply_setting(scene, "halo_stars.count=60");
    for (const View& view : far_flung_views()) {
      scene.view = view;
      const auto before = stars_by_id(scene);
      scene.view = view.panned({1.0 / 1080, 0});
      const auto panned = stars_by_id(scene);
      scene.view = view.zoomed_to(view.zoom + 1);
      const auto zoomed = stars_by_id(scene);
      ASSERT_GT(before.size(), 30U);
      for (const auto& [id, star] : before) {
        const glm::dvec2 point = from_pixels(star.pixel, {1920, 1080});
        if (std::abs(point.x) > 0.44 || std::abs(point.y) > 0.24 || star.brightness < 0.01) continue;
        ASSERT_TRUE(panned.contains(id) && zoomed.contains(id)) << type << " at zoom " << view.zoom;
        ASSERT_LT(glm::distance(panned.at(id).pixel, star.pixel - glm::dvec2(1, 0)), 1e-3);
        ASSERT_LT(glm::distance(zoomed.at(id).pixel, to_pixels(2.0 * point, {1920, 1080})), 1e-2);
      }
    }
  }
}

TEST(EndlessStars, CountAndLightStayLevelThroughAZoom) {
  for (const std::string& type : kEndlessStars) {
    Scene scene = scene_of(type);
    if (type == "point_stars") apply_setting(scene, "point_stars.density=0.001");
    if (type == "halo_stars") apply_setting(scene, "halo_stars.count=200");
    std::vector<double> counts;
    std::vector<double> lights;
    for (int step = 0; step < 16; ++step) {
      counts.push_back(0);
      lights.push_back(0);
      for (int view = 0; view < 20; ++view) {
        scene.view = view_at("0", -2000 + 250.11 * step).panned({5.0 * view, 0});
        const std::vector<double> values = brightnesses(scene);
        counts.back() += double(values.size());
        lights.back() += mean_of(values) * double(values.size());
      }
    }
    EXPECT_LT(quantile(counts, 1) / quantile(counts, 0), 1.08) << type;
    EXPECT_LT(quantile(lights, 1) / quantile(lights, 0), 1.1) << type;
  }
}

TEST(PointStars, AreExponentialInBrightnessAtTheStatedDensity) {
  Scene scene = scene_of("point_stars");
  for (const View& view : {view_at("0", 0), view_at("1e300", 1000.6)}) {
    scene.view = view;
    const std::vector<double> values = brightnesses(scene);
    for (const double means : {0.0, 0.5, 1.0, 3.0})
      EXPECT_NEAR(count_above(values, 0.125 * means) / (0.05 * 1920 * 1080 * std::exp(-means)), 1, 0.03);
  }
}

TEST(ParallaxStars, EveryTileHoldsItsThreeStarsOnBothSidesOfZero) {
  std::map<std::pair<double, double>, int> tiles;
  for (const auto& [id, star] : stars_by_id(scene_of("parallax_stars", {"planes=1"}), {2048, 1080})) {
    const glm::dvec2 tile = glm::floor((star.pixel - glm::dvec2(1024, 540)) / 256.0);
    if (tile.y >= -2 && tile.y < 2) ++tiles[{tile.x, tile.y}];
  }
  EXPECT_EQ(tiles.size(), 32U);
  for (const auto& tile : tiles) EXPECT_EQ(tile.second, 3);
}

TEST(ParallaxStars, PlanesMoveAtTheirOwnSpeeds) {
  Scene scene = load_preset("parallax");
  const auto before = stars_by_id(scene);
  scene.view = scene.view.panned({8.0 / 1080, 0});
  std::set<long> shifts;
  for (const auto& [id, star] : stars_by_id(scene)) {
    if (before.contains(id)) shifts.insert(std::lround(100 * (before.at(id).pixel.x - star.pixel.x)));
  }
  EXPECT_EQ(shifts, (std::set<long>{200, 500, 800}));
}

TEST(Layers, EditingOneLeavesTheOthersStarsAlone) {
  const Scene start = load_preset("deep-field");
  const auto places = [](Scene scene) {
    show_only(scene, {"stars"});
    std::vector<std::tuple<uint64_t, double, double>> list;
    for (const auto& [id, star] : stars_by_id(scene)) list.emplace_back(id, star.pixel.x, star.pixel.y);
    return list;
  };
  Scene edited = start;
  apply_setting(edited, "far_suns.seed=other");
  apply_setting(edited, "far_suns.depth=3");
  add_layer(edited, make_layer("fractal_stars"));
  duplicate_layer(edited, 2);
  move_layer(edited, 2, 0);
  remove_layer(edited, 1);
  EXPECT_EQ(places(edited), places(start));
  apply_setting(edited, "stars.seed=other");
  EXPECT_NE(places(edited), places(start));
}

TEST(StarColor, IsWhiteAt6500KelvinsRedBelowAndBlueAbove) {
  EXPECT_LT(glm::distance(black_body(6500), glm::vec3(1)), 1e-5);
  EXPECT_GT(black_body(3000).r, 3 * black_body(3000).b);
  EXPECT_GT(black_body(15000).b, 1.5 * black_body(15000).r);
}

TEST(Picking, FindsTheStarUnderThePointer) {
  const Scene scene = load_preset("fractal");
  MapStore maps;
  for (const auto& [id, star] : stars_by_id(scene)) {
    if (star.brightness < 0.9) continue;
    EXPECT_EQ(pick_star(scene, {1920, 1080}, star.pixel + 1.0, maps).value_or(ListedStar{}).id, id);
  }
}

}  // namespace
}  // namespace sky
