#include "catalogue/star_addresses.hpp"

#include "catalogue/address.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"

namespace sky {

std::string StarAddresses::of(const Layer& layer, uint64_t star_id, glm::dvec2 point) {
  if (layer.as<Systems>() == nullptr || layer.parallax < kLeastParallax) return "";
  if (layer_ != &layer || !searched_.contains(point)) {
    layer_ = &layer;
    searched_ = {point - reach_, point + reach_};
    suns_.clear();
    const std::unique_ptr<SightKind> kind = kind_of(layer);
    std::vector<Star> stars;
    for (const Sight& sun : sights_of(view_of(scene_, layer), {.rect = searched_, .family = Family::kSun})) {
      stars.clear();
      kind->add_stars(sun, 0, searched_, stars);
      if (!stars.empty()) suns_.emplace(stars.front().id, sun);
    }
  }
  const auto sun = suns_.find(star_id);
  if (sun == suns_.end()) return "";
  return address_of(scene_,
                    Landmark(scene_, size_t(&layer - scene_.layers.data()), sun->second, scene_.view));
}

}  // namespace sky
