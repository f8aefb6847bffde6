#pragma once

#include "render/layer_caches.hpp"
#include "render/pass.hpp"
#include "render/stars/dot_cache.hpp"
#include "render/stars/halo_optics.hpp"
#include "render/stars/heat_map.hpp"
#include "render/stars/star_optics.hpp"

namespace sky {

/// Draws every kind of star, and the light that they cast on gas. Its sheet holds, in alpha, the cores that
/// hide what is behind.
class StarPass : public Pass {
 public:
  StarPass(Shaders& shaders, MapStore& maps) : shaders_(shaders), source_(maps) {}

  std::optional<Traits> traits(const Layer& layer) const override;
  bool shares_sheet(Layers layers, const Layer& next) const override;
  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;
  Sketch sketch(const Frame& frame, Layers layers) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& pools) override;
  void drop_idle_caches() override { caches_.drop_idle(); }
  void drop_caches() override;

 private:
  struct Cache {
    DotCache dots;
    DotPatch unstreaked;
    std::optional<StarPalette> palette;
    std::pair<StarLook, double> palette_of;  // With the layer's opacity.
  };

  std::span<const Star> stars(const Frame& frame, const Layer& layer, const Region& region,
                              float least_flux = 0);
  StarOptics optics_of(const Frame& frame, const Layer& layer, const Grid& grid);
  void add_dots(const Frame& frame, const Layer& layer, Sketch& sketch);
  void add_streaks(const Frame& frame, const Layer& layer, Sketch& sketch);
  void add_glare(const Frame& frame, const Layer& layer, const Glare& glare, Sketch& sketch);
  void add_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics, Sketch& sketch);
  void draw_heat_map(const Frame& frame, const Layer& layer, const StarMap& map);

  Shaders& shaders_;
  StarSource source_;
  LayerCaches<Cache> caches_;
  SpriteBatch batch_;
  HeatMap heat_map_;
};

}  // namespace sky
