#pragma once

#include <algorithm>
#include <glm/vec2.hpp>
#include <vector>

namespace sky {

/// Points into one row of Planes. `row[channel][x]` is a value, counted from the pixel at which the Row
/// starts.
struct Row {
  float* first = nullptr;
  size_t stride = 0;

  float* operator[](int channel) const { return first + size_t(channel) * stride; }
};

/// A row that is interpolated as it is read: `share` of the way from `below` to `above`. A RowBetween that is
/// default-constructed is null, and stands for an input that is absent.
struct RowBetween {
  Row below;
  Row above = below;
  float share = 0;
};

/// An image of floats in which each row stores its channels one after another, and not interleaved, to suit
/// SIMD code. Rows are padded, so that such code may read and write up to kSlack values past the end of one.
class Planes {
 public:
  static constexpr int kChannels = 4;
  static constexpr int kSlack = 16;

  /// Sets the size without clearing. The values are left over from before, but are always finite.
  void reshape(glm::ivec2 size, int channels = kChannels) {
    size_ = size;
    channels_ = size_t(channels);
    stride_ = size_t(size.x + 2 * kSlack - 1) / kSlack * kSlack;
    // The room follows the size both ways, so that one large picture does not hold its memory for good.
    constexpr size_t kTooFewToFree = size_t{1} << 20;
    if (used() > values_.capacity() || values_.capacity() > used() * 3 / 2 + kTooFewToFree) {
      values_ = std::vector<float>();
      values_.reserve(used() + used() / 8);
    }
    values_.resize(std::max(values_.size(), used()));
  }
  void clear() { std::fill_n(values_.begin(), used(), 0.0F); }

  void clear_row(int y) { std::fill_n(row(y).first, channels_ * stride_, 0.0F); }

  glm::ivec2 size() const { return size_; }
  size_t bytes_held() const { return values_.capacity() * sizeof(float); }
  int channels() const { return int(channels_); }
  Row row(int y, int x = 0) const { return {&values_[size_t(y) * channels_ * stride_ + size_t(x)], stride_}; }

 private:
  size_t used() const { return size_t(size_.y) * channels_ * stride_; }

  glm::ivec2 size_{0};
  size_t channels_ = kChannels;
  size_t stride_ = 0;
  mutable std::vector<float> values_;  // Mutable, because one Row type serves for reading and writing.
};

/// `index` modulo `size`, which is from 0 to `size` - 1 even for a negative index.
inline int wrapped_index(int index, int size) { return (index % size + size) % size; }

}  // namespace sky
