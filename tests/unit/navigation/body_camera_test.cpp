// The geometry of a camera at a body, and how it is stored.
#include "export/film.hpp"
#include "formats/links/link.hpp"
#include "formats/scene_text.hpp"
#include "visiting/in_view.hpp"
#include "visiting/orbiting.hpp"
#include "visiting/system_sky.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

class BodyCameras : public testing::Test {
 protected:
  Scene scene = visiting(load_preset("cosmos"), kRingedGiant);
  Neighbourhood around = around_camera(scene);
  Random random{36};

  BodyCamera any_camera() {
    BodyCamera camera{kRingedGiant, random.uniform(-89, 89), random.uniform(-179, 179)};
    camera.altitude = around.visited().radius_km * random.uniform(0.1, 1.5);
    camera.heading = random.uniform(1, 359);
    camera.pitch = random.uniform(-89, 89);
    camera.roll = random.uniform(-179, 179);
    camera.fov = random.uniform(5, 120);
    return camera;
  }
};

TEST_F(BodyCameras, TheAnglesMeanWhatTheManualSays) {
  const glm::dmat3 ground = around.visited().ground;
  const auto eye_at = [&](double latitude, double longitude, double heading, double pitch, double roll) {
    return Eye::of({kRingedGiant, latitude, longitude, around.visited().radius_km, heading, pitch, roll},
                   around);
  };
  const auto expect_same = [](glm::dvec3 one, glm::dvec3 other) {
    EXPECT_LT(glm::distance(one, other), 1e-12);
  };
  expect_same(eye_at(90, 0, 0, 0, 0).place, 2.0 * ground[1]);
  expect_same(eye_at(0, 90, 0, 0, 0).place, 2.0 * ground[0]);
  expect_same(eye_at(0, 0, 0, 0, 0).ahead(), ground[1]);
  expect_same(eye_at(0, 0, 90, 0, 0).ahead(), ground[0]);
  expect_same(eye_at(0, 0, 0, -90, 0).ahead(), -ground[2]);
  // North is at the top of the picture, and a roll of a quarter turn takes it to the left.
  expect_same(eye_at(0, 0, 0, -90, 0).axes[1], ground[1]);
  expect_same(eye_at(0, 0, 0, -90, 90).axes[0], -ground[1]);
}

TEST_F(BodyCameras, AnEyeGivesBackItsCamera) {
  for (int round = 0; round < 200; ++round) {
    BodyCamera camera = any_camera(), back = Eye::of(camera, around).camera(around);
    const Parameters wanted = parameters_of(camera), found = parameters_of(back);
    for (size_t index = 1; index < wanted.list().size(); ++index)
      EXPECT_NEAR(std::get<double>(found.list()[index].get()), std::get<double>(wanted.list()[index].get()),
                  1e-6);
  }
  for (const double latitude : {-90, 90}) {
    const Eye eye = Eye::of({kRingedGiant, latitude, 20, 1e4, 70, -90, 15}, around);
    EXPECT_LT(turn_between_eyes(Eye::of(eye.camera(around), around), eye), 1e-7);
  }
}

TEST_F(BodyCameras, NoGestureAndNoValueTakesItUnderASurface) {
  scene.camera.altitude = 0;
  Eye eye = eye_of(scene);
  for (int step = 0; step < 2000; ++step) {
    for (const NearBody& body : around.bodies)
      ASSERT_GT(glm::distance(eye.place, body.place), 1.04 * body.solid);
    const glm::dvec2 point(random.uniform(-1, 1), random.uniform(-0.5, 0.5));
    eye = tilted(orbited(eye, turn_for_pan(eye, around.visited(), point)), 0.3 * point);
    eye = lowered_toward(eye, around.visited(), random.uniform(-4, 5), point).clear_of(around);
  }
  // One that is put inside a moon comes out.
  const NearBody& moon = around.bodies.at(1);
  EXPECT_GT(glm::distance(eye_of(seen_from(scene, moon.place)).place, moon.place), moon.solid);
}

TEST_F(BodyCameras, ComingDownKeepsTheGroundAtThePointer) {
  const glm::dvec2 pointer(0.07, -0.1);
  Eye eye = eye_of(scene);
  const glm::dvec3 ground = eye.hit(eye.ray(pointer), {}, 1).value();
  for (int step = 0; step < 40; ++step) {
    eye = lowered_toward(eye, around.visited(), 0.25, pointer);
    EXPECT_LT(glm::distance(eye.point_of(ground - eye.place).value(), pointer), 1e-9);
  }
  EXPECT_NEAR(glm::length(eye.place), around.visited().closest, 1e-9);
}

TEST_F(BodyCameras, BackingAwayFromAHorizonKeepsTheBodyInThePicture) {
  scene.camera.altitude = 0.2 * around.visited().radius_km;
  scene.camera.pitch = -25;
  Eye eye = eye_of(scene);
  for (int notch = 0; notch < 24; ++notch)
    eye = keeping_limb_in_view(eye, lowered_toward(eye, around.visited(), -0.25, {0, 0}), around.visited());
  EXPECT_LT(glm::length(eye.point_of(-eye.place).value()), 0.4);
}

TEST_F(BodyCameras, AHandoverKeepsThePlaceAndTheSizeOfTheGlobe) {
  for (const double closer : {-2.0, 0.0, 1.5, 4.0}) {
    scene.view = around.landmark.view.panned({0.1, -0.05}).zoomed_to(around.landmark.view.zoom + closer);
    const FlatPlacing flat = FlatPlacing::in(scene, around);
    const Eye eye = flat.eye(around.visited(), 0.7, {}), far_off = dollied_back(eye, around.visited(), 0);
    const glm::dvec2 centre = far_off.point_of(-far_off.place).value();
    EXPECT_LT(glm::distance(centre, flat.centre), 0.01 * glm::length(flat.centre));
    EXPECT_NEAR(far_off.point_of(glm::dvec3(1, 0, 0) - far_off.place).value().x - centre.x, flat.radius,
                0.01 * flat.radius);
    const View back = FlatPlacing::of(eye, around.visited()).view(scene, around);
    EXPECT_NEAR(back.zoom, scene.view.zoom, 1e-9);
    EXPECT_LT(glm::length(back.locate(scene.view.x, scene.view.y)), 1e-5);
  }
}

TEST_F(BodyCameras, ItIsStoredInFilesLinksAndBookmarks) {
  scene.camera = any_camera();
  scene.bookmarks = {{.name = "flat", .view = {}},
                     {.name = "there", .view = scene.view, .camera = any_camera()}};
  EXPECT_EQ(read_scene(write_scene(scene), "a.toml"), scene);
  EXPECT_EQ(read_link(write_link(scene)), scene);
  // A flat scene is written as it was before there were cameras, so earlier releases can open it.
  scene.camera = {};
  scene.bookmarks.pop_back();
  for (const char* word : {"[camera]", "latitude"})
    EXPECT_EQ(write_scene(scene).find(word), std::string::npos);
}

TEST_F(BodyCameras, ALayerMayBeNamedCamera) {
  Scene named = read_scene("[[layer]]\ntype = 'nebula'\nname = 'camera'\n", "a.toml");
  apply_setting(named, "camera.opacity=0.5");
  apply_setting(named, "camera.pitch=-10");
  EXPECT_EQ(named.layers[0].opacity, 0.5);
  EXPECT_EQ(named.camera.pitch, -10);
}

TEST_F(BodyCameras, TheSkyIsTheSameFromEveryBodyOfASystemAndAtEveryTime) {
  const SystemSky sky = SystemSky::of(scene, around);
  scene.time = 1e8;
  for (const char* address : {"stars:2:-2:0", "stars:2:-2:0/1", "stars:2:-2:0/2/1", "stars:2:-2:0/8/3"})
    EXPECT_EQ(SystemSky::of(scene, Neighbourhood::of(scene, address)), sky) << address;
  apply_setting(scene, "stars.clouds=0.1");
  EXPECT_EQ(SystemSky::of(scene, around_camera(scene)), sky);
  EXPECT_NE(SystemSky::of(scene, Neighbourhood::of(scene, "stars:3:-2:0/3")), sky);
}

TEST_F(BodyCameras, TheCoreLiesWhereTheFlatViewHasIt) {
  const PlaceInGalaxy place = SystemSky::of(scene, around).place_in_galaxy().value();
  const glm::dvec2 flat = sight_at(scene, "galaxies:one").centre_in(scene);
  EXPECT_GT(glm::dot(glm::normalize(glm::dvec2(place.toward_core())), glm::normalize(flat)), 0.999);
}

TEST_F(BodyCameras, EachThingInTheSkyCanBeFacedAndPicked) {
  std::vector<std::string> addresses{around.suns.front().address, around.planets.front().address};
  for (const NearBody& body : around.bodies) addresses.push_back(body.address);
  for (const std::string& address : addresses) {
    look_at(scene, address);
    EXPECT_EQ(address_of(scene, pick_in_sky(scene, around, {0, 0}).value()), address);
    EXPECT_LT(glm::length(find_in_sky(scene, around, sight_at(scene, address)).value().centre), 1e-9);
  }
  EXPECT_MENTIONS(refusal([&] { look_at(scene, "galaxies:one"); }), "not in the sky");

  int stars = 0;
  look_at(scene, around.planets.front().address);
  for (int click = 0; click < 150; ++click) {
    const glm::dvec2 point(random.uniform(-0.8, 0.8), random.uniform(0.1, 0.5));
    const std::optional<Landmark> sight = pick_in_sky(scene, around, point);
    if (!sight || sight->family != Family::kSun || address_of(scene, *sight) == site_of(kRingedGiant))
      continue;
    ++stars;
    EXPECT_EQ(sight_at(scene, address_of(scene, *sight)).id, sight->id);
    EXPECT_LT(glm::distance(find_in_sky(scene, around, *sight).value().centre, point), 0.02);
  }
  EXPECT_GT(stars, 3);
}

TEST_F(BodyCameras, AFilmKeepsItsSkyAndALoopCloses) {
  FilmSettings settings;
  settings.frames = 60;
  const Film still(scene, settings);
  EXPECT_LT(turn_between_eyes(eye_of(still.frame(59)), eye_of(scene)), 1e-9);
  EXPECT_NE(still.frame(59).camera.longitude, scene.camera.longitude);

  settings.loop = true;
  settings.zoom_rate = 0.5;
  for (const double pan : {0.05, 1.3}) {
    settings.pan = {pan, 0};
    const Film loop(scene, settings);
    EXPECT_GT(turn_between_eyes(eye_of(loop.frame(15)), eye_of(scene)), 0.01);
    EXPECT_LT(turn_between_eyes(eye_of(loop.frame(60)), eye_of(scene)), 1e-9);
    EXPECT_LT(glm::distance(eye_of(loop.frame(60)).place, eye_of(scene).place), 1e-9);
  }
}

TEST_F(BodyCameras, ATourPassesThroughItsCamerasAndHandsBackBetweenSystems) {
  const Scene moon = visiting(scene, kRingedGiant + "/1"), other = visiting(scene, "stars:3:-2:0/3");
  for (const Scene* stop : std::array<const Scene*, 3>{&scene, &moon, &other})
    scene.bookmarks.push_back({.name = "", .view = stop->view, .camera = stop->camera});
  FilmSettings settings;
  settings.tour = true;
  settings.fps = 15;
  const Film film(scene, settings);
  std::vector<std::string> bodies;
  double handover = 1;
  for (int number = 0; number < film.frames(); ++number) {
    const Scene frame = film.frame(number);
    if (bodies.empty() || bodies.back() != frame.camera.body) bodies.push_back(frame.camera.body);
    const double now = frame.camera.used() ? frame.handover : 0;
    EXPECT_NEAR(std::exchange(handover, now), now, 0.05) << number;
  }
  EXPECT_EQ(bodies, (std::vector<std::string>{kRingedGiant, moon.camera.body, "", other.camera.body}));
  EXPECT_LT(turn_between_eyes(eye_of(film.frame(0)), eye_of(scene)), 1e-9);
  EXPECT_LT(turn_between_eyes(eye_of(film.frame(film.frames() - 1)), eye_of(other)), 1e-9);
}

}  // namespace
}  // namespace sky
