#include "sights/resolved_scene.hpp"

#include "sights/bodies/sunlight.hpp"
#include "world/recently_used.hpp"

namespace sky {
namespace {

/// A layer's salt comes from the two seeds and its type, never from its name or place in the stack.
uint64_t salt_of(const Layer& layer, uint64_t sky_salt) {
  return hash_text(hash_text(sky_salt, layer.type()), layer.seed);
}

UniverseSettings universe_of(const Scene& scene, const Layer* galaxies, uint64_t sky_salt) {
  UniverseSettings universe;
  if (galaxies != nullptr) {
    universe.galaxies = *galaxies->as<Galaxies>();
    universe.galaxy_shift = {galaxies->shift_x, galaxies->shift_y};
    universe.galaxy_salt = salt_of(*galaxies, sky_salt);
  }
  for (const Layer& layer : scene.layers) {
    const auto* systems = layer.as<Systems>();
    if (systems != nullptr && systems->fills_the_sky() && !universe.star_salt) {
      universe.star_salt = salt_of(layer, sky_salt);
      universe.star_abundance = systems->scatter.abundance;
    }
  }
  return universe;
}

/// A single sight never gives way to a copy of itself.
std::vector<uint64_t> ids_kept_by_others(const Scene& scene, const Scatter& own, uint64_t own_salt) {
  const uint64_t own_id = own.keeps_one() ? own.kept_id() : own_salt;
  std::vector<uint64_t> ids;
  for (const Layer& layer : scene.layers) {
    const Scatter* other = layer.scatter();
    if (other != nullptr && other->keeps_one() && !(own.single() && other->kept_id() == own_id))
      ids.push_back(other->kept_id());
  }
  return ids;
}

/// The universe for a layer's key, which is added to those that are `known` if it is new.
std::shared_ptr<Universe> universe_for(const LayerKey& key, std::vector<std::shared_ptr<Universe>>& known) {
  if (!key.universe) return nullptr;
  for (const std::shared_ptr<Universe>& universe : known) {
    if (*universe == *key.universe) return universe;
  }
  return known.emplace_back(std::make_shared<Universe>(*key.universe));
}

}  // namespace

LayerKey::LayerKey(const Scene& scene, const Layer& own)
    : layer(own),
      sky_salt(hash_text(0, scene.seed)),
      variety(scene.variety),
      palette_turn(scene.palette_turn),
      sunlight(sunlight_on(scene, own)) {
  layer.opacity = 1;
  if (own.parts().in_universe) universe = universe_of(scene, scene.galaxies_around(own), sky_salt);
  if (own.scatter() != nullptr)
    kept_elsewhere = ids_kept_by_others(scene, *own.scatter(), salt_of(own, sky_salt));
}

ResolvedLayer::ResolvedLayer(LayerKey key, std::shared_ptr<Universe> universe)
    : key_(std::move(key)),
      kind_(kind_of(key_.layer)),
      lasting_{.view = {},
               .parallax = key_.layer.parallax,
               .salt = salt_of(key_.layer, key_.sky_salt),
               .shared_salt = hash_text(key_.sky_salt, key_.layer.seed),
               .sky_salt = key_.sky_salt,
               .variety = key_.variety,
               .palette_turn = key_.palette_turn,
               .universe = std::move(universe),
               .sunlight = key_.sunlight,
               .kept_elsewhere = key_.kept_elsewhere} {}

LayerView ResolvedLayer::view(const Scene& scene, const View& from) const {
  const Layer& layer = key_.layer;
  const auto slid = [&](const View& own) {
    View result{own.x.plus(layer.shift_x, -1), own.y.plus(layer.shift_y, -1), own.zoom};
    // What lives in galaxies slides with them.
    if (!key_.universe || layer.as<Galaxies>() != nullptr) return result;
    const View& shift = key_.universe->galaxy_shift;
    return View{result.x.plus(shift.x, -1), result.y.plus(shift.y, -1), own.zoom};
  };
  const std::optional<Loop>& loop = scene.loop;
  const View& held = loop ? loop->first : from;
  LayerView seen = lasting_;
  seen.view = slid(layer.placed() ? held : from);
  seen.time = scene.time;
  seen.kind = {shared_from_this(), kind_.get()};
  if (layer.mask.used()) seen.mask = MaskInView(layer.mask, held, layer.parallax);
  seen.loop = loop;
  if (loop) {
    seen.loop->earlier_view = slid(layer.placed() ? held : loop->earlier_view);
    seen.loop->first = slid(held);
  }
  return seen;
}

bool ResolvedScene::is_of(const Scene& scene) const {
  return scene.seed == scene_.seed && scene.variety == scene_.variety &&
         scene.palette_turn == scene_.palette_turn && scene.layers == scene_.layers;
}

std::shared_ptr<const ResolvedScene> ResolvedScene::of(const Scene& scene) {
  constexpr size_t kScenesKept = 4;
  thread_local std::list<std::shared_ptr<const ResolvedScene>> scenes;
  const auto resolve = [&] {
    std::vector<std::shared_ptr<Universe>> known;
    for (const auto& other : scenes)
      known.insert(known.end(), other->universes_.begin(), other->universes_.end());
    auto made = std::make_shared<ResolvedScene>();
    made->scene_.seed = scene.seed;
    made->scene_.variety = scene.variety;
    made->scene_.palette_turn = scene.palette_turn;
    made->scene_.layers = scene.layers;
    for (const Layer& layer : scene.layers) {
      LayerKey key(scene, layer);
      const std::shared_ptr<Universe> universe = universe_for(key, known);
      if (universe) made->universes_.push_back(universe);
      made->layers_.push_back(std::make_shared<ResolvedLayer>(std::move(key), universe));
    }
    return made;
  };
  return find_or_make(
      scenes, kScenesKept, [&](const auto& known) { return known->is_of(scene); }, resolve);
}

LayerView view_of(const Scene& scene, const Layer& layer, const View& from) {
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    if (&scene.layers[index] == &layer) return (*ResolvedScene::of(scene))[index].view(scene, from);
  }
  const LayerKey key(scene, layer);
  std::vector<std::shared_ptr<Universe>> none;
  return std::make_shared<ResolvedLayer>(key, universe_for(key, none))->view(scene, from);
}

}  // namespace sky
