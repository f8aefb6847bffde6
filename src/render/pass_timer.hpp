#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "gl/objects.hpp"

namespace sky {

/// Times the passes of a frame. It waits for GL after each, which slows the frame, so it is off unless asked
/// for.
class PassTimer {
 public:
  struct Pass {
    std::string name;
    double milliseconds;
  };

  bool enabled = false;

  void start() {
    passes_.clear();
    if (enabled) glFinish();
    last_ = std::chrono::steady_clock::now();
  }
  /// Ends a pass.
  void mark(std::string_view name) {
    if (!enabled) return;
    glFinish();
    const auto now = std::chrono::steady_clock::now();
    passes_.push_back({std::string(name), std::chrono::duration<double, std::milli>(now - last_).count()});
    last_ = now;
  }
  const std::vector<Pass>& passes() const { return passes_; }

 private:
  std::vector<Pass> passes_;
  std::chrono::steady_clock::time_point last_;
};

}  // namespace sky
