#include "stars/star_source.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "scene/star_color.hpp"
#include "world/hash.hpp"

namespace sky {

bool has_stars(const Layer& layer) {
  return layer.content() == Content::kSights ? layer.look() != nullptr : layer.content() != Content::kField;
}

MapStore::Map StarSource::map(const StarMap& settings, const Vantage& vantage, Patience patience) {
  return patience == Patience::kWait ? maps_.wait_for(settings.recipe, vantage.salt)
                                     : maps_.latest(settings.recipe, vantage.salt);
}

void StarSource::append(const Layer& layer, const Vantage& vantage, const Region& region, Patience patience) {
  const size_t first = stars_.size();
  std::visit(
      [&]<class Settings>(const Settings& settings) {
        if constexpr (Settings::kContent == Content::kStarMap) {
          if (const MapStore::Map placed = map(settings, vantage, patience))
            generate(settings, *placed, vantage, region, stars_);
        } else if constexpr (Settings::kContent == Content::kStars) {
          generate(settings, vantage, region, stars_);
        }
      },
      layer.settings);
  if (layer.content() == Content::kSights) {
    // A mask has already thinned the sights, each with all its stars.
    if (has_stars(layer)) add_stars_of_sights(layer, vantage, region, stars_);
  } else if (const Clustering* clustering = layer.parts().clustering) {
    mask_.apply(*clustering, vantage, region, stars_, first);
  } else {
    mask_.apply({}, {.view = {}, .repeat = vantage.repeat, .mask = vantage.mask}, region, stars_, first);
  }
}

void StarSource::hand_over(const Layer& layer, const Vantage& vantage, const Region& region,
                           Patience patience) {
  append(layer, vantage, region, patience);
  const size_t own = stars_.size();
  append(layer, vantage.of_twin(), region, patience);
  const auto share = float(vantage.twin.value().share);
  for (size_t index = 0; index < stars_.size(); ++index) {
    Star& star = stars_[index];
    const float handed = thinned(mix_bits(star.id), share);
    const float kept = index < own ? 1 - handed : handed;
    star.flux *= kept;
    star.brightness *= smooth(kept);
  }
  std::erase_if(stars_, [](const Star& star) { return star.brightness == 0; });
}

std::span<const Star> StarSource::stars(const Layer& layer, const Vantage& vantage, const Region& region,
                                        Patience patience) {
  stars_.clear();
  if (!vantage.repeats()) {
    // Sights hand over whole.
    vantage.hands_over() && layer.scatter() == nullptr ? hand_over(layer, vantage, region, patience)
                                                       : append(layer, vantage, region, patience);
    return stars_;
  }
  // The picture's own stars, copied into each repeat that the region reaches. The cap matters only for
  // a huge halo in a sliver of a picture.
  constexpr double kMostRepeats = 64;
  const glm::dvec2 half = vantage.repeat / 2.0;
  const glm::ivec2 first(glm::max(glm::floor(region.low / vantage.repeat + 0.5), -kMostRepeats));
  const glm::ivec2 last(glm::min(glm::floor(region.high / vantage.repeat + 0.5), kMostRepeats));
  for (int row = first.y; row <= last.y; ++row) {
    for (int column = first.x; column <= last.x; ++column) {
      const glm::dvec2 shift = glm::dvec2(column, row) * vantage.repeat;
      const size_t start = stars_.size();
      append(layer, vantage, {glm::max(region.low - shift, -half), glm::min(region.high - shift, half)},
             patience);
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
  const Region whole = Region::of_picture(size);
  StarSource source(maps);
  for (const Layer& layer : scene.layers) {
    for (Region slice = whole; layer.visible && slice.low.x < whole.high.x; slice.low.x = slice.high.x) {
      slice.high.x = std::min(slice.low.x + kSliceWidth, whole.high.x);
      for (const Star& star : source.stars(layer, scene.vantage(layer), slice)) {
        visit({&layer, star.id, to_pixels({star.x, star.y}, size), star.brightness});
      }
    }
  }
}

std::optional<ListedStar> pick_star(const Scene& scene, glm::dvec2 size, glm::dvec2 pixel, MapStore& maps) {
  constexpr double kReach = 0.02;
  const glm::dvec2 point = from_pixels(pixel, size);
  StarSource source(maps);
  std::optional<ListedStar> best;
  double best_score = 0;
  for (const Layer& layer : scene.layers) {
    if (!layer.visible || layer.opacity <= 0) continue;
    const auto* sun = layer.as<Sun>();
    const double reach =
        kReach +
        (sun != nullptr ? sun->core_radius * kReferenceAspect * sun->place.magnification(scene.view) : 0);
    for (const Star& star :
         source.stars(layer, scene.vantage(layer), Region{point, point}.grown(reach), Patience::kMakeDo)) {
      const double distance = glm::distance(point, {star.x, star.y}) / reach;
      const double light = star.flux > 0 ? star.flux : kMaxFlux * star.brightness;  // Halos carry no flux.
      const double score = std::sqrt(light) / (0.02 + distance * distance);
      if (distance > 1 || score <= best_score) continue;
      best_score = score;
      best = {&layer, star.id, to_pixels({star.x, star.y}, size), star.brightness};
    }
  }
  return best;
}

}  // namespace sky
