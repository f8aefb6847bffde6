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

  /// All that decides, within one universe, which sites hold a star.
  struct Stars {
    uint64_t salt;
    double parallax;
    bool in_galaxies;
    double abundance;

    bool operator==(const Stars&) const = default;
  };

  explicit StarBlocks(const Stars& stars) : stars_(stars) {}

  bool serves(const Stars& stars, const View& view) const;
  /// Notes where the view is now, and forgets the blocks that have long been out of it.
  void move_to(const View& view);

  /// The block whose first cell has these low 64 bits in its index. It is empty if it is new.
  Block& at(int level, glm::u64vec2 first_cell);

 private:
  Stars stars_;
  View view_;
  std::unordered_map<uint64_t, Block> blocks_;
  uint64_t uses_ = 0;
};

}  // namespace sky
