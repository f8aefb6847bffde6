#pragma once

#include <string>

#include "world/error.hpp"

namespace sky {

/// A mistake at one line of a text. Its message is the cause alone: whoever knows where the text came from
/// catches it, and throws an InputError that also names the file and the line.
class LineError : public InputError {
 public:
  LineError(size_t line, const std::string& cause) : InputError(cause), line_(line) {}

  /// Counts from 1.
  size_t line() const { return line_; }

 private:
  size_t line_;
};

/// The text has passed a limit at this line, and nothing else about it has been judged.
class TextLimitError : public LineError {
 public:
  using LineError::LineError;
};

}  // namespace sky
