#pragma once

#include "render/visiting/field_sheet.hpp"
#include "render/visiting/sky_cube.hpp"

namespace sky {

/// Draws a system's sky, without its single stars. A settled frame paints that, and a moving one looks it up
/// in a SkyCube. While sharp frames keep facing one way, they paint it in parts, and then show that.
class BackdropPass : public Pass {
 public:
  BackdropPass(Shaders& shaders, DrawSettled draw_settled)
      : shaders_(shaders), painter_(shaders, std::move(draw_settled)) {}

  void set_sky(const SystemSky& sky, const std::optional<PlaceInGalaxy>& place);
  /// Call it before `draw` or `record`.
  void paint(const Frame& frame, const Vantage& vantage);
  bool is_coarse() const { return shown_ != &sharp_; }

  Sheet draw(const Frame& frame, Layers /*layers*/, const std::optional<Field>& /*starlight*/,
             gl::Target& target) override {
    return shown_->draw(shaders_, frame, gain_, target);
  }
  DrawList record(const Frame& /*frame*/, Layers /*layers*/) override { return shown_->record(gain_); }
  void drop_caches() override;
  /// Frees all but the cube.
  void drop_idle_caches() override;

 private:
  /// Returns whether `sharp_` is complete.
  bool paint_sharp(const Frame& frame, const Vantage& vantage);

  Shaders& shaders_;
  BackdropPainter painter_;
  SkyCube cube_;
  FieldSheet sheet_, sharp_;
  FieldSheet* shown_ = &sheet_;
  double gain_ = 1;
  // What `sharp_` is painted for, and how many of its rows are done.
  std::optional<Eye> sharp_eye_;
  Grid sharp_pixels_;
  int sharp_rows_ = 0;
};

}  // namespace sky
