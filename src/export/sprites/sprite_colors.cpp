#include "export/sprites/sprite_colors.hpp"

#include <algorithm>
#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

namespace sky {
namespace {

float luma_of(glm::vec3 color) {
  return glm::dot(color, {glsl::kLumaRed, glsl::kLumaGreen, glsl::kLumaBlue});
}

/// The squared distance between two colours. The eye minds an error in luma more than one in hue.
float gap_between(glm::vec3 one, glm::vec3 other) {
  constexpr float kHueWeight = 0.75F;
  const glm::vec3 gap = one - other;
  const float luma = luma_of(gap);
  const glm::vec3 hue = kHueWeight * (gap - luma);
  return luma * luma + glm::dot(hue, hue);
}

size_t nearest_to(glm::vec3 wanted, const std::vector<glm::vec3>& colors, size_t skipped = SIZE_MAX) {
  size_t nearest = 0;
  float least = INFINITY;
  for (size_t index = 0; index < colors.size(); ++index) {
    const float gap = gap_between(wanted, colors[index]);
    if (index != skipped && gap < least) std::tie(nearest, least) = std::pair(index, gap);
  }
  return nearest;
}

void move_to_means(std::vector<glm::vec3>& colors, const std::vector<glm::vec3>& samples) {
  std::vector<glm::vec4> sums(colors.size(), glm::vec4(0));
  for (const glm::vec3& sample : samples) sums[nearest_to(sample, colors)] += glm::vec4(sample, 1);
  for (size_t index = 0; index < colors.size(); ++index) {
    if (sums[index].a > 0) colors[index] = straight_color(sums[index]);
  }
}

}  // namespace

void grade_as_pixel_art(SpriteImage& image) {
  constexpr float kSaturation = 1.3F, kGamma = 0.82F;
  constexpr glm::vec3 kShadow(0.07F, 0.055F, 0.15F);
  for (glm::vec4& pixel : image.pixels) {
    if (pixel.a == 0) continue;
    const glm::vec3 lifted = glm::pow(glm::vec3(pixel), glm::vec3(kGamma));
    const float luma = luma_of(lifted);
    const glm::vec3 strong = glm::mix(glm::vec3(luma), lifted, kSaturation);
    pixel = {glm::clamp(strong + kShadow * (1 - luma) * (1 - luma) * (1 - luma), 0.0F, 1.0F), 1};
  }
}

void remove_lone_pixels(SpriteImage& image) {
  constexpr float kLargestGap = 0.05F;
  const SpriteImage before = image;
  for (int y = 1; y + 1 < image.size.y; ++y) {
    for (int x = 1; x + 1 < image.size.x; ++x) {
      std::array<glm::vec4, 9> around{};
      for (int index = 0; index < 9; ++index)
        around[size_t(index)] = before.at(x + index % 3 - 1, y + index / 3 - 1);
      const auto count = [&](glm::vec4 color) { return std::count(around.begin(), around.end(), color); };
      const glm::vec4 commonest =
          *std::max_element(around.begin(), around.end(),
                            [&](glm::vec4 one, glm::vec4 other) { return count(one) < count(other); });
      glm::vec4& pixel = image.at(x, y);
      if (count(pixel) == 1 && commonest.a == pixel.a && gap_between(pixel, commonest) < kLargestGap)
        pixel = commonest;
    }
  }
}

std::vector<Color> choose_colors(const SpriteImage& image, int count) {
  constexpr size_t kMostSamples = 4001;  // It is odd, so that the samples do not line up in columns.
  constexpr int kRounds = 6;
  std::vector<glm::vec3> samples;
  for (size_t index = 0; index < image.pixels.size(); index += image.pixels.size() / kMostSamples | 1) {
    if (image.pixels[index].a > 0) samples.emplace_back(image.pixels[index]);
  }
  if (samples.empty()) return {Color(0)};
  // Each new colour starts at the sample that is served worst, so small accents get one of their own.
  std::vector<glm::vec3> colors{samples.front()};
  std::vector<float> gaps(samples.size(), INFINITY);
  while (std::ssize(colors) < count) {
    for (size_t index = 0; index < samples.size(); ++index)
      gaps[index] = std::min(gaps[index], gap_between(samples[index], colors.back()));
    colors.push_back(samples[size_t(std::max_element(gaps.begin(), gaps.end()) - gaps.begin())]);
  }
  for (int round = 0; round < kRounds; ++round) move_to_means(colors, samples);
  return {colors.begin(), colors.end()};
}

void limit_to_colors(SpriteImage& image, const std::vector<Color>& colors, float dither) {
  constexpr float kWovenShare = 0.36F;     // Of the way from one colour to the next.
  constexpr float kHarshestWeave = 0.07F;  // A pattern of colours that are farther apart looks like noise.
  const std::vector<glm::vec3> palette(colors.begin(), colors.end());
  for (int y = 0; y < image.size.y; ++y) {
    for (int x = 0; x < image.size.x; ++x) {
      glm::vec4& pixel = image.at(x, y);
      if (pixel.a == 0) continue;
      const size_t nearest = nearest_to(pixel, palette);
      const size_t second = nearest_to(pixel, palette, nearest);
      // The pair is taken in the palette's order, so that it makes one pattern whichever of the two is
      // nearer.
      const glm::vec3 from = palette[std::min(nearest, second)], to = palette[std::max(nearest, second)];
      const float share =
          0.5F + (gap_between(pixel, from) - gap_between(pixel, to)) / (2 * gap_between(from, to) + 1e-9F);
      const float woven = gap_between(from, to) < kHarshestWeave ? dither * kWovenShare : 0;
      pixel = {share > 0.5F + woven * (dither_threshold(x, y) - 0.5F) ? to : from, 1};
    }
  }
}

}  // namespace sky
