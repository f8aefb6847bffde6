// What a camera at one body has around it, in three dimensions. The axes are those of the flat view: x is to
// its right, y is up, and z is toward its viewer. Lengths are in the radii of the visited globe, from its
// centre.
#pragma once

#include <glm/mat3x3.hpp>

#include "catalogue/catalogue.hpp"
#include "sights/bodies/planet.hpp"

namespace sky {

/// A body that is near enough to have a place and a size.
struct NearBody {
  enum class Shape {
    kGlobe,
    kLump,
    kSun,
    kGlow,  ///< Mostly gas or dust, with no round surface to speak of: a comet, a pulsar or a pair of suns.
  };

  std::string address;
  size_t layer = 0;
  Sight sight{};  ///< For its SightKind to paint. Its centre and its radius mean nothing.
  Shape shape = Shape::kGlobe;
  glm::dvec3 place{0};
  double radius = 1;        ///< Of its globe, from which altitudes count.
  double sight_radius = 1;  ///< The unit of its shader.
  double reach = 1;         ///< Nothing of it lies farther out.
  double solid = 1;         ///< The radius of the sphere that a camera must stay out of.
  double closest = 1;       ///< The least distance of a camera from its centre.
  double radius_km = 1;
  glm::dmat3 ground{1};  ///< See `ground_axes`.
  /// What its shader takes to be up. Flames and discs of dust are drawn upright to this.
  glm::dvec3 upright{0, 1, 0};
  /// Whether the flat view of the visited body has it in this very place. That of another layer may slide.
  bool in_step = true;
  std::optional<Planet> world{};  ///< A sun has none.
  /// The altitude, in its own radii, under which it is drawn as a landscape. It is 0 if it has no ground.
  double top_of_land = 0;

  bool has_ground() const { return top_of_land > 0; }
  /// The radius of the sphere that gestures take to be its surface.
  double floor() const { return has_ground() ? radius : solid; }
  /// For a camera at this altitude, how far it turns with the ground, from 0 to 1. Otherwise it holds still
  /// among the stars.
  double grounded(double altitude) const {
    return has_ground() ? 1 - smooth(std::log2(std::max(altitude, 1e-9) / top_of_land)) : 0;
  }
  /// For a camera at this altitude, from 0 in orbit to 1 where the landscape has taken the place of the
  /// globe.
  double landed(double altitude) const {
    return has_ground() ? smooth(std::log2(top_of_land / std::max(altitude, 1e-9)) / 1.5) : 0;
  }
};

/// A sun or a planet that is so far away that it has only a direction.
struct FarBody {
  std::string address;  ///< Empty for the sun of a planet that stands alone.
  glm::dvec3 direction{0, 0, 1};
  /// For a sun, 1 lights a white surface white. For a planet it is a flux, as a Star has.
  glm::vec3 light{1};
  double angular_radius = 0;  ///< In radians.
  glm::vec3 on_ground =
      light;  ///< A sun's light as it looks on the ground, to an eye that has adapted to it.
};

struct Neighbourhood {
  /// At the scene's time. Throws InputError if the address names nothing that a camera can visit.
  static Neighbourhood of(const Scene& scene, std::string_view address);
  /// That of the scene's camera. It is empty for a flat view, and if the camera's body is gone.
  static std::optional<Neighbourhood> around(const Scene& scene);

  Landmark landmark;             ///< Of the visited body.
  std::vector<NearBody> bodies;  ///< The visited one, and then its planet and its fellow moons, or its moons.
  std::vector<FarBody> suns;     ///< The brighter comes first. There is none at a sun.
  std::vector<FarBody> planets;

  const NearBody& visited() const { return bodies.front(); }
  /// Null if no near body has this address.
  const NearBody* find(std::string_view address) const;
};

/// Whether a sight is a sun, a planet, a moon, a rock or a comet.
bool can_be_visited(const Scene& scene, const Landmark& sight);

/// The address of the sun, or of the lone planet, that the body at an address belongs to.
inline std::string site_of(std::string_view address) {
  return std::string(address.substr(0, address.find('/')));
}

/// The view in which a scene's single planets and systems are taken to stand in space, as that view has them.
/// The scene must have one.
View view_of_single_bodies(const Scene& scene);

}  // namespace sky
