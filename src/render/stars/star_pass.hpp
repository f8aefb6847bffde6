#pragma once

#include "render/frame.hpp"
#include "render/stars/dot_splatter.hpp"
#include "render/stars/heat_map_pass.hpp"

namespace sky {

/// How the cores of stars are drawn. The two ways give the same picture.
enum class DotMethod { kAutomatic, kSprites, kSplat };

/// Draws every kind of star, and the light that they cast on gas.
class StarPass {
 public:
  StarPass(Shaders& shaders, MapStore& maps, DotMethod method)
      : shaders_(shaders), source_(maps), method_(method) {}

  /// Fills `target` with the layers' light, and in alpha the cores that hide what is behind.
  /// Dots are drawn first, so none may follow a layer that `hides_stars`.
  Sheet draw(const Frame& frame, std::span<const Layer* const> layers, gl::Target& target);
  /// The light of all visible layers, or nothing if none casts any.
  std::optional<Field> starlight(const Frame& frame);

  void drop_caches() { heat_map_ = {}; }

  static bool has_dots(const Layer& layer);
  static bool hides_stars(const Layer& layer);

 private:
  Sheet::Layout draw_dots(const Frame& frame, std::span<const Layer* const> layers, gl::Target& target);
  void draw_glare(const Frame& frame, const Layer& layer, const Glare& glare);
  void draw_halos(const Frame& frame, const Layer& layer, const HaloOptics& optics);
  std::span<const Star> stars(const Frame& frame, const Layer& layer, const Region& region,
                              float least_flux = 0);
  /// Draws the gathered sprites that touch the target, and forgets them all.
  void flush(std::string_view fragment, glm::ivec2 size, std::string_view defines = {},
             glm::vec3 core_color = {});

  Shaders& shaders_;
  StarSource source_;
  DotMethod method_;
  DotSplatter splatter_;
  SpriteBatch batch_;
  std::vector<Sprite> sprites_;
  Occupancy occupancy_;
  HeatMapPass heat_map_;
  gl::Target lights_;
};

}  // namespace sky
