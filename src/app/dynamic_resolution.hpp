#pragma once

#include <vector>

#include "editor/kept/preferences.hpp"

namespace sky {

/// Chooses the resolution of soft layers in moving frames, so that frames keep up with the display.
class DynamicResolution {
 public:
  /// How many pixels one texel of a soft layer spans.
  double coarseness(Preferences::Quality quality) const;
  /// Reports the work of one moving frame, the time between the display's frames, and the picture's height.
  void observe(double milliseconds, double budget, int height);
  /// Takes the place of `observe` where work cannot be timed. All that shows there is whether a frame came
  /// late, so the resolution is never made finer than at first.
  void observe_interval(double milliseconds, double budget, int height);

 private:
  static constexpr size_t kFirstLevel = 3;

  size_t level_ = kFirstLevel;
  std::vector<double> recent_;
  int rounds_until_finer_ = 0;  // Rounds to wait before trying a finer level again.
};

}  // namespace sky
