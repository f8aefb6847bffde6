#include "sights/regions/palette_ring.hpp"

#include <glm/common.hpp>

#include "world/oklch.hpp"

namespace sky {
namespace {

using Tones = std::array<Oklch, 3>;

/// Chosen by eye. No step crosses yellow, since dim yellow reads as olive.
constexpr std::array<std::array<unsigned, 3>, 11> kRing{{
    {0x1f9bd1, 0xf56a3c, 0xffe2b0},  // Teal and amber.
    {0x4f8dff, 0xe0388a, 0xe8f0ff},  // Blue and magenta.
    {0x5a96ff, 0x2a3ce0, 0xe0eeff},  // Blue reflection.
    {0xb866ff, 0x3444e8, 0xffe4ff},  // Violet.
    {0xff4f86, 0x7a34d8, 0xffe6e0},  // Rose.
    {0xff5050, 0xc0184e, 0xffe2c8},  // Crimson emission.
    {0xff9a30, 0xe0283c, 0xfff0c0},  // Ember.
    {0xffae50, 0x7a3ce0, 0xffeccc},  // Gold and violet.
    {0xb8b0ff, 0x2a50e0, 0xfff0f0},  // Silver and blue.
    {0x2fd6a0, 0x1f6fe0, 0xf0ffdc},  // Green and blue.
    {0x19c2cc, 0x7c40f0, 0xe0fff8},  // Turquoise and violet.
}};
constexpr size_t kShadesAStep = 24;

double hue_gap(const Oklch& one, const Oklch& other) {
  return std::abs(std::remainder(one.hue - other.hue, 1.0));
}

/// From the nebula's own on, which stands in for the one that is most like it.
std::vector<Tones> ring_for(const Nebula& nebula) {
  const Tones own{Oklch::of(nebula.color), Oklch::of(nebula.second_color), Oklch::of(nebula.hot_color)};
  const bool classic = nebula.style == Nebula::Style::kClassic;
  std::vector<Tones> ring;
  for (const auto& [first, second, hot] : kRing) {
    Tones& tones = ring.emplace_back(
        Tones{Oklch::of(from_hex(first)), Oklch::of(from_hex(second)), Oklch::of(from_hex(hot))});
    if (classic) tones[0] = {own[0].lightness, own[0].chroma, tones[0].hue};
  }
  const auto gap = [&](const Tones& tones) {
    return hue_gap(tones[0], own[0]) + (classic ? 0 : 0.6 * hue_gap(tones[1], own[1]));
  };
  std::rotate(ring.begin(),
              std::min_element(ring.begin(), ring.end(),
                               [&](const Tones& one, const Tones& other) { return gap(one) < gap(other); }),
              ring.end());
  ring.front() = own;
  return ring;
}

}  // namespace

PaletteRing::PaletteRing(const Nebula& nebula) {
  const std::vector<Tones> ring = ring_for(nebula);
  for (size_t shade = 0; shade < ring.size() * kShadesAStep; ++shade) {
    const Tones& from = ring[shade / kShadesAStep];
    const Tones& to = ring[(shade / kShadesAStep + 1) % ring.size()];
    // Most of the way is spent near a palette, and little between two.
    const double share = smooth(1.3 * double(shade % kShadesAStep) / kShadesAStep - 0.15);
    Lights& lights = table_.emplace_back();
    for (size_t index = 0; index < lights.size(); ++index)
      lights[index] = to_linear(from[index].toward(to[index], share).color());
  }
}

PaletteRing::Lights PaletteRing::at(float steps) const {
  const float place = glm::mod(steps * kShadesAStep, float(table_.size()));
  const Lights& from = table_[size_t(place) % table_.size()];
  const Lights& to = table_[(size_t(place) + 1) % table_.size()];
  const float share = glm::fract(place);
  return {glm::mix(from[0], to[0], share), glm::mix(from[1], to[1], share), glm::mix(from[2], to[2], share)};
}

}  // namespace sky
