#include "formats/text_encoding.hpp"

#include <algorithm>
#include <boost/endian/conversion.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <cstring>

#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

using namespace std::string_view_literals;

template <class Unit>
std::string from_wide(std::string_view bytes, boost::endian::order order) {
  if (bytes.size() % sizeof(Unit) != 0)
    throw InputError("this is not text in UTF-8 or UTF-16, or it is cut short");
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  std::memcpy(units.data(), bytes.data(), bytes.size());
  for (Unit& unit : units)
    boost::endian::conditional_reverse_inplace(unit, order, boost::endian::order::native);
  try {
    return boost::locale::conv::utf_to_utf<char>(units, boost::locale::conv::stop);
  } catch (const boost::locale::conv::conversion_error&) {
    throw InputError("this is not text in UTF-8 or UTF-16");
  }
}

/// Converts UTF-16 and UTF-32 to UTF-8. A scene starts with a byte-order mark or an ASCII character, so its
/// first bytes reveal the encoding.
std::string to_narrow(std::string_view bytes) {
  if (bytes.size() < 2) return std::string(bytes);
  using boost::endian::order;
  if (bytes.starts_with("\0\0"sv)) return from_wide<char32_t>(bytes, order::big);
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return from_wide<char16_t>(bytes, order::big);
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) {
    return bytes.substr(2, 2) == "\0\0"sv ? from_wide<char32_t>(bytes, order::little)
                                          : from_wide<char16_t>(bytes, order::little);
  }
  return std::string(bytes);
}

void append_windows_1252(std::string& text, std::string_view line) {
  constexpr std::u16string_view kFrom128 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  for (const char byte : line) {
    const uint32_t code = uint8_t(byte);
    append_character(text, code >= 128 && code < 160 ? kFrom128[code - 128] : code);
  }
}

}  // namespace

DecodedText decode_text(std::string_view bytes) {
  const std::string narrow = to_narrow(bytes);
  std::string_view rest = narrow;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  rest = rest.substr(0, rest.find_last_not_of("\x1A\0"sv) + 1);  // A DOS end mark, or padding.
  if (rest.find('\0') != std::string_view::npos) throw InputError("this is not a text file");

  DecodedText decoded;
  decoded.ends_mid_line = !rest.empty() && !rest.ends_with('\n') && !rest.ends_with('\r');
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
  for (const char byte : bytes) append_character(text, uint8_t(byte));
  return text;
}

}  // namespace sky
