#include "render/cpu/limbs.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

/// How far the stretching blurs an edge to either side, in coarse texels.
constexpr float kBlurReach = 1.5F;

/// Interpolates `value_at(texel)` bilinearly. The point is in texels, with their centres at whole numbers.
template <class ValueAt>
auto sampled(glm::vec2 point, const ValueAt& value_at) {
  const glm::ivec2 low(point);
  const glm::vec2 share = point - glm::vec2(low);
  return glm::mix(glm::mix(value_at(low), value_at(low + glm::ivec2(1, 0)), share.x),
                  glm::mix(value_at(low + glm::ivec2(0, 1)), value_at(low + 1), share.x), share.y);
}

}  // namespace

bool limb_crosses(const Limb& limb, const Rect& rect, double coarse_step) {
  const double nearest = glm::distance(limb.centre, glm::clamp(limb.centre, rect.low, rect.high));
  const double farthest = glm::length(glm::max(limb.centre - rect.low, rect.high - limb.centre));
  const double reach = kBlurReach * coarse_step;
  return limb.radius > 1.5 * reach && nearest < limb.radius + reach && farthest > limb.radius - reach;
}

void sharpen_limb(const Limb& limb, const CpuField& coarse, const Grid& tile, int y, Row row) {
  const glm::vec2 centre(coarse.grid.texel(limb.centre) - 0.5);
  const auto radius = float(limb.radius / coarse.grid.step);
  const auto pixel = float(tile.step / coarse.grid.step);
  const glm::vec2 first(coarse.grid.texel(tile.centre_of({0, y})) - 0.5);
  const auto color_at = [&](glm::ivec2 texel) {
    const Row own = coarse.planes->row(texel.y, texel.x);
    return glm::vec4(*own[0], *own[1], *own[2], *own[3]);
  };
  // How much of a coarse texel the body covers. This must match the shaders of planets and suns.
  const auto cover_at = [&](glm::ivec2 texel) {
    return std::clamp(radius - glm::distance(glm::vec2(texel), centre) + 0.5F, 0.0F, 1.0F);
  };
  const auto half_chord = [&](float of) {
    return std::sqrt(std::max(of * of - (first.y - centre.y) * (first.y - centre.y), 0.0F));
  };
  const auto pixel_at = [&](float right) {
    return int(std::clamp(std::ceil((centre.x + right - first.x) / pixel), 0.0F, float(tile.size.x)));
  };

  // The row crosses the blurred ring around the limb in up to two runs, one on each side of the centre.
  const float outer = half_chord(radius + kBlurReach);
  const float inner = half_chord(radius - kBlurReach);
  for (const auto& [from, to] : {std::pair(-outer, -inner), std::pair(inner, outer)}) {
    for (int x = pixel_at(from), end = pixel_at(to); x < end; ++x) {
      const glm::vec2 point(first.x + float(x) * pixel, first.y);
      const float distance = glm::distance(point, centre);
      // The coverage that this pixel should have, less the coverage that the stretching gave it.
      const float missing =
          std::clamp((radius - distance) / pixel + 0.5F, 0.0F, 1.0F) - sampled(point, cover_at);
      const glm::vec2 outward = (point - centre) / distance;
      const glm::vec2 edge = centre + radius * outward;
      const glm::vec4 contrast =
          sampled(edge - kBlurReach * outward, color_at) - sampled(edge + kBlurReach * outward, color_at);
      for (int channel = 0; channel < Planes::kChannels; ++channel)
        row[channel][x] = std::max(row[channel][x] + missing * contrast[channel], 0.0F);
    }
  }
}

}  // namespace sky
