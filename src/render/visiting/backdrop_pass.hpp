#pragma once

#include "render/visiting/field_sheet.hpp"
#include "render/visiting/sky_cube.hpp"

namespace sky {

/// Draws a system's sky, without its single stars. A settled frame paints that, and a moving one looks it up
/// in a SkyCube. Sharp frames also paint a finer picture of what is ahead, in parts, with room for the sky to
/// turn.
class BackdropPass : public Pass {
 public:
  BackdropPass(Shaders& shaders, DrawSettled draw_settled)
      : shaders_(shaders), painter_(shaders, std::move(draw_settled)) {}

  void set_sky(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place);
  /// Call it before `draw` or `record`.
  void paint(const Frame& frame, const Vantage& vantage);
  bool is_coarse() const { return is_coarse_; }

  Sheet draw(const Frame& frame, Layers /*layers*/, const std::optional<Field>& /*starlight*/,
             gl::Target& target) override {
    return sheet_.draw(shaders_, frame, gain_, target);
  }
  DrawList record(const Frame& /*frame*/, Layers /*layers*/) override { return sheet_.record(gain_); }
  void drop_caches() override;
  /// Frees all but the cube.
  void drop_idle_caches() override;

 private:
  void paint_sharp(const Frame& frame, const Vantage& vantage);

  Shaders& shaders_;
  BackdropPainter painter_;
  SkyCube cube_;
  FieldSheet sheet_;
  std::optional<Eye> eye_of_sheet_;  // While that holds all of `sharp_` that it can.
  SkyPicture sharp_, next_sharp_;
  bool is_coarse_ = true;
  double gain_ = 1;
};

}  // namespace sky
