#include "editor/words/clock_words.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string.hpp>

#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The numbers between the colons, each of which counts 60 of the next. The sum is in the unit of the last.
double sexagesimal(const std::string& text, size_t most_parts) {
  std::vector<std::string> parts;
  boost::split(parts, text, boost::is_any_of(":"));
  if (parts.size() > most_parts) throw InputError("it has too many colons");
  double sum = std::abs(parse_number(parts[0]));
  for (size_t index = 1; index < parts.size(); ++index)
    sum = 60 * sum + parse_number(parts[index], {0, 59.999});
  return text.starts_with('-') ? -sum : sum;
}

bool drop_ending(std::string& text, std::string_view ending) {
  if (!text.ends_with(ending)) return false;
  text.resize(text.size() - ending.size());
  return true;
}

}  // namespace

std::string clock_text(double seconds) {
  const auto whole = int64_t(std::abs(seconds));
  const char* sign = seconds <= -1 ? "-" : "";
  return whole < 3600 ? fmt::format("{}{}:{:02}", sign, whole / 60, whole % 60)
                      : fmt::format("{}{}:{:02}:{:02}", sign, whole / 3600, whole / 60 % 60, whole % 60);
}

double parse_clock(std::string_view text) {
  std::string typed = boost::to_lower_copy(std::string(trim(text)));
  try {
    const double unit = drop_ending(typed, "min") || drop_ending(typed, "m") ? 60
                        : drop_ending(typed, "h")                            ? 3600
                        : drop_ending(typed, "d")                            ? 86'400
                                                                             : 1;
    drop_ending(typed, "s");
    const double seconds = unit * sexagesimal(typed, unit == 1 ? 3 : 1);
    if (std::abs(seconds) > limits::kSeconds)
      throw InputError(fmt::format("the clock ends {:g} s from 0", limits::kSeconds));
    return seconds;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} is not a time such as 90, 1:30 or 2 h: {}", quote(text), error.what()));
  }
}

std::string hour_text(double hour) {
  const auto minutes = std::lround(60 * hour);
  return fmt::format("{:02}:{:02}", minutes / 60 % 24, minutes % 60);
}

double parse_hour(std::string_view text) {
  std::string typed = boost::to_lower_copy(std::string(trim(text)));
  for (const auto& [name, hour] :
       {std::pair("midnight", 0), {"dawn", 6}, {"sunrise", 6}, {"noon", 12}, {"sunset", 18}, {"dusk", 18}}) {
    if (typed == name) return hour;
  }
  try {
    const bool is_morning = drop_ending(typed, "am"), is_afternoon = drop_ending(typed, "pm");
    const double hour = sexagesimal(typed, 2) / (typed.find(':') != kNowhere ? 60 : 1);
    if (hour < 0 || (is_morning || is_afternoon ? hour >= 13 : hour > 24))
      throw InputError("the day has no such hour");
    return is_morning || is_afternoon ? std::fmod(hour, 12) + (is_afternoon ? 12 : 0) : hour;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} is not an hour such as 18:30 or 6 pm: {}", quote(text), error.what()));
  }
}

}  // namespace sky
