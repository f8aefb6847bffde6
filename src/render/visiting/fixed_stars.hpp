#pragma once

#include "render/stars/star_optics.hpp"
#include "render/visiting/sprite_pass.hpp"
#include "render/visiting/vantage.hpp"
#include "visiting/system_sky.hpp"

namespace sky {

/// All the stars of a system's sky, by direction. They are listed once, and projected in each frame, so they
/// stay sharp points that the camera's lens does not enlarge.
class FixedStars {
 public:
  FixedStars() = default;
  FixedStars(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place);

  /// `far` gets the faint crowd of the galaxy, which its dust hides. `near` gets the scene's own stars, and
  /// the other planets of the system.
  void add_to(const Frame& frame, const Vantage& vantage, SpritePass& far, SpritePass& near) const;

 private:
  struct Fixed {
    glm::vec3 direction;
    float flux;
    uint64_t id;
  };
  struct Group {
    explicit Group(const Layer& own) : layer(own), palette(*own.look(), own.opacity) {}

    Layer layer;
    StarPalette palette;
    std::vector<Fixed> stars;
  };

  static Group crowd_of(const SystemSky& sky, const PlaceInGalaxy& place);
  static void add_group(const Group& group, const EyeProjection& projection, float gain, SpritePass& pass);

  std::vector<Group> groups_;
  std::optional<Group> crowd_;
};

}  // namespace sky
