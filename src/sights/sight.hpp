// A sight is a thing of finite size, which grows as the view comes near.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "sights/clock.hpp"
#include "sights/traits.hpp"
#include "world/lattice.hpp"
#include "world/sphere.hpp"

namespace sky {

/// What a sight is, in the broadest terms.
enum class Family {
  kGalaxy,
  kCluster,
  kNebula,
  kSun,
  kPlanet,
  kMoon,
  kAsteroid,
  kComet,
  kBlackHole,
  kPicture
};
inline constexpr std::array<std::string_view, 10> kFamilyNames{
    "galaxy", "cluster", "nebula", "sun", "planet", "moon", "asteroid", "comet", "black-hole", "picture"};

/// Where a body is in its system. A belt and the comets have numbers after those of the planets, and a belt's
/// rocks count as its moons. The moons of a planet that has no sun count as the planets of that planet.
struct Lineage {
  uint64_t sun = 0;  ///< The id of its sun, if it is a planet or a moon.
  int planet = -1;   ///< Its number from the sun, or that of its planet, from 0 for the innermost.
  int moon = -1;
};

/// Lengths are in view heights.
struct Sight {
  uint64_t id = 0;       ///< The same in every view. All that it looks like is drawn from this.
  glm::dvec2 centre{0};  ///< From the view's centre.
  double radius = 0;     ///< Nothing of it lies farther out, but for the glare of its stars.
  double presence = 1;  ///< Multiplies its light: 0 while it is too small to show, and once it has dissolved.
  /// The level of the lattice in whose cell it lies. Empty for one that was placed.
  std::optional<int> level{};
  uint64_t parent = 0;  ///< The id of the sight that it orbits, if any.
  Lineage lineage{};
  double kept = 1;           ///< The part of its presence that a mask and a loop leave it.
  bool holds_still = false;  ///< It stays where it is on screen while a looping film moves on.
  /// Where it lies on the sphere, if it does. Its centre is then its bearing, in view heights.
  std::optional<TangentFrame> tangent{};
  SceneClock clock{};  ///< The moment at which it was found, and at which it is painted.
  Sunlight sunlight{};
  /// Sights are painted from the smallest to the largest. One that passes in front of its parent, or lies
  /// behind all its neighbours, counts as this many times its size.
  float precedence = 1;
  bool gathers_gas = false;  ///< Whether it is a part of a galaxy's clouds.
  bool round = true;         ///< Whether the edge of its solid body is a circle.
};

/// The flux, in white pixels at 1080p, of a white square with the sight's radius as its side.
inline double flux_of_square(const Sight& sight) {
  return sight.radius * kReferenceHeight * sight.radius * kReferenceHeight;
}

/// Which sights are wanted.
struct Search {
  Rect rect;  ///< They must reach into this.
  double least_radius = 0;
  double most_radius = 1e9;
  /// Without this they need not be present, and the radii must bound the work.
  bool present_only = true;
  /// A sight may turn out this many times as large as its site, so sites are sought that much farther out.
  double overhang = 1;
  /// If these are set, sights of other families or levels may be left out.
  std::optional<Family> family{};
  std::optional<int> level{};
  /// A belt is far larger than its rocks, so a search for rocks alone has far fewer systems to look at.
  bool wants_belts = true;

  /// `glare` is how many radii its light spreads over.
  bool reaches(glm::dvec2 centre, double radius, double glare = 1) const {
    return radius >= least_radius && radius <= most_radius &&
           rect.grown(glare * overhang * radius).contains(centre);
  }
};

/// Appends the sights of the endless sky that one view has. It need not heed tiles, loops or masks.
using SightFinder = std::function<void(const LayerView&, const Search&, std::vector<Sight>&)>;

/// What a layer must state to show one of its scattered sights as its single one. For a planet of a system,
/// this describes the whole system.
struct SinglePlacing {
  uint64_t id = 0;
  glm::dvec2 centre{0};
  double radius = 0;
  /// In degrees, for a layer whose single sight takes that parameter exactly.
  std::optional<double> tilt{};
  std::optional<double> angle{};
};

/// The path of a planet or a moon. It is a circle that is seen at a tilt.
struct Orbit {
  glm::dvec2 centre{0};  ///< On screen.
  glm::dvec2 major{0};   ///< From the centre to the ends of its two axes.
  glm::dvec2 minor{0};
  double semi_major_axis =
      0;              ///< In the radii of the globe that it goes round, without air, rings or corona.
  double period = 0;  ///< In seconds.
};

/// What a sight's card says. It agrees with the picture.
struct Description {
  std::string title;  ///< Such as "Barred spiral galaxy".
  std::vector<std::pair<std::string, std::string>> facts;
  std::string class_name{};  ///< For scripts, such as "barred-spiral".
  Traits traits{};
  std::optional<Figures> figures{};
  std::string rarity{};  ///< What is rare about it, if anything is.
};

}  // namespace sky
