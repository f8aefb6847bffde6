// Integer hashes and the random numbers drawn from them. Stored scenes depend on every bit here.
#pragma once

#include <cmath>
#include <cstdint>
#include <string_view>
#include "world/exact_math.hpp"

namespace sky {

inline constexpr uint64_t kGoldenStep = 0x9E3779B97F4A7C15ULL;

/// A bijective 64-bit mix, with the constants of David Stafford's variant 13.
constexpr uint64_t mix_bits(uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9ULL;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBULL;
  return bits ^ (bits >> 31);
}

/// Folds one more integer into a hash. Negative values wrap.
template <class Integer>
constexpr uint64_t hash(uint64_t state, Integer value) {
  return mix_bits(state + (uint64_t(value) + 1) * kGoldenStep);
}

constexpr uint64_t hash_cell(uint64_t salt, uint64_t x, uint64_t y) { return hash(hash(salt, y), x); }

constexpr uint64_t hash_text(uint64_t state, std::string_view text) {
  for (const char letter : text) state = hash(state, uint8_t(letter));
  return hash(state, text.size() + 256);
}

/// A number in [0, 1) from `count` bits of a hash, starting at bit `first`.
constexpr double unit_bits(uint64_t bits, int first, int count) {
  return double(int64_t((bits >> first) & ((1ULL << count) - 1))) / double(1ULL << count);
}

constexpr double unit(uint64_t bits) { return unit_bits(bits, 11, 53); }

/// Thins a crowd of things to a `share` of them, and returns how much of the one with this `id` shows, from 0
/// to 1. Each thing has a random threshold, and fades in as the share passes that. The share thus sets how
/// many things show, and not how bright they all are.
template <class Real>
constexpr Real thinned(uint64_t id, Real share) {
  constexpr Real kFadeWidth = 0.25;
  return smooth((share * (1 + kFadeWidth) - Real(unit_bits(id, 16, 12))) / kFadeWidth);
}

/// A stream of random numbers that is the same with every compiler and standard library.
class Random {
 public:
  explicit constexpr Random(uint64_t seed) : seed_(seed) {}
  constexpr uint64_t bits() { return hash(seed_, count_++); }
  constexpr double uniform(double low = 0, double high = 1) { return low + (high - low) * unit(bits()); }
  /// Like `uniform`, but rounded to a multiple of 1 / `steps`, so that a scene file is pleasant to read.
  double rounded(double low, double high, double steps = 1000) {
    return std::round(uniform(low, high) * steps) / steps;
  }
  constexpr int below(int limit) { return int(bits() % uint64_t(limit)); }
  constexpr bool chance(double probability) { return uniform() < probability; }

 private:
  uint64_t seed_;
  uint64_t count_ = 0;
};

}  // namespace sky
