#pragma once

#include "render/layer_caches.hpp"
#include "render/lensing/lensed_stars.hpp"
#include "render/pass.hpp"
#include "render/sphere/wrapped_sprites.hpp"
#include "render/stars/dot_cache.hpp"
#include "render/stars/halo_optics.hpp"
#include "render/stars/heat_map.hpp"
#include "render/stars/star_optics.hpp"
#include "stars/sphere_stars.hpp"

namespace sky {

/// Draws every kind of star, and supplies the light that stars cast on gas. Stars are generated on the CPU
/// and recorded in a DrawList as dots and sprites, which `draw` then draws as instanced rectangles. The
/// sheet's alpha is 0, except under the opaque cores of halo stars and suns.
class StarPass : public Pass {
 public:
  StarPass(Shaders& shaders, MapStore& maps) : shaders_(shaders), source_(maps) {}

  std::optional<PassTraits> traits(const Layer& layer) const override;
  bool shares_sheet(Layers layers, const Layer& next) const override;
  Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
             gl::Target& target) override;
  DrawList record(const Frame& frame, Layers layers) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& sprites) override;
  void drop_idle_caches() override { caches_.drop_idle(); }
  void drop_caches() override;

 private:
  struct Cache {
    DotCache dots;
    DotPatch uncached;  // The dots of blurred or pixel-art stars, which last for one frame.
    std::optional<StarPalette> palette;
    std::pair<StarLook, double> palette_of;  // The look and the opacity that `palette` was made for.
  };

  std::span<const Star> stars(const Frame& frame, const Layer& layer, const Rect& rect, float least_flux = 0);
  StarOptics optics_of(const Frame& frame, const Layer& layer, const Grid& grid);
  void add_dots(const Frame& frame, const Layer& layer, DrawList& draw_list);
  void add_streaks(const Frame& frame, const Layer& layer, DrawList& draw_list);
  void add_crisp_stars(const Frame& frame, const Layer& layer, DrawList& draw_list);
  void add_soft_stars(const Frame& frame, const Layer& layer, DrawList& draw_list);
  void add_lanes(const Frame& frame, const Layer& layer, DrawList& draw_list);
  void add_glare(const Frame& frame, const Layer& layer, const Glare& glare, DrawList& draw_list);
  void add_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics, DrawList& draw_list);
  void draw_flat(const Frame& frame, Layers layers, const DrawList& stars);
  void draw_wrapped(const DrawList& stars, RayMap& ray_map);
  void draw_heat_map(const Frame& frame, const Layer& layer, const StarMap& map);

  Shaders& shaders_;
  StarSource source_;
  SphereStars sphere_stars_;
  LensedStars lensed_;
  LayerCaches<Cache> caches_;
  SpriteBatch batch_;
  WrappedSprites wrapped_;
  HeatMap heat_map_;
};

}  // namespace sky
