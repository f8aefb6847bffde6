#pragma once

#include <chrono>
#include <deque>
#include <string>
#include <vector>

#include "gl/objects.hpp"

namespace sky {

/// Times the passes of a frame. A GPU times itself, and answers a frame or two later. A software renderer is
/// waited for after each pass, which slows the frame.
class PassTimer {
 public:
  struct Pass {
    std::string name;
    bool soft = false;  ///< Coarser texels make it cheaper.
    double milliseconds = 0;
  };

  bool enabled = false;

  void start();
  /// Ends a pass.
  void mark(std::string_view name, bool soft = false);
  void stop();
  /// The passes of the oldest frame that has been answered for and not yet taken; otherwise none.
  std::vector<Pass> take();

 private:
  struct TimedFrame {
    std::vector<Pass> passes;
    std::vector<gl::Query> queries;  // On a GPU: one for each pass, and one for the rest.
  };

  void begin_pass();
  void end_pass();

  std::deque<TimedFrame> frames_;
  bool running_ = false;
  std::chrono::steady_clock::time_point began_;
};

}  // namespace sky
