#pragma once

#include "render/pass.hpp"

namespace sky {

/// A field that a pass paints anew, and hands to either back end as a sheet of its own.
class FieldSheet {
 public:
  /// Gives the field this grid, and empties it.
  void start(const Grid& grid, GLenum format);
  /// A rectangle of it to paint on.
  gl::Canvas piece(const gl::Canvas& box);
  gl::Canvas whole() { return piece({0, grid_.size}); }
  Field field() const { return {field_.texture(), grid_}; }
  const Grid& grid() const { return grid_; }

  /// Unless it `hides`, it only adds its light.
  Sheet draw(Shaders& shaders, const Frame& frame, double gain, gl::Target& target, bool hides = true) const;
  DrawList record(double gain, bool hides = true);

 private:
  gl::Target field_;
  Grid grid_;
  std::vector<gl::Canvas> painted_;
  ReadbackCache readback_;
  std::vector<gl::Canvas> read_;  // The pieces of `readback_` that are not empty.
  bool is_read_ = false;
};

/// The grid for a field with texels of so many pixels. A settled frame has the pixels themselves.
Grid coarse_grid(const Frame& frame, double pixels);

}  // namespace sky
