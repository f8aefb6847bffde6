#pragma once

#include <vector>

#include "editor/preferences.hpp"

namespace sky {

/// Chooses how coarse soft layers are in a moving view, so as to hold the display's rate.
class DynamicResolution {
 public:
  double coarseness(Preferences::Quality quality) const;
  /// Reports the work of one moving frame, the time between the display's frames, and the picture's height.
  void observe(double milliseconds, double budget, int height);

 private:
  size_t level_ = 3;
  std::vector<double> recent_;
  int rounds_until_finer_ = 0;  // Rounds to wait before trying a finer level again.
};

}  // namespace sky
