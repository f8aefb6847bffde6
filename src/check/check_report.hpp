#pragma once

#include "check/compile_timer.hpp"
#include "check/frame_times.hpp"

namespace sky {

/// What the check of a driver has found.
struct CheckReport {
  static constexpr glm::ivec2 kFlightSize{1280, 720};

  struct Fault {
    std::string what;  ///< A picture, a shader or the flight.
    std::string cause;
  };
  struct Match {
    std::string picture;
    double distance = 0;  ///< See Miniature::distance_from.
  };

  bool passed() const { return faults.empty(); }
  /// For a bug report.
  std::string text() const;
  std::string json() const;

  std::string system;  ///< The operating system, or the browser.
  std::string renderer{};
  std::string gl_version{};
  std::vector<std::string> lacks{};  ///< What Starfield would use, and does without on this driver.
  std::vector<Fault> faults{};
  size_t shaders = 0;
  size_t pictures = 0;
  /// Of those that passed, the farthest from their references.
  Match worst_settled{}, worst_moving{};
  CompileTimer::Compile slowest_compile{};
  std::optional<FrameTimes> flight{};
  double seconds = 0;
};

}  // namespace sky
