#pragma once

#include <vector>

#include "editor/preferences.hpp"

namespace sky {

/// Chooses the resolution of soft layers in moving frames, so that frames keep up with the display.
class DynamicResolution {
 public:
  /// How many pixels one texel of a soft layer spans.
  double coarseness(Preferences::Quality quality) const;
  /// Reports the work of one moving frame, the time between the display's frames, and the picture's height.
  void observe(double milliseconds, double budget, int height);

 private:
  size_t level_ = 3;
  std::vector<double> recent_;
  int rounds_until_finer_ = 0;  // Rounds to wait before trying a finer level again.
};

}  // namespace sky
