// Searching by traits and by plain words, and foretelling eclipses.
#include <fmt/format.h>

#include "catalogue/eclipses.hpp"
#include "catalogue/family_tree.hpp"
#include "catalogue/search_words.hpp"
#include "editor/find_results.hpp"
#include "editor/words/clock_words.hpp"
#include "editor/words/figure_words.hpp"
#include "sights/classes.hpp"
#include "visiting_support.hpp"

namespace sky {
namespace {

std::string spelled(const SightFilter& filter) {
  return fmt::format("{}({})[{}]{}{}", filter.family ? kFamilyNames[size_t(*filter.family)] : "",
                     fmt::join(filter.classes, " "), fmt::join(filter.traits.names(), " "),
                     filter.has_eclipse     ? " eclipse"
                     : filter.lacks.empty() ? ""
                                            : " without " + filter.lacks.names()[0],
                     filter.host ? " of " + spelled(*filter.host) : "");
}

TEST(SearchWords, ReadsWhatPeopleType) {
  const std::string of_ringed_giant = "moon()[] of planet(banded-giant ice-giant hot-giant)[rings]";
  for (const auto& [words, meaning] : std::vector<std::pair<std::string, std::string>>{
           {"earth with a big moon", "planet(temperate)[large-moon]"},
           {"Find me an Earth-like world with oceans, and moons!", "planet(temperate)[seas moons]"},
           {"ringed", "()[rings]"},
           {"volcanoes", "planet(lava)[]"},
           {"somewhere I could live", "planet(temperate)[]"},
           {"desert planet without moons", "planet(desert)[] without moons"},
           {"giant with no rings and a moon",
            "planet(banded-giant ice-giant hot-giant)[moons] without rings"},
           {"BLACK HOLES", "black-hole()[]"},
           {"black ho", "black-hole()[]"},
           {"eclipse", "()[air moons] eclipse"},
           {"ringed giant’s moon", of_ringed_giant},
           {"a moon of a ringed gas giant", of_ringed_giant},
           {"moon with air", "moon()[air]"},
           {"red giant", "sun(red-giant)[]"},
           {"planet around a pulsar", "planet()[] of sun(pulsar)[]"},
           {"planet of two suns", "planet()[two-suns]"},
           {"cities at night", "()[cities]"},
           {"barred spiral galaxies", "galaxy(barred-spiral)[]"}}) {
    const SearchWords read = read_search_words(words);
    EXPECT_EQ(spelled(read.filter.value_or(SightFilter())), meaning) << words;
    EXPECT_TRUE(read.unknown.empty()) << words;
  }
  EXPECT_EQ(read_search_words("purple desert").unknown, std::vector<std::string>{"purple"});
  for (const std::string& nonsense : {std::string(), std::string("of 's %s \xff"), std::string(100'000, 'x')})
    EXPECT_FALSE(read_search_words(nonsense).filter);
}

TEST(SearchWords, EveryTitleFindsItsOwnClass) {
  for (const SightClass& one : all_classes()) {
    const SightFilter filter = read_search_words(one.title).filter.value();
    EXPECT_EQ(filter.family, one.family) << one.title;
    EXPECT_TRUE(filter.classes.empty() ||
                std::count(filter.classes.begin(), filter.classes.end(), one.name) == 1)
        << one.title;
  }
}

TEST(Traits, ASearchGivesTheNearestThatHaveThemAll) {
  const Scene scene = odyssey("1");
  const Traits wanted{Trait::kSeas, Trait::kMoons};
  std::vector<uint64_t> expected, found;
  for (const Landmark& planet : nearest_sights(scene, 200, {Family::kPlanet})) {
    if (planet.description.traits.has_all(wanted)) expected.push_back(planet.id);
  }
  ASSERT_GT(expected.size(), 5U);
  for (const Landmark& planet : nearest_sights(scene, expected.size(), {.traits = wanted}))
    found.push_back(planet.id);
  EXPECT_EQ(found, expected);
}

TEST(Find, AnswersWithThreadsOrWithoutAndSaysWhyThereIsNone) {
  const ScratchFolder folder;
  const VisitedSights visited(folder / "visited.tsv");
  Scene scene = odyssey("1");
  for (const bool threads : {false, true}) {
    tasks::use_threads(threads);
    FindResults results(scene, visited, "ringed giant's moon");
    EXPECT_TRUE(results.is_searching());
    while (results.is_searching()) results.poll();
    ASSERT_EQ(results.nearest().size(), FindResults::kListed);
    for (const FindResults::Match& match : results.nearest())
      EXPECT_TRUE(parent_of(scene, match.sight).value().description.traits.has(Trait::kRings));
  }
  FindResults endless(scene, visited, "moon with rings");
  endless.stop();
  EXPECT_FALSE(endless.is_searching());
  EXPECT_MENTIONS(FindResults(scene, visited, "teapot").remark(), "Nothing is called that");
  apply_setting(scene, "stars.comets=0");
  FindResults none(scene, visited, "comet");
  while (none.is_searching()) none.poll();
  EXPECT_MENTIONS(none.remark(), "There is none");
}

/// In the planet's radii, as a camera has them: from the moon to the line through the sun and the planet,
/// less the radii of both.
double gap_to_shadow(Scene scene, const std::string& planet, const std::string& moon, double time) {
  scene.time = time;
  const Neighbourhood around = Neighbourhood::of(scene, planet);
  return glm::length(glm::cross(around.find(moon)->place, around.suns.front().direction)) - 1 -
         around.find(moon)->radius;
}

TEST(Eclipses, AreWhenTheBodiesLineUpWhereverTheSearchStarts) {
  Scene scene = odyssey("2");
  for (const Landmark& planet : nearest_sights(scene, 4, {.family = Family::kPlanet, .has_eclipse = true})) {
    scene.time = 0;
    const std::vector<Eclipse> all = next_eclipses(scene, planet, 6);
    ASSERT_EQ(all.size(), 6U);
    for (const Eclipse& eclipse : all) {
      const std::pair<std::string, std::string> bodies = eclipse.addresses(scene, planet);
      const auto gap = [&](double time) { return gap_to_shadow(scene, bodies.first, bodies.second, time); };
      EXPECT_NEAR(gap(eclipse.begins), 0, 0.002);
      EXPECT_NEAR(gap(eclipse.ends), 0, 0.002);
      EXPECT_LT(gap(eclipse.time), std::min({gap(eclipse.time - 1), gap(eclipse.time + 1), 0.0}));
      EXPECT_EQ(next_eclipses(scene, planet, 1).at(0).time, eclipse.time);
      if (eclipse.kind == Eclipse::Kind::kLunar) {
        EXPECT_NEAR(next_eclipses(scene, sight_at(scene, bodies.second), 1).at(0).time, eclipse.time, 0.011);
      }
      scene.time = eclipse.time;
    }
  }
}

TEST(Eclipses, AWorldWithNoneIsToldWhy) {
  const auto reason = [](std::initializer_list<std::string> settings) {
    const Scene scene = lone_world(settings);
    const Landmark planet = sight_at(scene, "planets:one");
    return next_eclipses(scene, planet, 1).empty() ? why_no_eclipse(scene, planet) : "it has one";
  };
  EXPECT_MENTIONS(reason({"class=desert", "motion=1"}), "no moon");
  EXPECT_MENTIONS(reason({"class=desert", "moons=1"}), "motion is 0");
  EXPECT_MENTIONS(reason({"moons=1", "motion=1"}), "classic");
  EXPECT_EQ(reason({"class=desert", "moons=1", "motion=1", "phase=50", "light_angle=20"}), "it has one");
}

TEST(ClockWords, TakeWhatTheClockShowsAndWhatPeopleWouldType) {
  for (const double seconds : {0.0, 65.0, -7230.0, 86'400'000.0})
    EXPECT_EQ(parse_clock(clock_text(seconds)), seconds);
  EXPECT_EQ(parse_clock(" 1,5 H "), 5400);
  EXPECT_EQ(parse_clock("-0:30"), -30);
  EXPECT_EQ(parse_clock("90s"), 90);
  EXPECT_EQ(parse_hour("18:30"), 18.5);
  EXPECT_EQ(parse_hour("6:30 PM"), 18.5);
  EXPECT_EQ(parse_hour("12am"), 0);
  EXPECT_EQ(parse_hour("Noon"), 12);
  for (const char* wrong : {"", "soon", "1:75", "1:2:3:4", "1e30", "nan"})
    EXPECT_MENTIONS(refusal([&] { parse_clock(wrong); }), "is not a time");
  EXPECT_MENTIONS(refusal([] { parse_hour("25:00"); }), "no such hour");
}

TEST(FigureWords, TheEarthsCard) {
  const Figures earth{6371, 1, 288, 23.93, false, 0.3, 1, 1, 1.01, "nitrogen and oxygen"};
  std::string card;
  for (const auto& [name, value] : figure_rows(earth)) card += fmt::format("{}: {}; ", name, value);
  EXPECT_EQ(card,
            "Size: 12,700 km across; Gravity: 1.0 × Earth's; Temperature: 15 °C (288 K); Day: 24 hours; Air: "
            "1.0 bar of nitrogen and oxygen; ");
}

}  // namespace
}  // namespace sky
