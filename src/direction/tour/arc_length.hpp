#pragma once

#include <functional>
#include <vector>

namespace sky {

/// Converts between the parameter of a curve, from 0 to 1, and the distance along it.
class ArcLength {
 public:
  /// The distance between the points at two parameters, along the straight line.
  using Chord = std::function<double(double, double)>;

  ArcLength() = default;
  /// It measures more finely wherever the curve's speed changes.
  explicit ArcLength(const Chord& chord);

  double whole() const { return distances_.back(); }
  double distance_at(double parameter) const;
  double parameter_at(double distance) const;

 private:
  void measure(const Chord& chord, double from, double to, double length, int depth);

  std::vector<double> parameters_{0};
  std::vector<double> distances_{0};
};

}  // namespace sky
