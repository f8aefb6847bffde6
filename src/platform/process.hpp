// Signals and the terminal.
#pragma once

namespace sky {

/// A limit on file size is then an error like a full disk, and not the end of the program.
void survive_file_size_limits();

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
