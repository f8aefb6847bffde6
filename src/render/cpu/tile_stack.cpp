#include "render/cpu/tile_stack.hpp"

#include "render/cpu/limbs.hpp"
#include "render/cpu/splat.hpp"

namespace sky {

void TileStack::start(const Grid& tile, glm::ivec2 corner) {
  tile_ = tile;
  corner_ = corner;
  stack_.reshape(tile.size);
  stack_.clear();
}

void TileStack::lay_stars(const Sketch& sketch, const TileStars& stars) {
  if (stars.dots.empty() && stars.sprites.empty()) return;
  const bool apart = sketch.blend != Blend::kNormal;
  if (apart) {
    sheet_.reshape(tile_.size);
    sheet_.clear();
  }
  splat_dots(stars.dots, corner_, apart ? sheet_ : stack_);
  for (const auto& [sprite, style] : stars.sprites)
    splat_sprite(*sprite, *style, corner_, apart ? sheet_ : stack_);
  for (int y = 0; apart && y < tile_.size.y; ++y)
    lay_row(sheet_.row(y), sketch.blend, 0, stack_.row(y), tile_.size.x);
}

bool TileStack::shade(const Sketch& sketch, const CpuField& starlight, const Grid& patch) {
  bool any = false;
  for (const Sketch::Part& part : sketch.parts) {
    const auto [low, high] = RowSampler::footprint(part.grid, patch);
    if (!part.texels->has_any(low, high)) continue;
    if (!std::exchange(any, true)) {
      sheet_.reshape(patch.size);
      sheet_.clear();
    }
    const bool lit = starlight.planes != nullptr && part.strength.starlight > 0;
    if (lit) starlight_sampler_.start(*starlight.planes, starlight.grid, patch);
    sampler_.start(part.texels->planes(), part.grid, patch);
    for (int y = 0; y < patch.size.y; ++y)
      shade_row(sampler_.row(y), lit ? starlight_sampler_.row(y) : Row(), part.strength, sheet_.row(y),
                patch.size.x);
  }
  return any;
}

void TileStack::lay_fields(const Sketch& sketch, const CpuField& starlight) {
  limbs_.clear();
  for (const Limb& limb : sketch.limbs) {
    if (limb_crosses(limb, tile_.region(), sketch.grid.step)) limbs_.push_back(limb);
  }
  const int margin = limbs_.empty() ? 0 : kLimbMargin;
  const auto [low, high] = RowSampler::footprint(sketch.grid, tile_);
  const Grid patch{sketch.grid.first + glm::dvec2(low - margin), sketch.grid.step,
                   high - low + 1 + 2 * margin};
  if (!shade(sketch, starlight, patch)) return;

  sampler_.start(sheet_, patch, tile_);
  mended_.reshape({tile_.size.x, 1});
  for (int y = 0; y < tile_.size.y; ++y) {
    Row row = sampler_.row(y);
    if (sketch.roots || !limbs_.empty()) {
      mix_rows(row, row, Planes::kChannels, 0, mended_.row(0),
               tile_.size.x);  // The sampler may need its own again.
      row = mended_.row(0);
    }
    if (sketch.roots) square_row(row, tile_.size.x);
    for (const Limb& limb : limbs_) sharpen_limb(limb, {&sheet_, patch}, tile_, y, row);
    lay_row(row, sketch.blend, float(sketch.reddening), stack_.row(y), tile_.size.x);
  }
}

}  // namespace sky
