// What moving frames reuse must never show in place of what has changed.
#include "export/film.hpp"
#include "gl_test.hpp"
#include "render/lensing/lens_blocks.hpp"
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

TEST_F(Reuse, InterpolatedBendingIsWithinAFractionOfATexel) {
  const Scene scene = load_preset("event-horizon");
  const Shot shot{.size = {640, 360}};
  const Frame frame{scene, shot, shot.tile({0, 0}, shot.size)};
  const FrameLenses lenses(frame);
  std::atomic<int> visited = 0;
  std::atomic<int> wrong = 0;
  for_each_bent_texel(
      lenses.before(0), frame.grid, true, [&](glm::ivec2, glm::dvec2 image, const LensSource& source) {
        ++visited;
        if (glm::distance(source.place, lenses.before(0).source_of(image).place) > 0.25 * frame.grid.step)
          ++wrong;
      });
  EXPECT_EQ(visited, shot.size.x * shot.size.y);
  EXPECT_LT(wrong, visited / 2000);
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
