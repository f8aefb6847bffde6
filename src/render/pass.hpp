#pragma once

#include <memory>

#include "render/cpu/draw_list.hpp"
#include "render/frame.hpp"
#include "render/shaders.hpp"
#include "render/sheet.hpp"

namespace sky {

using Layers = std::span<const Layer* const>;

/// What the renderer must know of one pass's part in a layer.
struct PassTraits {
  /// It hides nothing, so it may change places with others of which that is true.
  bool only_adds = false;
  /// It has no small outlines, so a split layer in front can be fitted to it.
  bool backdrop = false;
  bool takes_starlight = false;
  /// How much more blue than red it takes from what is behind.
  double reddening = 0;
  /// It cannot be sketched.
  bool needs_gl = false;
};

/// What a layer's cache would take in a moving view.
struct CacheNeed {
  double texel = 1;  ///< In pixels.
  double bytes_a_texel = 0;
};

/// One way to turn layers into sheets. Several passes may each draw a part of one layer.
class Pass {
 public:
  virtual ~Pass() = default;

  /// Empty for a layer in which it has no part.
  virtual std::optional<PassTraits> traits(const Layer& layer) const = 0;
  /// Whether it can draw `next` on the sheet that holds `layers`.
  virtual bool shares_sheet(Layers /*layers*/, const Layer& /*next*/) const { return false; }
  /// Draws into `target`, unless it has a texture of its own to give.
  virtual Sheet draw(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                     gl::Target& target) = 0;
  /// The counterpart of `draw`, for a frame on the processor. What it points to holds until the next frame.
  virtual DrawList record(const Frame& frame, Layers layers) = 0;

  /// Adds a pool of light for each source near `grid`. Says whether the layer casts light anywhere.
  virtual bool add_starlight(const Frame& /*frame*/, const Layer& /*layer*/, const Grid& /*grid*/,
                             std::vector<Sprite>& /*sprites*/) {
    return false;
  }

  /// Empty if it caches nothing. What is cached is soft: coarser texels make it cheaper.
  virtual std::optional<CacheNeed> cache_need(const Layer& /*layer*/, double /*coarseness*/) const {
    return std::nullopt;
  }
  /// Readies a layer for `draw` in a moving frame, on texels `step` view heights apart.
  virtual void update_cache(const Frame& /*frame*/, const Layer& /*layer*/, double /*step*/) {}
  /// Keeps only the caches that were used since the last call.
  virtual void drop_idle_caches() {}
  virtual void drop_caches() {}
};

using Passes = std::vector<std::unique_ptr<Pass>>;

/// Soft layers in a moving view are this many times coarser than the pixels, unless told otherwise.
inline constexpr double kUsualCoarseness = 3;

/// The register of passes, in the order in which the parts of one layer are stacked.
Passes make_passes(Shaders& shaders, MapStore& maps);

}  // namespace sky
