#pragma once

#include <glm/vec2.hpp>
#include <optional>
#include <span>
#include <string>

#include "formats/pictures/picture_decoder.hpp"

namespace sky {

/// A sample's picture, averaged down. That keeps the references small, and hides the differences in single
/// pixels that rounding makes between sound drivers.
class Miniature {
 public:
  static constexpr int kReduction = 4;

  /// `pixels` are RGBA, from the bottom row up. What is transparent is laid over black.
  Miniature(std::span<const uint8_t> pixels, glm::ivec2 size);
  /// The reference that is built in under a sample's name, if there is one.
  static std::optional<Miniature> reference(const std::string& name);

  /// The root mean square of the difference from `right`, as a share of that of `right` itself. A black
  /// picture is 1 away from any other, however little of that is lit.
  double distance_from(const Miniature& right) const;
  std::string png() const;

 private:
  explicit Miniature(DecodedPicture picture) : picture_(std::move(picture)) {}

  DecodedPicture picture_;
};

}  // namespace sky
