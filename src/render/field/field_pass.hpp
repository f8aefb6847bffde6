#pragma once

#include <array>

#include "render/field/field_cache.hpp"
#include "render/field/keyframe_cache.hpp"
#include "render/layer_caches.hpp"

namespace sky {

/// Has painters paint their layers, caches them in a moving view, and stacks them in starlight.
class FieldPass : public Pass {
 public:
  explicit FieldPass(Shaders& shaders) : shaders_(shaders) {}

  std::optional<PassTraits> traits(const Layer& layer) const override;
  bool shares_sheet(Layers layers, const Layer& next) const override;
  DrawList record(const Frame& frame, Layers layers) override;
  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;

  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& sprites) override {
    return find(layer).painter->add_starlight(frame, layer, grid, sprites);
  }

  std::optional<CacheNeed> cache_need(const Layer& layer, double coarseness) const override;
  void update_cache(const Frame& frame, const Layer& layer, double step) override;
  void drop_idle_caches() override { caches_.drop_idle(); }
  void drop_caches() override {
    caches_.drop_all();
    keyframes_.drop_all();
  }

 private:
  static constexpr size_t kFieldsASheet = 5;

  struct Painted {
    Painter* painter = nullptr;  // Null if the layer has no field.
    FieldTraits traits;
  };

  Painted find(const Layer& layer) const;
  Field paint_settled(const Frame& frame, const Layer& layer, gl::Target& target);
  const ReadbackCache& read_back_settled(const Frame& frame, const Layer& layer);
  Strength strength_of(const Layer& layer) const;
  Grid finest_window(const Frame& frame, Layers layers) const;

  Shaders& shaders_;
  Painters painters_ = make_painters();
  LayerCaches<FieldCache> caches_;
  LayerCaches<ReadbackCache> settled_readbacks_;
  LayerCaches<KeyframeCache> keyframes_;
  std::array<gl::Target, kFieldsASheet> unlit_;
};

}  // namespace sky
