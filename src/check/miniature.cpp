#include "check/miniature.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "formats/pictures/png_encoder.hpp"
#include "scene/embedded.hpp"

namespace sky {
namespace {

glm::dvec3 color_of(Rgba pixel) { return {pixel.red, pixel.green, pixel.blue}; }

}  // namespace

Miniature::Miniature(std::span<const uint8_t> pixels, glm::ivec2 size) {
  picture_.resize(size_t(size.x / kReduction), size_t(size.y / kReduction));
  std::vector<glm::dvec3> sums(picture_.pixels.size(), glm::dvec3(0));
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) {
      const auto pixel = pixels.subspan(4 * size_t(y * size.x + x), 4);
      const size_t place = size_t((size.y - 1 - y) / kReduction) * picture_.width + size_t(x / kReduction);
      sums[place] += glm::dvec3(pixel[0], pixel[1], pixel[2]) * (pixel[3] / 255.0);
    }
  }
  for (size_t place = 0; place < sums.size(); ++place) {
    const glm::dvec3 mean = glm::round(sums[place] / double(kReduction * kReduction));
    picture_.pixels[place] = {uint8_t(mean.r), uint8_t(mean.g), uint8_t(mean.b), 255};
  }
}

std::optional<Miniature> Miniature::reference(const std::string& name) {
  const std::string_view file = find_embedded(embedded_references(), name + ".png");
  return file.empty() ? std::nullopt : std::optional(Miniature(decode_picture(file)));
}

double Miniature::distance_from(const Miniature& right) const {
  double error = 0, light = 0;
  for (size_t place = 0; place < picture_.pixels.size(); ++place) {
    const glm::dvec3 wanted = color_of(right.picture_.pixels.at(place));
    const glm::dvec3 gap = color_of(picture_.pixels[place]) - wanted;
    error += glm::dot(gap, gap);
    light += glm::dot(wanted, wanted);
  }
  return std::sqrt(error / light);
}

std::string Miniature::png() const {
  return encode_png(picture_.pixels.data(), picture_.width, picture_.height, 4);
}

}  // namespace sky
