#pragma once

#include <map>

#include "render/sights/image_textures.hpp"
#include "render/visiting/body_maps.hpp"
#include "render/visiting/field_sheet.hpp"

namespace sky {

/// Draws the near bodies of a camera, and the discs of its suns behind them.
class BodyPass : public Pass {
 public:
  explicit BodyPass(Shaders& shaders) : shaders_(shaders) {}

  /// For each sun, the share of its light that the bodies let reach the eye, with or without the visited
  /// globe.
  std::vector<glm::vec3> sun_shares(const Frame& frame, const Vantage& vantage, bool past_globe);
  /// Paints them. Call it before `draw` or `record`.
  void paint(const Frame& frame, const Vantage& vantage, std::span<const glm::vec3> sun_shares);
  bool has_coarse_maps() const { return is_refining_; }

  Sheet draw(const Frame& frame, Layers /*layers*/, const std::optional<Field>& /*starlight*/,
             gl::Target& target) override {
    return sheet_.draw(shaders_, frame, 1, target);
  }
  DrawList record(const Frame& /*frame*/, Layers /*layers*/) override { return sheet_.record(1); }
  void drop_caches() override;

 private:
  /// From the farthest to the nearest.
  std::vector<BodyDrawing> drawings_of(const Frame& frame, const Vantage& vantage, bool with_globe);
  glm::vec3 share_of_sun(const FarBody& sun, const Vantage& vantage, std::span<const BodyDrawing> drawings,
                         GLenum format);
  void paint_sun(const Frame& frame, const EyeProjection& projection, const FarBody& sun, glm::vec3 share,
                 const Vantage& vantage);
  /// Null for a body that its own shader draws.
  const BodyMaps* maps_for(const Frame& frame, const Vantage& vantage, const BodyDrawing& drawing,
                           int& texels_left);

  Shaders& shaders_;
  ImageTextures images_;
  FieldSheet sheet_;
  gl::Target shadow_;
  bool is_refining_ = false;
  std::map<uint64_t, BodyMaps> maps_;
  std::map<uint64_t, BodyMaps> idle_maps_;  // Those of the last frame that this one has not yet asked for.
};

}  // namespace sky
