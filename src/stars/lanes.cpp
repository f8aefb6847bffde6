#include "stars/lanes.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <boost/polygon/point_data.hpp>
#include <boost/polygon/voronoi.hpp>
#include <cmath>
#include <glm/geometric.hpp>
#include <numeric>
#include <tuple>

namespace sky {
namespace {

using Site = boost::polygon::point_data<int32_t>;

struct CandidateLane {
  Lane lane;
  /// The lane's length over that of the shortest detour through one other star. Near 1, the lane passes so
  /// close to that star that it adds nothing.
  double redundancy = 0;
};

Lane lane_between(std::span<const glm::dvec2> places, size_t one, size_t other) {
  return {uint32_t(std::min(one, other)), uint32_t(std::max(one, other)),
          glm::distance(places[one], places[other])};
}

/// Rounds the stars' places to the integer sites that Boost's Voronoi builder needs, and returns the star of
/// each site. A star that rounds to a site already taken gets a lane to that site's star instead.
std::vector<size_t> distinct_sites(std::span<const glm::dvec2> places, double extent,
                                   std::vector<Site>& sites, std::vector<CandidateLane>& candidates) {
  constexpr double kSteps = 1 << 30;
  const auto site_of = [&](size_t star) {
    return Site(int32_t(places[star].x / extent * kSteps), int32_t(places[star].y / extent * kSteps));
  };
  std::vector<size_t> order(places.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](size_t one, size_t other) { return site_of(one) < site_of(other); });
  std::vector<size_t> stars;
  for (const size_t star : order) {
    if (!sites.empty() && sites.back() == site_of(star)) {
      candidates.push_back({lane_between(places, stars.back(), star)});
    } else {
      sites.push_back(site_of(star));
      stars.push_back(star);
    }
  }
  return stars;
}

/// Two stars are neighbours if their Voronoi cells share an edge.
std::vector<CandidateLane> neighbours(std::span<const glm::dvec2> places, double extent) {
  std::vector<CandidateLane> candidates;
  std::vector<Site> sites;
  const std::vector<size_t> stars = distinct_sites(places, extent, sites, candidates);
  boost::polygon::voronoi_diagram<double> diagram;
  boost::polygon::construct_voronoi(sites.begin(), sites.end(), &diagram);
  for (const auto& edge : diagram.edges()) {
    const size_t one = stars[edge.cell()->source_index()];
    const size_t other = stars[edge.twin()->cell()->source_index()];
    if (one > other) continue;
    CandidateLane candidate{lane_between(places, one, other)};
    for (const auto* side : {&edge, edge.twin()}) {
      if (side->vertex1() == nullptr) continue;
      const glm::dvec2 third = places[stars[side->next()->twin()->cell()->source_index()]];
      const double round = glm::distance(places[one], third) + glm::distance(third, places[other]);
      candidate.redundancy = std::max(candidate.redundancy, candidate.lane.length / round);
    }
    candidates.push_back(candidate);
  }
  return candidates;
}

}  // namespace

LaneWeb::LaneWeb(std::span<const glm::dvec2> places, double extent) {
  constexpr double kGrazing = 0.97;
  // A lane outside the tree may be at most this many times as long as the usual lane at each of its ends.
  // That is the longest of the tree's lanes at that star, or the median of all candidates if that is longer.
  constexpr double kLongest = 3;
  constexpr double kLengthPenalty = 0.05;
  std::vector<CandidateLane> candidates = neighbours(places, extent);
  if (candidates.empty()) return;
  std::sort(candidates.begin(), candidates.end(), [](const CandidateLane& one, const CandidateLane& other) {
    return std::tie(one.lane.length, one.lane.from, one.lane.to) <
           std::tie(other.lane.length, other.lane.from, other.lane.to);
  });

  // Kruskal's algorithm finds the minimum spanning tree, whose lanes are always shown.
  boost::disjoint_sets_with_storage<> joined(places.size());
  std::vector<double> usual_length(places.size(), candidates[candidates.size() / 2].lane.length);
  std::vector<CandidateLane> spare;
  for (const CandidateLane& candidate : candidates) {
    const Lane& lane = candidate.lane;
    if (joined.find_set(size_t{lane.from}) == joined.find_set(size_t{lane.to})) {
      spare.push_back(candidate);
      continue;
    }
    joined.union_set(size_t{lane.from}, size_t{lane.to});
    lanes_.push_back(lane);
    for (const uint32_t end : {lane.from, lane.to})
      usual_length[end] = std::max(usual_length[end], lane.length);
  }
  in_tree_ = lanes_.size();

  // Unusually long lanes are dropped, because lanes across the empty spaces would hide the map's shape.
  const auto stretch = [&](const Lane& lane) {
    return lane.length / std::min(usual_length[lane.from], usual_length[lane.to]);
  };
  std::erase_if(spare, [&](const CandidateLane& own) {
    return own.redundancy > kGrazing || stretch(own.lane) > kLongest;
  });
  const auto cost = [&](const CandidateLane& own) {
    return own.redundancy + kLengthPenalty * stretch(own.lane);
  };
  std::stable_sort(spare.begin(), spare.end(), [&](const CandidateLane& one, const CandidateLane& other) {
    return cost(one) < cost(other);
  });
  for (const CandidateLane& candidate : spare) lanes_.push_back(candidate.lane);
}

std::span<const Lane> LaneWeb::at(double density) const {
  return std::span(lanes_).first(in_tree_ + size_t(std::llround(density * double(lanes_.size() - in_tree_))));
}

}  // namespace sky
