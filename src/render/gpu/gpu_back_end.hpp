#pragma once

#include "render/back_end.hpp"
#include "render/gpu/compositor.hpp"
#include "render/lensing/sheet_bender.hpp"
#include "render/pass_timer.hpp"

namespace sky {

/// Draws a frame in shaders alone, which is the *GPU path*. Each pass draws its sheets into textures:
/// StarPass draws instanced sprites, FieldPass lights and stacks its fields, and NestPass hands over its
/// cache. Compositor then blends and develops them.
class GpuBackEnd : public BackEnd {
 public:
  GpuBackEnd(Shaders& shaders, const Passes& passes, SheetBender& bender, PassTimer& timer)
      : shaders_(shaders), passes_(passes), bender_(bender), timer_(timer), compositor_(shaders) {}

  bool can_draw(const Frame& /*frame*/, SheetPlan /*plan*/, const gl::Canvas& /*canvas*/) const override {
    return true;
  }
  void draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) override;
  std::unique_ptr<FieldCache> make_field_cache() const override;
  std::unique_ptr<NestCache> make_nest_cache() const override;
  CacheNeed field_need(const FieldTraits& traits, double coarseness) const override;
  VisitBudget visit_budget() const override { return {}; }
  double copies_of_caches() const override { return 1; }
  /// A GPU is not flushed, because its timers would count the idle time that follows as work.
  void end_painting() const override {}

 private:
  struct Targets {
    gl::Target sheet;
    gl::Target unbent;  // Only behind a lens.
  };

  Sheet draw_sheet(const Frame& frame, const PlannedSheet& planned, const std::optional<Field>& starlight,
                   Targets& targets);

  Shaders& shaders_;
  const Passes& passes_;
  SheetBender& bender_;
  PassTimer& timer_;
  Starlight starlight_;
  Compositor compositor_;
  // Sheets differ in size, so a texture that two of them shared would be made anew twice in each frame.
  std::array<Targets, 2 * Compositor::kSheetsAPass> targets_;
};

}  // namespace sky
