#include "stars/star_source.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "scene/star_color.hpp"
#include "sights/resolved_scene.hpp"
#include "world/hash.hpp"

namespace sky {

bool has_stars(const Layer& layer) {
  return layer.content() == Content::kSights ? layer.look() != nullptr : layer.content() != Content::kField;
}

MapStore::Map StarSource::map(const StarMap& settings, const LayerView& layer_view, MapWaiting map_waiting) {
  return map_waiting == MapWaiting::kWait ? maps_.wait_for(settings.recipe, layer_view.salt)
                                          : maps_.latest(settings.recipe, layer_view.salt);
}

void StarSource::append(const Layer& layer, const LayerView& layer_view, const Rect& rect,
                        MapWaiting map_waiting) {
  const size_t first = stars_.size();
  std::visit(
      [&]<class Settings>(const Settings& settings) {
        if constexpr (Settings::kContent == Content::kStarMap) {
          if (const MapStore::Map placed = map(settings, layer_view, map_waiting))
            generate(settings, *placed, layer_view, rect, stars_);
        } else if constexpr (Settings::kContent == Content::kStars) {
          generate(settings, layer_view, rect, stars_);
        }
      },
      layer.settings);
  if (layer.content() == Content::kSights) {
    // The layer's mask keeps or removes whole sights, so it is not applied again to their stars.
    if (has_stars(layer)) layer_view.kind->add_all_stars(layer_view, rect, stars_);
  } else if (const Clustering* clustering = layer.parts().clustering) {
    mask_.apply(*clustering, layer_view, rect, stars_, first);
  } else {
    mask_.apply({}, {.view = {}, .repeat = layer_view.repeat, .mask = layer_view.mask}, rect, stars_, first);
  }
}

void StarSource::cross_fade(const Layer& layer, const LayerView& layer_view, const Rect& rect,
                            MapWaiting map_waiting) {
  append(layer, layer_view, rect, map_waiting);
  const size_t own = stars_.size();
  append(layer, layer_view.one_loop_earlier(), rect, map_waiting);
  const auto share = float(layer_view.loop.value().progress);
  for (size_t index = 0; index < stars_.size(); ++index) {
    Star& star = stars_[index];
    const float handed = thinned(mix_bits(star.id), share);
    const float kept = index < own ? 1 - handed : handed;
    star.flux *= kept;
    star.brightness *= smooth(kept);
  }
  std::erase_if(stars_, [](const Star& star) { return star.brightness == 0; });
}

std::span<const Star> StarSource::stars(const Layer& layer, const LayerView& layer_view, const Rect& rect,
                                        MapWaiting map_waiting) {
  stars_.clear();
  if (!layer_view.repeats()) {
    // In a loop, a sight fades together with all its stars (see sights/placing/looping_sights.hpp), so only
    // the stars of other layers are cross-faded here.
    layer_view.cross_fades() && layer.scatter() == nullptr ? cross_fade(layer, layer_view, rect, map_waiting)
                                                           : append(layer, layer_view, rect, map_waiting);
    return stars_;
  }
  // A picture that tiles has only the stars that lie within it, and they are copied into each repeat that
  // `rect` reaches. The limit on repeats matters only for a huge halo in a very thin picture.
  constexpr double kMostRepeats = 64;
  const glm::dvec2 half = layer_view.repeat / 2.0;
  const glm::ivec2 first(glm::max(glm::floor(rect.low / layer_view.repeat + 0.5), -kMostRepeats));
  const glm::ivec2 last(glm::min(glm::floor(rect.high / layer_view.repeat + 0.5), kMostRepeats));
  for (int row = first.y; row <= last.y; ++row) {
    for (int column = first.x; column <= last.x; ++column) {
      const glm::dvec2 shift = glm::dvec2(column, row) * layer_view.repeat;
      const size_t start = stars_.size();
      append(layer, layer_view, {glm::max(rect.low - shift, -half), glm::min(rect.high - shift, half)},
             map_waiting);
      for (Star& star : std::span(stars_).subspan(start)) {
        star.x += float(shift.x);
        star.y += float(shift.y);
      }
    }
  }
  return stars_;
}

std::optional<double> ListedStar::temperature() const {
  if (layer->look() == nullptr) return std::nullopt;
  return layer->look()->temperature_of(id);
}

void for_each_star(const Scene& scene, glm::ivec2 size, MapStore& maps,
                   const std::function<void(const ListedStar&)>& visit) {
  constexpr double kSliceWidth = 8;
  const PictureOutline outline = scene.outline(size);
  const Rect whole = outline.bounds();
  StarSource source(maps);
  for (const Layer& layer : scene.layers) {
    for (Rect slice = whole; layer.visible && slice.low.x < whole.high.x; slice.low.x = slice.high.x) {
      slice.high.x = std::min(slice.low.x + kSliceWidth, whole.high.x);
      for (const Star& star : source.stars(layer, view_of(scene, layer), slice)) {
        if (outline.roll.is_level() || outline.contains({star.x, star.y}))
          visit({&layer, star.id, outline.pixel_of({star.x, star.y}), star.brightness});
      }
    }
  }
}

std::optional<ListedStar> pick_star(const Scene& scene, glm::dvec2 size, glm::dvec2 pixel, MapStore& maps) {
  constexpr double kReach = 0.02;
  const glm::dvec2 point = scene.outline(size).point_at(pixel);
  StarSource source(maps);
  std::optional<ListedStar> best;
  double best_score = 0;
  for (const Layer& layer : scene.layers) {
    if (!layer.visible || layer.opacity <= 0) continue;
    const auto* sun = layer.as<Sun>();
    const double reach =
        kReach +
        (sun != nullptr ? sun->core_radius * kReferenceAspect * sun->place.magnification(scene.view) : 0);
    for (const Star& star : source.stars(layer, view_of(scene, layer), Rect{point, point}.grown(reach),
                                         MapWaiting::kUseLatest)) {
      const double distance = glm::distance(point, {star.x, star.y}) / reach;
      const double light = star.flux > 0 ? star.flux : kMaxFlux * star.brightness;  // Halos carry no flux.
      const double score = std::sqrt(light) / (0.02 + distance * distance);
      if (distance > 1 || score <= best_score) continue;
      best_score = score;
      best = {&layer, star.id, scene.outline(size).pixel_of({star.x, star.y}), star.brightness};
    }
  }
  return best;
}

}  // namespace sky
