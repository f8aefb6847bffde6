#pragma once

#include <array>
#include <memory>
#include <vector>

#include "sights/universe/galaxy_light.hpp"

namespace sky {

/// One galaxy's light on a grid that is fixed to the galaxy. Working out one point takes a microsecond, and
/// thousands of stars ask in every frame, so each point is worked out when it is first needed, and kept.
class GalaxyMap {
 public:
  GalaxyMap(const Galaxies& settings, uint64_t id);

  uint64_t id() const { return id_; }
  const Galaxy& galaxy() const { return galaxy_; }
  /// `offset` is from the galaxy's centre, in its radii, with the axes of the screen.
  GalaxyLight at(glm::dvec2 offset);

 private:
  static constexpr int kSide = 256;  // Points across the galaxy.
  static constexpr int kBlock = 8;
  using Block = std::array<std::optional<GalaxyLight>, size_t{kBlock} * kBlock>;

  const GalaxyLight& point(int column, int row);

  uint64_t id_;
  Galaxy galaxy_;
  std::vector<std::unique_ptr<Block>> blocks_;
};

}  // namespace sky
