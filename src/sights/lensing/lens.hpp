// A black hole as a gravitational lens. A *source* is where something would be seen without the lens, and an
// *image* is where it is seen. Each source has a primary image, outside the Einstein ring, and a source near
// the lens also has a secondary image, inside the ring and on the opposite side. Lengths are in view heights.
#pragma once

#include <optional>
#include <vector>

#include "world/sphere.hpp"

namespace sky {

struct LensImage {
  glm::dvec2 place;
  double magnification = 1;
};

struct LensSource {
  glm::dvec2 place;
  bool secondary = false;  ///< Whether it is seen as a secondary image.
};

/// Rectangles that hold the sources of all the primary images in some area, and of all the secondary ones.
struct SourceBounds {
  std::optional<Rect> primary{};
  std::optional<Rect> secondary{};

  /// The rectangle around both. At least one must be set.
  Rect whole() const;
};

/// A thin lens with the deflection of Schwarzschild's solution, in front of a flat sky. It departs from that
/// in two ways, which keep the work bounded: the bending tapers to nothing at `reach`, and the sources of
/// secondary images are drawn in, so that none lies much more than a view away.
class Lens {
 public:
  /// In Schwarzschild radii: how far the sky lies behind the lens, and the impact parameters at which the
  /// taper starts and ends.
  static constexpr double kSkyDistance = 22, kTaperStart = 9, kReach = 39;
  /// A star is not quite a point, so no image of it is brighter than this many times the star.
  static constexpr double kMostMagnification = 8;

  /// `strength`, from 0 to 1, multiplies the deflection. `parallax` is how far the sky right behind the lens
  /// is shifted. It must be no longer than a fifth of the reach, or the sky would fold.
  Lens(glm::dvec2 centre, double schwarzschild_radius, double strength, glm::dvec2 parallax = {0, 0});

  bool operator==(const Lens&) const = default;

  glm::dvec2 centre() const { return centre_; }
  glm::dvec2 parallax() const { return parallax_; }
  /// The same lens at the origin and with no parallax, which is all that depends on the radius alone.
  Lens centred() const { return {{0, 0}, unit_, strength_}; }
  double reach() const { return kReach * unit_; }
  double shadow() const;
  bool touches(const Rect& rect) const;
  /// No image lies farther than this from its source.
  double farthest_shift() const;

  /// What is seen at a point. Within the shadow, which is painted over it, that is the point itself.
  LensSource source_of(glm::dvec2 image) const;
  /// Appends the images of a source.
  void add_images(glm::dvec2 source, std::vector<LensImage>& images) const;
  SourceBounds sources_of(const Rect& images) const;

 private:
  /// The lens equation: the source's distance from the centre, which is negative for a secondary image.
  double source_radius(double image_radius) const;
  /// Solves the lens equation, for a source whose radius has not been drawn in.
  void add_image(glm::dvec2 direction, double source_radius, double share,
                 std::vector<LensImage>& images) const;
  glm::dvec2 parallax_at(glm::dvec2 offset) const;

  glm::dvec2 centre_;
  double unit_;  // The Schwarzschild radius.
  double strength_;
  glm::dvec2 parallax_;
  double farthest_secondary_;  // No secondary image has its source farther from the centre.
};

}  // namespace sky
