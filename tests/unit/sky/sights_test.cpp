// Sights as data: where they are, what they are called, and how they are found.
#include <glm/geometric.hpp>
#include <regex>
#include <set>

#include "compose/surprise.hpp"
#include "direction/autopilot.hpp"
#include "export/film.hpp"
#include "sights/bodies/system.hpp"
#include "sights/names.hpp"
#include "sights/rude_words.hpp"
#include "sights/sight_kind.hpp"
#include "support.hpp"

namespace sky {
namespace {

const Rect kWholeView = Rect::of_picture({1920, 1080});

Scene voyage_at(const View& view) {
  Scene scene = load_preset("voyage");
  scene.view = view;
  return scene;
}

std::vector<View> views_for_sights() {
  return {view_at("0", 0), view_at("0.1", 2000), view_at("-7", -2000), view_at("1e300", 0),
          view_at("1e300", 2000)};
}

std::optional<Sight> sight_with_id(const Scene& scene, uint64_t id) {
  for (const SeenSight& seen : sights_in(scene, kWholeView.grown(2))) {
    if (seen.sight.id == id) return seen.sight;
  }
  return std::nullopt;
}

TEST(Sights, KeepTheirIdNameAndPlaceThroughPansAndZooms) {
  const glm::dvec2 pan(0.31, -0.17);
  for (const View& view : views_for_sights()) {
    const Scene before = voyage_at(view);
    const Scene after = voyage_at(view.panned(pan).zoomed_to(view.zoom + 0.7));
    const std::vector<SeenSight> seen = sights_in(before, kWholeView, 0.01);
    EXPECT_GT(seen.size(), 5U);
    for (const auto& [layer, sight] : seen) {
      if (sight.radius > 1) continue;
      const Sight moved = sight_with_id(after, sight.id).value_or(Sight());
      ASSERT_EQ(moved.id, sight.id);
      EXPECT_LT(glm::distance(moved.centre, (sight.centre - pan) * std::exp2(0.7)), 1e-9);
      EXPECT_NEAR(moved.radius / sight.radius, std::exp2(0.7), 1e-9);
      const Landmark first(before, layer, sight, before.view);
      const Landmark second(after, layer, moved, after.view);
      EXPECT_EQ(first.name, second.name);
      EXPECT_EQ(first.description.facts, second.description.facts);
      EXPECT_LT(Flight(first.view, second.view).length(), 2e-3);
    }
  }
}

TEST(Sights, TheListedViewFramesEachAndTheNearestComeFirst) {
  for (const View& view : views_for_sights()) {
    Scene scene = voyage_at(view);
    scene.layers[1].parallax = 0.4;
    const std::vector<Landmark> nearest = nearest_sights(scene, 30);
    ASSERT_EQ(nearest.size(), 30U);
    double last_length = 0;
    for (const Landmark& landmark : nearest) {
      scene.view = landmark.view;
      const Sight framed = sight_with_id(scene, landmark.id).value_or(Sight());
      EXPECT_LT(glm::length(framed.centre), 1e-4);
      EXPECT_NEAR(framed.radius, kFramedRadius, 1e-3);
      EXPECT_EQ(framed.presence, 1);
      const double length = Flight(view, landmark.view).length();
      EXPECT_GT(length, last_length - 2e-3);
      last_length = length;
    }
  }
}

TEST(Sights, NoneThatIsInViewAndNearerIsLeftOutOfTheList) {
  const Scene scene = voyage_at(view_at("3", 1));
  const std::vector<Landmark> nearest = nearest_sights(scene, 60);
  const double farthest = Flight(scene.view, nearest.back().view).length();
  int checked = 0;
  for (const auto& [layer, sight] : sights_in(scene, kWholeView.grown(3), 0.01)) {
    if (Flight(scene.view, Landmark(scene, layer, sight, scene.view).view).length() > farthest - 0.01)
      continue;
    const uint64_t id = sight.id;
    EXPECT_TRUE(
        std::any_of(nearest.begin(), nearest.end(), [&](const Landmark& one) { return one.id == id; }));
    ++checked;
  }
  EXPECT_GT(checked, 20);
}

TEST(Sights, LargeOnesKeepClearOfOneAnotherAndAboutEveryFifthViewHasOne) {
  constexpr int kViews = 400;
  int with_a_large_one = 0;
  for (int index = 0; index < kViews; ++index) {
    const std::vector<SeenSight> seen =
        sights_in(voyage_at(view_at(std::to_string(index * 17), index * 0.37)), kWholeView, 0.1);
    bool large = false;
    for (const SeenSight& one : seen) {
      large = large || (one.sight.radius > 0.125 && kWholeView.contains(one.sight.centre));
      for (const SeenSight& other : seen) {
        if (&one == &other || one.sight.radius > other.sight.radius || other.sight.radius > 0.8) continue;
        EXPECT_GE(glm::distance(one.sight.centre, other.sight.centre), one.sight.radius + other.sight.radius);
      }
    }
    with_a_large_one += large ? 1 : 0;
  }
  EXPECT_GT(with_a_large_one, kViews / 8);
  EXPECT_LT(with_a_large_one, kViews / 2);
}

TEST(Sights, APlanetsLightComesFromItsSun) {
  const Scene scene = scene_of("systems", {"abundance=10"});
  int planets = 0;
  for (const auto& [layer, sight] : sights_in(scene, kWholeView, 0.003)) {
    const std::optional<Sight> sun = sight_with_id(scene, sight.parent);
    if (!sun) continue;
    const Pose pose = System(*scene.layers[layer].as<Systems>(), sight.parent).body(sight.lineage).pose;
    EXPECT_NEAR(glm::dot(glm::normalize(glm::dvec2(pose.star)), glm::normalize(sun->centre - sight.centre)),
                1, 1e-9);
    ++planets;
  }
  EXPECT_GT(planets, 8);
}

TEST(Sights, AClickPicksTheOneUnderIt) {
  const Scene scene = scene_of("planets", {"arrangement=single", "radius=0.2", "x=0.3"});
  EXPECT_EQ(pick_sight(scene, {0.4, 0.1}).value().id, nearest_sights(scene, 5).at(0).id);
  EXPECT_FALSE(pick_sight(scene, {0, 0}));
}

TEST(Names, AreEasyToSayAndSeldomShared) {
  constexpr size_t kNames = 5000;
  std::set<std::string> names;
  for (uint64_t number = 0; number < kNames; ++number) {
    const std::string name = name_of(hash(0, number));
    names.insert(name);
    ASSERT_TRUE(name.size() >= 4 && name.size() <= 14 && name[0] >= 'A' && name[0] <= 'Z') << name;
    size_t consonants = 0;
    for (const char letter : name) {
      consonants =
          std::string_view("aeiouyAEIOUY").find(letter) == std::string_view::npos ? consonants + 1 : 0;
      ASSERT_LE(consonants, 3U) << name;
    }
  }
  EXPECT_GT(names.size(), kNames * 99 / 100);
  EXPECT_EQ(name_of(2344084928690409548U), "Lirondekes");
}

TEST(Autopilot, LingersAtNewSightsOfEveryKindAndNeverJumps) {
  const Scene scene = load_preset("voyage");
  Autopilot autopilot(scene);
  std::vector<Landmark> visited;
  std::map<uint64_t, double> lingered;
  View last = scene.view;
  for (int frame = 0; frame < 3000; ++frame) {
    const double seconds = frame / 10.0;
    const View view = autopilot.at(seconds);
    ASSERT_LT(Flight(std::exchange(last, view), view).length(), 0.15) << seconds;
    const Landmark& goal = autopilot.goal_at(seconds);
    if (visited.empty() || visited.back().id != goal.id) visited.push_back(goal);
    if (Flight(view, goal.view).length() < 0.3) lingered[goal.id] += 0.1;
  }
  visited.pop_back();
  std::set<uint64_t> ids;
  std::set<size_t> layers;
  std::set<std::string> titles;
  for (const Landmark& sight : visited) {
    EXPECT_GT(lingered[sight.id], 5);
    ids.insert(sight.id);
    layers.insert(sight.layer);
    titles.insert(sight.description.title);
  }
  EXPECT_EQ(ids.size(), visited.size());
  EXPECT_GT(visited.size(), 18U);
  EXPECT_EQ(layers.size(), 5U);
  EXPECT_GE(titles.size(), 10U);
  EXPECT_TRUE(std::any_of(titles.begin(), titles.end(), [](auto& title) { return title.ends_with("sun"); }));
  EXPECT_EQ(Autopilot(scene).at(200), autopilot.at(200));
}

TEST(Autopilot, GoesRoundAFiniteSkyAgainAndRefusesAnEmptyOne) {
  Autopilot orrery(load_preset("orrery"));
  std::set<uint64_t> late;
  for (int seconds = 200; seconds < 400; ++seconds) late.insert(orrery.goal_at(seconds).id);
  EXPECT_EQ(late.size(), 7U);
  EXPECT_MENTIONS(refusal([] { Autopilot(load_preset("default")).at(0); }), "no sights");
}

TEST(Surprise, OpensOnASightInCountryThatChanges) {
  for (int seed = 0; seed < 12; ++seed) {
    const Scene scene = surprise_scene(std::to_string(seed));
    EXPECT_EQ(scene, load_scene("surprise", std::to_string(seed)).scene);
    EXPECT_GT(scene.variety, 0.5);
    EXPECT_FALSE(sights_in(scene, Rect().grown(0.2), 0.25).empty());
    EXPECT_EQ(refusal([&] { scene.check_limits(); }), "accepted");
    EXPECT_TRUE(scene.warnings().empty());
  }
}

TEST(Autopilot, KeepsItsZoomBoundedForWeeksAndNeverJumpsBetweenTrips) {
  const Scene scene = load_preset("voyage");
  std::set<uint64_t> ids;
  for (const double hours : {0.0, 8.0, 28.0, 24.0 * 365}) {
    Autopilot autopilot(scene);
    const double start = hours * 3600;
    View last = autopilot.at(start);
    double deepest = 0;
    for (int step = 1; step < 4 * (Autopilot::kTripSeconds + 20); ++step) {
      const View view = autopilot.at(start + step / 4.0);
      ASSERT_LT(Flight(std::exchange(last, view), view).length(), 0.45) << hours << " h, " << step;
      ASSERT_NEAR(view.zoom, Autopilot::kDeepestDive / 2, Autopilot::kDeepestDive / 2 + 10);
      deepest = std::max(deepest, view.zoom);
      ids.insert(autopilot.goal_at(start + step / 4.0).id);
    }
    EXPECT_GT(deepest, Autopilot::kDeepestDive);
    EXPECT_LT(last.x.text().size(), 40U);
    EXPECT_EQ(Autopilot(scene).at(start + 310), autopilot.at(start + 310));
  }
  EXPECT_GT(ids.size(), 4 * 35U);
}

TEST(Autopilot, KeepsTheFirstMinuteOfRelease11) {
  const View view = Autopilot(load_preset("voyage")).at(50);
  EXPECT_EQ(view.x.text(), "0.586480311");
  EXPECT_NEAR(view.zoom, 19.4639435, 1e-6);
}

TEST(Autopilot, StaysWithinAMaskAndAtTheLimitsOfTheZoom) {
  Scene masked = scene_of("galaxies", {"mask=disc", "abundance=5"});
  const View view = Autopilot(masked).goal_at(1e6).view;
  EXPECT_LT(glm::length(masked.view.locate(view.x, view.y)), 0.75);
  for (const double zoom : {-kMaxZoom, kMaxZoom - 5})
    EXPECT_NEAR(Autopilot(voyage_at(view_at("3", zoom))).at(1e6 * Autopilot::kTripSeconds + 30).zoom, zoom,
                25);
}

TEST(Names, RudeOnesAreKnownByTheirSoundInSeveralLanguages) {
  for (const char* name : {"phukanor", "kuntira", "phuxopocun", "phagebur", "hukokur", "merdegun", "putaryr",
                           "kumalmon", "paedoran", "sekselon", "coxia", "phikeral", "curvanis", "caculos"})
    EXPECT_TRUE(sounds_rude(name)) << name;
  for (const char* name : {"lirondekes", "demushel", "vaulenitra", "siliphax", "terminan", "cephombiva"})
    EXPECT_FALSE(sounds_rude(name)) << name;
}

TEST(Names, NoneIsRude) {
  const std::regex rude("(f|ph)(u[ckx]|ag)|[ck]u(nt|m|lo|rv)|[ck]o[kx]|di[ckx]|merd|put[aeo]|pa?edo",
                        std::regex::icase);
  for (uint64_t id = 0; id < 20'000; ++id) ASSERT_FALSE(std::regex_search(name_of(id), rude)) << name_of(id);
}

/// By their ids.
std::map<uint64_t, Sight> prominent_sights(const Scene& frame) {
  std::map<uint64_t, Sight> found;
  for (const SeenSight& seen : sights_in(frame, kWholeView, 0.051)) found[seen.sight.id] = seen.sight;
  return found;
}

TEST(Loops, NoProminentSightFadesAndThoseOfALongLoopPassBy) {
  struct Case {
    glm::dvec2 pan;
    double zoom_rate;
    bool passes;
  };
  for (const auto& [pan, zoom_rate, passes] :
       {Case{{0.02, 0}, 0, false}, {{0, 0}, 0.3, false}, {{0.5, 0.3}, 0, true}, {{0.01, 0}, -1, true}}) {
    FilmSettings settings;
    settings.frames = 600;
    settings.pan = pan;
    settings.zoom_rate = zoom_rate;
    settings.loop = true;
    const Film film(load_preset("voyage"), settings);
    const std::map<uint64_t, Sight> first = prominent_sights(film.frame(0));
    ASSERT_FALSE(first.empty());
    std::set<uint64_t> met;
    for (int number = 0; number <= 600; number += 10) {
      for (const auto& [id, sight] : prominent_sights(film.frame(number))) {
        EXPECT_EQ(sight.kept, 1) << number;
        met.insert(id);
      }
    }
    EXPECT_EQ(met.size() > first.size(), passes);
    const std::map<uint64_t, Sight> last = prominent_sights(film.frame(600));
    ASSERT_EQ(last.size(), first.size());
    for (const auto& [id, sight] : first) EXPECT_LT(glm::distance(last.at(id).centre, sight.centre), 1e-6);
  }
}

}  // namespace
}  // namespace sky
