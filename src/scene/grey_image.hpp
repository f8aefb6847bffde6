#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace sky {

/// The greyscale picture that shapes a mask or a star map. It is kept inside the scene, never changes, and is
/// cheap to copy. It may be empty.
class GreyImage {
 public:
  GreyImage() = default;
  /// `pixels` are rows from the top, and `png` is the file that they came from.
  GreyImage(std::string png, int width, int height, std::vector<uint8_t> pixels);

  bool empty() const { return !data_; }
  const std::string& png() const { return data_->png; }
  int width() const { return data_->width; }
  int height() const { return data_->height; }
  /// Whether it has pixels, and all are black or nearly so.
  bool is_black() const { return data_ && data_->black; }
  /// 0 to 1, at fractions of the width from the left and of the height from the bottom.
  double at(double x, double y) const;

  /// The same, blended between pixels.
  double smooth_at(double x, double y) const;

  bool operator==(const GreyImage& other) const {
    return data_ == other.data_ || (data_ && other.data_ && data_->png == other.data_->png);
  }

 private:
  struct Data {
    std::string png;
    int width = 0;
    int height = 0;
    std::vector<uint8_t> pixels;
    bool black = false;
  };
  std::shared_ptr<const Data> data_;
};

}  // namespace sky
