#include <fmt/format.h>

#include "api/inside.hpp"
#include "catalogue/address.hpp"
#include "catalogue/eclipses.hpp"
#include "catalogue/family_tree.hpp"
#include "catalogue/search_words.hpp"
#include "catalogue/star_addresses.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "sights/classes.hpp"

namespace starfield {
namespace {

Place place_of(const sky::Scene& scene, const sky::Landmark& sight) {
  return {sky::address_of(scene, sight),
          sky::parent_address_of(scene, sight),
          sight.layer,
          sight.id,
          sight.name,
          sight.description.title,
          std::string(sky::kFamilyNames[size_t(sight.family)]),
          sight.description.class_name,
          sight.orbit ? sight.orbit->semi_major_axis : 0,
          sight.orbit ? sight.orbit->period : 0,
          Inside::wrap(sight.view)};
}

std::vector<Place> places_of(const sky::Scene& scene, const std::vector<sky::Landmark>& sights) {
  std::vector<Place> places;
  places.reserve(sights.size());
  for (const sky::Landmark& sight : sights) places.push_back(place_of(scene, sight));
  return places;
}

sky::SightFilter filter_of(const Filter& filter) {
  sky::SightFilter own;
  if (!filter.family.empty()) own.family = sky::family_named(filter.family);
  if (!filter.class_name.empty()) own.narrow_to_class(filter.class_name);
  return own;
}

size_t checked_count(size_t count) {
  if (count <= size_t(sky::limits::kListedSights)) return count;
  throw Error(fmt::format("count is {}; it must be from 0 to {}", count, sky::limits::kListedSights));
}

const sky::Layer& layer_at(const sky::Scene& scene, size_t index) {
  if (index < scene.layers.size()) return scene.layers[index];
  throw Error(fmt::format("layer is {}, but the scene has {} layers", index, scene.layers.size()));
}

}  // namespace

std::vector<SightClass> classes() {
  std::vector<SightClass> all;
  for (const sky::SightClass& one : sky::all_classes())
    all.push_back(
        {std::string(sky::kFamilyNames[size_t(one.family)]), std::string(one.name), std::string(one.title)});
  return all;
}

Place Scene::place(std::string_view address) const {
  return translated([&] { return place_of(data_->scene, sky::sight_at(data_->scene, address)); });
}

std::string Scene::address(const Sight& sight) const {
  sky::Scene scene = data_->scene;
  scene.view = Inside::of(sight.view);
  if (!sky::can_be_reached(layer_at(scene, sight.layer))) return "";
  for (const auto& [layer, seen] : sky::sights_in(scene, sky::Rect(), sky::kFramedRadius / 2)) {
    if (layer == sight.layer && seen.id == sight.id)
      return sky::address_of(scene, sky::Landmark(scene, layer, seen, scene.view));
  }
  throw Error(fmt::format("{} is not where its view says, in this scene and at this time", sight.name));
}

std::string Scene::address(const Star& star, int width, int height) const {
  const sky::Scene& scene = data_->scene;
  translated([&] { scene.check_picture({width, height}, sky::limits::kFrameWork); });
  const glm::dvec2 point = scene.outline({width, height}).point_at({star.x, star.y});
  if (!scene.outline({width, height}).contains(point, 1))
    throw Error("the star does not lie in a picture of this size");
  return sky::StarAddresses(scene, sky::StarAddresses::kForOneStar)
      .of(layer_at(scene, star.layer), star.id, point);
}

std::vector<Place> Scene::nearest(size_t count, const Filter& filter) const {
  return nearest(count, filter, {});
}

std::vector<Place> Scene::nearest(size_t count, const Filter& filter, const Traits& with) const {
  return translated([&] {
    sky::SightFilter own = filter_of(filter);
    for (const std::string& trait : with) own.narrow_to_trait(trait);
    return places_of(data_->scene, sky::nearest_sights(data_->scene, checked_count(count), own));
  });
}

std::vector<Place> Scene::find(std::string_view words, size_t count) const {
  return translated([&] {
    const std::optional<sky::SightFilter> filter = sky::read_search_words(words).filter;
    if (!filter) throw Error(fmt::format("no word of {} names a kind of sight", sky::quote(words)));
    return places_of(data_->scene, sky::nearest_sights(data_->scene, checked_count(count), *filter));
  });
}

Figures Scene::figures(std::string_view address) const {
  const sky::Description description =
      translated([&] { return sky::sight_at(data_->scene, address).description; });
  if (!description.figures) return {};
  const sky::Figures& own = *description.figures;
  return {own.radius_km,
          own.mass,
          own.gravity(),
          own.kelvin,
          own.day_hours.value_or(0),
          description.traits.names()};
}

std::vector<Eclipse> Scene::eclipses(std::string_view address, size_t count) const {
  if (double(count) > sky::Eclipse::kMostListed)
    throw Error(fmt::format("count is {}; it must be from 0 to {}", count, sky::Eclipse::kMostListed));
  return translated([&] {
    const sky::Landmark sight = sky::sight_at(data_->scene, address);
    sky::check_for_eclipses(sight);
    std::vector<Eclipse> all;
    for (const sky::Eclipse& one : sky::next_eclipses(data_->scene, sight, count)) {
      const auto [planet, moon] = one.addresses(data_->scene, sight);
      all.push_back({one.time, std::string(one.kind_name()), one.begins, one.ends, planet, moon});
    }
    return all;
  });
}

std::vector<Place> Scene::children(std::string_view address, size_t count, const Filter& filter) const {
  const sky::Scene& scene = data_->scene;
  return translated([&] {
    return places_of(scene, sky::children_of(scene, sky::sight_at(scene, address), checked_count(count),
                                             filter_of(filter)));
  });
}

std::vector<Place> Scene::whereabouts() const {
  return places_of(data_->scene, sky::whereabouts(data_->scene));
}

}  // namespace starfield
