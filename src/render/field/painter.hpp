#pragma once

#include "render/pass.hpp"

namespace sky {

/// How one layer's field is cached and lit.
struct FieldTraits : PassTraits {
  double smoothness = 1;  ///< The field is so smooth that its cache's texels can be this many times larger.
  double starlight = 0;   ///< How strongly starlight lights the field.
  /// A zoom does little but enlarge this field, as with a galaxy, whereas a nebula gains and loses octaves.
  /// Its cache may therefore be shown stretched for more frames.
  bool keeps_shape = false;
  /// Multiplies the size of the cache's texels, when its painting can be spread over enough frames.
  double finer_in_parts = 1;
};

/// Paints layers as fields. A field is an image of soft light, with how much of the light behind it passes
/// through. FieldPass does the caching, lighting and blending, so a painter only has to fill texels.
class Painter {
 public:
  virtual ~Painter() = default;

  /// Empty for a layer that this painter does not paint.
  virtual std::optional<FieldTraits> traits(const Layer& layer) const = 0;
  /// Called once for each moving frame, before any `paint`, to have shaders built before they are needed.
  /// `format` is that of the layer's cached field.
  virtual void prepare(Shaders& shaders, const Frame& frame, const Layer& layer, GLenum format) = 0;

  /// Whether `paint` would leave all of `rect` empty. False is always safe.
  virtual bool is_blank(const Frame& frame, const Layer& layer, const Rect& rect) const = 0;

  /// Fills the rectangle `piece` of a texture that lies on `grid`, in the format of field/texel.glsl, and as
  /// if the layer's opacity were 1. Returns the part of the piece that is not empty, and leaves the rest
  /// unwritten.
  virtual gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                           const gl::Canvas& piece) = 0;
  /// The edges of solid bodies in the frame, which the CPU path sharpens when it stretches a coarse field.
  virtual std::vector<Limb> limbs(const Frame& /*frame*/, const Layer& /*layer*/) const { return {}; }
  /// The other layers on which a layer's field depends. Editing any of them repaints the cached field.
  virtual std::vector<const Layer*> influences(const Scene& /*scene*/, const Layer& /*layer*/) const {
    return {};
  }
  /// Whether nothing that time would change shows in `rect`, at the frame's view and time. False is always
  /// safe.
  virtual bool is_still(const Frame& /*frame*/, const Layer& /*layer*/, const Rect& /*rect*/) const {
    return false;
  }
  /// See Pass::add_starlight.
  virtual bool add_starlight(const Frame& /*frame*/, const Layer& /*layer*/, const Grid& /*grid*/,
                             std::vector<Sprite>& /*sprites*/) {
    return false;
  }
  virtual void drop_idle_caches() {}
  virtual void drop_caches() {}
};

/// Clears part of a field's texture to no light and full transmittance. See field/texel.glsl.
void clear_field(const gl::Canvas& piece);
/// Clears the rest of a piece of which a painter has filled the part `drawn`.
void clear_around(const gl::Canvas& drawn, const gl::Canvas& piece);

using Painters = std::vector<std::unique_ptr<Painter>>;

/// All the painters. A new one is added in painters.cpp.
Painters make_painters();

}  // namespace sky
