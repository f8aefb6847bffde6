#include "compose/body_colors.hpp"

#include "body_support.hpp"
#include "compose/variation.hpp"
#include "formats/scene_text.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

TEST(BodyColors, TakeAPaletteAndGiveItBack) {
  for (const char* type : {"planets", "systems"}) {
    Scene scene = scene_of(type);
    Layer& layer = scene.layers[0];
    EXPECT_EQ(tint_name(layer), "Natural");
    tint_bodies(layer, named_palettes()[1]);
    EXPECT_EQ(tint_name(read_scene(write_scene(scene), "stored").layers[0]), "Green");
    turn_hues_of_bodies(layer, 0.7);
    EXPECT_EQ(tint_name(layer), "");
    EXPECT_EQ(read_scene(write_scene(scene), "stored"), scene);
    clear_tint(layer);
    EXPECT_EQ(scene, scene_of(type));
  }
}

TEST(BodyColors, FollowTheMarkOnTheHueSlider) {
  for (const SightClass& wanted : body_classes()) {
    for (const char* setting : {"colors=natural", "colors=custom", "tint=1"}) {
      Scene scene = with_setting(single_body(wanted), setting);
      const double before = Oklch::of(leading_body_color(scene, scene.layers[0])).hue;
      turn_hues_of_bodies(scene.layers[0], 0.25);
      const double after = Oklch::of(leading_body_color(scene, scene.layers[0])).hue;
      EXPECT_NEAR(std::remainder(after - before, 1.0), 0.25, 0.01) << wanted.name << " " << setting;
    }
  }
}

TEST(BodyColors, KeepTheirLightnessUnderATint) {
  const Tint tint{.amount = 1, .color = from_hex(0x3fd66a)};
  for (const Color& natural : {from_hex(0x9c6040), from_hex(0x505050), from_hex(0xf0e6d4)}) {
    const Oklch result = Oklch::of(tint.toward_first(natural, 0.4));
    EXPECT_NEAR(result.lightness, Oklch::of(natural).lightness, 1e-3);
    EXPECT_NEAR(result.hue, Oklch::of(tint.color).hue, 1e-2);
    EXPECT_EQ(Tint().toward_first(natural, 0.4), natural);
  }
}

TEST(BodyColors, AreLeftAloneByNumberedVariations) {
  for (int number = 1; number < 9; ++number)
    EXPECT_EQ(variation_of(scene_of("planets"), number, {.amount = 1}).layers[0].worlds()->tint, Tint());
}

}  // namespace
}  // namespace sky
