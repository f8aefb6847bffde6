#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sky {

struct DecodedText {
  std::string utf8;  ///< With "\n" line ends and no byte-order mark.
  /// Lines, from 1, that were not UTF-8 and were read as Windows-1252. That is a guess.
  std::vector<int> guessed_lines;
  /// The last line had no line end, and `utf8` has been given one.
  bool ends_mid_line = false;
};

/// Reads UTF-8, UTF-16 or UTF-32, marked or not, or a legacy code page. Throws InputError if it is not text.
DecodedText decode_text(std::string_view bytes);

/// The text itself if it is UTF-8, and otherwise what it means in Latin-1.
std::string from_utf8_or_latin1(std::string_view bytes);

}  // namespace sky
