#pragma once

#include <unordered_map>

#include "sights/placing/site_lattice.hpp"

namespace sky {

/// A site that holds a star, as far as that is the same in every view.
struct FilledSite {
  uint64_t id;
  glm::dvec2 centre;     ///< In cells, from the corner of its block.
  double size;           ///< See StarSite.
  double relative_size;  ///< These two are of its Habitat.
  double crowding;
};

/// Remembers which sites hold a star, in square blocks of cells. Every frame of a zoom needs all the stars in
/// view, and finding out whether a site has one takes far longer than placing it on screen.
class StarBlocks {
 public:
  static constexpr int64_t kSide = 16;  ///< In cells.

  struct Block {
    double least_size = 2;  ///< Sites that are smaller than this have not been looked at yet.
    std::vector<FilledSite> sites;
    uint64_t last_use = 0;
  };

  /// Each thread keeps the blocks of the layers that it has searched last.
  static StarBlocks& of(const LayerView& layer_view, bool in_galaxies, double abundance);

  /// The block whose first cell has these low 64 bits in its index. It is empty if it is new.
  Block& at(int level, glm::u64vec2 first_cell);

 private:
  void forget_unused();

  LayerView layer_view_;
  bool in_galaxies_ = false;
  double abundance_ = 0;
  std::unordered_map<uint64_t, Block> blocks_;
  uint64_t uses_ = 0;
};

}  // namespace sky
