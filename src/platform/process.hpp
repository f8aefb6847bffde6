// Arguments, signals and the terminal.
#pragma once
#include <string>
#include <vector>

namespace sky {

/// Readies the standard streams and signals, and gives the arguments in UTF-8, the program's name first.
std::vector<std::string> start_process(int count, const char* const* words);

/// On standard error, or in a message box if nobody can read that.
void report_error(const char* message);

bool standard_error_is_a_terminal();

/// While one exists, Ctrl+C and a polite kill are noted and not obeyed, so that partial files can be removed.
class Interruption {
 public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  static bool happened();
};

}  // namespace sky
