#include "sights/lensing/lenses.hpp"

#include <algorithm>

#include "scene/layer.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

// The bending fades in and out between these radii of a black hole's sight, in view heights. Behind a smaller
// hole it would not show, and behind a larger one the sky would race by in a zoom.
constexpr double kBendingStarts = 0.008, kBendingWhole = 0.02, kBendingFades = 3, kBendingGone = 12;

double strength_at(double radius) {
  return smooth(std::log(radius / kBendingStarts) / std::log(kBendingWhole / kBendingStarts)) *
         smooth(std::log(radius / kBendingGone) / std::log(kBendingFades / kBendingGone));
}

/// A hole is nearer than the sky that it bends, so as it leaves the middle of the view, it passes over that
/// sky. Without this, a pan would carry a hole and its images along as one rigid picture.
glm::dvec2 parallax_of(glm::dvec2 centre, double reach) {
  constexpr double kMost = 0.3;
  return -std::min(reach / 5, kMost) * centre / std::sqrt(1 + glm::dot(centre, centre));
}

void join(std::optional<Rect>& bounds, const std::optional<Rect>& more) {
  if (more) bounds = bounds.value_or(*more).joined(*more);
}

SourceBounds through(const Lens& lens, const SourceBounds& seen) {
  SourceBounds bounds = seen.primary ? lens.sources_of(*seen.primary) : SourceBounds();
  if (seen.secondary) join(bounds.secondary, lens.sources_of(*seen.secondary).whole());
  return bounds;
}

}  // namespace

Search Lenses::search_for(const Rect& rect) {
  return {.rect = rect,
          .least_radius = kBendingStarts,
          .most_radius = kBendingGone,
          .overhang = Lens::kReach / glsl::kBlackHoleRadius};
}

void Lenses::add_behind(const Layer& layer, std::vector<Sight> holes, glm::dvec2 repeat) {
  // The repeats of a tile's lens overlap, and each overlap multiplies the work. So their reach is limited to
  // so many of the tile's shorter sides.
  constexpr double kMostReach = 2.6;
  const bool tiles = repeat.x > 0;
  const double most_unit = tiles ? kMostReach * std::min(repeat.x, repeat.y) / Lens::kReach : INFINITY;
  // A smaller hole counts as farther away.
  std::stable_sort(holes.begin(), holes.end(),
                   [](const Sight& one, const Sight& other) { return one.radius > other.radius; });
  for (const Sight& hole : holes) {
    const double strength =
        layer.as<BlackHoles>()->bending * layer.opacity * hole.presence * strength_at(hole.radius);
    if (strength <= 0) continue;
    const double unit = std::min(hole.radius / glsl::kBlackHoleRadius, most_unit);
    const glm::dvec2 centre = hole.tangent ? glm::dvec2(0) : hole.centre;
    // Each repeat of a tile must be bent alike, so there the sky does not slide behind a hole.
    const glm::dvec2 shift = !tiles ? strength * parallax_of(centre, Lens::kReach * unit) : glm::dvec2(0);
    lenses_.push_back({Lens(centre, unit, strength, shift), hole.tangent.value_or(TangentFrame())});
  }
}

void Lenses::add_images_on_sphere(const Placed& placed, glm::dvec2 source,
                                  std::vector<LensImage>& images) const {
  const glm::dvec3 direction = TangentFrame::at(source / sphere_radius_).ahead;
  if (!touches(placed, {direction, 0})) return images.push_back({source});
  const size_t first = images.size();
  placed.lens.add_images(placed.tangent.place(direction) * sphere_radius_, images);
  for (size_t index = first; index < images.size(); ++index) {
    glm::dvec2& place = images[index].place;
    place = bearing_of(placed.tangent.direction(place / sphere_radius_)) * sphere_radius_;
  }
}

void Lenses::add_images(glm::dvec2 source, std::vector<LensImage>& images) const {
  const size_t first = images.size();
  images.push_back({source});
  for (auto placed = lenses_.rbegin(); placed != lenses_.rend(); ++placed) {
    // The images so far are the sources of the next lens.
    const size_t end = images.size();
    for (size_t index = first; index < end; ++index) {
      const LensImage behind = images[index];
      const size_t added = images.size();
      sphere_radius_ > 0 ? add_images_on_sphere(*placed, behind.place, images)
                         : placed->lens.add_images(behind.place, images);
      for (size_t image = added; image < images.size(); ++image)
        images[image].magnification =
            std::min(images[image].magnification * behind.magnification, Lens::kMostMagnification);
    }
    images.erase(images.begin() + ptrdiff_t(first), images.begin() + ptrdiff_t(end));
    // Each lens may double the images, and most of them are then far too faint to see.
    constexpr size_t kMostImages = 4;
    if (images.size() - first <= kMostImages) continue;
    const auto start = images.begin() + ptrdiff_t(first);
    std::partial_sort(
        start, start + kMostImages, images.end(),
        [](const LensImage& one, const LensImage& other) { return one.magnification > other.magnification; });
    images.resize(first + kMostImages);
  }
}

Lenses Lenses::within(const Rect& rect) const {
  Lenses near;
  SourceBounds seen{rect};
  for (const Placed& placed : lenses_) {
    if (!placed.lens.touches(seen.whole())) continue;
    near.lenses_.push_back(placed);
    seen = through(placed.lens, seen);
  }
  return near;
}

LensSource Lenses::source_of(glm::dvec2 image) const {
  LensSource source{image};
  for (const Placed& placed : lenses_) {
    const LensSource next = placed.lens.source_of(source.place);
    source = {next.place, source.secondary || next.secondary};
  }
  return source;
}

SourceBounds Lenses::sources_of(const Rect& images) const {
  SourceBounds seen{images};
  for (const Placed& placed : lenses_) seen = through(placed.lens, seen);
  return seen;
}

std::vector<Rect> Lenses::areas() const {
  std::vector<Rect> squares;
  squares.reserve(lenses_.size());
  for (const Placed& placed : lenses_)
    squares.push_back(Rect{placed.lens.centre(), placed.lens.centre()}.grown(placed.lens.reach()));
  return squares;
}

bool Lenses::touches(const Placed& placed, const Cap& cap) const {
  const double reach = 2 * std::atan(placed.lens.reach() / sphere_radius_ / 2);
  return angle_between(placed.tangent.ahead, cap.centre) < cap.radius + reach;
}

Lenses Lenses::within(const Cap& cap) const {
  Lenses near(sphere_radius_);
  for (const Placed& placed : lenses_) {
    if (touches(placed, near.sources_of(cap))) near.lenses_.push_back(placed);
  }
  return near;
}

glm::dvec3 Lenses::source_of(glm::dvec3 image) const {
  for (const Placed& placed : lenses_) {
    const glm::dvec2 place = placed.tangent.place(image) * sphere_radius_;
    if (glm::length(place) < placed.lens.reach())
      image = placed.tangent.direction(placed.lens.source_of(place).place / sphere_radius_);
  }
  return image;
}

Cap Lenses::sources_of(const Cap& images) const {
  Cap seen = images;
  for (const Placed& placed : lenses_) {
    if (touches(placed, seen)) seen = seen.grown(placed.lens.farthest_shift() / sphere_radius_);
  }
  return seen;
}

}  // namespace sky
