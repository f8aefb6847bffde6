#pragma once

#include "scene/scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/universe.hpp"

namespace sky {

/// Everything that decides what one layer shows, apart from the view and the time. What was painted or
/// generated for a layer is good for as long as its key stays the same.
struct LayerKey {
  LayerKey() = default;
  LayerKey(const Scene& scene, const Layer& own);

  Layer layer;  ///< At full opacity, because most caches leave the opacity to whoever draws them.
  uint64_t sky_salt = 0;
  double variety = 0;
  double palette_turn = 0;
  std::optional<UniverseSettings> universe;
  Sunlight sunlight;
  std::vector<uint64_t> kept_elsewhere;

  bool operator==(const LayerKey&) const = default;
};

/// What follows from one layer's key: its salts, its kind and its universe.
class ResolvedLayer : public std::enable_shared_from_this<ResolvedLayer> {
 public:
  ResolvedLayer(LayerKey key, std::shared_ptr<Universe> universe);

  const LayerKey& key() const { return key_; }
  /// Null for a layer without sights.
  const SightKind* kind() const { return kind_.get(); }
  /// How the layer is seen from a view, at the scene's time and in its loop.
  LayerView view(const Scene& scene, const View& from) const;

 private:
  LayerKey key_;
  std::unique_ptr<SightKind> kind_;
  LayerView lasting_;  // The members that are the same in every view.
};

/// A scene's layers, resolved once for each edit. It owns their caches, so it must stay on one thread.
class ResolvedScene {
 public:
  /// Each thread keeps the last few scenes that it has resolved. An edited scene takes over the universes
  /// that its edit has left alone, with their caches.
  static std::shared_ptr<const ResolvedScene> of(const Scene& scene);

  /// By the layer's index in the scene.
  const ResolvedLayer& operator[](size_t index) const { return *layers_[index]; }

 private:
  bool is_of(const Scene& scene) const;

  Scene scene_;  // Only the members that `is_of` compares.
  std::vector<std::shared_ptr<const ResolvedLayer>> layers_;
  std::vector<std::shared_ptr<Universe>> universes_;
};

/// How a layer is seen. It may also be an edited copy of one of the scene's layers.
LayerView view_of(const Scene& scene, const Layer& layer, const View& from);
inline LayerView view_of(const Scene& scene, const Layer& layer) { return view_of(scene, layer, scene.view); }

}  // namespace sky
