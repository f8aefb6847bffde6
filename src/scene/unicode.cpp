#include "scene/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <optional>

#include "world/error.hpp"

namespace sky {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char byte) { return uint8_t(byte) < 0x80; });
}

/// The length of the character at the front, or a negative number if there is no valid one.
ptrdiff_t read_character(std::string_view text, utf8proc_int32_t& point) {
  return utf8proc_iterate(bytes_of(text), utf8proc_ssize_t(text.size()), &point);
}

std::optional<std::string> map_text(std::string_view text, int options) {
  if (text.empty()) return "";
  utf8proc_uint8_t* result = nullptr;
  const auto length = utf8proc_map(bytes_of(text), utf8proc_ssize_t(text.size()), &result,
                                   utf8proc_option_t(options | UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, &std::free);
  if (length < 0) return std::nullopt;
  return std::string(result, result + length);
}

}  // namespace

bool is_utf8(std::string_view text) {
  for (utf8proc_int32_t point = 0; !text.empty();) {
    const ptrdiff_t length = read_character(text, point);
    if (length <= 0) return false;
    text.remove_prefix(size_t(length));
  }
  return true;
}

void append_character(std::string& text, uint32_t point) {
  if (!utf8proc_codepoint_valid(utf8proc_int32_t(point)) || point > 0x10FFFF) {
    throw InputError("this is not text in UTF-8 or UTF-16");
  }
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_int32_t(point), bytes.data()));
}

std::string compose(std::string_view text) {
  if (auto composed = map_text(text, 0)) return *composed;
  throw InputError("the text is not UTF-8");
}

std::string fold_case(std::string_view text) {
  constexpr size_t kLongest = 4096;  // Longer than any name; composing is slow on long runs of accents.
  std::string folded(text);
  if (!is_ascii(text) && text.size() <= kLongest) return map_text(text, UTF8PROC_CASEFOLD).value_or(folded);
  for (char& letter : folded) letter = letter >= 'A' && letter <= 'Z' ? char(letter + 'a' - 'A') : letter;
  return folded;
}

std::u32string code_points(std::string_view text) {
  std::u32string points;
  for (utf8proc_int32_t point = 0; !text.empty();) {
    const ptrdiff_t length = read_character(text, point);
    if (length > 0) points += char32_t(point);
    text.remove_prefix(size_t(std::max<ptrdiff_t>(length, 1)));
  }
  return points;
}

}  // namespace sky
