#pragma once

#include <span>
#include <string>
#include <string_view>

#include "export/job.hpp"

namespace sky {

/// Writes data to standard output. Both throw Failure if it cannot be written.
void print(std::string_view text);
void finish_printing();

/// On standard error.
void warn(std::span<const std::string> warnings);

/// While one exists, Ctrl+C and a polite kill end `run_with_progress` with a Failure, so that partial files
/// are removed.
class Interruption {
 public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
};

/// Runs a job to its end, showing progress and the time left on standard error.
void run_with_progress(Job& job, std::string_view name);

}  // namespace sky
