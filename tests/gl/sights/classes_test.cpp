// What the picture of every class of world and sun must keep to.
#include "body_support.hpp"
#include "compose/body_colors.hpp"
#include "gl_test.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

class EveryClass : public GlTest {
 protected:
  static constexpr glm::ivec2 kSize{64, 64};

  Picture at_time(Scene scene, double time) {
    scene.time = time;
    return linear(scene, kSize);
  }
  Picture in_loop(Scene scene, double seconds, double progress) {
    scene.time = progress * seconds;
    scene.loop = {scene.view, scene.time - seconds, progress, scene.view, 0, seconds};
    return display(scene, kSize);
  }

  void expect_closed_loop(const Scene& scene, double seconds) {
    constexpr int kFrames = 16;
    std::vector<Picture> frames;
    std::vector<double> steps;
    for (int frame = 0; frame <= kFrames; ++frame) {
      frames.push_back(in_loop(scene, seconds, double(frame) / kFrames));
      if (frame > 0) steps.push_back(mean_difference(frames.back(), frames[frames.size() - 2]));
    }
    EXPECT_LE(largest_difference(frames.back(), frames[0]), kOneLevel);
    EXPECT_GT(largest_difference(frames[kFrames / 2], frames[0]), kOneLevel);
    EXPECT_LT(quantile(steps, 1), 2 * quantile(steps, 0.5));
    // Steps this long would hide a jump in one of several motions, so the seam is also crossed in a short
    // one.
    EXPECT_LT(mean_difference(in_loop(scene, seconds, 1 - 1e-7), frames[0]), 0.02 * quantile(steps, 0.5));
  }

  void expect_smooth_after_years(const Scene& scene) {
    const auto steps_from = [&](double start) {
      std::vector<double> steps;
      steps.reserve(3);
      for (int frame = 0; frame < 3; ++frame)
        steps.push_back(mean_difference(at_time(scene, start + frame / 30.0),
                                        at_time(scene, start + (frame + 1) / 30.0)));
      EXPECT_LT(quantile(steps, 1), 1.5 * quantile(steps, 0)) << "from " << start;
      return mean_of(steps);
    };
    // Another face of the body shows by then, perhaps with a great storm, so the steps need only be of the
    // same order.
    EXPECT_NEAR(std::log10(steps_from(1e8) / steps_from(0)), 0, 1);
  }

  void expect_still_without_motion(const Scene& moving_scene) {
    const Scene scene = with_setting(moving_scene, "motion=0");
    EXPECT_FALSE(scene.layers[0].animated());
    EXPECT_EQ(largest_difference(at_time(scene, 0), at_time(scene, 77)), 0);
    EXPECT_EQ(largest_difference(in_loop(scene, 20, 0), in_loop(scene, 20, 0.4)), 0);
  }

  void expect_tiles_agree(Scene scene) {
    constexpr glm::ivec2 kTile(19, 25);
    scene.time = 31;
    const Shot shot{kSize};
    const Picture whole = settled(scene, shot);
    target.clear();
    for (int y = 0; y < kSize.y; y += kTile.y) {
      for (int x = 0; x < kSize.x; x += kTile.x)
        renderer.draw_settled(
            scene, shot, {x, y},
            {target.canvas().framebuffer, glm::min(kTile, kSize - glm::ivec2(x, y)), {x, y}});
    }
    EXPECT_LE(largest_difference(Picture(kSize), whole), kOneLevel);
  }

  /// The difference between two opposite lightings leaves out a body's shape, markings and own glow.
  void expect_lit_from_its_light(const Scene& scene, bool has_tails) {
    const Picture one = linear(with_setting(scene, "light_angle=90"), kSize);
    const Picture other = linear(with_setting(scene, "light_angle=-90"), kSize);
    const double upward =
        one.mean([&](int x, int y) { return one.point(x, y).y * (one.at(x, y).g - other.at(x, y).g); });
    EXPECT_GT(has_tails ? -upward : upward, 0);
  }

  void expect_only_active_controls_act(const Scene& natural) {
    const bool is_sun = natural.layers[0].as<Systems>() != nullptr;
    Scene scene = is_sun ? natural : with_setting(natural, "colors=custom");
    // Eddies and ridges fade out in a small picture, so these are larger.
    constexpr glm::ivec2 kLarger(128, 128);
    const Picture before = linear(scene, kLarger);
    const std::vector<std::string> of_suns{"activity=2", "corona=3", "tilt=0", "angle=70"};
    const std::vector<std::string> of_worlds{"storms=0",     "relief=3",  "sea=0.1",      "clouds=1",
                                             "atmosphere=3", "rings=all", "air_color=red"};
    for (const std::string& setting : is_sun ? of_suns : of_worlds) {
      const bool active = parameters_of(scene.layers[0]).find(setting.substr(0, setting.find('='))).active;
      const double change = largest_difference(linear(with_setting(scene, setting), kLarger), before);
      // A comet's nucleus is too small to show its relief here.
      if (scene.layers[0].worlds()->world_class == Worlds::Class::kComet && setting == "relief=3") continue;
      EXPECT_EQ(change > kOneLevel, active) << setting << " changes it by " << change;
    }
  }

  void expect_palette_and_hue_reach_it(Scene scene) {
    const auto hue = [&] {
      const Picture picture = display(scene, kSize);
      Color sum(0);
      for (const glm::vec4& pixel : picture.pixels) sum += Color(pixel);
      return Oklch::of(0.6 * sum / std::max({sum.r, sum.g, sum.b})).hue;
    };
    const Color green = named_palettes()[1].main;
    tint_bodies(scene.layers[0], named_palettes()[1]);
    EXPECT_NEAR(std::remainder(hue() - Oklch::of(green).hue, 1.0), 0, 0.1);
    turn_hues_of_bodies(scene.layers[0], 0.4);
    EXPECT_NEAR(std::remainder(hue() - Oklch::of(green).hue - 0.4, 1.0), 0, 0.1);
  }
};

// This is one test, so that each class's shader is compiled only once.
TEST_F(EveryClass, LoopsMovesSmoothlyTilesAndObeysItsControls) {
  for (const SightClass& wanted : body_classes()) {
    SCOPED_TRACE(wanted.name);
    const Scene scene = single_body(wanted);
    expect_closed_loop(scene, wanted.name == "belt" ? 2500 : 10);  // A belt stands still in a short loop.
    expect_smooth_after_years(scene);
    expect_still_without_motion(scene);
    expect_tiles_agree(scene);
    expect_only_active_controls_act(scene);
    expect_palette_and_hue_reach_it(scene);
    if (scene.layers[0].as<Planets>() != nullptr)
      expect_lit_from_its_light(scene, wanted.family == Family::kComet);
  }
}

}  // namespace
}  // namespace sky
