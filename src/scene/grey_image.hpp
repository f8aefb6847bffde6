#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace sky {

/// A user's picture, kept inside the scene. Immutable, and cheap to copy. May be empty.
class GreyImage {
 public:
  /// Throws InputError if the bytes are no PNG, or are past the limits.
  static GreyImage from_png(std::string bytes);
  /// Reads what `data_uri` writes.
  static GreyImage from_data_uri(std::string_view uri);
  static bool is_data_uri(std::string_view text);
  /// How much of a scene's text is such pictures.
  static size_t data_uri_bytes(std::string_view text);
  /// Empty for an empty image.
  std::string data_uri() const;

  bool empty() const { return !data_; }
  int width() const { return data_->width; }
  int height() const { return data_->height; }
  /// 0 to 1, at fractions of the width from the left and of the height from the bottom.
  double at(double x, double y) const;

  bool operator==(const GreyImage& other) const {
    return data_ == other.data_ || (data_ && other.data_ && data_->png == other.data_->png);
  }

 private:
  struct Data {
    std::string png;
    int width = 0;
    int height = 0;
    std::vector<uint8_t> pixels;
  };
  std::shared_ptr<const Data> data_;
};

}  // namespace sky
