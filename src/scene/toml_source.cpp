#include "scene/toml_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Where the string or comment that starts at `start` ends.
size_t skip_opaque(std::string_view text, size_t start) {
  const char opener = text[start];
  if (opener == '#') return std::min(text.find('\n', start), text.size());
  const std::string triple(3, opener);
  const bool multiline = text.substr(start, 3) == triple;
  for (size_t at = start + (multiline ? 3 : 1); at < text.size(); ++at) {
    if (text[at] == '\\' && opener == '"') {
      ++at;
    } else if (multiline && text.substr(at, 3) == triple) {
      return std::min(text.find_first_not_of(opener, at), text.size());
    } else if (!multiline && (text[at] == opener || text[at] == '\n')) {
      return at + 1;
    }
  }
  return text.size();
}

/// The parser recurses and allocates for each item, so depth and count are checked before it runs.
void check_structure(std::string_view text, std::string_view origin) {
  int brackets = 0;
  int dots = 0;
  size_t items = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    switch (text[at]) {
      case '#':
      case '"':
      case '\'': at = skip_opaque(text, at) - 1; break;
      case '[':
      case '{': ++brackets, ++items; break;
      case ']':
      case '}': brackets = std::max(brackets - 1, 0); break;
      case '.': ++dots; break;
      case ',':
      case '=': ++items, dots = 0; break;
      case '\n': dots = 0; break;
      default: break;
    }
    const bool deep = std::max(brackets, dots) > limits::kNesting;
    if (!deep && items <= limits::kSceneItems) continue;
    const auto line = 1 + std::count(text.begin(), text.begin() + ptrdiff_t(at), '\n');
    throw InputError(
        deep ? fmt::format("{}:{}: nested deeper than the limit of {}", origin, line, limits::kNesting)
             : fmt::format("{}:{}: more keys and values than the limit of {}", origin, line,
                           limits::kSceneItems));
  }
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  size_t start = 0;
  for (size_t found = text.find(from); found != kNowhere; found = text.find(from, start)) {
    result.append(text, start, found - start).append(to);
    start = found + from.size();
  }
  text = result.append(text, start);
}

/// Mends a line that is not TOML but plainly means `key = value`: `1,5`, `True`, `loose`, `#ff8800`,
/// curly quotes, no-break spaces. The value is quoted, and then read by the rules for typed values.
std::string mend_line(std::string line) {
  replace_all(line, "\u00A0", " ");
  for (const std::string_view curly : {"“", "”", "„"}) replace_all(line, curly, "\"");
  for (const std::string_view curly : {"‘", "’"}) replace_all(line, curly, "'");
  const size_t equals = line.find('=');
  if (equals == kNowhere) return line;
  std::string_view value = trim(std::string_view(line).substr(equals + 1));
  if (value.starts_with("# ")) return line;
  value = trim(value.substr(0, value.find('#', 1)));
  if (value.empty() || value.find_first_of("\"'[]{}=") != kNowhere) return line;
  return fmt::format("{} '{}'", line.substr(0, equals + 1), value);
}

/// A bare number may have more digits than a double holds, so it too is handed on as text.
bool is_bare_decimal(std::string_view line) {
  const size_t equals = line.find('=');
  if (equals == kNowhere || line.substr(0, equals).find_first_of("#\"'") != kNowhere) return false;
  const std::string_view value = trim(line.substr(equals + 1, line.find('#', equals) - equals - 1));
  return !value.empty() && value.find_first_not_of("0123456789+-.eE") == kNowhere;
}

bool is_toml(std::string_view line) {
  try {
    static_cast<void>(toml::parse(line));
    return true;
  } catch (const toml::parse_error&) {
    return false;
  }
}

std::string mend(std::string_view text) {
  std::string mended;
  while (!text.empty()) {
    size_t end = 0;  // A line ends at the first line break outside a string.
    while (end < text.size() && text[end] != '\n') {
      const bool opaque = std::string_view("#\"'").find(text[end]) != kNowhere;
      const size_t next = opaque ? skip_opaque(text, end) : end + 1;
      end = opaque && text[next - 1] == '\n' ? next - 1 : next;
    }
    const std::string_view line = text.substr(0, end);
    const std::string_view content = trim(line);
    const bool plain = content.empty() || content.starts_with('#') ||
                       (content.find('=') == kNowhere && content.find('\xC2') == kNowhere);
    mended +=
        plain || (!is_bare_decimal(line) && is_toml(line)) ? std::string(line) : mend_line(std::string(line));
    mended += '\n';
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return mended;
}

}  // namespace

toml::table parse_toml(const std::string& text, std::string_view origin) {
  check_structure(text, origin);
  const std::string mended = mend(text);
  check_structure(mended, origin);
  try {
    return toml::parse(mended);
  } catch (const toml::parse_error& error) {
    throw InputError(fmt::format("{}:{}: {}", origin, error.source().begin.line, error.description()));
  }
}

}  // namespace sky
