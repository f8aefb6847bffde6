#pragma once

#include "render/pass.hpp"

namespace sky {

/// How one layer's field is cached and lit.
struct FieldTraits : PassTraits {
  double smoothness = 1;  ///< Its cache's texels are this many times the usual size.
  double starlight = 0;   ///< How strongly it is lit.
  bool has_limbs = false;
  /// A zoom does little but enlarge it, so its cache may be stretched for longer, and be finer for the same
  /// work.
  bool keeps_shape = false;
};

/// Paints one type of layer as a field: soft light, and how much of what is behind passes through.
class Painter {
 public:
  virtual ~Painter() = default;

  /// Empty for a layer of another type.
  virtual std::optional<FieldTraits> traits(const Layer& layer) const = 0;
  /// Fills `piece` of a texture that lies on `grid`, as field/texel.glsl says, at full opacity. Returns the
  /// part of it outside which all is empty.
  virtual gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                           const gl::Canvas& piece) = 0;
  /// The edges in the frame that must stay sharp while the field is coarse.
  virtual std::vector<Limb> limbs(const Frame& /*frame*/, const Layer& /*layer*/) const { return {}; }
  /// The other layers on which a layer's field depends.
  virtual std::vector<Layer> influences(const Scene& /*scene*/, const Layer& /*layer*/) const { return {}; }
  /// See Pass.
  virtual bool add_starlight(const Frame& /*frame*/, const Layer& /*layer*/, const Grid& /*grid*/,
                             std::vector<Sprite>& /*sprites*/) {
    return false;
  }
};

using Painters = std::vector<std::unique_ptr<Painter>>;

/// The register of painters.
Painters make_painters();

}  // namespace sky
