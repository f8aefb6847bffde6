#include "render/cpu/row_sampler.hpp"

#include <climits>

namespace sky {
namespace {

/// Where the centre of the target's first texel lies among the source's texels. It is rounded slightly, so
/// that grids that are meant to coincide do so exactly, and need no interpolation.
glm::dvec2 first_sample(const Grid& source_grid, const Grid& target) {
  constexpr double kFinest = 1 << 20;
  return glm::round((source_grid.texel(target.centre_of({0, 0})) - 0.5) * kFinest) / kFinest;
}

}  // namespace

std::pair<glm::ivec2, glm::ivec2> RowSampler::footprint(const Grid& source_grid, const Grid& target) {
  const glm::dvec2 first = first_sample(source_grid, target);
  return {glm::floor(first),
          glm::ceil(first + glm::dvec2(target.size - 1) * (target.step / source_grid.step))};
}

void RowSampler::start(const Planes& source, const Grid& source_grid, const Grid& target) {
  source_ = &source;
  first_ = first_sample(source_grid, target);
  step_ = target.step / source_grid.step;
  const double base = std::floor(first_.x);
  first_texel_ = wrapped_index(int(base), source.size().x);
  // If every sample falls on a texel, and the row does not wrap, the source's rows are used as they are.
  aligned_ = step_ == 1 && base == first_.x && first_texel_ + target.size.x <= source.size().x;
  span_ = int(step_ * target.size.x) + 3;
  if (aligned_) return;
  plan_stretch(float(first_.x - base), float(step_), target.size.x, stretch_);
  rows_.reshape({target.size.x, 2}, source.channels());
  held_.fill(INT_MIN);
}

/// One row of the source, resampled horizontally. The last two such rows are kept, because a magnified image
/// has several target rows between the same two source rows.
Row RowSampler::stretched(int source_y) {
  const int slot = source_y & 1;
  if (!aligned_ && std::exchange(held_[size_t(slot)], source_y) == source_y) return rows_.row(slot);
  const int width = source_->size().x;
  const int y = wrapped_index(source_y, source_->size().y);
  Row from = source_->row(y, first_texel_);
  if (aligned_) return from;
  // The SIMD code needs its texels side by side, so a run that wraps around the edge is first copied
  // together.
  if (first_texel_ + span_ > width) {
    unwrapped_.reshape({span_, 1}, source_->channels());
    for (int done = 0, at = first_texel_; done < span_; done += width - std::exchange(at, 0)) {
      for (int channel = 0; channel < source_->channels(); ++channel)
        std::copy_n(source_->row(y, at)[channel], std::min(width - at, span_ - done),
                    unwrapped_.row(0, done)[channel]);
    }
    from = unwrapped_.row(0);
  }
  stretch_row(from, source_->channels(), stretch_, rows_.row(slot));
  return rows_.row(slot);
}

/// The vertical interpolation is left to whoever reads the row, which saves storing the result.
RowBetween RowSampler::row(int y) {
  const double place = first_.y + y * step_;
  const double below = std::floor(place);
  if (place == below) return {stretched(int(below))};
  return {stretched(int(below)), stretched(int(below) + 1), float(place - below)};
}

}  // namespace sky
