#include "sights/sight_kind.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "sights/kinds/kinds.hpp"

namespace sky {

bool SightShader::hole_holds(const Sight& sight, const Rect& rect) const {
  if (hole.x <= 0 || hole.y <= 0) return false;
  const std::array<glm::dvec2, 4> corners{
      {rect.low, {rect.low.x, rect.high.y}, {rect.high.x, rect.low.y}, rect.high}};
  return std::all_of(corners.begin(), corners.end(), [&](glm::dvec2 corner) {
    const glm::dvec2 offset = (corner - sight.centre) / sight.radius;
    return glm::length(glm::dvec2(glm::dot(offset, axis), glm::dot(offset, {-axis.y, axis.x})) / hole) < 1;
  });
}

std::unique_ptr<SightKind> kind_of(const Layer& layer) {
  return std::visit(
      []<class Settings>(const Settings& settings) -> std::unique_ptr<SightKind> {
        if constexpr (Settings::kContent == Content::kSights) return make_kind(settings);
        return nullptr;
      },
      layer.settings);
}

std::vector<Sight> sights_of(const LayerView& layer_view, const Search& search) {
  std::vector<Sight> sights;
  if (layer_view.kind) layer_view.kind->find(layer_view, search, sights);
  // What orbits a kept sight goes with it.
  for (const uint64_t id : layer_view.kept_elsewhere) {
    std::erase_if(sights, [&](const Sight& sight) {
      return sight.id == id || sight.parent == id || sight.lineage.sun == id;
    });
  }
  return sights;
}

void SightKind::add_all_stars(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const {
  const Search starry{
      .rect = rect, .least_radius = least_starry_radius(layer_view.least_flux), .family = families().front()};
  for (const Sight& sight : sights_of(layer_view, starry)) {
    const size_t first = stars.size();
    add_stars(sight, layer_view.least_flux, rect, stars);
    for (Star& star : std::span(stars).subspan(first)) star.holds_still = sight.holds_still;
  }
}

double motion_of(const Layer& layer) {
  if (const auto* holes = layer.as<BlackHoles>()) return holes->motion;
  return layer.worlds() != nullptr ? layer.worlds()->motion : 1;
}

bool has_bodies(const Layer& layer) {
  return layer.content() == Content::kSights && kind_of(layer)->is_solid();
}

double body_radius(const Layer& layer, const Sight& sight) {
  return kind_of(layer)->body_share(sight) * sight.radius;
}

}  // namespace sky
