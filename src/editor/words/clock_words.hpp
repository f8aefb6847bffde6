// Times as the clock shows them, and as people type them.
#pragma once

#include <string>
#include <string_view>

namespace sky {

/// Such as "1:05" or "-2:00:30".
std::string clock_text(double seconds);
/// It takes what `clock_text` gives, plain seconds, and a number with s, min, h or d. Throws InputError.
double parse_clock(std::string_view text);

/// Such as "18:30".
std::string hour_text(double hour);
/// From 0 to 24. It takes "18:30", "18.5", "6:30 pm" and words such as "noon". Throws InputError.
double parse_hour(std::string_view text);

}  // namespace sky
