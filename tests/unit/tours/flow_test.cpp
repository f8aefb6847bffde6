// Tours that flow through their bookmarks.
#include "tour_support.hpp"

namespace sky {
namespace {

Scene with_keys(std::vector<Bookmark> keys) {
  Scene scene = scene_of("fractal_stars");
  scene.bookmarks = std::move(keys);
  return scene;
}

Scene winding_tour() {
  const View second = View().panned({1.5, 0.2}).zoomed_to(2), third = second.panned({0.5, 2}).zoomed_to(3);
  return with_keys({key_at({}), key_at(second, 30), key_at(third, 170), key_at(third.panned({-3, 1}), -170)});
}

TEST(Flow, MeetsEachKeyExactlyOnAFrameAtAnyLength) {
  const Scene scene = winding_tour();
  for (const int frames : {4, 5, 31, 450}) {
    const Film film = flowing_film(scene, frames);
    for (size_t key = 0; key < scene.bookmarks.size(); ++key) {
      const Scene frame = film.frame(frame_of_key(film, key));
      EXPECT_EQ(frame.view, scene.bookmarks[key].view) << frames << " frames, key " << key;
      EXPECT_EQ(frame.roll, scene.bookmarks[key].flat_roll());
    }
    EXPECT_EQ(frame_of_key(film, 3), frames - 1);
  }
}

TEST(Flow, KeepsOneSpeedAndTurnsNoCornerAtAKey) {
  const Film film = flowing_film(winding_tour(), 900);
  const std::vector<double> steps = steps_of(film);
  EXPECT_LT(quantile(steps, 1) / quantile(steps, 0), 1.04);
  for (const size_t key : {1U, 2U}) {
    const int at = frame_of_key(film, key);
    const auto pose = [&](int number) { return FlatPose{film.frame(number).view, film.frame(number).roll}; };
    // If it went on as it came, it would be nearly where it is in the next frame.
    const FlatPose straight_on = twisted(pose(at), twist_between(pose(at - 1), pose(at)));
    EXPECT_LT(apparent_distance(straight_on, pose(at + 1)), 0.06 * steps[0]) << key;
  }
}

TEST(Flow, RollsTheShortWayRound) {
  const Film film = flowing_film(winding_tour());
  EXPECT_GT(std::abs(film.frame((frame_of_key(film, 2) + frame_of_key(film, 3)) / 2).roll), 150);
}

TEST(Flow, ChangesSpeedSmoothlyBetweenLegsOfStatedTimes) {
  Scene scene = winding_tour();
  scene.bookmarks[1].travel = 2;
  scene.bookmarks[2].travel = 9;
  scene.bookmarks[3].travel = 3;
  const Film film = flowing_film(scene, 14 * 30 + 1);
  EXPECT_EQ(frame_of_key(film, 1), 60);
  EXPECT_EQ(frame_of_key(film, 2), 330);
  const std::vector<double> steps = steps_of(film);
  EXPECT_LT(largest_jolt(steps), 0.05);
  for (const size_t at : {60U, 330U}) EXPECT_NEAR(steps[at] / steps[at - 1], 1, 0.02);
}

TEST(Flow, StopsOnlyForAHoldAnEaseOrToTurnRightBack) {
  Scene scene = winding_tour();
  scene.bookmarks[1].hold = 1;
  scene.ease_out = true;
  const Film film = flowing_film(scene);
  const std::vector<double> steps = steps_of(film);
  const auto held = size_t(frame_of_key(film, 1));
  const double usual = quantile(steps, 0.9);
  EXPECT_NEAR(steps.front() / usual, 1, 0.03);
  EXPECT_NEAR(steps[size_t(frame_of_key(film, 2))] / usual, 1, 0.03);
  EXPECT_EQ(std::accumulate(&steps[held], &steps[held + 29], 0.0), 0);
  EXPECT_LT(steps.back(), 0.01 * usual);
  EXPECT_LT(largest_jolt(steps), 0.05);

  const Film there_and_back = flowing_film(with_keys({key_at({}), key_at(View().zoomed_to(5)), key_at({})}));
  EXPECT_LT(steps_of(there_and_back)[size_t(frame_of_key(there_and_back, 1))], 1e-4);
}

TEST(Flow, OneKeyAndEqualKeysHoldStill) {
  const Bookmark key = key_at(view_at("0.25", 3), 12);
  for (const size_t count : {1U, 2U, 3U}) {
    for (const bool loop : {false, true}) {
      const Film film = flowing_film(with_keys(std::vector(count, key)), std::nullopt, loop);
      ASSERT_GE(film.frames(), 60);
      for (int number = 0; number < film.frames(); number += 7) {
        EXPECT_EQ(film.frame(number).view, key.view);
        EXPECT_EQ(film.frame(number).roll, 12);
      }
    }
  }
  Scene twice = winding_tour();
  twice.bookmarks.insert(twice.bookmarks.begin() + 1, twice.bookmarks[1]);
  EXPECT_LT(largest_jolt(steps_of(flowing_film(twice))), 0.05);
}

TEST(Flow, CrossesAThousandDoublingsAtOneSpeed) {
  const View deep = View().panned({0.3, 0.1}).zoomed_to(1000).panned({2, 0});
  const Scene scene =
      with_keys({key_at({}), key_at(deep, 40), key_at(deep.panned({4, 0})), key_at(view_at("1e300", -20))});
  const Film film = flowing_film(scene, 3000);
  const std::vector<double> steps = steps_of(film);
  EXPECT_LT(quantile(steps, 0.99) / quantile(steps, 0.01), 1.03);
  EXPECT_LT(quantile(steps, 1), 1.3 * quantile(steps, 0.5));
  for (size_t key = 0; key < 4; ++key)
    EXPECT_EQ(film.frame(frame_of_key(film, key)).view, scene.bookmarks[key].view);
}

TEST(Flow, FliesPastAKeyBetweenTwoFarOnes) {
  const Film film =
      flowing_film(with_keys({key_at({}), key_at(view_at("1e9", 0)), key_at(view_at("2e9", 0))}));
  const std::vector<double> steps = steps_of(film);
  EXPECT_LT(quantile(steps, 1) / quantile(steps, 0), 1.04);
  const int at = frame_of_key(film, 1);
  const View next = film.frame(at + 1).view;
  EXPECT_GT(film.frame(at).view.locate(next.x, next.y).x, 0.5 * steps[0]);
}

TEST(Flow, ALoopFlowsThroughItsFirstKeyToo) {
  const Scene scene = with_keys({key_at({}), key_at(View().panned({2, 0})), key_at(View().panned({2, 2})),
                                 key_at(View().panned({0, 2}))});
  const Film film = flowing_film(scene, 600, true);
  const std::vector<double> steps = steps_of(film);
  EXPECT_NEAR(step_between(film.frame(599), film.frame(0)) / quantile(steps, 0.5), 1, 0.02);
  EXPECT_LT(largest_jolt(steps), 0.02);
}

TEST(Flow, AnyKeysAreMetAndNeverMakeItJump) {
  Random random(39);
  for (int round = 0; round < 25; ++round) {
    std::vector<Bookmark> keys{key_at({})};
    for (int count = 0; count < 4; ++count) {
      const View& last = keys.back().view;
      const double reach = std::exp2(random.uniform(-3, 4));
      keys.push_back(key_at(last.panned({random.uniform(-reach, reach), random.uniform(-reach, reach)})
                                .zoomed_to(last.zoom + random.uniform(-reach, reach)),
                            random.uniform(-60, 60)));
    }
    const Film film = flowing_film(with_keys(keys));
    const std::vector<double> steps = steps_of(film);
    EXPECT_LT(largest_jolt(steps), 0.2) << round;
    for (size_t key = 0; key < keys.size(); ++key)
      EXPECT_EQ(film.frame(frame_of_key(film, key)).view, keys[key].view);
  }
}

class FlowAmongBodies : public testing::Test {
 protected:
  /// Checks each key and each frame, and returns the steps.
  std::vector<double> fly(const std::vector<Scene>& places, int frames) {
    for (const Scene& place : places) scene.bookmarks.push_back(key_of(place));
    const Film film = flowing_film(scene, frames);
    for (size_t key = 0; key < places.size(); ++key) {
      const Scene frame = film.frame(frame_of_key(film, key));
      EXPECT_EQ(frame.camera, places[key].camera) << key;
      EXPECT_EQ(frame.time, places[key].time) << key;
      EXPECT_TRUE(frame.camera.used() || frame.view == places[key].view) << key;
    }
    double handover = places[0].camera.used() ? 1 : 0;
    for (int number = 0; number < frames; ++number) {
      const Scene frame = film.frame(number);
      const double now = frame.camera.used() ? frame.handover : 0;
      EXPECT_NEAR(std::exchange(handover, now), now, 0.08) << number;
      if (!frame.camera.used()) continue;
      for (const NearBody& body : around_camera(frame).bodies)
        least_height =
            std::min(least_height, glm::distance(eye_of(frame).place, body.place) / body.solid - 1);
    }
    return steps_of(film);
  }

  Scene scene = load_preset("cosmos");
  const std::string moon = kRingedGiant + "/1";
  double least_height = INFINITY;  // Over any body, in its radii.
};

TEST_F(FlowAmongBodies, FromTheFlatViewThroughAnOrbitToTheGround) {
  Scene in_orbit = visiting(scene, moon), landed = brought_down(in_orbit, 0.01);
  in_orbit.camera.latitude += 20;
  landed.camera.longitude += 50;
  const std::vector<double> steps = fly({scene, in_orbit, landed}, 900);
  EXPECT_LT(quantile(steps, 0.98) / quantile(steps, 0.02), 1.1);
  EXPECT_LT(largest_jolt(steps), 0.12);
}

TEST_F(FlowAmongBodies, FromTheGroundToAnotherSystemWhileTimePasses) {
  Scene far = scene;
  far.time = 300;
  const std::vector<double> steps =
      fly({brought_down(visiting(scene, moon), 0.01), visiting(far, "stars:3:-2:0/3")}, 900);
  EXPECT_LT(quantile(steps, 0.95) / quantile(steps, 0.05), 1.25);
}

TEST_F(FlowAmongBodies, AClimbFromTheFarSideNeverSinksAndKeepsTheHorizonInView) {
  Scene landed = brought_down(visiting(scene, moon), 0.01, 3), system = scene;
  system.view = landed.view.zoomed_to(landed.view.zoom - 6);
  landed.camera.longitude += 150;
  scene.bookmarks = {key_of(landed), key_of(system)};
  const Film film = flowing_film(scene, 200);
  double highest = 0;
  for (int number = 0; film.frame(number).camera.used(); ++number) {
    const Eye eye = eye_of(film.frame(number));
    highest = std::max(highest, eye.altitude());
    EXPECT_GT(eye.altitude(), 0.97 * highest) << number;
    const double to_limb =
        angle_between(eye.ahead(), -glm::normalize(eye.place)) - std::asin(1 / glm::length(eye.place));
    EXPECT_TRUE(eye.altitude() > 1 || std::abs(to_limb) < glm::radians(20.0)) << number;
  }
  EXPECT_GT(highest, 3);
}

TEST_F(FlowAmongBodies, GoesRoundAPlanetThatLiesInTheWay) {
  const Scene at_giant = visiting(scene, kRingedGiant);
  const glm::dvec3 to_moon = around_camera(at_giant).find(moon)->place;
  const Scene behind = seen_from(at_giant, -2.0 * glm::normalize(to_moon) + glm::dvec3(0.02));
  const Scene at_moon = seen_from(visiting(scene, moon), -4.0 * glm::normalize(to_moon));
  EXPECT_LT(largest_jolt(fly({behind, at_moon}, 600)), 0.1);
  EXPECT_GT(least_height, 0.3);
}

}  // namespace
}  // namespace sky
