// What moving frames reuse must never show in place of what has changed.
#include "export/film.hpp"
#include "gl_test.hpp"
#include "render/lensing/lens_tables.hpp"
#include "sights/resolved_scene.hpp"
#include "universe_support.hpp"

namespace sky {
namespace {

using Reuse = GlTest;

TEST_F(Reuse, AMovingViewFindsTheSameStarsAsAStillOne) {
  for (const View& start : {View{{}, {}, 1}, view_at("1e300", 3)}) {
    Scene scene = cosmos("reuse", start);
    scene.view = nearest_of(scene, Family::kSun).view;
    scene.view.zoom -= 9;
    const Layer& layer = *std::find_if(scene.layers.begin(), scene.layers.end(),
                                       [](const Layer& one) { return one.as<Systems>() != nullptr; });
    for (int frame = 0; frame < 12; ++frame) {
      scene.view = scene.view.panned({0.07, -0.03}).zoomed_to(scene.view.zoom + (frame < 8 ? 0.17 : -0.3));
      const auto stars = [&](bool moving) {
        LayerView layer_view = view_of(scene, layer);
        layer_view.moving = moving;
        std::map<uint64_t, Sight> found;
        for (const Sight& sight : sights_of(layer_view, {Rect::of_picture({1, 1})})) found[sight.id] = sight;
        return found;
      };
      const auto exact = stars(false);
      const auto reused = stars(true);
      ASSERT_GT(exact.size(), 200U);
      ASSERT_EQ(reused.size(), exact.size()) << frame;
      for (const auto& [id, sight] : exact) {
        ASSERT_TRUE(reused.contains(id));
        EXPECT_LT(glm::distance(reused.at(id).centre, sight.centre), 1e-9);
        EXPECT_NEAR(reused.at(id).presence, sight.presence, 1e-4);
      }
    }
  }
}

TEST_F(Reuse, AMovingViewGivesFarStarsTheLightOfAStillOne) {
  Scene scene = load_preset("cosmos");
  StarSource source(maps);
  for (const double zoom : {-3.3, 0.0, 2.6, 7.0}) {
    scene.view.zoom = zoom;
    const auto stars = [&](bool moving) {
      LayerView layer_view = view_of(scene, scene.layers[4]);
      layer_view.moving = moving;
      std::map<uint64_t, Star> found;
      for (const Star& star : source.stars(scene.layers[4], layer_view, Rect::of_picture({1, 1})))
        EXPECT_TRUE(found.emplace(star.id, star).second);
      return found;
    };
    const auto exact = stars(false), quick = stars(true);
    ASSERT_GT(exact.size(), 200U);
    ASSERT_EQ(quick.size(), exact.size()) << zoom;
    for (const auto& [id, star] : exact) EXPECT_NEAR(quick.at(id).flux, star.flux, 1e-3 * star.flux + 1e-6);
  }
}

TEST_F(Reuse, TheTablesOfALensAreGoodToAPartOfAPixel) {
  const Grid grid = Shot{.size = {640, 360}}.tile({0, 0}, {640, 360});
  for (const double unit : {0.002, 0.03, 0.1}) {
    for (const double bending : {0.5, 1.0}) {
      Layer layer = make_layer("black_holes");
      std::get<BlackHoles>(layer.settings).bending = bending;
      Lenses lenses;
      lenses.add_behind(layer, {{.centre = {0.3, -0.1}, .radius = unit * glsl::kBlackHoleRadius}});
      const ImageTable images(lenses[0]);
      const SourceRows rows(lenses);
      Planes sources;
      sources.reshape({grid.size.x, 1});
      int compared = 0;
      for (glm::ivec2 texel(0); texel.y < grid.size.y; texel.y += 3) {
        const Row row = sources.row(0);
        if (!rows.find(grid, texel.y, row)) continue;
        for (texel.x = 0; texel.x < grid.size.x; texel.x += 3, ++compared) {
          const glm::dvec2 point = grid.centre_of(texel);
          // At the edge of the shadow, a source moves by whole views from one texel to the next.
          if (glm::distance(point, lenses[0].centre()) > 1.05 * lenses[0].shadow()) {
            ASSERT_LT(glm::distance(point + glm::dvec2(row[0][texel.x], row[1][texel.x]),
                                    lenses.source_of(point).place),
                      0.25 * grid.step);
          }
          std::vector<LensImage> exact;
          lenses.add_images(point, exact);
          size_t index = 0;
          images.for_each_image(point, [&](glm::vec2 place, float gain) {
            if (gain < 0.01 || index >= exact.size()) return;
            EXPECT_LT(glm::distance(glm::dvec2(place), exact[index].place), 0.1 * grid.step);
            EXPECT_NEAR(gain, exact[index++].magnification, 0.02 * gain + 0.002);
          });
          ASSERT_GT(index, 0U);
        }
      }
      EXPECT_GT(compared, 1000);
    }
  }
}

TEST_F(Reuse, ABentSkyFollowsEveryChange) {
  constexpr glm::ivec2 kSize(192, 108);
  Scene scene = load_preset("event-horizon");
  for (const char* change : {"hole.radius=0.4", "nebula.coverage=0.8", "nebula.opacity=0.5",
                             "stars.intensity=3", "view.x=0.05", "far_stars.seed=other"}) {
    moving(scene, kSize);
    moving(scene, kSize);
    apply_setting(scene, change);
    const Picture shown = moving(scene, kSize);
    Renderer fresh(shaders, maps);
    fresh.draw_moving(scene, kUsualCoarseness, canvas(kSize, GL_RGBA8));
    // After a pan, the texels of a cache lie elsewhere than those of a new one.
    EXPECT_GT(psnr(shown, Picture(kSize)), std::string_view(change).starts_with("view") ? 27 : 50) << change;
    renderer.drop_caches();
  }
}

TEST_F(Reuse, AFrameOfAnAutopilotFilmDependsOnItsNumberAlone) {
  FilmSettings settings;
  settings.frames = 2000;
  settings.autopilot = true;
  const Film film(load_preset("voyage"), settings);
  int number = 0;
  while (number < 1900 && !film.steady_motion(number)) number += 60;
  const Shot shot{.size = {320, 180}, .steady = film.steady_motion(number + 4)};
  ASSERT_TRUE(shot.steady);
  for (int before = 0; before < 4; ++before) settled(film.frame(number + before), shot);
  const Picture in_turn = settled(film.frame(number + 4), shot);
  renderer.drop_caches();
  EXPECT_EQ(largest_difference(in_turn, settled(film.frame(number + 4), shot)), 0);
  EXPECT_GT(psnr(in_turn, settled(film.frame(number + 4), {shot.size})), 36);
}

}  // namespace
}  // namespace sky
