// Arguments, signals, the terminal, and the time that the process has used.
#pragma once
#include <string>
#include <vector>

namespace sky {

/// Readies the standard streams and signals, and gives the arguments in UTF-8, the program's name first.
std::vector<std::string> start_process(int count, const char* const* words);

/// Prints to standard error, or shows a message box if that stream leads nowhere.
void report_error(const char* message);

bool standard_error_is_a_terminal();

/// What all threads have used so far. On Windows, std::clock also counts the time spent asleep.
double processor_seconds();

/// While one of these exists, Ctrl+C and SIGTERM only set a flag and do not end the process, so that partial
/// files can be removed first.
class Interruption {
 public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  static bool happened();
};

}  // namespace sky
