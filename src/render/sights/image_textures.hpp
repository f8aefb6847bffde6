#pragma once

#include "gl/objects.hpp"
#include "scene/layer.hpp"

namespace sky {

/// The textures of a scene's pictures, each of which is uploaded on first use. They hold premultiplied light,
/// with mipmaps and with the top row first, and repeat from side to side.
class ImageTextures {
 public:
  /// `image` must not be empty. It may change what is bound to texture unit 0.
  GLuint of(const ColorImage& image);
  /// 0 for a layer that has no picture.
  GLuint of(const Layer& layer) {
    const ColorImage* image = layer.parts().image;
    return image != nullptr && !image->empty() ? of(*image) : 0;
  }
  void drop_all() { entries_.clear(); }

 private:
  struct Entry {
    std::weak_ptr<const ColorImage::Data> image;
    gl::Object<gl::Kind::kTexture> texture;
  };

  std::vector<Entry> entries_;  // The one that was used last is at the end.
};

}  // namespace sky
