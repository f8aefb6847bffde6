#pragma once

#include <array>

#include "render/back_end.hpp"
#include "render/field/field_cache.hpp"
#include "render/layer_caches.hpp"
#include "render/software/keyframe_cache.hpp"

namespace sky {

/// Draws the layers that are fields of soft light: nebulae, and sights apart from their stars. A Painter
/// paints each layer's field, which a moving view caches. This pass then lights the fields with starlight,
/// and blends them into a sheet.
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

  CacheNeed cache_need(const Layer& layer, double coarseness, const BackEnd& back_end) const override {
    const FieldTraits own = find(layer).traits;
    CacheNeed need = back_end.field_need(own, coarseness);
    need.comes_first = own.has_limbs;
    return need;
  }
  void update_cache(const Frame& frame, const Layer& layer, const CacheRequest& request) override;
  bool is_refining(const Frame& frame, const Layer& layer) const override {
    const FieldCache* cache = caches_.of(frame, layer).in_use();
    return cache != nullptr && cache->is_refining();
  }
  void drop_idle_caches() override {
    caches_.drop_idle();
    for (const auto& painter : painters_) painter->drop_idle_caches();
  }
  void drop_caches() override {
    caches_.drop_all();
    keyframes_.drop_all();
    for (const auto& painter : painters_) painter->drop_caches();
  }

 private:
  static constexpr size_t kFieldsASheet = 5;

  /// The painter that paints a layer, and what it says about that layer.
  struct Painted {
    Painter* painter = nullptr;  // Null if the layer has no field.
    FieldTraits traits;
  };

  /// Most layers of sights have nothing in view for most of the time, and then need no texture.
  struct Cache {
    std::unique_ptr<FieldCache> field;
    int blank_frames = 0;  // For how long there has been nothing in view.

    FieldCache* in_use() const { return blank_frames == 0 ? field.get() : nullptr; }
  };

  Painted find(const Layer& layer) const;
  Field paint_settled(const Frame& frame, const Layer& layer, gl::Target& target);
  /// Paints a layer for a settled picture on the CPU path, and copies the result to main memory.
  const ReadbackCache& read_back_settled(const Frame& frame, const Layer& layer);
  Field blank_field();
  Strength strength_of(const Layer& layer) const;
  /// The grid on which a sheet of these layers is drawn: the finest of their caches' grids in a moving frame,
  /// and otherwise the frame's own. If all are blank, it is one texel.
  Grid finest_window(const Frame& frame, Layers layers) const;

  Shaders& shaders_;
  Painters painters_ = make_painters();
  LayerCaches<Cache> caches_;
  LayerCaches<ReadbackCache> settled_readbacks_;
  LayerCaches<KeyframeCache> keyframes_;
  /// The fields of a settled picture, before they are lit.
  std::array<gl::Target, kFieldsASheet> unlit_;
  gl::Target blank_;
};

}  // namespace sky
