#pragma once

#include <chrono>
#include <deque>
#include <string>
#include <vector>

#include "gl/objects.hpp"

namespace sky {

/// Times the steps of each moving frame. A GPU times itself with queries, whose results arrive a frame or two
/// later. With a software renderer, the timer waits for GL to finish after each step, which slows the frame.
class PassTimer {
 public:
  struct Timing {
    std::string name;
    bool soft = false;  ///< The step draws a soft layer, so coarser caches would make it cheaper.
    double milliseconds = 0;
  };

  bool enabled = false;

  void start();
  /// Ends the step that has been running since `start` or the last `mark`, and gives it a name.
  void mark(std::string_view name, bool soft = false);
  void stop();
  /// Removes and returns the steps of the oldest timed frame. Empty if its results have not arrived yet.
  std::vector<Timing> take();

 private:
  struct TimedFrame {
    std::vector<Timing> passes;
    // On a GPU there is one query for each step, and one for the time after the last mark.
    std::vector<gl::Query> queries;
  };

  void begin_pass();
  void end_pass();

  std::deque<TimedFrame> frames_;
  bool running_ = false;
  std::chrono::steady_clock::time_point began_;
};

/// A layer may take several steps, which all have its name. This gives each name once, with their total time.
std::vector<PassTimer::Timing> summed_by_name(const std::vector<PassTimer::Timing>& steps);

}  // namespace sky
