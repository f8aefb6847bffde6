#pragma once

#include "sights/lensing/lens.hpp"
#include "sights/sight.hpp"

namespace sky {

struct Layer;

/// The lenses that light passes on its way from one layer to the eye. Each bends what the ones behind it have
/// bent already. See sights/lensing/lens.hpp for the terms.
///
/// On the sphere, a point is a bearing in view heights, as a star's place is, and each lens acts in the
/// tangent plane at its black hole.
class Lenses {
 public:
  /// The radius of the sphere in view heights, or 0 for the flat sky.
  explicit Lenses(double sphere_radius = 0) : sphere_radius_(sphere_radius) {}

  /// What to ask of a layer of black holes, to find all whose lenses may touch `rect`.
  static Search search_for(const Rect& rect);
  /// Puts the lenses of a layer's black holes behind those that are here. `repeat` is as in LayerView.
  void add_behind(const Layer& layer, std::vector<Sight> holes, glm::dvec2 repeat = {0, 0});

  bool empty() const { return lenses_.empty(); }
  size_t size() const { return lenses_.size(); }
  /// Appends the images of a source.
  void add_images(glm::dvec2 source, std::vector<LensImage>& images) const;

  // For the flat sky.

  bool bends_like(const Lenses& other) const {
    return std::equal(lenses_.begin(), lenses_.end(), other.lenses_.begin(), other.lenses_.end(),
                      [](const Placed& one, const Placed& another) { return one.lens == another.lens; });
  }
  /// From the front to the back.
  const Lens& operator[](size_t index) const { return lenses_[index].lens; }
  /// Only those that bend something which is seen in `rect`.
  Lenses within(const Rect& rect) const;
  LensSource source_of(glm::dvec2 image) const;
  SourceBounds sources_of(const Rect& images) const;
  /// For each lens, the square around all that it bends.
  std::vector<Rect> areas() const;

  // For the sphere.

  Lenses within(const Cap& cap) const;
  glm::dvec3 source_of(glm::dvec3 image) const;
  Cap sources_of(const Cap& images) const;

 private:
  struct Placed {
    Lens lens;
    TangentFrame tangent;  // On the sphere, where the lens has its centre at the origin of this frame.
  };

  bool touches(const Placed& placed, const Cap& cap) const;
  void add_images_on_sphere(const Placed& placed, glm::dvec2 source, std::vector<LensImage>& images) const;

  double sphere_radius_;
  std::vector<Placed> lenses_;  // From the front to the back.
};

}  // namespace sky
