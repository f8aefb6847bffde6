#pragma once

#include <array>

#include "render/frame.hpp"
#include "render/shaders.hpp"
#include "render/sheet.hpp"

namespace sky {

/// Blends sheets back to front, and develops the sum into the final picture: it applies the exposure and
/// saturation, the tone map, the sRGB curve and the dither. One draw does all that for several sheets.
class Compositor {
 public:
  static constexpr size_t kSheetsAPass = 6;

  explicit Compositor(Shaders& shaders) : shaders_(shaders) {}

  /// Blends sheets into one without developing it, for a frame that has too many sheets for one draw. The
  /// result goes first in the next draw.
  Sheet flatten(const Frame& frame, std::span<const Sheet> sheets);
  void develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas);

 private:
  /// Makes the program current and sets its uniforms. With no `canvas`, the program only blends the sheets.
  void prepare(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas* canvas);

  Shaders& shaders_;
  /// Used in turn, since one flattened sheet may be an input to the next.
  std::array<gl::Target, 2> flattened_;
};

}  // namespace sky
