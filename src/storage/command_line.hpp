#pragma once

#include <span>
#include <string>

namespace sky {

/// Joins arguments into a command line that a Windows program splits back into the same arguments.
/// Backslashes need escaping only before a quote.
inline std::string windows_command_line(std::span<const std::string> arguments) {
  std::string line;
  for (const std::string& argument : arguments) {
    line += line.empty() ? "\"" : " \"";
    size_t backslashes = 0;
    for (const char letter : argument) {
      if (letter == '"') line.append(backslashes + 1, '\\');
      backslashes = letter == '\\' ? backslashes + 1 : 0;
      line += letter;
    }
    line.append(backslashes, '\\') += '"';
  }
  return line;
}

}  // namespace sky
