#pragma once

#include <array>

#include "render/frame.hpp"
#include "render/shaders.hpp"
#include "render/sheet.hpp"

namespace sky {

/// Stacks sheets and develops the picture. One pass takes several sheets, the tone map and the dither.
class Compositor {
 public:
  static constexpr size_t kSheetsAPass = 6;

  explicit Compositor(Shaders& shaders) : shaders_(shaders) {}

  /// Joins sheets into one, to go first in the next pass.
  Sheet flatten(const Frame& frame, std::span<const Sheet> sheets);
  void develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas);

 private:
  /// With no `canvas`, the sheets are only stacked.
  void prepare(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas* canvas);

  Shaders& shaders_;
  std::array<gl::Target, 2> flattened_;
};

}  // namespace sky
