#include "export/sprites/sprite_image.hpp"

#include <cstring>
#include <glm/geometric.hpp>
#include <glm/gtc/packing.hpp>
#include <glm/packing.hpp>

namespace sky {
namespace {

constexpr std::array<glm::ivec2, 4> kNeighbours{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

bool holds(const SpriteImage& image, glm::ivec2 place) {
  return glm::clamp(place, {0, 0}, image.size - 1) == place;
}

/// Gives straight colours, and spreads them outward from the pixels whose alpha is at least `least_alpha`.
SpriteImage with_colors_spread(SpriteImage image, float least_alpha) {
  std::vector<bool> colored(image.pixels.size());
  const auto index_of = [&](glm::ivec2 place) {
    return size_t(place.y) * size_t(image.size.x) + size_t(place.x);
  };
  std::vector<glm::ivec2> queue;
  for (glm::ivec2 place(0); place.y < image.size.y; ++place.y) {
    for (place.x = 0; place.x < image.size.x; ++place.x) {
      glm::vec4& pixel = image.at(place.x, place.y);
      if (pixel.a < least_alpha) continue;
      pixel = {straight_color(pixel), pixel.a};
      colored[index_of(place)] = true;
      queue.push_back(place);
    }
  }
  for (size_t next = 0; next < queue.size(); ++next) {
    const glm::ivec2 from = queue[next];
    for (const glm::ivec2 step : kNeighbours) {
      const glm::ivec2 place = from + step;
      if (!holds(image, place) || colored[index_of(place)]) continue;
      image.at(place.x, place.y) = {glm::vec3(image.at(from.x, from.y)), 0};
      colored[index_of(place)] = true;
      queue.push_back(place);
    }
  }
  return image;
}

}  // namespace

void add_rows(SpriteImage& image, const Rows& rows, int first_row, int factor, Output output) {
  const float share = 1 / float(factor * factor);
  for (size_t row = 0; row < rows.count; ++row) {
    for (int x = 0; x < image.size.x * factor; ++x) {
      uint64_t bits = 0;
      std::memcpy(&bits, &rows.bytes[row * rows.stride() + sizeof bits * size_t(x)], sizeof bits);
      glm::vec4 pixel = output == Output::kLinear ? glm::unpackHalf4x16(bits) : glm::unpackUnorm4x16(bits);
      if (output != Output::kLinear) pixel = {glm::vec3(pixel) * pixel.a, pixel.a};
      image.at(x / factor, (first_row + int(row)) / factor) += share * pixel;
    }
  }
}

void fade_to_circle(SpriteImage& image) {
  constexpr float kFadedShare = 0.26F;  // Of the radius.
  const float radius = std::max(0.5F * float(std::min(image.size.x, image.size.y)) - 0.5F, 1.0F);
  for (int y = 0; y < image.size.y; ++y) {
    for (int x = 0; x < image.size.x; ++x) {
      const float distance = glm::distance(glm::vec2(x, y) + 0.5F, glm::vec2(image.size) / 2.0F);
      image.at(x, y) *= smooth((1 - distance / radius) / kFadedShare);
    }
  }
}

void sharpen(SpriteImage& image, float amount) {
  const SpriteImage before = image;
  for (glm::ivec2 place(0); place.y < image.size.y; ++place.y) {
    for (place.x = 0; place.x < image.size.x; ++place.x) {
      glm::vec4& pixel = image.at(place.x, place.y);
      // Neighbours count by their alpha, so that the clear ground draws no bright line around a body.
      glm::vec4 around = pixel;
      for (const glm::ivec2 step : kNeighbours) {
        if (holds(before, place + step)) around += before.at(place.x + step.x, place.y + step.y);
      }
      const glm::vec3 color = glm::mix(straight_color(around), straight_color(pixel), 1 + amount);
      pixel = {glm::clamp(color, 0.0F, 1.0F) * pixel.a, pixel.a};
    }
  }
}

float dither_threshold(int x, int y) {
  constexpr std::array<float, 16> kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  return (kBayer[size_t(y % 4 * 4 + x % 4)] + 0.5F) / 16;
}

void harden_edges(SpriteImage& image, bool is_glow, float dither) {
  constexpr float kLeastOfAGlow = 0.16F, kLeastOfABody = 0.38F;  // Thin rings are less than half opaque.
  for (int y = 0; y < image.size.y; ++y) {
    for (int x = 0; x < image.size.x; ++x) {
      glm::vec4& pixel = image.at(x, y);
      const float least =
          is_glow ? kLeastOfAGlow * (1 + dither * (dither_threshold(x, y) - 0.5F)) : kLeastOfABody;
      // A glow keeps the colours that it has against a black sky.
      pixel =
          pixel.a < least ? glm::vec4(0) : glm::vec4(is_glow ? glm::vec3(pixel) : straight_color(pixel), 1);
    }
  }
}

Rows to_rows(const SpriteImage& image, glm::ivec2 size, int factor, Output output) {
  const size_t bytes = output == Output::kDisplay8 ? 4 : 8;
  std::optional<SpriteImage> straight;
  if (output != Output::kLinear)
    straight = with_colors_spread(image, 0.5F / (output == Output::kDisplay8 ? 255 : 65535));
  Rows rows{std::vector<uint8_t>(size_t(size.x) * size_t(size.y) * bytes), size_t(size.y)};
  uint8_t* to = rows.bytes.data();
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x, to += bytes) {
      const glm::vec4 pixel = (straight ? *straight : image).at(x / factor, y / factor);
      const uint64_t bits = output == Output::kLinear      ? glm::packHalf4x16(pixel)
                            : output == Output::kDisplay16 ? glm::packUnorm4x16(pixel)
                                                           : glm::packUnorm4x8(pixel);
      std::memcpy(to, &bits, bytes);
    }
  }
  return rows;
}

}  // namespace sky
