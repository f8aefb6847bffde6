#include "stars/sphere_stars.hpp"

#include "sights/placing/sphere_sights.hpp"
#include "sights/resolved_scene.hpp"
#include "world/noise/noise_grid.hpp"

namespace sky {
namespace {

/// The noise that gathers stars into clouds is blended across the charts' borders, over the width
/// kCloudBlend. Each chart's noise is therefore needed out to kCloudReach radians from its centre.
constexpr double kCloudBlend = 0.35;
constexpr double kCloudReach = 1.31;

}  // namespace

struct SphereStars::Request {
  const Scene& scene;
  const Layer& layer;
  Cap cap;
  LayerView layer_view;
  double radius = scene.image.sphere_radius();
  MaskInView mask{layer.mask, scene.view, layer.parallax};
};

void SphereStars::add(Star star, glm::dvec3 direction, double radius) {
  const glm::vec2 bearing = bearing_of(direction) * radius;
  star.x = bearing.x;
  star.y = bearing.y;
  stars_.push_back(star);
}

void SphereStars::prepare_noise(const Clustering& settings, const Request& request) {
  for (int number = 0; number < Chart::kCount; ++number) {
    const Rect rect = Chart(number).cover(request.cap, kCloudReach).scaled(request.radius);
    noises_[size_t(number)].clear();
    if (!rect.empty())
      prepare_clusters(settings, request.layer_view.of_chart(number, request.radius), rect,
                       noises_[size_t(number)]);
  }
}

float SphereStars::noise_toward(glm::dvec3 direction, double radius) const {
  double sum = 0;
  double variance = 0;
  for (int number = 0; number < Chart::kCount; ++number) {
    const Chart chart(number);
    const double weight = chart.weight(direction, kCloudBlend);
    if (weight > 0) sum += weight * noises_[size_t(number)].at(chart.place(direction) * radius);
    variance += weight * weight;
  }
  return float(sum / std::sqrt(variance));
}

template <class Settings>
void SphereStars::add_scattered(const Settings& settings, const Request& request) {
  const Clustering& clustering = *settings.parts().clustering;
  const double radius = request.radius;
  const GreatCircle band(ParallelBands(request.layer_view, clustering.band.angle), radius);
  if (clustering.amount > 0) prepare_noise(clustering, request);
  if (request.layer_view.variety > 0) regions_.prepare_sphere(request.layer_view, radius);
  const auto share_toward = [&](glm::dvec3 direction) {
    double share = clustering.amount > 0 ? clustered_share(clustering, noise_toward(direction, radius)) : 1;
    if (clustering.band.amount > 0)
      share *= std::lerp(1.0, band.profile(direction, clustering.band.width), clustering.band.amount);
    if (request.layer_view.variety > 0) share *= regions_.toward(direction, radius).stars;
    return float(request.layer.mask.used() ? share * request.mask.toward(direction, radius) : share);
  };

  const double least_cosine = std::cos(request.cap.radius);
  for (int number = 0; number < Chart::kCount; ++number) {
    const Chart chart(number);
    const Rect rect = chart.cover(request.cap, Chart::kOwnReach).scaled(radius);
    if (rect.empty()) continue;
    flat_.clear();
    generate(settings, request.layer_view.of_chart(number, request.radius), rect, flat_);
    for (Star& star : flat_) {
      const glm::dvec3 direction = chart.direction(glm::dvec2(star.x, star.y) / radius);
      if (chart.owns(direction) && glm::dot(direction, request.cap.centre) >= least_cosine &&
          thin(star, share_toward(direction)))
        add(star, direction, radius);
    }
  }
}

void SphereStars::add_those_of_sights(const SightKind& kind, const Request& request) {
  const double radius = request.radius;
  const double least_flux = request.layer_view.least_flux;
  for (Sight sight :
       sights_on_sphere(request.scene, request.layer, request.cap, kind.least_starry_radius(least_flux))) {
    const TangentFrame tangent = sight.tangent.value();
    const Rect rect = tangent.cover(request.cap, sight.radius / radius).scaled(radius);
    if (rect.empty()) continue;
    sight.centre = {0, 0};
    flat_.clear();
    kind.add_stars(sight, least_flux, rect, flat_);
    for (const Star& star : flat_) add(star, tangent.direction(glm::dvec2(star.x, star.y) / radius), radius);
  }
}

std::span<const Star> SphereStars::stars(const Scene& scene, const Layer& layer, const Cap& cap,
                                         float least_flux) {
  Request request{scene, layer, cap, view_of(scene, layer)};
  request.layer_view.least_flux = least_flux;
  stars_.clear();
  std::visit(
      [&]<class Settings>(const Settings& settings) {
        if constexpr (Settings::kContent == Content::kSights) {
          if (layer.look() != nullptr) add_those_of_sights(*request.layer_view.kind, request);
        } else if constexpr (Settings::kContent == Content::kStars) {
          if (!layer.placed()) return add_scattered(settings, request);
          // A layer that is one thing at one place, such as a sun, uses its position on screen as its
          // bearing.
          generate(settings, request.layer_view, Rect().grown(kHalfTurn * request.radius), stars_);
          for (Star& star : stars_) thin(star, float(request.layer_view.unmasked({star.x, star.y})));
        }
      },
      layer.settings);
  return stars_;
}

}  // namespace sky
