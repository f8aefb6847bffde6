#include "render/cpu/row_sampler.hpp"

#include <climits>

#include "render/cpu/rows.hpp"

namespace sky {
namespace {

/// Grids that are meant to coincide do so exactly.
glm::dvec2 first_sample(const Grid& source_grid, const Grid& target) {
  constexpr double kFinest = 1 << 20;
  return glm::round((source_grid.texel((target.first + 0.5) * target.step) - 0.5) * kFinest) / kFinest;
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
  count_ = target.size.x;
  rows_.reshape({count_, 3}, source.channels());
  held_.fill(INT_MIN);
}

Row RowSampler::stretched(int source_y) {
  const int slot = source_y & 1;
  if (held_[size_t(slot)] == source_y) return rows_.row(slot);
  const glm::ivec2 size = source_->size();
  const double base = std::floor(first_.x);
  const bool aligned = step_ == 1 && base == first_.x;
  const int span = aligned ? count_ : int(step_ * count_) + 3;
  const int x = wrapped_index(int(base), size.x);
  const int y = wrapped_index(source_y, size.y);
  Row from = source_->row(y, x);
  if (x + span > size.x) {
    unwrapped_.reshape({span, 1}, source_->channels());
    for (int done = 0, at = x; done < span; done += size.x - std::exchange(at, 0)) {
      for (int channel = 0; channel < source_->channels(); ++channel)
        std::copy_n(source_->row(y, at)[channel], std::min(size.x - at, span - done),
                    unwrapped_.row(0, done)[channel]);
    }
    from = unwrapped_.row(0);
  } else if (aligned) {
    return from;
  }
  stretch_row(from, source_->channels(), float(first_.x - base), float(step_), rows_.row(slot), count_);
  held_[size_t(slot)] = source_y;
  return rows_.row(slot);
}

Row RowSampler::row(int y) {
  const double place = first_.y + y * step_;
  const double below = std::floor(place);
  if (place == below) return stretched(int(below));
  mix_rows(stretched(int(below)), stretched(int(below) + 1), source_->channels(), float(place - below),
           rows_.row(2), count_);
  return rows_.row(2);
}

}  // namespace sky
