// Nothing pops, flickers or shimmers.
#include "gl_test.hpp"
#include "published/published.hpp"

namespace sky {
namespace {

std::vector<Scene> endless_scenes() {
  return {scene_of("fractal_stars", {"depth=6"}),
          scene_of("parallax_stars"),
          scene_of("point_stars", {"density=0.004", "clustering=1"}),
          scene_of("halo_stars", {"count=40"}),
          scene_of("nebula"),
          scene_of("nebula", {"style=classic"}),
          scene_of("nebula", {"band=1"}),
          scene_of("star_nest"),
          scene_of("star_nest", {"mode=classic"})};
}

class Motion : public GlTest {
 protected:
  /// The largest change between frames, over the median change.
  double worst_step(int frames, const std::function<Scene(int)>& scene_at) {
    std::vector<double> steps;
    Picture before = display(scene_at(0), {160, 90});
    for (int frame = 1; frame <= frames; ++frame) {
      const Picture now = display(scene_at(frame), {160, 90});
      steps.push_back(mean_difference(std::exchange(before, now), now));
    }
    return quantile(steps, 1) / quantile(steps, 0.5);
  }
};

TEST_F(Motion, NoStepOfASlowZoomIsOverTwiceTheMedian) {
  for (Scene scene : endless_scenes()) {
    for (const View& start : {view_at("0", -0.3), view_at("1e300", 999.7)}) {
      const auto scene_at = [&](int frame) {
        scene.view = start.zoomed_to(start.zoom + frame / 100.0);
        return scene;
      };
      EXPECT_LT(worst_step(150, scene_at), 2) << scene.layers[0].name << " at zoom " << start.zoom;
    }
  }
}

TEST_F(Motion, DriftingGasNeverJumps) {
  for (const char* style : {"style=filament", "style=classic"}) {
    Scene scene = scene_of("nebula", {style, "drift=0.05", "scale=5"});
    for (const double start : {0.0, 1e8}) {
      const auto scene_at = [&](int frame) {
        scene.time = start + frame * 0.25;
        return scene;
      };
      EXPECT_LT(worst_step(200, scene_at), 2) << style;
    }
  }
}

TEST_F(Motion, EveryLayerIsAsRichAtAnyDepth) {
  for (Scene scene : endless_scenes()) {
    std::vector<double> levels;
    for (const View& view : far_flung_views()) {
      scene.view = view;
      levels.push_back(display(scene, {1440, 45}).mean());
    }
    EXPECT_LT(quantile(levels, 1) / quantile(levels, 0), 2) << scene.layers[0].name;
  }
}

TEST_F(Motion, APanOfOnePixelMovesThePictureOnePixelAtAnyDepth) {
  Scene scene = load_preset("default");
  for (Layer& layer : scene.layers) layer.parallax = 1;
  for (const View& view : far_flung_views()) {
    scene.view = view;
    const Picture before = display(scene, {320, 180});
    scene.view = view.panned({1.0 / 180, 0});
    const Picture after = display(scene, {320, 180});
    EXPECT_LT(after.mean([&](int x, int y) {
      return x < 319 ? Picture::level(after.at(x, y) - before.at(x + 1, y)) : 0;
    }),
              0.1 * kOneLevel);
    scene.view = scene.view.zoomed_to(view.zoom + 3, {0.3, 0.1})
                     .zoomed_to(view.zoom, {0.3, 0.1})
                     .panned({-1.0 / 180, 0});
    EXPECT_EQ(largest_difference(display(scene, {320, 180}), before), 0);
  }
}

TEST_F(Motion, AStarKeepsItsLightAtAnySubpixelPositionAndResolution) {
  const Scene lone = scene_of("star_map", {"max_stars=1", "span=0.05"});
  for (const std::string setting :
       {"star_map.intensity=0.1", "star_map.intensity=2", "star_map.intensity=20", "star_map.size=0.5"}) {
    Scene scene = lone;
    apply_setting(scene, setting);
    std::vector<double> lights;
    for (const int height : {360, 1080}) {
      for (int step = 0; step < 10; ++step) {
        scene.view = View().panned(glm::dvec2(0.1, 0.07) * double(step) / double(height));
        lights.push_back(linear(scene, {height / 3, height}).mean());
      }
    }
    EXPECT_LT(quantile(lights, 1) / quantile(lights, 0), 1.03) << setting;
  }
}

TEST_F(Motion, TheSmallestHaloStarKeepsItsLightToo) {
  Scene scene = scene_of("sun", {"core_radius=0", "halo_falloff=1056"});
  std::vector<double> lights;
  for (int step = 0; step < 10; ++step) {
    scene.view = View().panned(glm::dvec2(0.1, 0.07) * double(step) / 1080.0);
    lights.push_back(linear(scene, {64, 1080}).mean());
  }
  EXPECT_LT(quantile(lights, 1) / quantile(lights, 0), 1.03);
}

TEST_F(Motion, MovingFramesAreCloseToTheSettledPictureAndLeaveNoTraceOnIt) {
  constexpr glm::ivec2 kSize{1920, 1080};
  for (const char* preset : {"default", "classic"}) {
    Scene scene = load_preset(preset);
    const Picture fresh = settled(scene, {kSize});
    const View home = scene.view;
    for (const int frame : {9, 8, 3, 2, 1}) {  // Far enough for the caches to wrap.
      scene.view = home.panned(glm::dvec2(0.23, -0.17) * double(frame));
      moving(scene, kSize);
    }
    scene.view = home;
    EXPECT_GT(psnr(moving(scene, kSize), fresh), 30) << preset;
    EXPECT_EQ(largest_difference(settled(scene, {kSize}), fresh), 0) << preset;
  }
}

TEST_F(Motion, StarsAreNeverDrawnAtReducedResolution) {
  const Scene scene = load_preset("deep-field");
  EXPECT_LE(largest_difference(moving(scene, {640, 360}), settled(scene, {{640, 360}})), kOneLevel);
}

TEST_F(Motion, AMovingStarNestIsAsBrightAsTheSettledOne) {
  for (const char* preset : {"star-nest", "kali"}) {
    const Scene scene = load_preset(preset);
    EXPECT_NEAR(moving(scene, {640, 360}).mean() / display(scene, {640, 360}).mean(), 1, 0.06) << preset;
  }
}

TEST_F(Motion, StarNestFlickersAQuarterAsMuchAsThePublishedShader) {
  // Slices move at different speeds, so each is shown alone and panned by exactly one pixel a frame. Flicker
  // is the root mean square of what is left once a frame is shifted back by that pixel.
  constexpr glm::ivec2 kSize{1920, 1080};
  const auto residue = [](const std::function<Picture(int)>& draw) {
    for (int frame = 0; frame < 5; ++frame) draw(frame);
    const Picture before = draw(5);
    const Picture after = draw(6);
    return after.mean([&](int x, int y) {
      const bool inside = x > 4 && x < after.size.x - 12;
      return inside ? std::pow(glm::distance(after.at(x, y), before.at(x + 1, y)), 2) : 0;
    });
  };
  // Neither picture is rounded to 8 bits, and our dither, which stays still on screen, is taken out.
  Renderer with_gl(shaders, maps, Renderer::BackEndChoice::kAlwaysGpu);
  const auto unrounded = [&](const Scene& scene) {
    with_gl.draw_moving(scene, kUsualCoarseness, canvas(kSize, GL_RGBA32F));
    return Picture(kSize);
  };
  const Picture dither = unrounded({});
  Published published(kSize, GL_RGBA32F);
  double theirs = 0;
  double ours = 0;
  for (int slice = 0; slice < 8; ++slice) {
    const double distance = 0.1 + 0.2 * slice;
    const double travel = distance / 2 / kSize.x;
    theirs += residue([&](int frame) {
      published.star_nest(1 + travel * frame, false, slice);
      return Picture(kSize);
    });
    Scene scene = scene_of("star_nest", {"mode=classic", "volsteps=1"});
    auto& nest = std::get<StarNest>(scene.layers[0].settings);
    nest.start = distance;
    nest.fade *= std::pow(nest.distfading, slice);
    ours += residue([&](int frame) {
      scene.view = View().panned({4 * travel * frame, 0});
      Picture picture = unrounded(scene);
      for (size_t index = 0; index < picture.pixels.size(); ++index)
        picture.pixels[index] -= dither.pixels[index];
      return picture;
    });
  }
  std::printf("Flicker over the published shader's: %.2f\n", std::sqrt(ours / theirs));
  EXPECT_LT(std::sqrt(ours / theirs), 0.25);
}

}  // namespace
}  // namespace sky
