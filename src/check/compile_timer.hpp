#pragma once

#include <chrono>
#include <optional>
#include <set>

#include "render/shaders.hpp"

namespace sky {

/// Notes which shaders are built, and which takes longest. Drivers finish a program at its first draw, so a
/// program's time runs from its first use until the next program is used.
class CompileTimer {
 public:
  struct Compile {
    std::string shader;
    double milliseconds = 0;
  };

  /// It must outlive every use of `shaders`.
  explicit CompileTimer(Shaders& shaders);
  CompileTimer(const CompileTimer&) = delete;
  CompileTimer& operator=(const CompileTimer&) = delete;
  ~CompileTimer() = default;

  /// Ends the time of the last program. Call it when a picture is complete.
  void stop();

  const Compile& slowest() const { return slowest_; }
  /// The vertex and fragment shaders in the program's files that have been given to the driver, or not.
  std::vector<std::string> shaders(bool compiled) const;

 private:
  void wait_for_the_driver() const;

  gl::Target pixel_;  // What a browser is asked for, to make it wait.
  std::set<std::string, std::less<>> compiled_;
  std::optional<std::string> running_;
  std::chrono::steady_clock::time_point start_;
  Compile slowest_;
};

}  // namespace sky
