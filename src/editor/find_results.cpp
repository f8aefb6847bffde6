#include "editor/find_results.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "catalogue/nearest_search.hpp"
#include "catalogue/search_words.hpp"
#include "editor/words/wording.hpp"
#include "landing/eclipse_site.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// A moon that was asked for by its planet is shown with that planet, and a planet with the moon that it was
/// asked for by. An eclipse is shown while it is greatest.
Scene picture_of_match(Scene scene, const Landmark& sight, const SightFilter& filter) {
  scene.camera = {};
  scene.handover = 1;
  scene.bookmarks.clear();
  const std::optional<Eclipse> eclipse =
      filter.has_eclipse ? next_eclipse_to_watch(scene, sight) : std::nullopt;
  if (eclipse) scene.time = eclipse->time;
  scene.view = sight.view_in(scene);
  const bool with_planet = filter.host && sight.family == Family::kMoon;
  if (!with_planet && !eclipse && !filter.traits.has_any({Trait::kLargeMoon, Trait::kDoublePlanet}))
    return scene;
  const std::string address = address_of(scene, sight);
  const Landmark other = sight_at(
      scene, sight.family == Family::kMoon ? address.substr(0, address.rfind('/'))
                                           : fmt::format("{}/{}", address, eclipse ? eclipse->moon + 1 : 1));
  const glm::dvec2 gap = other.centre_in(scene), reach(other.radius_in(scene));
  const glm::dvec2 low = glm::min(gap - reach, -kFramedRadius), high = glm::max(gap + reach, kFramedRadius);
  const double height = 1.08 * std::max(high.y - low.y, (high.x - low.x) / kReferenceAspect);
  scene.view = scene.view.panned((low + high) / 2.0 / scene.layers[sight.layer].parallax)
                   .zoomed_to(scene.view.zoom - std::log2(height));
  return scene;
}

}  // namespace

FindResults::FindResults(const Scene& scene, const VisitedSights& visited, const std::string& query)
    : scene_(scene), query_(query) {
  if (query.find(':') != kNowhere) {
    try {
      named_.push_back(sight_at(scene, query));
    } catch (const InputError& error) {
      remark_ = sentence(error.what());
    }
    return;
  }
  const SearchWords words = read_search_words(query);
  named_ = visited.find(scene, query, words.filter ? 3 : 2 * kListed);
  if (!words.filter) {
    if (named_.empty()) remark_ = "Nothing is called that. Try one of these:";
    return;
  }
  if (!words.unknown.empty() && named_.empty())
    remark_ = fmt::format("Left out: {}.", fmt::join(words.unknown, ", "));
  filter_ = *words.filter;
  SightFilter sought = filter_;
  // Planets are far quicker to find than moons, and any of their round moons will do.
  if (seeks_any_moon_of_planet()) {
    sought = *filter_.host;
    sought.traits.set(Trait::kMoons);
  }
  task_.emplace([search = std::make_shared<NearestSearch>(scene, filter_.host ? 2 * kListed : kListed,
                                                          sought)] { return search->step(); });
}

bool FindResults::seeks_any_moon_of_planet() const {
  SightFilter own = filter_;
  own.host.reset();
  return filter_.family == Family::kMoon && filter_.host && filter_.host->family != Family::kSun &&
         !own.looks_closely();
}

void FindResults::add_match(const Landmark& sight) {
  // The moons of one planet would all have the same picture.
  const auto is_sibling = [&](const Match& other) {
    return filter_.host && other.sight.parent == sight.parent;
  };
  if (nearest_.size() < kListed && std::none_of(nearest_.begin(), nearest_.end(), is_sibling))
    nearest_.push_back({sight, picture_of_match(scene_, sight, filter_)});
}

void FindResults::poll() {
  const std::optional<std::vector<Landmark>> found = task_ ? task_->poll() : std::nullopt;
  if (!found) return;
  task_.reset();
  for (const Landmark& sight : *found) {
    if (!seeks_any_moon_of_planet()) {
      add_match(sight);
      continue;
    }
    for (const Landmark& moon : children_of(scene_, sight, Worlds::kMostMoons)) {
      // A haze would hide the planet from its ground.
      if (moon.framed.round && moon.description.class_name != "hazy") add_match(moon);
    }
  }
  if (nearest_.empty()) remark_ = "There is none anywhere near here. Try fewer words, or one of these:";
}

void FindResults::stop() {
  task_.reset();
  remark_ = "Stopped. Change the words to search again.";
}

}  // namespace sky
