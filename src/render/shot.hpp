// What to draw, and the grids of texels that passes draw it on.
#pragma once

#include <array>
#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <optional>

#include "gl/objects.hpp"
#include "world/sphere_camera.hpp"
#include "world/view.hpp"

namespace sky {

enum class Output { kDisplay8, kDisplay16, kLinear };

inline GLenum texture_format(Output output) {
  return std::array<GLenum, 3>{GL_RGBA8, GL_RGBA16, GL_RGBA16F}[size_t(output)];
}

/// The values that whoever lays a transparent picture over another will blend.
enum class Blending { kSrgb, kLinear };

/// How one picture holds the six faces of a cube. See export/cube.hpp.
enum class CubeLayout { kNone, kCross, kStrip };

/// Texels laid over the screen: the centre of texel t is at `(first + t + 0.5) * step` view heights.
struct Grid {
  glm::dvec2 first{0};
  double step = 1;
  glm::ivec2 size{0};

  bool operator==(const Grid&) const = default;

  /// Texels that can be sampled smoothly anywhere in `rect`, with a corner on the point `anchor`.
  static Grid covering(const Rect& rect, double step, glm::dvec2 anchor = {0, 0}) {
    const glm::dvec2 first = glm::floor((rect.low - anchor) / step - 0.5) + anchor / step;
    return {first, step, glm::ivec2((rect.high - rect.low) / step + 1e-6) + 3};
  }

  /// The texels of a piece of a texture that lies on this grid.
  Grid part(const gl::Canvas& piece) const { return {first + glm::dvec2(piece.corner), step, piece.size}; }
  Rect rect() const { return {first * step, (first + glm::dvec2(size)) * step}; }
  glm::dvec2 texel(glm::dvec2 point) const { return point / step - first; }
};

/// A texture, and where it lies on screen.
struct Field {
  GLuint texture = 0;
  Grid grid;

  /// The scale and offset from the coordinates of a texture on `target` to this one's.
  glm::vec4 mapping(const Grid& target) const {
    const double ratio = target.step / grid.step;
    const glm::dvec2 size(grid.size);
    return {ratio * glm::dvec2(target.size) / size, (target.first * ratio - grid.first) / size};
  }
};

/// A film that moves steadily, whose frames may therefore share work. See KeyframeCache.
struct SteadyMotion {
  View start;
  double zoom_a_frame = 0;

  bool operator==(const SteadyMotion&) const = default;
};

/// One picture of a scene.
struct Shot {
  glm::ivec2 size{1920, 1080};
  Output output = Output::kDisplay8;
  bool transparent = false;
  bool tileable = false;
  /// Draws what this layer adds to the nebulae and suns behind it, lit by the others. It needs `transparent`.
  std::optional<size_t> only_layer{};
  std::optional<SteadyMotion> steady{};
  /// A film's frame at the viewer's moving quality. It must be opaque, with 8 bits.
  bool draft = false;
  /// From 1 to 100, for a format that is lossy.
  std::optional<int> quality{};
  Blending blending = Blending::kSrgb;
  /// It shows the sphere, and not the flat sky. Such a shot is never tileable, and never moves.
  std::optional<SphereCamera> sphere_camera{};
  /// A frame of a film that zooms. Pixel art's dither then stays on the screen, since no sky holds still.
  bool zooming = false;
  /// For exports alone: the renderer is given one face at a time.
  CubeLayout layout = CubeLayout::kNone;

  bool operator==(const Shot&) const = default;

  /// The pixels of one tile. Its corner counts from the picture's lower left.
  Grid tile(glm::ivec2 corner, glm::ivec2 tile_size) const {
    return {glm::dvec2(corner) - glm::dvec2(size) / 2.0, 1.0 / size.y, tile_size};
  }
};

}  // namespace sky
