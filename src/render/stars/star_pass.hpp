#pragma once

#include "render/pass.hpp"
#include "render/stars/dot_splatter.hpp"
#include "render/stars/halo_optics.hpp"
#include "render/stars/heat_map.hpp"
#include "render/stars/sprite_queue.hpp"

namespace sky {

/// Draws every kind of star, and the light that they cast on gas. Its sheet holds, in alpha, the cores that
/// hide what is behind.
class StarPass : public Pass {
 public:
  StarPass(Shaders& shaders, MapStore& maps, DotMethod method)
      : shaders_(shaders), source_(maps), method_(method), sprites_(shaders) {}

  std::optional<Traits> traits(const Layer& layer) const override;
  bool shares_sheet(Layers layers, const Layer& next) const override;
  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& pools) override;
  void drop_caches() override { heat_map_ = {}; }

 private:
  std::span<const Star> stars(const Frame& frame, const Layer& layer, const Region& region,
                              float least_flux = 0);
  bool worth_splatting(size_t dots, glm::ivec2 pixels) const;
  /// Hands each dot to the splatter or queues it as a sprite. Says whether the splatter got any.
  bool gather_dots(const Frame& frame, Layers layers);
  Sheet::Layout draw_dots(const Frame& frame, Layers layers, gl::Target& target);
  void draw_glare(const Frame& frame, const Layer& layer, const Glare& glare);
  void draw_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics);
  void draw_heat_map(const Frame& frame, const Layer& layer, const StarMap& map);

  Shaders& shaders_;
  StarSource source_;
  DotMethod method_;
  DotSplatter splatter_;
  SpriteQueue sprites_;
  HeatMap heat_map_;
};

}  // namespace sky
