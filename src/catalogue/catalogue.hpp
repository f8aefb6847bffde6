// Sights as people find them: by name, by the view that frames them, and by how long it takes to fly there.
#pragma once

#include <memory>
#include <optional>

#include "scene/scene.hpp"
#include "sights/sight.hpp"

namespace sky {

/// A sight's radius in the view that frames it.
inline constexpr double kFramedRadius = 0.44;

/// A layer with less parallax than this stays put on screen, so its sights cannot be flown to.
inline constexpr double kLeastParallax = 0.01;

/// A galaxy, cluster or nebula with a larger radius is a place to be in, and no target to home on.
inline constexpr double kLargestHomingGlow = 0.12;

/// A sight, apart from any one view.
struct Landmark {
  size_t layer = 0;  ///< An index into the scene's layers.
  uint64_t id = 0;
  uint64_t parent = 0;
  std::string name;
  Description description;
  View view;  ///< It has the sight in its middle, at kFramedRadius, at the time at which it was found.
  Family family;
  std::optional<int> level;  ///< These two are as in Sight, and give its address.
  Lineage lineage;
  std::optional<Orbit> orbit;  ///< As the view that it was seen from has it.
  /// Of the whole system, for a sun, a planet or a moon, and otherwise of the sight. It is in the heights of
  /// `view`.
  double site_radius;
  Sight framed;  ///< As `view` has it.

  Landmark(const Scene& scene, size_t layer_index, const Sight& sight, const View& seen_from);

  /// The view that frames it at the scene's time, or at another. It differs from `view` only for a body that
  /// orbits.
  View view_in(const Scene& scene) const { return view_at(scene, scene.time); }
  View view_at(const Scene& scene, double time) const;
  /// Where and how large it is in the scene's own view and at its time, in view heights.
  glm::dvec2 centre_in(const Scene& scene) const;
  double radius_in(const Scene& scene) const;
};

struct SeenSight {
  size_t layer;
  Sight sight;
};

/// The sights of the visible layers that show in a part of the scene's view, back to front.
std::vector<SeenSight> sights_in(const Scene& scene, const Rect& rect, double least_radius = 0);

/// Those of them that can be seen: a solid body hides the smaller sights behind it.
std::vector<SeenSight> visible_sights(const Scene& scene, const Rect& rect);

/// The sight that a click at a point of the view most likely means. That may be a star, if it is a sun.
std::optional<Landmark> pick_sight(const Scene& scene, glm::dvec2 clicked);

/// The star, body or small galaxy of a universe that someone who zooms in at a point of the view most likely
/// means.
std::optional<SeenSight> homing_target(const Scene& scene, glm::dvec2 point);

/// Narrows a list of sights. What is empty allows any.
struct SightFilter {
  std::optional<Family> family{};
  std::vector<std::string_view> classes{};  ///< It must be of one of these, which are all of `family`.
  Traits traits{};                          ///< It must have all of these.
  Traits lacks{};                           ///< It must have none of these.
  bool has_eclipse = false;  ///< One of its next few orbits must bring an eclipse of or by a round moon.
  std::shared_ptr<const SightFilter> host{};  ///< For the sun or the planet that it goes round.

  /// Sets the class, and with it the family. Throws InputError if there is no such class in the family that
  /// is set.
  void narrow_to_class(std::string_view name);
  /// Throws InputError if there is no such trait.
  void narrow_to_trait(std::string_view name);

  /// The families that may have such a sight. It is empty if any may.
  std::vector<Family> families() const;
  /// Whether it asks for more than a family, and so is slow to apply.
  bool looks_closely() const {
    return !classes.empty() || !traits.empty() || !lacks.empty() || has_eclipse || host;
  }
  bool allows(const Layer& layer, const Sight& sight) const;
};

/// The sights nearest to the scene's view in flight time, nearest first. There are fewer than `count` only if
/// the scene has no more within the reach of a search, whose work is limited.
std::vector<Landmark> nearest_sights(const Scene& scene, size_t count, const SightFilter& filter = {});

/// The sun or the planet that a sight goes round, as far as a SightKind needs it: without its place on
/// screen.
Sight host_of(const Sight& satellite);

bool shows_sights(const Layer& layer);
/// Whether a layer has sights to fly to. One with next to no parallax stays put on screen, and so has none.
bool can_be_reached(const Layer& layer);
bool has_sights(const Scene& scene);
inline constexpr const char* kNoSights =
    "the scene has no sights to fly to; try the preset odyssey or voyage, or add galaxies, clusters, shells, "
    "systems or planets";

}  // namespace sky
