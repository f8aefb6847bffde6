#pragma once

#include <memory>

#include "render/cpu/draw_list.hpp"
#include "render/frame.hpp"
#include "render/shaders.hpp"
#include "render/sheet.hpp"

namespace sky {

class BackEnd;

using Layers = std::span<const Layer* const>;

/// What the renderer must know about the part of a layer that one pass draws.
struct PassTraits {
  /// A moving view caches the part as a texture, and coarser texels make it cheaper.
  bool soft = false;
  /// The part adds light and hides nothing, so it may be drawn out of order among other such parts.
  bool only_adds = false;
  /// The part is broad and smooth, as a nebula is. When a layer in front of it is exported alone, that
  /// layer's colour and alpha are computed to look right over this part. See Shot::only_layer.
  bool backdrop = false;
  /// The part is lit by the stars near it. See Starlight.
  bool takes_starlight = false;
  /// From 0 to 1: how much more the part dims blue light than red light from behind it, as dust does.
  double reddening = 0;
  /// The part's colours are added to the picture after the tone map, and are not dithered.
  bool exact_colors = false;
  /// Where such a part is partly transparent, its sRGB values are mixed with those of the picture behind it.
  bool blends_in_srgb = false;
  /// The part has solid bodies, whose edges must stay sharp. See Limb.
  bool has_limbs = false;
  /// The part cannot be recorded in a DrawList, so no frame that has it can take the CPU path.
  bool needs_gl = false;
};

/// The resolution and memory that a layer's cache asks for in a moving view.
struct CacheNeed {
  double texel = 1;  ///< The width of a texel, in pixels.
  double bytes_a_texel = 0;
  /// It is what the eye is on, so in a sharp frame the other caches give way to it if memory is short.
  bool comes_first = false;
};

/// How a moving frame wants a layer's cache.
struct CacheRequest {
  const BackEnd& back_end;  ///< It makes the cache, if the layer has none yet.
  double step = 1;          ///< The width of a texel, in view heights.
};

/// One way to draw layers into sheets: there is a pass for stars, one for fields, and one for Star Nest.
/// Several passes may each draw a part of the same layer. A galaxy's glow is a field, for example, and its
/// stars are drawn by the star pass.
class Pass {
 public:
  virtual ~Pass() = default;

  /// Empty if this pass draws nothing of the layer. The passes of a camera draw no layer as such.
  virtual std::optional<PassTraits> traits(const Layer& /*layer*/) const { return std::nullopt; }
  /// Whether this pass can draw `next` on the same sheet as `layers`, which saves a texture and its blending.
  virtual bool shares_sheet(Layers /*layers*/, const Layer& /*next*/) const { return false; }
  /// Draws `layers` as one sheet, for GpuBackEnd. The sheet's texture is `target`, unless the pass already
  /// has the result in a texture of its own.
  virtual Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                     gl::Target& target) = 0;
  /// Lists what `draw` would draw, for SoftwareBackEnd. The list points into the pass's own storage, and is
  /// valid until the next frame.
  virtual DrawList record(const Frame& frame, Layers layers) = 0;

  /// Appends a sprite of light for each of the layer's light sources near `grid`. Returns whether the layer
  /// casts light at all, even if none of its sources is near, so that all tiles use the same shader.
  virtual bool add_starlight(const Frame& /*frame*/, const Layer& /*layer*/, const Grid& /*grid*/,
                             std::vector<Sprite>& /*sprites*/) {
    return false;
  }

  /// Asked only about a soft part, as `update_cache` is.
  virtual CacheNeed cache_need(const Layer& /*layer*/, double /*coarseness*/,
                               const BackEnd& /*back_end*/) const {
    return {};
  }
  /// Brings a layer's cache up to date for a moving frame. It is called before `draw` or `record`.
  virtual void update_cache(const Frame& /*frame*/, const Layer& /*layer*/, const CacheRequest& /*request*/) {
  }
  /// Whether further frames of the same view and time would make the layer's cache finer.
  virtual bool is_refining(const Frame& /*frame*/, const Layer& /*layer*/) const { return false; }
  /// Frees the caches that have not been used since the last call.
  virtual void drop_idle_caches() {}
  virtual void drop_caches() {}
};

using Passes = std::vector<std::unique_ptr<Pass>>;

/// The usual width, in pixels, of the texels on which a moving view caches its soft layers.
inline constexpr double kUsualCoarseness = 3;

/// All the passes. Where several draw parts of one layer, the parts are stacked in this order.
Passes make_passes(Shaders& shaders, MapStore& maps);

}  // namespace sky
