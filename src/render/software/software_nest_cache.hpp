#pragma once

#include "render/nest/nest_cache.hpp"

namespace sky {

/// Reads the slices of Star Nest back from GL, and adds them up in SIMD code.
class SoftwareNestCache : public NestCache {
 public:
  SoftwareNestCache() : NestCache(Readback::kKept) {}

 private:
  void merge(Shaders& shaders, std::vector<Slice> slices, std::vector<Field> fields, double opacity,
             double blend) override;
};

}  // namespace sky
