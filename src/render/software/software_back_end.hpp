#pragma once

#include "render/back_end.hpp"
#include "render/cpu/staging_texture.hpp"
#include "render/lensing/sheet_bender.hpp"
#include "render/pass_timer.hpp"
#include "render/software/cpu_compositor.hpp"

namespace sky {

/// Draws a frame with as little shading as it can, which is the *CPU path*. GL only paints the fields and the
/// slices of Star Nest. Each pass records a DrawList of its sprites, or of its caches read back from GL, and
/// CpuCompositor draws, blends and develops those in SIMD code.
class SoftwareBackEnd : public BackEnd {
 public:
  SoftwareBackEnd(const Passes& passes, SheetBender& bender, PassTimer& timer)
      : passes_(passes), bender_(bender), timer_(timer) {}

  /// It draws opaque 8-bit pictures of the flat sky that need nothing which only the shaders can do.
  bool can_draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) const override;
  void draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) override;
  std::unique_ptr<FieldCache> make_field_cache() const override;
  std::unique_ptr<NestCache> make_nest_cache() const override;
  CacheNeed field_need(const FieldTraits& traits, double coarseness) const override;
  /// All targets have one format, since it would compile a body's shader again for each.
  VisitBudget visit_budget() const override {
    return {.format = GL_RGBA32F,
            .body_texels = 180'000,
            .map_texels = 12'000,
            .sky_texels = 72 * 72,
            .sky_side = 288,
            .sky_coarseness = 2,
            .land_texels = 130'000,
            .sharp_land_texels = 40'000,
            .clipmap_texels = 60'000};
  }
  /// Each cache has a copy in main memory, and so has the next one, which is painted ahead of time.
  double copies_of_caches() const override { return 4; }
  /// Sends off the painting, so that the driver can do it on other cores while this thread generates stars.
  void end_painting() const override { glFlush(); }

 private:
  const Passes& passes_;
  SheetBender& bender_;
  PassTimer& timer_;
  std::shared_ptr<StagingTexture> staging_ = std::make_shared<StagingTexture>();
  Starlight starlight_;
  std::vector<BentSheet> bent_;  // One for each sheet, of which only those behind a lens are used.
  CpuCompositor compositor_;
};

}  // namespace sky
