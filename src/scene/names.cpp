#include "scene/names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "scene/limits.hpp"
#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

size_t edit_distance(std::string_view first, std::string_view second) {
  std::vector<size_t> row(second.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : first) {
    size_t diagonal = row[0]++;
    for (size_t column = 1; column < row.size(); ++column) {
      const size_t replace = diagonal + (letter == second[column - 1] ? 0 : 1);
      diagonal = row[column];
      row[column] = std::min({replace, row[column] + 1, row[column - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

std::string fold_name(std::string_view name) {
  std::string folded = fold_case(trim(name));
  std::replace_if(
      folded.begin(), folded.end(), [](char letter) { return letter == ' ' || letter == '-'; }, '_');
  return folded;
}

std::string quote(std::string_view text) {
  constexpr size_t kLongest = 48;
  size_t length = std::min(text.size(), kLongest);
  while (length > 0 && length < text.size() && (uint8_t(text[length]) & 0xC0) == 0x80) --length;
  std::string shown(text.substr(0, length));
  std::replace_if(
      shown.begin(), shown.end(), [](char letter) { return uint8_t(letter) < ' '; }, '?');
  return fmt::format("\"{}{}\"", shown, length < text.size() ? "..." : "");
}

size_t match_name(std::string_view name, const std::vector<std::string_view>& known, std::string_view what) {
  if (const auto exact = std::find(known.begin(), known.end(), name); exact != known.end()) {
    return size_t(exact - known.begin());
  }
  const std::string folded = fold_name(name);
  size_t nearest = 0;
  size_t least = SIZE_MAX;
  for (size_t index = 0; index < known.size(); ++index) {
    const std::string candidate = fold_name(known[index]);
    if (candidate == folded) return index;
    const size_t distance = edit_distance(std::string_view(folded).substr(0, 64), candidate);
    if (distance < least) {
      least = distance;
      nearest = index;
    }
  }
  std::string message = fmt::format("unknown {} {}", what, quote(name));
  const bool close = least <= 1 + folded.size() / 3;
  if (close) message += fmt::format("; did you mean \"{}\"?", known[nearest]);
  if (!known.empty() && (!close || known.size() <= 8)) {
    message += fmt::format("{} Choose from: {}", close ? "" : ".", fmt::join(known, ", "));
  }
  throw InputError(message);
}

std::string checked_text(std::string_view text) {
  std::string composed = text.size() > limits::kTextBytes ? std::string(text) : compose(text);
  if (composed.size() > limits::kTextBytes)
    throw InputError(fmt::format("the text is longer than the limit of {} bytes", limits::kTextBytes));
  return composed;
}

}  // namespace sky
