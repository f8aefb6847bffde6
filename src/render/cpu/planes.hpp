#pragma once

#include <algorithm>
#include <glm/vec2.hpp>
#include <vector>

namespace sky {

/// Part of one row of a picture, with each channel in a run of its own.
struct Row {
  float* first = nullptr;
  size_t stride = 0;

  float* operator[](int channel) const { return first + size_t(channel) * stride; }
};

/// A row that lies `share` of the way from one to another.
struct RowBetween {
  Row below;
  Row above = below;
  float share = 0;
};

/// Red, green, blue and alpha as floats, laid out for vector instructions. These may read and write up to
/// kSlack values past the end of a row.
class Planes {
 public:
  static constexpr int kChannels = 4;
  static constexpr int kSlack = 16;

  /// The values are then left over from before, but are finite.
  void reshape(glm::ivec2 size, int channels = kChannels) {
    size_ = size;
    channels_ = size_t(channels);
    stride_ = size_t(size.x + 2 * kSlack - 1) / kSlack * kSlack;
    values_.resize(std::max(values_.size(), used()));
  }
  void clear() { std::fill_n(values_.begin(), used(), 0.0F); }

  glm::ivec2 size() const { return size_; }
  int channels() const { return int(channels_); }
  Row row(int y, int x = 0) const { return {&values_[size_t(y) * channels_ * stride_ + size_t(x)], stride_}; }

 private:
  size_t used() const { return size_t(size_.y) * channels_ * stride_; }

  glm::ivec2 size_{0};
  size_t channels_ = kChannels;
  size_t stride_ = 0;
  mutable std::vector<float> values_;  // A Row serves for reading and for writing.
};

/// From 0 up to `size`, also for a negative index.
inline int wrapped_index(int index, int size) { return (index % size + size) % size; }

}  // namespace sky
