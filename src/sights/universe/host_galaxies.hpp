#pragma once

#include "sights/universe/galaxy_field.hpp"
#include "sights/universe/galaxy_map.hpp"
#include "sights/universe/universe.hpp"

namespace sky {

/// What a place in a galaxy is like, for a thing of some size that might be born there.
struct Habitat {
  /// 0 outside any galaxy, and 1 well inside one. It falls again toward the end of the galaxy's depth.
  double share = 0;
  double relative_size = 0;  ///< The thing's size over the galaxy's radius.
  double crowding = 0;       ///< Of stars: near 0 in the halo, and near 1 in the bulge.
  double youth = 0;          ///< The share of the stars that are young and blue.
  double gas = 0;            ///< From 0 to about 1.
};

/// The galaxies that hold things of a range of sizes, in a part of one view.
class HostGalaxies {
 public:
  /// A galaxy holds nothing that is larger than this, over its radius.
  static constexpr double kLargestContent = 1.0 / 16;

  struct Host {
    Sight sight;
    std::shared_ptr<GalaxyMap> map;
  };

  /// Sizes are in view heights. If the universe has no galaxies, the whole sky is like the arm of one.
  HostGalaxies(const LayerView& layer_view, const Rect& rect, double least_size, double most_size);
  /// For a layer that does not live in galaxies. The whole sky is like the arm of one.
  explicit HostGalaxies(const LayerView& layer_view)
      : field_(layer_view.universe->field_in(layer_view)), effort_(layer_view.effort) {}

  /// Whether nothing of such a size can be anywhere in the rectangle.
  bool empty() const { return settings_ != nullptr && hosts_.empty(); }
  const std::vector<Host>& hosts() const { return hosts_; }
  /// Rectangles that do not overlap, and hold all of `rect` that is inside a host.
  std::vector<Rect> parts_of(const Rect& rect) const;

  /// The galaxy that holds a thing of this size at this point, or null.
  const Host* host_of(glm::dvec2 point, double size) const;
  Habitat habitat_at(glm::dvec2 point, double size) const;
  bool lies_in_a_system(const Sight& sight) const { return field_->lies_in_a_system(sight); }

 private:
  std::shared_ptr<GalaxyField> field_;
  double* effort_;                      // See LayerView.
  const Galaxies* settings_ = nullptr;  // Of the layer view's universe, which must outlive this.
  std::vector<Host> hosts_;
};

}  // namespace sky
