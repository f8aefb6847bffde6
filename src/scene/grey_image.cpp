#include "scene/grey_image.hpp"

#include <algorithm>
#include <cmath>

namespace sky {

GreyImage::GreyImage(std::string png, int width, int height, std::vector<uint8_t> pixels) {
  constexpr uint8_t kNearlyBlack = 4;
  const bool black =
      std::all_of(pixels.begin(), pixels.end(), [](uint8_t grey) { return grey <= kNearlyBlack; });
  data_ = std::make_shared<const Data>(Data{std::move(png), width, height, std::move(pixels), black});
}

double GreyImage::at(double x, double y) const {
  const int column = std::clamp(int(x * width()), 0, width() - 1);
  const int row = std::clamp(int((1 - y) * height()), 0, height() - 1);
  return data_->pixels[size_t(row) * size_t(width()) + size_t(column)] / 255.0;
}

double GreyImage::smooth_at(double x, double y) const {
  const double left = std::floor(x * width() - 0.5) + 0.5;
  const double low = std::floor(y * height() - 0.5) + 0.5;
  const auto along = [&](double row) {
    return std::lerp(at(left / width(), row / height()), at((left + 1) / width(), row / height()),
                     x * width() - left);
  };
  return std::lerp(along(low), along(low + 1), y * height() - low);
}

}  // namespace sky
