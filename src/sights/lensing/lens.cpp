#include "sights/lensing/lens.hpp"

#include <array>
#include <glm/common.hpp>
#include <utility>

#include "sights/lensing/deflection.hpp"
#include "world/exact_math.hpp"

namespace sky {
namespace {

/// A ray, in Schwarzschild radii: its impact parameter, and how far it is displaced where it meets the sky.
struct Ray {
  double impact;
  double shift;
  double shift_slope;  // By the impact parameter.
};

constexpr size_t kSteps = 1024;
constexpr double kImpactRange = Lens::kReach - kCriticalImpact;

double shift_at(double impact) {
  const double taper = smooth((Lens::kReach - impact) / (Lens::kReach - Lens::kTaperStart));
  return Lens::kSkyDistance * deflection(impact) * taper;
}

/// From the edge of the shadow to the reach. The rays are spaced as the squares are, since the deflection
/// changes fastest at the shadow.
const std::array<Ray, kSteps + 1>& rays() {
  static const auto table = [] {
    std::array<Ray, kSteps + 1> made{};
    for (size_t index = 0; index <= kSteps; ++index) {
      const double beyond = kImpactRange * std::pow(std::max(double(index), 0.1) / kSteps, 2);
      const double impact = kCriticalImpact + beyond;
      const double nudge = 1e-3 * beyond;
      made[index] = {impact, shift_at(impact),
                     (shift_at(impact + nudge) - shift_at(impact - nudge)) / (2 * nudge)};
    }
    return made;
  }();
  return table;
}

Ray ray_at(double impact) {
  const double place = kSteps * std::sqrt(std::clamp((impact - kCriticalImpact) / kImpactRange, 0.0, 1.0));
  const size_t index = std::min(size_t(place), kSteps - 1);
  const Ray& inner = rays()[index];
  const Ray& outer = rays()[index + 1];
  const double share = std::clamp((impact - inner.impact) / (outer.impact - inner.impact), 0.0, 1.0);
  return {impact, inner.shift + share * (outer.shift - inner.shift), 0};
}

Rect box_around(double radius) { return Rect().grown(radius); }

Rect moved(const Rect& rect, glm::dvec2 by) { return {rect.low + by, rect.high + by}; }

/// The rectangle around all copies of `rect` that are scaled by a factor from `least` to `most`.
Rect swept(const Rect& rect, double least, double most) {
  const std::array corners{rect.low * least, rect.high * least, rect.low * most, rect.high * most};
  Rect around{corners[0], corners[0]};
  for (const glm::dvec2& corner : corners) around = around.joined({corner, corner});
  return around;
}

}  // namespace

Rect SourceBounds::whole() const {
  if (!primary) return secondary.value();
  return secondary ? primary->joined(*secondary) : *primary;
}

Lens::Lens(glm::dvec2 centre, double schwarzschild_radius, double strength, glm::dvec2 parallax)
    : centre_(centre),
      unit_(schwarzschild_radius),
      strength_(strength),
      parallax_(parallax),
      farthest_secondary_(1 / std::hypot(1 / reach(), 0.9)) {}

double Lens::shadow() const { return kCriticalImpact * unit_; }

bool Lens::touches(const Rect& rect) const {
  return glm::distance(glm::clamp(centre_, rect.low, rect.high), centre_) < reach();
}

double Lens::farthest_shift() const {
  // The Einstein ring is smaller than the start of the taper.
  return kTaperStart * unit_ + farthest_secondary_ + glm::length(parallax_);
}

double Lens::source_radius(double image_radius) const {
  const double radius = image_radius - strength_ * unit_ * ray_at(image_radius / unit_).shift;
  const double excess = radius / farthest_secondary_;
  return radius >= 0 ? radius : radius / std::sqrt(1 + excess * excess);
}

glm::dvec2 Lens::parallax_at(glm::dvec2 offset) const {
  const double within = std::max(1 - glm::dot(offset, offset) / (reach() * reach()), 0.0);
  return parallax_ * (within * within);
}

LensSource Lens::source_of(glm::dvec2 image) const {
  const glm::dvec2 offset = image - centre_;
  const double radius = glm::length(offset);
  if (radius >= reach() || radius <= shadow()) return {image};
  const double bent_radius = source_radius(radius);
  const glm::dvec2 bent = offset * (bent_radius / radius);
  return {centre_ + bent + parallax_at(bent), bent_radius < 0};
}

void Lens::add_image(glm::dvec2 direction, double source_radius, double share,
                     std::vector<LensImage>& images) const {
  const double wanted = source_radius / unit_;
  const auto meets_sky_at = [&](const Ray& ray) { return ray.impact - strength_ * ray.shift; };
  const auto* const outer = std::partition_point(rays().data(), rays().data() + kSteps,
                                                 [&](const Ray& ray) { return meets_sky_at(ray) < wanted; });
  if (outer == rays().data()) return;
  const Ray& inner = *(outer - 1);
  const double between = (wanted - meets_sky_at(inner)) / (meets_sky_at(*outer) - meets_sky_at(inner));
  const double impact = inner.impact + between * (outer->impact - inner.impact);
  const double slope = inner.shift_slope + between * (outer->shift_slope - inner.shift_slope);
  // The image is stretched around the ring, and squeezed across it.
  const double magnification = impact / std::max(std::abs(wanted), 1e-9) / (1 - strength_ * slope);
  const double excess = magnification * magnification / (kMostMagnification * kMostMagnification);
  images.push_back({centre_ + direction * (impact * unit_),
                    share * magnification / std::sqrt(std::sqrt(1 + excess * excess))});
}

void Lens::add_images(glm::dvec2 source, std::vector<LensImage>& images) const {
  constexpr int kRounds = 10;            // Each leaves less than a third of the error.
  constexpr double kCloseEnough = 1e-5;  // In Schwarzschild radii.
  const glm::dvec2 shifted = source - centre_;
  if (glm::dot(shifted, shifted) >= reach() * reach()) return images.push_back({source});
  // As the bending fades out, what lies behind the shadow comes back to its place.
  if (strength_ < 1 && glm::length(shifted) < shadow())
    images.push_back({source, std::pow(1 - strength_, 4)});
  glm::dvec2 offset = shifted;
  for (int round = 0; round < kRounds; ++round) {
    const glm::dvec2 before = std::exchange(offset, shifted - parallax_at(offset));
    if (glm::dot(offset - before, offset - before) < kCloseEnough * kCloseEnough * unit_ * unit_) break;
  }
  const double radius = glm::length(offset);
  const glm::dvec2 direction = radius > 0 ? offset / radius : glm::dvec2(1, 0);
  add_image(direction, radius, 1, images);
  const double left = 1 - radius * radius / (farthest_secondary_ * farthest_secondary_);
  if (left > 0) add_image(-direction, -radius / std::sqrt(left), smooth(4 * left), images);
}

SourceBounds Lens::sources_of(const Rect& images) const {
  if (!touches(images)) return {images};
  const Rect rect = moved(images, -centre_);
  const double nearest = glm::length(glm::clamp(glm::dvec2(0), rect.low, rect.high));
  const double farthest = glm::length(glm::max(-rect.low, rect.high));
  if (farthest <= shadow()) return {images};
  // A source is its image scaled about the centre, by a factor that grows with the distance.
  const double inner = std::max(nearest, shadow());
  const double least = source_radius(inner) / inner;
  const double most = source_radius(farthest) / farthest;
  const auto on_screen = [&](const Rect& bent) {
    const Rect shifted = moved(bent, parallax_).cut_to(box_around(reach()));
    return moved(shifted.empty() ? bent : bent.joined(shifted), centre_);
  };
  SourceBounds bounds;
  if (most >= 0) bounds.primary = on_screen(swept(rect, std::max(least, 0.0), most));
  if (least < 0)
    bounds.secondary = on_screen(swept(rect, least, std::min(most, 0.0)).cut_to(box_around(-least * inner)));
  if (nearest <= shadow()) {
    const Rect hidden = moved(rect.cut_to(box_around(shadow())), centre_);
    bounds.primary = bounds.primary.value_or(hidden).joined(hidden);
  }
  return bounds;
}

}  // namespace sky
