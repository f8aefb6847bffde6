// A moving frame bends tens of thousands of stars and texels. It looks their radii up in tables, which are
// good to a small part of a pixel. A settled picture asks the Lens itself.
#pragma once

#include "render/cpu/planes.hpp"
#include "render/shot.hpp"
#include "sights/lensing/lenses.hpp"
#include "world/star.hpp"

namespace sky {

/// Each table's radii are spaced as the squares are, since all changes fastest near the middle.
inline constexpr int kLensTableSteps = 512;

/// Where one lens shows each source.
class ImageTable {
 public:
  explicit ImageTable(const Lens& lens);
  const Lens& lens() const { return lens_; }

  /// Calls `add(place, gain)` for each image of a source.
  template <class Add>
  void for_each_image(glm::vec2 source, const Add& add) const {
    const glm::vec2 shifted = (source - centre_) * per_reach_;
    const float squared = glm::dot(shifted, shifted);
    if (squared >= 1) return add(source, 1.0F);
    if (squared < shadow_ * shadow_ && gain_in_shadow_ > 0) add(source, gain_in_shadow_);
    const glm::vec2 offset = shifted - parallax_ * share_of_parallax(shifted, squared);
    const float radius = std::max(glm::length(offset), 1e-12F);
    const float place = std::min(std::sqrt(radius), 1.0F) * kLensTableSteps;
    const auto index = size_t(std::min(int(place), kLensTableSteps - 1));
    const glm::vec4 images = glm::mix(images_[index], images_[index + 1], place - float(index));
    const glm::vec2 direction = offset / radius;
    add(centre_ + direction * images.x, images.y);
    if (images.w > 0) add(centre_ + direction * images.z, images.w);
  }

 private:
  /// Solves Lens::parallax_at for the unshifted source, by Newton's method.
  float share_of_parallax(glm::vec2 shifted, float squared) const {
    const float along = glm::dot(shifted, parallax_), own = glm::dot(parallax_, parallax_);
    float share = (1 - squared) * (1 - squared);
    for (int round = 0; round < 2; ++round) {
      const float within = 1 - squared + share * (2 * along - share * own);
      share -= (share - within * within) / (1 - 4 * within * (along - share * own));
    }
    return share;
  }

  Lens lens_;
  glm::vec2 centre_;
  float per_reach_;
  glm::vec2 parallax_;  // These two are in reaches.
  float shadow_;
  float gain_in_shadow_ = 0;
  std::vector<glm::vec4> images_;  // The radius and the gain of the primary image, and of the secondary.
};

/// What one lens shows at each point.
struct SourceTable {
  explicit SourceTable(const Lens& own);

  Lens lens;
  /// From the shadow to the reach: the source's radius over the image's, which is negative if that is
  /// secondary.
  std::vector<float> scales;
};

/// Finds the sources of a grid's texels, through any number of lenses.
class SourceRows {
 public:
  explicit SourceRows(const Lenses& lenses);
  /// Fills the first three channels of `sources` for one row of `grid`: the offset from each texel to its
  /// source, and 1 for a secondary image. Returns false, and does nothing, if no lens touches the row.
  bool find(const Grid& grid, int y, Row sources) const;

 private:
  std::vector<SourceTable> tables_;
};

/// Carries the offsets of `count` texels on through one more lens. The first texel is at `first` on screen.
void add_lens_to_row(const SourceTable& table, glm::dvec2 first, double step, Row sources, int count);
/// Samples `image` bilinearly at `first + (x * step, 0) + scale * offset`, in its texels, and clamps at its
/// edges. Where the offsets are 0, it may leave `result` as it is.
void sample_at_offsets(const Planes& image, glm::vec2 first, float step, float scale, Row offsets, Row result,
                       int count);

}  // namespace sky
