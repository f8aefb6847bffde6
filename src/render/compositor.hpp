#pragma once

#include <array>

#include "render/frame.hpp"
#include "render/shaders.hpp"

namespace sky {

/// The light of one or more layers, with how much they hide in alpha.
struct Sheet {
  Field field;
  Blend blend = Blend::kNormal;
  double reddening = 0;
};

/// Stacks sheets and develops the picture. Full-screen passes are what a software renderer pays for, so
/// one pass takes up to six sheets, the tone map and the dither.
class Compositor {
 public:
  explicit Compositor(Shaders& shaders) : shaders_(shaders) {}

  void start() { sheets_.clear(); }
  /// Makes room for one more sheet, and gives a target that it may be drawn in.
  gl::Target& next_target(const Frame& frame);
  /// Follows each `next_target`.
  void add(const Sheet& sheet) { sheets_.push_back(sheet); }
  void finish(const Frame& frame, const gl::Canvas& canvas);

 private:
  static constexpr size_t kMaxSheets = 7;  // As in the shader; one may be the carry from an earlier pass.

  const gl::Program& prepare(const Frame& frame, std::string defines);

  Shaders& shaders_;
  std::vector<Sheet> sheets_;
  std::array<gl::Target, kMaxSheets> targets_;
  std::array<gl::Target, 2> carries_;
};

}  // namespace sky
