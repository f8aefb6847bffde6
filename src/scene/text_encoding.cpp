#include "scene/text_encoding.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <optional>

#include "world/error.hpp"

namespace sky {
namespace {

using namespace std::string_view_literals;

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

bool is_utf8(std::string_view text) {
  for (utf8proc_int32_t point = 0; !text.empty();) {
    const ptrdiff_t length = read_character(text, point);
    if (length <= 0) return false;
    text.remove_prefix(size_t(length));
  }
  return true;
}

void append(std::string& text, uint32_t point) {
  if (!utf8proc_codepoint_valid(utf8proc_int32_t(point)) || point > 0x10FFFF) {
    throw InputError("this is not text in UTF-8 or UTF-16");
  }
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_int32_t(point), bytes.data()));
}

std::string from_wide(std::string_view bytes, size_t width, bool big_endian) {
  if (bytes.size() % width != 0) throw InputError("this is not text in UTF-8 or UTF-16, or it is cut short");
  const auto unit_at = [&](size_t start) {
    uint32_t unit = 0;
    for (size_t byte = 0; byte < width; ++byte)
      unit = unit << 8 | uint8_t(bytes[start + (big_endian ? byte : width - 1 - byte)]);
    return unit;
  };
  std::string text;
  for (size_t start = 0; start < bytes.size(); start += width) {
    uint32_t point = unit_at(start);
    if (width == 2 && point >> 10 == 0x36 && start + 2 < bytes.size() && unit_at(start + 2) >> 10 == 0x37) {
      start += 2;
      point = 0x10000 + ((point & 0x3FF) << 10) + (unit_at(start) & 0x3FF);
    }
    append(text, point);
  }
  return text;
}

/// A scene starts with a mark or an ASCII character, so its first bytes tell a wide encoding.
std::string to_narrow(std::string_view bytes) {
  if (bytes.size() < 2) return std::string(bytes);
  if (bytes.starts_with("\0\0"sv)) return from_wide(bytes, 4, true);
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return from_wide(bytes, 2, true);
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0)
    return from_wide(bytes, bytes.substr(2, 2) == "\0\0"sv ? 4 : 2, false);
  return std::string(bytes);
}

void append_windows_1252(std::string& text, std::string_view line) {
  constexpr std::u16string_view kFrom128 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  for (const char byte : line) {
    const uint32_t code = uint8_t(byte);
    append(text, code >= 128 && code < 160 ? kFrom128[code - 128] : code);
  }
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

DecodedText decode_text(std::string_view bytes) {
  const std::string narrow = to_narrow(bytes);
  std::string_view rest = narrow;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  rest = rest.substr(0, rest.find_last_not_of("\x1A\0"sv) + 1);  // A DOS end mark, or padding.
  if (rest.find('\0') != std::string_view::npos) throw InputError("this is not a text file");

  DecodedText decoded;
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    rest.remove_prefix(line.size());
    rest.remove_prefix(rest.starts_with("\r\r\n") ? 3
                       : rest.starts_with("\r\n") ? 2
                                                  : std::min<size_t>(1, rest.size()));
    if (is_utf8(line)) {
      decoded.utf8 += line;
    } else {
      append_windows_1252(decoded.utf8, line);
      decoded.guessed_lines.push_back(number);
    }
    decoded.utf8 += '\n';
  }
  return decoded;
}

std::string from_utf8_or_latin1(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  std::string text;
  for (const char byte : bytes) append(text, uint8_t(byte));
  return text;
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
