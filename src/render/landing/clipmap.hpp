#pragma once

#include "render/landing/land_drawing.hpp"
#include "world/shader_constants.hpp"

namespace sky {

/// The heights of the ground around one place, in square levels whose texels double in width. Level 0 is the
/// finest. The texels are fixed to the ground, and a level wraps around, so a move bakes only the strips that
/// it uncovers. A level is the one above it with one more octave, so each costs the same. See
/// shaders/landing/clipmap.glsl.
class Clipmap {
 public:
  static constexpr int kLevels = glsl::kLandLevels;

  /// `side` is that of each level, in texels.
  explicit Clipmap(int side) : side_(side) {}

  /// Bakes what the levels from `finest` up lack around a place, the coarsest first, until it has spent so
  /// many texels. Without a limit, a level that has moved is baked anew, so that it does not depend on where
  /// it has been.
  void update(Shaders& shaders, const LandDrawing& drawing, glm::dvec3 up, int finest,
              std::optional<int> texels);
  /// Forgets the ground.
  void clear() { levels_ = {}; }

  int side() const { return side_; }
  const GroundChart& chart() const { return chart_; }
  /// The finest level that the last update left ready, or kLevels.
  int ready() const { return ready_; }
  double texel_of(double level) const { return std::exp2(finest_octave_ + level); }
  /// How far from the place of the update a level can be used.
  double reach_of(double level) const { return (side_ / 2 - stride() - 4) * texel_of(level); }
  /// The level that shows at a distance, as `level_at` in shaders/landing/march.glsl has it.
  double level_for(double distance) const { return std::log2(distance / reach_of(0)) + 1; }

  /// Sets the uniforms of its shader, for a draw whose origin is this place.
  void send(const gl::Program& program, glm::dvec2 origin) const;

  /// The height at a place as a ray finds it, in a level that may be a fraction.
  double height_at(glm::dvec2 place, double level) const;
  /// All the heights of a level, in rows. `first` is set to the place of the first.
  std::vector<float> heights_of(int level, glm::dvec2& first) const;

 private:
  /// A rectangle of texels, which count from the chart's middle.
  struct Span {
    glm::ivec2 low{0}, high{0};

    bool operator==(const Span&) const = default;
    glm::ivec2 size() const { return glm::max(high - low, 0); }
    Span within(const Span& other) const { return {glm::max(low, other.low), glm::min(high, other.high)}; }
  };

  /// A level moves in steps of so many texels.
  int stride() const { return std::max(side_ / 48, 2); }
  int first_base_level() const { return kLevels - base_levels_; }
  glm::ivec2 slot_of(int level) const { return glm::ivec2(level % 4, level / 4) * (side_ + 1); }
  void bake(Shaders& shaders, const LandDrawing& drawing, int level, const Span& window, const Span& part);
  void store(const Span& part, const gl::Target& from, const gl::Target& atlas, glm::ivec2 slot) const;

  int side_;
  int finest_octave_ = 0, base_levels_ = 0, ready_ = kLevels;
  Land::Ground ground_;
  GroundChart chart_;
  std::array<Span, kLevels> levels_{};  // What each holds.
  gl::Target reliefs_, soils_, traits_;
  // A draw may not read the texture that it writes, so a piece is baked in these, and then copied.
  gl::Target globe_map_, baked_relief_, baked_bytes_;
};

}  // namespace sky
