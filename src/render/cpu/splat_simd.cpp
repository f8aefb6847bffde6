#include "render/cpu/splat.hpp"

#include <array>
#include <glm/geometric.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "render/cpu/splat_simd.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>

#include "render/cpu/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace sky::HWY_NAMESPACE {

HWY_INLINE void add_light(glm::vec3 color, Floats amount, Row row) {
  add_to(row[0], color.r * amount);
  add_to(row[1], color.g * amount);
  add_to(row[2], color.b * amount);
}

/// The integral of a dot's kernel, up to `t` radii from its centre.
HWY_INLINE Floats dot_integral(Floats t) {
  t = clamped(t, -1, 1);
  const Floats s = t * t;
  return t * (glsl::kKernel0 +
              s * (glsl::kKernel1 + s * (glsl::kKernel2 + s * (glsl::kKernel3 + glsl::kKernel4 * s))));
}

/// The share of a dot's light that falls on each of a run of pixels, along one axis. The first pixel's lower
/// edge lies `from` pixels from the dot's centre.
HWY_INLINE Floats dot_shares(float from, float per_radius) {
  const Floats low = per_radius * counting_from(from);
  return at_least(dot_integral(per_radius + low) - dot_integral(low), 0);
}

void splat_dots(std::span<const Dot> dots, glm::ivec2 corner, const Planes& tile) {
  std::array<float, kVectorWidth> ups{};
  const glm::ivec2 size = tile.size();
  for (const Dot& dot : dots) {
    const glm::vec2 centre = dot.centre - glm::vec2(corner);
    const glm::ivec2 low(glm::max(centre - dot.radius, 0.0F));
    const glm::ivec2 high = glm::min(glm::ivec2(centre + dot.radius + 1.0F), size);
    const float per_radius = 1 / dot.radius;
    for (int y = low.y; y < high.y; y += kVectorWidth) {
      store(dot_shares(float(y) - centre.y, per_radius), ups.data());
      const int rows = std::min(kVectorWidth, high.y - y);
      for (int x = low.x; x < high.x; x += kVectorWidth) {
        const Floats across = dot_shares(float(x) - centre.x, per_radius);
        const Rgb light{dot.light.r * across, dot.light.g * across, dot.light.b * across};
        Row row = tile.row(y, x);
        for (int up = 0; up < rows; ++up, row.first += Planes::kChannels * row.stride) {
          add_to(row[0], ups[size_t(up)] * light.r);
          add_to(row[1], ups[size_t(up)] * light.g);
          add_to(row[2], ups[size_t(up)] * light.b);
        }
      }
    }
  }
}

/// Calls `shade(right, up, row)` for each vector of pixels that the sprite covers in the tile. `right` and
/// `up` are in pixels from the sprite's centre, and `span(up)` gives the least and greatest `right` in a row.
template <class Span, class Shade>
HWY_INLINE void for_each_pixel(const Sprite& sprite, glm::ivec2 corner, const Planes& tile, const Span& span,
                               const Shade& shade) {
  const glm::vec2 centre = sprite.centre - glm::vec2(corner) - 0.5F;
  const glm::vec2 size(tile.size());
  const auto end = int(std::clamp(centre.y + sprite.reach().y + 1, 0.0F, size.y));
  for (auto y = int(std::clamp(centre.y - sprite.reach().y + 1, 0.0F, size.y)); y < end; ++y) {
    const float up = float(y) - centre.y;
    const glm::ivec2 ends(glm::clamp(span(up) + centre.x + 1.0F, 0.0F, size.x));
    for (int x = ends[0]; x < ends[1]; x += kVectorWidth)
      shade(counting_from(float(x) - centre.x), up, tile.row(y, x));
  }
}

/// The same for a round sprite.
template <class Shade>
HWY_INLINE void for_each_pixel(const Sprite& sprite, glm::ivec2 corner, const Planes& tile,
                               const Shade& shade) {
  const float reach = sprite.shape.x;
  const auto chord = [reach](float up) {
    return glm::vec2(-1, 1) * std::sqrt(std::max(reach * reach - up * up, 0.0F));
  };
  for_each_pixel(sprite, corner, tile, chord, shade);
}

void splat_glow(const Sprite& sprite, glm::ivec2 corner, const Planes& tile) {
  const glm::vec3 color(sprite.color);
  const float per_reach_squared = 1 / (sprite.shape.x * sprite.shape.x);
  const float per_body_squared = sprite.shape.y, per_glow_squared = sprite.shape.z,
              glow_over_body = sprite.shape.w;
  for_each_pixel(sprite, corner, tile, [=](Floats right, float up, Row row) HWY_ATTR {
    const Floats squared = up * up + right * right;
    const Floats body = inverse(1 + per_body_squared * squared);
    const Floats glow_root = inverse_root(1 + per_glow_squared * squared);
    const Floats glow = glow_root * glow_root * glow_root * inverse_root(glow_root);
    const Floats window = at_least(1 - per_reach_squared * squared, 0);
    add_light(color, (body * body * body + glow_over_body * glow * window) * window * window, row);
  });
}

void splat_starlight(const Sprite& sprite, glm::ivec2 corner, const Planes& tile) {
  const glm::vec3 color(sprite.color);
  const float per_reach_squared = 1 / (sprite.shape.x * sprite.shape.x);
  const float per_pool_squared = sprite.shape.y;
  for_each_pixel(sprite, corner, tile, [=](Floats right, float up, Row row) HWY_ATTR {
    const Floats squared = up * up + right * right;
    const Floats window = at_least(1 - per_reach_squared * squared, 0);
    add_light(color, window * window * inverse(1 + per_pool_squared * squared), row);
  });
}

/// The `span` for a sprite that is long, thin and turned. `across` is the unit normal to its axis, divided by
/// half its width.
HWY_INLINE auto span_of_bar(glm::vec2 across, float reach) {
  return [=](float up) {
    if (std::abs(across.x) * reach < 1) return glm::vec2(-reach, reach);
    return glm::clamp(glm::vec2(-1, 1) / std::abs(across.x) - up * across.y / across.x, -reach, reach);
  };
}

void splat_streak(const Sprite& sprite, glm::ivec2 corner, const Planes& tile) {
  const glm::vec3 color(sprite.color);
  const float per_radius = sprite.shape.y, half_path = sprite.shape.z;
  const glm::vec2 along = glm::normalize(sprite.axis);
  const auto span = span_of_bar(glm::vec2(-along.y, along.x) / sprite.shape.x, sprite.reach().x);
  for_each_pixel(sprite, corner, tile, span, [=](Floats right, float up, Row row) HWY_ATTR {
    const Floats way = up * along.y + along.x * right;
    const Floats aside = up * along.x - along.y * right;
    add_light(
        color,
        at_least(
            (dot_integral(per_radius * (half_path + way)) - dot_integral(per_radius * (-half_path + way))) *
                (dot_integral(per_radius * (0.5F + aside)) - dot_integral(per_radius * (-0.5F + aside))),
            0),
        row);
  });
}

void splat_spike(const Sprite& sprite, glm::ivec2 corner, const Planes& tile) {
  const std::array fading{glsl::kSpikeFadingRed, glsl::kSpikeFadingGreen, glsl::kSpikeFadingBlue};
  const float half_length = glm::length(sprite.axis), half_width = sprite.shape.x,
              roots_in_length = sprite.shape.y;
  const glm::vec2 along = sprite.axis * (0.5F / (half_length * half_length));
  const glm::vec2 across = glm::vec2(-sprite.axis.y, sprite.axis.x) / (half_length * half_width);
  const auto span = span_of_bar(across, sprite.reach().x);
  for_each_pixel(sprite, corner, tile, span, [&](Floats right, float up, Row row) HWY_ATTR {
    const Floats way = clamped((0.5F + up * along.y) + along.x * right, 0, 1);
    const Floats aside = up * across.y + across.x * right;
    const Floats width = at_least(1 - aside * aside, 0);
    const Floats roots = roots_in_length * way;
    const Floats taper = roots * width * width * width * (1 - way) * (1 - way);
    for (int channel = 0; channel < 3; ++channel) {
      const Floats falling = inverse_root(1 + fading[size_t(channel)] * roots);
      const Floats squared = falling * falling;
      add_to(row[channel], sprite.color[channel] * taper * squared * squared * falling);
    }
  });
}

/// Takes `Samples` by `Samples` samples in each pixel.
template <int Samples>
void splat_halo(const Sprite& sprite, glm::vec3 core_color, glm::ivec2 corner, const Planes& tile) {
  constexpr float kShare = 1.0F / (Samples * Samples);
  const float core_radius = sprite.shape.y, falloff = sprite.shape.z, gain = sprite.shape.w * kShare;
  const float per_tail = glsl::kHaloTailParts / (sprite.shape.x - core_radius);
  const float core_opacity = sprite.color.a * std::min(core_radius, 1.0F) * kShare;
  for_each_pixel(sprite, corner, tile, [&](Floats right, float up, Row row) HWY_ATTR {
    std::array<Floats, 4> sum{all(0), all(0), all(0), all(0)};
    for (int sample = 0; sample < Samples * Samples; ++sample) {
      const glm::vec2 offset =
          (glm::vec2(sample % Samples, sample / Samples) - (Samples - 1) / 2.0F) / float(Samples);
      const Floats beyond = -core_radius + hn::Sqrt((up + offset.y) * (up + offset.y) +
                                                    (offset.x + right) * (offset.x + right));
      const Floats remaining = hn::Exp(Tag(), -falloff * at_least(beyond, 0));
      const Floats fading = remaining * clamped(glsl::kHaloTailParts - per_tail * beyond, 0, 1);
      for (int channel = 0; channel < 3; ++channel)
        sum[size_t(channel)] +=
            gain * to_linear(mix(all(sprite.color[channel]), all(core_color[channel]), remaining) * fading);
      sum[3] += core_opacity * clamped(0.5F - Samples * beyond, 0, 1);
    }
    for (int channel = 0; channel < 4; ++channel)
      store(sum[size_t(channel)] + load(row[channel]) * (1 - sum[3]), row[channel]);
  });
}

void splat_sprite(const Sprite& sprite, const SpriteStyle& style, glm::ivec2 corner, const Planes& tile) {
  switch (style.kind) {
    case SpriteStyle::Kind::kGlow: return splat_glow(sprite, corner, tile);
    case SpriteStyle::Kind::kSpike: return splat_spike(sprite, corner, tile);
    case SpriteStyle::Kind::kHalo: return splat_halo<1>(sprite, style.core_color, corner, tile);
    case SpriteStyle::Kind::kSmallHalo: return splat_halo<3>(sprite, style.core_color, corner, tile);
    case SpriteStyle::Kind::kStreak: return splat_streak(sprite, corner, tile);
    case SpriteStyle::Kind::kStarlight: return splat_starlight(sprite, corner, tile);
  }
}

}  // namespace sky::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sky {

HWY_EXPORT(splat_dots);
HWY_EXPORT(splat_sprite);

void splat_dots(std::span<const Dot> dots, glm::ivec2 corner, const Planes& tile) {
  HWY_DYNAMIC_DISPATCH(splat_dots)(dots, corner, tile);
}
void splat_sprite(const Sprite& sprite, const SpriteStyle& style, glm::ivec2 corner, const Planes& tile) {
  HWY_DYNAMIC_DISPATCH(splat_sprite)(sprite, style, corner, tile);
}

}  // namespace sky
#endif
