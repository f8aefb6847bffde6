// Masks, palettes and variations.
#include <glm/geometric.hpp>

#include "catalogue/catalogue.hpp"
#include "compose/palettes.hpp"
#include "compose/variation.hpp"
#include "compose/variation_set.hpp"
#include "editor/layers/layer_stack.hpp"
#include "editor/words/wording.hpp"
#include "formats/scene_text.hpp"
#include "navigation/view_history.hpp"
#include "sights/regions/regions.hpp"
#include "sights/resolved_scene.hpp"
#include "support.hpp"
#include "ui/widgets/folder_listing.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

TEST(Masks, HaveTheirStatedShapesAndStayInTheWorld) {
  Mask mask;
  mask.shape = Mask::Shape::kDisc;
  mask.x = Coordinate::parse("0.2");
  const MaskInView disc(mask, {}, 1);
  EXPECT_EQ(disc({0.2, 0}, {0, 0}), 1);
  EXPECT_NEAR(disc({0.2, mask.radius}, {0, 0}), 0.5, 1e-9);
  EXPECT_EQ(disc({1.2, 0}, {0, 0}), 0);
  EXPECT_NEAR(MaskInView(mask, View().panned({0.2, 0}).zoomed_to(1), 1)({0, 2 * mask.radius}, {0, 0}), 0.5,
              1e-9);
  for (const Mask::Shape shape : {Mask::Shape::kDisc, Mask::Shape::kGradient}) {
    mask.shape = shape;
    const MaskInView tiled(mask, {}, 1);
    EXPECT_NEAR(tiled({0.4999, 0.1}, {1, 1}), tiled({-0.4999, 0.1}, {1, 1}), 2e-3);
  }
  mask.angle = 90;
  mask.invert = true;
  EXPECT_EQ(MaskInView(mask, {}, 1)({5, 1}, {0, 0}), 1);
  EXPECT_EQ(MaskInView(mask, {}, 1)({5, -1}, {0, 0}), 0);
}

TEST(Masks, ThinStarsOutAndDoNotDimThem) {
  const auto all = stars_by_id(scene_of("point_stars", {"density=0.01"}));
  const auto kept = stars_by_id(scene_of("point_stars", {"density=0.01", "mask=gradient"}));
  int midway = 0, present = 0, whole = 0;
  for (const auto& [id, star] : all) {
    const double right = from_pixels(star.pixel, {1920, 1080}).x;
    EXPECT_TRUE(right < 0.27 || !kept.contains(id));
    if (std::abs(right) > 0.02) continue;
    ++midway;
    present += kept.contains(id) ? 1 : 0;
    whole += kept.contains(id) && kept.at(id).brightness == star.brightness ? 1 : 0;
  }
  EXPECT_NEAR(double(present) / midway, 0.625, 0.08);
  EXPECT_NEAR(double(whole) / midway, 0.375, 0.08);
}

TEST(Sliding, MovesOneLayerAndItsSightsCanStillBeFramed) {
  Scene scene = scene_of("galaxies", {"parallax=0.5"});
  scene.view = view_at("1e300", 7);
  const Landmark before = nearest_sights(scene, 1).at(0);
  const glm::dvec2 was = before.centre_in(scene);
  slide_layer(scene.layers[0], scene.view, {0.01, -0.02});
  for (const Landmark& after : nearest_sights(scene, 5)) {
    if (after.id != before.id) continue;
    EXPECT_NEAR(after.centre_in(scene).x - was.x, 0.01, 1e-4);
    EXPECT_NEAR(after.centre_in(scene).y - was.y, -0.02, 1e-4);
    return;
  }
  FAIL() << "the sight is lost";
}

TEST(Variations, KeepWhatTheyAreToldToAndCanBeStored) {
  for (const std::string_view preset : preset_names()) {
    Scene scene = load_preset(preset);
    EXPECT_EQ(variation_of(scene, 0), scene);
    EXPECT_EQ(variation_of(scene, 3, {1, false, false, false}), scene);
    const Scene varied = variation_of(scene, 3, {1});
    EXPECT_NE(varied, scene) << preset;
    EXPECT_NE(varied, variation_of(scene, 4, {1})) << preset;
    EXPECT_EQ(read_scene(write_scene(varied), "varied"), varied) << preset;
    scene.layers[0].locked = true;
    EXPECT_EQ(variation_of(scene, 3, {1}).layers[0], scene.layers[0]);
  }
  const Scene plain = load_preset("default");
  const Scene recoloured = variation_of(plain, 1, {0.5, true, false, false});
  EXPECT_EQ(recoloured.layers[2], plain.layers[2]);
  EXPECT_EQ(recoloured.layers[1].as<Nebula>()->coverage, plain.layers[1].as<Nebula>()->coverage);
  EXPECT_NE(recoloured.layers[1], plain.layers[1]);
}

TEST(Palettes, APictureGivesItsTwoHuesAndAGreyOneIsRefused) {
  std::vector<uint8_t> picture;
  for (int pixel = 0; pixel < 300; ++pixel) {
    const std::array<uint8_t, 3> color =
        pixel < 200 ? std::array<uint8_t, 3>{20, 160, 40} : std::array<uint8_t, 3>{200, 30, 160};
    picture.insert(picture.end(), color.begin(), color.end());
  }
  const ColorScheme palette = palette_of_picture(picture);
  EXPECT_NEAR(Oklch::of(palette.main).hue, Oklch::of(Color(20, 160, 40) / 255.0).hue, 0.02);
  EXPECT_NEAR(Oklch::of(palette.second).hue, Oklch::of(Color(200, 30, 160) / 255.0).hue, 0.02);
  EXPECT_MENTIONS(refusal([] { palette_of_picture(std::vector<uint8_t>(300, 90)); }), "no colour");
  EXPECT_EQ(scene_of("nebula", {"color=Dark Green"}).layers[0].as<Nebula>()->color, from_hex(0x006400));
}

TEST(Palettes, ShowInWhicheverRegionTheyAreChosen) {
  Scene scene = load_preset("voyage");
  scene.view = view_at("5000", 3);
  const auto steps = [&] {
    Regions regions;
    regions.prepare(view_of(scene, scene.layers[4]), Rect());
    return std::abs(regions.at({0, 0}).palette);
  };
  EXPECT_GT(steps(), 0.2);
  show_stated_colors_here(scene);
  EXPECT_LT(steps(), 0.01);
}

TEST(Palettes, AreNamedAfterWhatShowsAndNotWhatIsStated) {
  Scene scene = load_preset("voyage");
  const Layer& nebula = scene.layers[4];
  scene.view = {};
  EXPECT_EQ(palette_name_in_view(scene, nebula), "Teal and amber");
  scene.palette_turn = 3;
  EXPECT_EQ(palette_name_in_view(scene, nebula), "Violet");
  scene.palette_turn = 2.5;
  EXPECT_EQ(palette_name_in_view(scene, nebula), "");
  const Color shown = colors_in_view(scene, nebula).value().main;
  state_colors_in_view(scene);
  EXPECT_EQ(nebula.as<Nebula>()->color, shown);
  EXPECT_EQ(colors_in_view(scene, nebula).value().main, shown);
}

TEST(Variations, SideBySideAllDifferInColourInAnyRegion) {
  const auto apart = [](const Color& one, const Color& other) { return glm::distance(one, other); };
  for (const char* x : {"0.68", "5000"}) {
    for (const int page : {0, 1, 2}) {
      Scene scene = load_preset("voyage");
      scene.view = view_at(x, 0.2);
      std::vector<Scene> set = variation_set(scene, 8, page, {});
      set.push_back(scene);
      std::vector<ColorScheme> seen;
      for (const Scene& varied : set) {
        const ColorScheme shown = colors_in_view(varied, varied.layers[4]).value();
        for (const ColorScheme& other : seen)
          EXPECT_GT(apart(shown.main, other.main) + apart(shown.second, other.second), 0.3)
              << x << " " << page;
        seen.push_back(shown);
      }
    }
  }
  for (const std::string_view preset : preset_names()) {
    const Scene scene = load_preset(preset);
    EXPECT_EQ(variation_set(scene, 8, 0, {0.35, false, false, false}), std::vector<Scene>(8, scene));
    const std::vector<Scene> set = variation_set(scene, 8, 0, {0.35, true, false, false});
    for (const Scene& varied : set) {
      EXPECT_EQ(std::count(set.begin(), set.end(), varied), 1) << preset;
      EXPECT_EQ(read_scene(write_scene(varied), "varied"), varied) << preset;
    }
  }
}

TEST(PlainWords, EveryLayerOpensWithThreeToFiveControls) {
  for (Layer layer : layer_types()) {
    const Parameters parameters = parameters_of(layer);
    const auto count = std::count_if(parameters.begin(), parameters.end(),
                                     [](const Parameter& one) { return one.active && one.prominence > 0; });
    EXPECT_TRUE(count >= 3 && count <= 5) << layer.type() << " has " << count;
  }
}

TEST(PlainWords, SearchKnowsSynonymsAndUndoSaysWhatItUndid) {
  EXPECT_TRUE(matches_search("bloom", "Soft glow around stars"));
  EXPECT_FALSE(matches_search("bloom dust", "Soft glow around stars"));
  const Scene before = load_preset("default");
  Scene after = before;
  apply_setting(after, "nebula.dust=0.9");
  EXPECT_EQ(change_in_words(before, after), "Dark dust of nebula");
  add_layer(after, make_layer("sun"));
  EXPECT_EQ(change_in_words(before, after), "adding sun");
}

TEST(PlainWords, AWideSliderMovesInUsefulSteps) {
  const Range offset{-100, 100, "cells"};
  EXPECT_EQ(value_at(0.5, offset), 0);
  EXPECT_LT(value_at(0.5 + 33.0 / 170, offset), 3);
  EXPECT_EQ(value_at(1, offset), 100);
  EXPECT_NEAR(value_at(share_of(-7, offset), offset), -7, 1e-9);
}

TEST(ViewHistory, GoesBackAndForwardAsABrowserDoes) {
  ViewHistory view_history({view_at("0", 0)});
  view_history.rest_at({view_at("1", 0)});
  view_history.rest_at({view_at("2", 0)});
  EXPECT_EQ(view_history.back().view, view_at("1", 0));
  view_history.rest_at({view_at("1", 0)});
  EXPECT_TRUE(view_history.can_go_forward());
  view_history.rest_at({view_at("3", 0)});
  EXPECT_FALSE(view_history.can_go_forward());
  EXPECT_EQ(view_history.back().view, view_at("1", 0));
  EXPECT_EQ(view_history.back().view, view_at("0", 0));
  EXPECT_EQ(view_history.back().view, view_at("0", 0));
}

TEST(FolderListing, CompletesAsFarAsTheNamesAgree) {
  const ui::FolderListing listing{{{"skies", true}, {"sky-é.toml", false}, {"sky-è.toml", false}}, {}};
  EXPECT_EQ(listing.completed("s"), "sk");
  EXPECT_EQ(listing.completed("ski"), "skies/");
  EXPECT_EQ(listing.completed("sky"), "sky-");
  EXPECT_EQ(listing.completed("x"), "x");
}

}  // namespace
}  // namespace sky
