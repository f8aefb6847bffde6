#pragma once

#include "render/frame.hpp"
#include "scene/layer.hpp"

namespace sky {

/// An image of one or more neighbouring layers, ready for the compositor. It holds premultiplied linear
/// light, and in alpha the opacity with which it hides what is behind.
struct Sheet {
  Field field;
  /// The texture holds the square roots of light, which are squared after filtering. See nest/merge.frag.
  bool roots = false;
  Blend blend = Blend::kNormal;
  double reddening = 0;         ///< See PassTraits.
  bool exact_colors = false;    ///< Likewise.
  bool blends_in_srgb = false;  ///< Likewise.
  /// Marks the first sheet of a layer that is exported alone (see Shot::only_layer). The sheets before this
  /// one are only that layer's backdrop, and are not part of the picture.
  bool ends_backdrop = false;
};

/// Binds a target for drawing a sheet on `grid`, and returns the field that it will hold. In a moving frame
/// the texture may be larger than the grid, so that it need not be made anew whenever a zoom changes the
/// grid's size.
inline Field bind_sheet(const Frame& frame, const Grid& grid, GLenum format, gl::Target& target) {
  target.reshape(frame.moving() ? gl::size_to_reserve(target.size(), grid.size) : grid.size, format);
  gl::Canvas{target.canvas().framebuffer, grid.size}.bind();
  return {target.texture(), {grid.first, grid.step, target.size(), grid.roll}};
}

}  // namespace sky
