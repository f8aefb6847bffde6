// Converts a picture's samples from the colour space that its file states to sRGB, with Little CMS.
#pragma once

#include <array>
#include <glm/vec2.hpp>
#include <memory>
#include <optional>
#include <span>

#include "formats/pictures/picture_decoder.hpp"

namespace sky {

class ColorSpace {
 public:
  /// White, red, green and blue, as CIE xy.
  using Chromaticities = std::array<glm::dvec2, 4>;

  /// sRGB, which is also what a file is taken to be in if its profile is missing or damaged.
  ColorSpace() = default;
  static ColorSpace of_profile(std::string_view icc);
  /// `gamma` is the power that decodes a sample. What is missing is as in sRGB.
  static ColorSpace of_gamma(std::optional<double> gamma, const std::optional<Chromaticities>& colors);
  /// By the code points of ITU-T H.273. Empty if they are not among the usual ones.
  static std::optional<ColorSpace> of_code_points(int primaries, int transfer);

  /// Whether converting would change no colour by more than a level.
  bool is_srgb() const;

  // Each of these leaves the pixels alone and returns false if the space is not for such samples.

  /// For grey or RGB samples. Alpha is kept.
  bool convert(std::span<Rgba> pixels) const;
  /// The same from samples of 16 bits, four to a pixel and with the high byte first.
  bool convert_deep(std::span<const uint8_t> samples, std::span<Rgba> pixels) const;
  /// The four channels hold cyan, magenta, yellow and black. With `inverted`, 255 is no ink.
  bool convert_inks(std::span<Rgba> pixels, bool inverted) const;

 private:
  explicit ColorSpace(void* profile);
  bool convert_colors(const void* samples, int bytes_a_sample, std::span<Rgba> pixels) const;

  std::shared_ptr<void> profile_;
};

}  // namespace sky
