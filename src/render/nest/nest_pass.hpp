#pragma once

#include "render/layer_caches.hpp"
#include "render/nest/nest_cache.hpp"
#include "render/pass.hpp"

namespace sky {

/// Draws Star Nest layers. A settled picture evaluates the fractal for every slice at every pixel, and a
/// moving frame adds up cached slices. nest_slices.hpp says what a slice is.
class NestPass : public Pass {
 public:
  explicit NestPass(Shaders& shaders) : shaders_(shaders) {}

  std::optional<PassTraits> traits(const Layer& layer) const override;
  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;
  DrawList record(const Frame& frame, Layers layers) override;

  CacheNeed cache_need(const Layer& layer, double coarseness, const BackEnd& back_end) const override;
  void update_cache(const Frame& frame, const Layer& layer, const CacheRequest& request) override;
  void drop_idle_caches() override { caches_.drop_idle(); }
  void drop_caches() override { caches_.drop_all(); }

 private:
  void sum_slices(const Frame& frame, const Layer& layer);
  void dim_lone_pixels(const Frame& frame, const Layer& layer, const gl::Canvas& canvas);

  Shaders& shaders_;
  LayerCaches<std::unique_ptr<NestCache>> caches_;
  LayerCaches<ReadbackCache> settled_readbacks_;
  gl::Target display_values_;
  gl::Target light_;
  MaskMap mask_;
};

}  // namespace sky
