#pragma once

#include <span>
#include <string>
#include <string_view>

#include "export/job.hpp"
#include "platform/process.hpp"

namespace sky {

/// Writes data to standard output. Both throw Failure if it cannot be written.
void print(std::string_view text);
void finish_printing();

/// On standard error.
void warn(std::span<const std::string> warnings);

/// Runs a job to its end, showing progress and the time left on standard error. Throws Failure once an
/// Interruption has happened.
void run_with_progress(Job& job, std::string_view name);

}  // namespace sky
