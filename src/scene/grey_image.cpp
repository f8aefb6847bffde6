#include "scene/grey_image.hpp"

#include <algorithm>

namespace sky {

double GreyImage::at(double x, double y) const {
  const int column = std::clamp(int(x * width()), 0, width() - 1);
  const int row = std::clamp(int((1 - y) * height()), 0, height() - 1);
  return data_->pixels[size_t(row) * size_t(width()) + size_t(column)] / 255.0;
}

}  // namespace sky
