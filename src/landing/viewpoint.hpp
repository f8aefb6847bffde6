// Finding a place with a view.
#pragma once

#include <memory>

#include "landing/surveyor.hpp"

namespace sky {

struct Viewpoint {
  static constexpr int kHeadings = 48;

  glm::dvec3 up{0, 0, 1};  ///< With the axes of the ground.
  double altitude = 0;     ///< In the body's radii.
  bool is_level = false;   ///< Its forms are so low that only sunlight shows them.
  /// For each heading, clockwise from north: how good a picture the ground makes, which is about 1 for a fine
  /// one,
  std::array<double, kHeadings> merits{};
  std::array<double, kHeadings> skyline{};  ///< and how high it stands, in radians.

  /// A piece of ground that shows, with the height of its own horizon toward each of twelve headings, in
  /// radians.
  using Horizon = std::array<double, 12>;
  std::array<std::vector<Horizon>, kHeadings> seen{};

  static size_t nearest_heading(double degrees) {
    return size_t(std::lround((degrees / 360 + 1) * kHeadings)) % kHeadings;
  }
  /// A camera that stands there, and has not been aimed.
  BodyCamera camera(const NearBody& body) const;
  /// The share of the ground toward a heading that a sun lights. The sun's angles are in degrees.
  double sunlit(size_t heading, double sun_heading, double sun_height) const;
};

/// Where on a world a viewpoint is wanted.
struct WantedRegions {
  struct Region {
    glm::dvec3 up;                    ///< With the axes of the ground.
    std::optional<double> heading{};  ///< In degrees, if the picture must be taken toward that.
  };

  /// It is taken from one of these, and rather from one that has a clear sky. With none, it may lie anywhere.
  std::vector<Region> regions{};
  /// It then lies within about a hundredth of the world's radius of that place, and otherwise within a tenth.
  bool stays_close = false;
};

/// Finds the viewpoint that a number stands for, in steps that are each short enough for a frame. It seeks
/// relief, a shore or a rim, and a clear view. Where the sun stands still, it also seeks a low sun.
class ViewpointSearch {
 public:
  ViewpointSearch(const Scene& scene, const Neighbourhood& around, int number, WantedRegions wanted = {});
  ViewpointSearch(const ViewpointSearch&) = delete;
  ViewpointSearch& operator=(const ViewpointSearch&) = delete;
  ~ViewpointSearch();

  /// Does nothing once it has been found, or while the surveyor is getting ready.
  void step(Surveyor& surveyor);
  /// Takes the steps that are left.
  const Viewpoint& finish(Surveyor& surveyor);

 private:
  class Finder;
  std::unique_ptr<Finder> finder_;
};

}  // namespace sky
