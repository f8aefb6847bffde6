#pragma once

#include "render/sheet_plan.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

class FieldCache;
struct FieldTraits;
class NestCache;

/// Turns the planned sheets of a frame into pixels, and makes the caches that suit its way of doing so.
/// GpuBackEnd does it all in shaders. SoftwareBackEnd is for drivers whose shaders run on the processor, and
/// does most of it in SIMD code. The two give the same picture, to within one level in 255.
class BackEnd {
 public:
  virtual ~BackEnd() = default;

  virtual bool can_draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) const = 0;
  /// Draws the sheets, blends them back to front, and develops the result, which means exposure, tone map,
  /// sRGB and dither.
  virtual void draw(const Frame& frame, SheetPlan plan, const gl::Canvas& canvas) = 0;

  virtual std::unique_ptr<FieldCache> make_field_cache() const = 0;
  virtual std::unique_ptr<NestCache> make_nest_cache() const = 0;
  /// The resolution and memory of a field's cache, where the usual texel is `coarseness` pixels wide.
  virtual CacheNeed field_need(const FieldTraits& traits, double coarseness) const = 0;
  /// How many times over it holds each cache in memory.
  virtual double copies_of_caches() const = 0;
  /// What it can paint for a camera in each moving frame.
  virtual VisitBudget visit_budget() const = 0;
  /// Called when a moving frame has painted its caches, and before it is drawn.
  virtual void end_painting() const = 0;
};

}  // namespace sky
