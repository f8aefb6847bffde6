#pragma once

#include <algorithm>
#include <cmath>
#include <initializer_list>

namespace sky {

/// Spreads the painting of a *key* over several frames. A key is a picture that is painted for one moment,
/// and then shown in the frames around that moment, because a software renderer is too slow to paint each.
class KeySchedule {
 public:
  /// One thing that changes between two keys, such as the zoom.
  struct Gap {
    double a_frame;  ///< How much it changes in one frame.
    double usual;    ///< How much it should change between two keys.
    double most;     ///< How much it may.
  };

  /// How many frames apart keys should be. To save time, that is at least `fewest` even where this makes the
  /// gaps wider than usual, but never so many that one is wider than it may be.
  static int frames_between_keys(std::initializer_list<Gap> gaps, double fewest, double most) {
    double usual = most;
    for (const Gap& gap : gaps) {
      const double rate = std::max(std::abs(gap.a_frame), 1e-9);
      usual = std::min(usual, gap.usual / rate);
      most = std::min(most, gap.most / rate);
    }
    return int(std::min(std::max(usual, fewest), most) + 1e-6);
  }

  /// Starts a key that is painted in so many parts, one in each frame. With 0, there is none.
  void start(int parts) { *this = KeySchedule(parts); }
  void advance() { ++done_; }

  int parts() const { return parts_; }
  int parts_done() const { return done_; }
  int parts_left() const { return parts_ - done_; }
  double share_done() const { return double(done_) / std::max(parts_, 1); }

  explicit KeySchedule(int parts = 0) : parts_(parts) {}

 private:
  int parts_;
  int done_ = 0;
};

}  // namespace sky
