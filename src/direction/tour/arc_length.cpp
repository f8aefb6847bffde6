#include "direction/tour/arc_length.hpp"

#include <algorithm>
#include <cmath>

namespace sky {
namespace {

/// `keys` must not fall.
double looked_up(const std::vector<double>& keys, const std::vector<double>& values, double key) {
  const auto after = size_t(std::upper_bound(keys.begin(), keys.end(), key) - keys.begin());
  if (after == 0) return values.front();
  if (after == keys.size()) return values.back();
  return std::lerp(values[after - 1], values[after],
                   (key - keys[after - 1]) / (keys[after] - keys[after - 1]));
}

}  // namespace

ArcLength::ArcLength(const Chord& chord) {
  // The steps are halved toward each end, so that a bend there is found even on a flight of a thousand
  // doublings.
  constexpr double kFirstStep = 1.0 / 8192, kLongestStep = 1.0 / 16;
  for (double from = 0; from < 1;) {
    const double to = from + std::clamp(std::min(from, (1 - from) / 2), kFirstStep, kLongestStep);
    measure(chord, from, to, chord(from, to), 0);
    from = to;
  }
}

void ArcLength::measure(const Chord& chord, double from, double to, double length, int depth) {
  constexpr double kMostUnevenness = 0.005, kLeastLength = 0.004;
  constexpr int kMostDepth = 12;
  const double middle = (from + to) / 2, first = chord(from, middle), second = chord(middle, to);
  const double unevenness = std::abs(first - second) + std::abs(first + second - length);
  if (depth < kMostDepth && first + second > kLeastLength &&
      unevenness > kMostUnevenness * (first + second)) {
    measure(chord, from, middle, first, depth + 1);
    return measure(chord, middle, to, second, depth + 1);
  }
  parameters_.insert(parameters_.end(), {middle, to});
  distances_.insert(distances_.end(), {whole() + first, whole() + first + second});
}

double ArcLength::distance_at(double parameter) const {
  return looked_up(parameters_, distances_, parameter);
}

double ArcLength::parameter_at(double distance) const { return looked_up(distances_, parameters_, distance); }

}  // namespace sky
