#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <memory>
#include <string>
#include <vector>

namespace sky {

/// A picture of the user's, for the sky or for a planet's ground. It is kept inside the scene, never changes,
/// and is cheap to copy. It may be empty.
class ColorImage {
 public:
  struct Data {
    std::string file;  ///< The PNG, JPEG or WebP that the scene stores.
    glm::ivec2 size{0};
    std::vector<uint8_t> pixels;  ///< Rows from the top, of sRGB with straight alpha.
    /// Its alpha is meant for mixing sRGB values, as a browser does, and not light. That is so for every
    /// partly transparent picture but those in the scenes of release 1.2.
    bool blends_in_srgb = false;
  };

  ColorImage() = default;
  explicit ColorImage(Data data) : data_(std::make_shared<const Data>(std::move(data))) {}

  bool empty() const { return !data_; }
  int width() const { return data_->size.x; }
  int height() const { return data_->size.y; }
  bool blends_in_srgb() const { return data_ && data_->blends_in_srgb; }
  const std::shared_ptr<const Data>& data() const { return data_; }

  bool operator==(const ColorImage& other) const {
    return data_ == other.data_ || (data_ && other.data_ && data_->file == other.data_->file &&
                                    blends_in_srgb() == other.blends_in_srgb());
  }

 private:
  std::shared_ptr<const Data> data_;
};

}  // namespace sky
