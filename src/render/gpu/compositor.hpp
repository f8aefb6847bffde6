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
  /// result goes first in the next draw. Any exact colours come in a second sheet.
  std::vector<Sheet> flatten(const Frame& frame, std::span<const Sheet> sheets);
  void develop(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas& canvas);

 private:
  /// Makes the program current and sets its uniforms. With no `canvas`, the program only blends the sheets,
  /// and gives either their light or their exact colours.
  void prepare(const Frame& frame, std::span<const Sheet> sheets, const gl::Canvas* canvas, bool gives_exact);

  Shaders& shaders_;
  /// Two pairs that are used in turn, since one flattened pair may be an input to the next.
  std::array<std::array<gl::Target, 2>, 2> flattened_;
};

}  // namespace sky
