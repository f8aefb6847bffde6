// When a planet and one of its moons hide the sun from each other.
#pragma once

#include "catalogue/catalogue.hpp"

namespace sky {

struct Eclipse {
  enum class Kind {
    kSolar,  ///< The middle of the moon's shadow crosses the planet.
    kLunar,  ///< The whole moon passes into the planet's shadow. Seen from there, the planet hides the sun.
  };

  static constexpr double kMostListed = 10'000;

  Kind kind;
  int moon;       ///< Its number, from 0 for the innermost.
  bool is_round;  ///< Whether that moon is. A lump makes a poor show.
  double begins;  ///< These three are times of the scene. It begins when the shadow first touches the globe,
  double time;    ///< and is greatest when it is nearest to the middle of that.
  double ends;

  std::string_view kind_name() const { return kind == Kind::kSolar ? "solar" : "lunar"; }
  /// Of its planet and of its moon, given the address of the sight that it was found for.
  std::pair<std::string, std::string> addresses(const Scene& scene, const Landmark& found_for) const;
};

/// The first `count` that are greatest after the time of the sight's clock, in order. A planet has both
/// kinds, and a moon has its own lunar ones. Other sights, classic planets and bodies that stand still have
/// none. The search ends once the slowest moon has gone round so many times without one.
std::vector<Eclipse> next_eclipses(const Layer& layer, const Sight& sight, size_t count, double orbits = 60);

/// The same from the scene's time on.
std::vector<Eclipse> next_eclipses(const Scene& scene, const Landmark& sight, size_t count);

/// Throws InputError unless the sight is a planet or a moon.
void check_for_eclipses(const Landmark& sight);
/// For one of those that has none.
std::string why_no_eclipse(const Scene& scene, const Landmark& sight);

}  // namespace sky
