#pragma once

#include <list>

#include "sights/universe/galaxy_field.hpp"
#include "sights/universe/home_galaxy.hpp"
#include "sights/universe/star_blocks.hpp"

namespace sky {

/// What the layers of one universe must agree on. A nebula, a cluster or a star that lives in galaxies needs
/// to know where those are, and everything needs to know where the stars' systems are, to keep out of them.
struct UniverseSettings {
  /// Those of the scene's first layer of galaxies that can be entered, even if it is hidden. Without one, the
  /// layers that would live in galaxies fill the whole sky.
  std::optional<Galaxies> galaxies;
  uint64_t galaxy_salt = 0;
  View galaxy_shift;  ///< How far their layer has been slid.
  /// Those of the first layer in which every star is a sun.
  std::optional<uint64_t> star_salt;
  double star_abundance = 0;

  bool operator==(const UniverseSettings&) const = default;
};

/// A universe, with all that is slow to work out about it and has been asked for lately. It belongs to a
/// ResolvedScene, and so to one thread.
class Universe : public UniverseSettings {
 public:
  explicit Universe(UniverseSettings settings) : UniverseSettings(std::move(settings)) {}

  /// These two need the universe to have galaxies.
  const HomeGalaxy& home();
  std::shared_ptr<GalaxyMap> map_of(uint64_t galaxy_id);

  std::shared_ptr<GalaxyField> field_in(const LayerView& layer_view);
  StarBlocks& blocks_in(const LayerView& layer_view, bool in_galaxies, double abundance);

 private:
  std::optional<HomeGalaxy> home_;
  // In each list, the one that was used last comes first.
  std::list<std::shared_ptr<GalaxyMap>> maps_;
  std::list<std::shared_ptr<GalaxyField>> fields_;
  std::list<std::shared_ptr<StarBlocks>> blocks_;
};

}  // namespace sky
