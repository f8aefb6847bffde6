#include "stars/lanes.hpp"

#include <glm/geometric.hpp>
#include <set>

#include "support.hpp"

namespace sky {
namespace {

using Places = std::vector<glm::dvec2>;

size_t reached_from_the_first(size_t count, std::span<const Lane> lanes) {
  std::set<size_t> reached{0};
  for (size_t round = 0; round < count; ++round) {
    for (const Lane& lane : lanes) {
      if (reached.contains(lane.from) || reached.contains(lane.to)) reached.insert({lane.from, lane.to});
    }
  }
  return reached.size();
}

bool any_two_cross(const Places& places, std::span<const Lane> lanes) {
  const auto side = [&](const Lane& lane, uint32_t star) {
    const glm::dvec2 along = places[lane.to] - places[lane.from];
    const glm::dvec2 away = places[star] - places[lane.from];
    return along.x * away.y - along.y * away.x;
  };
  const auto parts = [&](const Lane& one, const Lane& other) {
    return side(one, other.from) * side(one, other.to) < 0;
  };
  return std::any_of(lanes.begin(), lanes.end(), [&](const Lane& one) {
    return std::any_of(lanes.begin(), lanes.end(),
                       [&](const Lane& other) { return parts(one, other) && parts(other, one); });
  });
}

/// By Prim's algorithm, on all pairs.
double shortest_tree(const Places& places) {
  std::vector<double> gaps(places.size(), 1e9);
  double total = 0;
  for (size_t newest = 0, joined = 1; joined < places.size(); ++joined) {
    gaps[newest] = NAN;
    const size_t from = newest;
    for (size_t star = 0; star < places.size(); ++star) {
      if (std::isnan(gaps[star])) continue;
      gaps[star] = std::min(gaps[star], glm::distance(places[star], places[from]));
      if (newest == from || gaps[star] < gaps[newest]) newest = star;
    }
    total += gaps[newest];
  }
  return total;
}

std::vector<Places> awkward_and_usual_places() {
  std::vector<Places> all{{{1, 1}}, {{1, 1}, {9, 2}}, {{1, 1}, {5, 5}, {1, 1}, {1, 1 + 1e-12}}, {}, {}};
  for (int index = 0; index < 36; ++index) {
    all[3].emplace_back(2 * index, index);                    // A line.
    all[4].emplace_back(index % 6, std::floor(index / 6.0));  // Four on every circle.
  }
  Random random(7);
  for (int map = 0; map < 5; ++map) {
    Places& places = all.emplace_back(120);
    for (glm::dvec2& place : places)
      place = {random.uniform(0, 100), std::pow(random.uniform(), map + 1) * 100};
  }
  return all;
}

TEST(Lanes, NeverCrossAndStrandNobody) {
  for (const Places& places : awkward_and_usual_places()) {
    const LaneWeb web(places, 100);
    for (const double density : {0.0, 0.4, 1.0}) {
      EXPECT_EQ(reached_from_the_first(places.size(), web.at(density)), places.size());
      EXPECT_FALSE(any_two_cross(places, web.at(density)));
    }
  }
}

TEST(Lanes, StartAsTheShortestTree) {
  for (const Places& places : awkward_and_usual_places()) {
    const LaneWeb web(places, 100);
    double length = 0;
    for (const Lane& lane : web.at(0)) length += lane.length;
    EXPECT_EQ(web.at(0).size(), places.size() - 1);
    EXPECT_NEAR(length, shortest_tree(places), 1e-6);
  }
}

TEST(Lanes, AnEmptyMapHasNone) { EXPECT_TRUE(LaneWeb({}, 1).at(1).empty()); }

}  // namespace
}  // namespace sky
