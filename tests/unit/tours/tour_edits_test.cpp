// What the timeline does to a tour.
#include "editor/tour_edits.hpp"

#include "tour_support.hpp"

namespace sky {
namespace {

class TourEdits : public testing::Test {
 protected:
  TourEdits() {
    for (const double zoom : {0, 4, 6, 12}) scene.bookmarks.push_back(key_at(View().zoomed_to(zoom)));
    scene.bookmarks[1].hold = 1;
  }
  TourTimes times() const {
    const Film film = flowing_film(scene);
    return {film.stops(), (film.frames() - 1) / 30.0, film.frames() / 30.0};
  }
  /// The frame of each key, and then the number of frames.
  std::vector<long> frames() const {
    std::vector<long> found;
    for (const StopTimes& stop : times().stops) found.push_back(std::lround(30 * stop.arrives));
    found.push_back(std::lround(30 * times().length));
    return found;
  }

  Scene scene = scene_of("fractal_stars");
};

TEST_F(TourEdits, RetimingMovesOneKeyAndNoOtherHoweverOftenItIsDone) {
  for (const double length : {0, 15}) {
    scene.tour_seconds = length;
    even_out(scene);
    std::vector<long> wanted = frames();
    for (const long frame : {240, 250, 260, 270, 280}) {
      retime_key(scene, times(), 2, double(frame) / 30);
      wanted[2] = frame;
      EXPECT_EQ(frames(), wanted) << length;
    }
  }
}

TEST_F(TourEdits, AKeyCannotPassItsNeighboursAndTheLastSetsTheLength) {
  scene.tour_seconds = 15;
  retime_key(scene, times(), 2, -5);
  EXPECT_EQ(frames()[2], std::lround(30 * times().stops[1].leaves) + 3);
  retime_key(scene, times(), 2, 99);
  EXPECT_EQ(frames()[2], frames()[3] - 3);
  retime_key(scene, times(), 3, 20);
  EXPECT_EQ(frames()[3], 600);
  EXPECT_EQ(frames()[4], 601);
}

TEST_F(TourEdits, InsertingAndRemovingAKeyLeavesTheOthersWhereTheyWere) {
  const std::vector<long> before = frames();
  std::vector<long> with_key = before;
  with_key.insert(with_key.begin() + 1, 60);
  EXPECT_EQ(insert_key(scene, times(), key_at(View().panned({1, 0})), 2), 1U);
  EXPECT_EQ(frames(), with_key);
  remove_key(scene, 1);
  EXPECT_EQ(frames(), before);
}

TEST_F(TourEdits, ASettingThatNoKeyHasCanBeGivenToAll) {
  scene.bookmarks = {new_key(scene, scene, nullptr)};
  EXPECT_FALSE(has_unkeyed_settings(scene));
  const Scene before = scene;
  scene.image.exposure = 1;
  update_bookmarks(before, scene);
  EXPECT_TRUE(has_unkeyed_settings(scene));
  EXPECT_EQ(flowing_film(scene).frame(0).image.exposure, 0);
  give_unkeyed_settings(scene, scene.bookmarks);
  EXPECT_EQ(flowing_film(scene).frame(0).image.exposure, 1);
}

TEST_F(TourEdits, TimeThatRacesInPlainViewIsNoticedAndCanBeCalmed) {
  scene = visiting(load_preset("cosmos"), kRingedGiant);
  scene.bookmarks = {key_of(scene), key_of(scene)};
  scene.bookmarks[1].time = 1000;
  EXPECT_TRUE(flowing_film(scene).time_races());
  keep_only_last_moment(scene);
  const Film calm = flowing_film(scene, 61);
  EXPECT_FALSE(calm.time_races());
  EXPECT_EQ(calm.frame(0).time, 998);
}

}  // namespace
}  // namespace sky
