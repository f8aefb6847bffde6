// What a camera's picture shows, for cards, labels and tables. Points and lengths are in view heights.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

struct BodyInView {
  std::string address;
  glm::dvec2 centre{0};  ///< It may lie outside the picture.
  double radius = 0;     ///< Of its sight, as if that were in the middle of the picture. A far planet has 0.
};

/// The near bodies, the sun and the far planets that show in `rect`, if only in part, the largest first.
std::vector<BodyInView> bodies_in_view(const Eye& eye, const Neighbourhood& around, const Rect& rect);

/// The near body whose solid sphere a ray meets first, or null.
const NearBody* body_along(const Eye& eye, const Neighbourhood& around, glm::dvec3 ray);

/// The body that a click most likely means. Failing that, it is a star of the sky, if that is a sun, or the
/// galaxy that the system lies in.
std::optional<Landmark> pick_in_sky(const Scene& scene, const Neighbourhood& around, glm::dvec2 clicked);

/// Where a body of the camera's system, or a star of its sky, is on screen. It is empty for one that is
/// behind the camera, and for any other sight.
std::optional<BodyInView> find_in_sky(const Scene& scene, const Neighbourhood& around, const Landmark& sight);

}  // namespace sky
