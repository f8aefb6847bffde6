// What to draw, and the grids of texels that passes draw it on.
#pragma once

#include <array>
#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <optional>

#include "gl/objects.hpp"
#include "world/roll.hpp"
#include "world/sphere_camera.hpp"

namespace sky {

enum class Output { kDisplay8, kDisplay16, kLinear };

inline GLenum texture_format(Output output) {
  return std::array<GLenum, 3>{GL_RGBA8, GL_RGBA16, GL_RGBA16F}[size_t(output)];
}

/// Whether the program that will use a transparent picture blends sRGB values or linear light. The picture's
/// alpha is computed to suit.
enum class BlendSpace { kSrgb, kLinear };

/// How one picture holds the six faces of a cube. See export/cube.hpp.
enum class CubeLayout { kNone, kCross, kStrip };

/// A layer in which every star is a sun is exported in two parts: the far stars, and the systems that are
/// near enough to show their bodies.
enum class LayerPart { kWhole, kStars, kBodies };

/// A landscape is exported for a side-scrolling game in these parts.
enum class LandStrip { kSky, kFar, kMiddle, kNear };

/// A rectangle of texels laid over the screen. The centre of texel t lies `(first + t + 0.5) * step` view
/// heights from the view's centre, along the grid's own rows and columns. Points that are given to it, or
/// that it returns, are along the sky's axes.
struct Grid {
  glm::dvec2 first{0};
  double step = 1;
  glm::ivec2 size{0};
  Roll roll{};  ///< The sky is turned so on the grid.

  bool operator==(const Grid&) const = default;

  /// A grid that is large enough for bilinear sampling anywhere in `rect`. Its texels are aligned so that a
  /// texel's corner falls on the point `anchor`.
  static Grid covering(const Rect& rect, double step, glm::dvec2 anchor = {0, 0}) {
    const glm::dvec2 first = glm::floor((rect.low - anchor) / step - 0.5) + anchor / step;
    return {first, step, glm::ivec2((rect.high - rect.low) / step + 1e-6) + 3};
  }

  /// A grid that is turned as this one is, and covers it and a margin with texels of another size.
  Grid resampled(double other_step, double margin) const {
    Grid other = covering(own_rect().grown(margin), other_step);
    other.roll = roll;
    return other;
  }

  /// For a texture that lies on this grid, the grid of the rectangle `piece` of that texture.
  Grid part(const gl::Canvas& piece) const {
    return {first + glm::dvec2(piece.corner), step, piece.size, roll};
  }
  /// Along the grid's own axes.
  Rect own_rect() const { return {first * step, (first + glm::dvec2(size)) * step}; }
  /// The part of the sky that holds it.
  Rect rect() const { return roll.to_sky(own_rect()); }
  glm::dvec2 centre_of(glm::dvec2 own_texel) const { return roll.to_sky((first + own_texel + 0.5) * step); }
  /// Where a point lies, in texels from the grid's lower left corner.
  glm::dvec2 texel(glm::dvec2 point) const { return roll.to_screen(point) / step - first; }
};

/// A texture, and the grid that says where its texels lie on screen. Most hold a layer's soft light, but
/// starlight and sheets are kept in the same way.
struct Field {
  GLuint texture = 0;
  Grid grid;

  /// The scale (xy) and offset (zw) that turn texture coordinates on `target` into this field's own. If only
  /// the target is rolled, `skew` completes it.
  glm::vec4 mapping(const Grid& target) const {
    const double ratio = target.step / grid.step;
    const glm::dvec2 size(grid.size);
    const Roll turn = turn_from(target);
    return {turn.to_sky(glm::dvec2(1, 0)).x * ratio * glm::dvec2(target.size) / size,
            (turn.to_sky(target.first) * ratio - grid.first) / size};
  }
  /// What the target's y coordinate adds to this field's x, and its x to this field's y.
  glm::vec2 skew(const Grid& target) const {
    const double sine = turn_from(target).to_screen(glm::dvec2(1, 0)).y * target.step / grid.step;
    return sine * glm::dvec2(target.size.y, -target.size.x) / glm::dvec2(grid.size);
  }

 private:
  Roll turn_from(const Grid& target) const { return grid.roll == target.roll ? Roll() : target.roll; }
};

/// Describes a stretch of a film that moves smoothly, so that its frames can share work. See KeyframeCache.
struct SteadyMotion {
  View start;
  double zoom_a_frame = 0;  ///< In doublings. It is 0 if the rate is not constant.

  bool operator==(const SteadyMotion&) const = default;
};

/// How one picture of a scene is to be made: its size, format and projection.
struct Shot {
  glm::ivec2 size{1920, 1080};
  Output output = Output::kDisplay8;
  bool transparent = false;
  bool tileable = false;
  /// Draws only the layer with this index, still lit by the others. Its colour and alpha are those that give
  /// the right picture over its backdrop: the nebulae, suns and other broad glows behind it. This needs
  /// `transparent`.
  std::optional<size_t> only_layer{};
  LayerPart part = LayerPart::kWhole;  ///< Of that layer.
  std::optional<SteadyMotion> steady{};
  /// The shot is a frame of a film that is drawn as a moving frame, which is faster and less exact. It must
  /// be opaque, with 8 bits.
  bool draft = false;
  /// From 1 to 100, for a format that is lossy.
  std::optional<int> quality{};
  BlendSpace blending = BlendSpace::kSrgb;
  /// If set, the picture shows the sphere and not the flat sky. Such a shot is never tileable, and is never
  /// drawn as a moving frame.
  std::optional<SphereCamera> sphere_camera{};
  /// The zoom changes from frame to frame. The dither of pixel art then stays fixed to the screen, since no
  /// pattern could follow a sky that grows.
  bool zooming = false;
  /// Only exports use this. They give the renderer one face of the cube at a time.
  CubeLayout layout = CubeLayout::kNone;
  /// Draws only this part of a landscape. The `sphere_camera` must be a band.
  std::optional<LandStrip> strip{};

  bool operator==(const Shot&) const = default;

  /// The pixels of one tile. Its corner counts from the picture's lower left.
  Grid tile(glm::ivec2 corner, glm::ivec2 tile_size) const {
    return {glm::dvec2(corner) - glm::dvec2(size) / 2.0, 1.0 / size.y, tile_size};
  }
};

}  // namespace sky
