// Converts values to and from text. Scene files, flags and typed fields all use these, so they accept the
// same spellings.
#pragma once

#include <optional>
#include "formats/files.hpp"
#include "scene/parameter.hpp"

namespace sky {

/// Accepts a decimal comma. Throws InputError for NaN, infinity, and a comma that may group thousands.
double parse_number(std::string_view text);
/// As above, and throws InputError with the range if the number lies outside it.
double parse_number(std::string_view text, const Range& range);
int parse_integer(std::string_view text, const Range& range);

/// A value that `parameter` can take, or InputError. The file of an image or a palette is looked for from
/// `folder`. With no folder, a text that names a file is refused.
Value parse_value(const Parameter& parameter, std::string_view text,
                  const std::optional<Path>& folder = Path());

/// The text that `parse_value` turns back into this very value. Lists are in TOML's syntax.
std::string format_value(const Value& value);

}  // namespace sky
