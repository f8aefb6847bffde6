// The moments and the settings that bookmarks keep.
#include "editor/document.hpp"
#include "formats/links/link.hpp"
#include "formats/scene_text.hpp"
#include "tour_support.hpp"

namespace sky {
namespace {

const std::string kTwoLooks = R"(
[[layer]]
type = "nebula"
name = "gas"
style = "classic"
color = "#ff0000"
[[bookmark]]
keeps_time = true
time = 100
[[bookmark]]
zoom = 1
roll = 20
travel = 2
keeps_time = true
time = 160
set = ["image.exposure=2", "gas.color=#0000ff", "gas.visible=false"]
)";

TEST(KeptByKeys, ATourBlendsTimeAndSettingsAndMeetsThemExactly) {
  const Scene scene = read_scene(kTwoLooks, "tour");
  for (const bool flows : {false, true}) {
    FilmSettings settings;
    settings.tour = true;
    settings.flows = flows;
    settings.frames = 61;
    const Film film(scene, settings);
    EXPECT_EQ(film.frame(0), scene_at(scene, scene.bookmarks[0]));
    EXPECT_EQ(film.frame(60), scene_at(scene, scene.bookmarks[1]));
    const Scene halfway = film.frame(30);
    EXPECT_NEAR(halfway.time, 130, 1e-9);
    EXPECT_NEAR(halfway.image.exposure, 1, 1e-9);
    EXPECT_NEAR(halfway.roll, 10, 0.01);
    const Color purple = halfway.layers[0].as<Nebula>()->color;
    EXPECT_GT(std::min(purple.r, purple.b), 0.5);
    EXPECT_TRUE(film.frame(29).layers[0].visible && !film.frame(31).layers[0].visible);
  }
}

TEST(KeptByKeys, TimeRunsOnInAHoldAndNeverOvershoots) {
  Scene scene = scene_of("fractal_stars");
  for (const double time : {0, 1, 500, 501}) {
    scene.bookmarks.push_back(key_at(View().zoomed_to(double(scene.bookmarks.size()))));
    scene.bookmarks.back().keeps_time = true;
    scene.bookmarks.back().time = time;
    scene.bookmarks.back().hold = 1;
  }
  const Film film = flowing_film(scene);
  for (int number = 1; number < film.frames(); ++number)
    ASSERT_GT(film.frame(number).time, film.frame(number - 1).time);
  EXPECT_NEAR(film.frame(film.frames() - 1).time, 502, 0.05);
}

TEST(KeptByKeys, AGapInTimeIsCrossedWhileNoBodyIsInView) {
  Scene scene = load_preset("cosmos"), later = scene;
  later.time = 5000;
  later = visiting(later, kRingedGiant);
  scene.view = scene.view.zoomed_to(-10);
  scene.bookmarks = {key_of(scene), key_of(later)};
  const Film film = flowing_film(scene, 300);
  for (int number = 1; number < 300; ++number) {
    const Scene frame = film.frame(number);
    if (frame.view.zoom < later.view.zoom - 7) continue;
    EXPECT_LT(frame.time - film.frame(number - 1).time, 1.0 / 30) << number;
  }
  EXPECT_EQ(film.frame(299).time, 5000);
}

TEST(KeptByKeys, FilesAndLinksHoldThem) {
  const Scene scene = read_scene(kTwoLooks, "tour");
  ASSERT_EQ(scene.bookmarks[1].settings.size(), 3U);
  EXPECT_EQ(read_scene(write_scene(scene), "again"), scene);
  EXPECT_EQ(read_link(write_link(scene)), scene);
}

TEST(KeptByKeys, WhatCannotChangeIsRefusedWithItsLine) {
  const auto refusal_of = [](const std::string& setting) {
    return refusal([&] { read_scene(kTwoLooks + "[[bookmark]]\nset = ['" + setting + "']\n", "tour.toml"); });
  };
  EXPECT_MENTIONS(refusal_of("scene.seed=other"), "tour.toml:18: set: a bookmark keeps sliders");
  EXPECT_MENTIONS(refusal_of("gaz.opacity=1"), "did you mean \"gas\"");
  EXPECT_MENTIONS(refusal_of("image.exposure=99"), "-5 to 5");
  EXPECT_MENTIONS(refusal_of("image.palette=/etc/passwd"), "tour.toml:18");
}

TEST(KeptByKeys, AKeyKeepsItsLookThroughEditsOfTheScene) {
  Scene start = read_scene(kTwoLooks, "tour");
  start.bookmarks[1].keeps_settings = true;
  Document document({start, {}});
  Scene& scene = document.scene();
  const auto look_of = [&](size_t key) { return scene_at(scene, scene.bookmarks[key]); };

  scene.image.exposure = 2;
  scene.layers[0].opacity = 0.25;
  document.commit();
  EXPECT_EQ(look_of(1).layers[0].opacity, 1);
  EXPECT_EQ(look_of(0).layers[0].opacity, 0.25);  // It follows the scene.
  scene.image.exposure = -1;
  document.commit();
  EXPECT_EQ(look_of(1).image.exposure, 2);
  scene.layers[0].name = "cloud";
  document.commit();
  EXPECT_EQ(look_of(1).layers[0].opacity, 1);
  scene.layers.clear();
  document.commit();
  EXPECT_EQ(read_scene(write_scene(scene), "saved"), scene);
  while (document.can_undo()) document.undo();
  EXPECT_EQ(scene, start);
}

}  // namespace
}  // namespace sky
