#pragma once

#include "sights/placing/site_lattice.hpp"
#include "world/star.hpp"

namespace sky {

/// A place for a star and its system. Every cell of every level has one, and a galaxy fills a share of them.
/// Lengths are in cells.
struct StarSite {
  static constexpr double kSystemShare = 1.0 / 50;  ///< The radius of the system, over the site's size.
  static constexpr double kLeastSize = 0.5;
  /// Below this size on screen a star does not show.
  static constexpr double kFaintest = 0.0065;

  static constexpr double kFluxOfUnitSize = 1500;
  /// The most by which a star is brightened while its galaxy's paint turns into stars.
  static constexpr double kMostExposure = 8;

  glm::dvec2 centre;
  /// From kLeastSize to 1. On screen, the star's flux goes as its square. Small sizes are the more common, by
  /// just so much that the number of stars in view is the same at every zoom.
  double size;

  explicit StarSite(uint64_t bits)
      : centre(kSystemShare +
               (1 - 2 * kSystemShare) * glm::dvec2(unit_bits(bits, 0, 24), unit_bits(bits, 24, 24))),
        size(1 / std::sqrt(1 + 3 * unit_bits(bits, 48, 16))) {}
};

/// Tells which sights a system keeps away, so that nothing rivals its planets. A site does so whether or not
/// it holds a star, which costs a few sights in a thousand and needs no knowledge of the galaxy.
class SystemClearings {
 public:
  /// It looks at the `levels` that are coarser than or the same as `finest`.
  SystemClearings(LatticeLevels& lattices, uint64_t star_salt, int finest, int levels);

  /// Whether a disc on screen overlaps one of their systems. It is quickest for discs that come in rows.
  bool overlap(glm::dvec2 centre, double radius);

 private:
  /// With the system of the cell that was looked at last.
  struct Level {
    const Lattice* lattice;
    uint64_t salt;
    Rect cell{};
    glm::dvec2 centre{0};
    double radius = 0;
  };
  std::vector<Level> levels_;
};

/// Appends the sites that hold a star, each as a sight with the radius of its system. The low 8 bits of its
/// id are the star's shade, and its presence is the factor by which it is brightened. `abundance` multiplies
/// the share of the sites that are filled.
void find_star_sites(const LayerView& layer_view, bool in_galaxies, double abundance, const Search& search,
                     std::vector<Sight>& sites);

/// A site that is smaller than this on screen shows nothing but its star, whatever the class of its sun.
inline constexpr double kFarStarSize = 0.125;

/// Appends the stars of all such sites in a moving view, without making a sight of each. It heeds no mask,
/// loop or tile.
void add_far_stars(const LayerView& layer_view, bool in_galaxies, double abundance, double brightness,
                   const Rect& rect, std::vector<Star>& stars);

}  // namespace sky
