#include "formats/toml/toml_source.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/line_error.hpp"
#include "formats/toml/toml_mending.hpp"
#include "formats/toml/toml_scanning.hpp"
#include "scene/limits.hpp"

namespace sky {
namespace {

/// The parser recurses and allocates for each item, so depth and count are checked before it runs.
void check_structure(std::string_view text) {
  int brackets = 0;
  int dots = 0;
  size_t items = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    switch (text[at]) {
      case '#':
      case '"':
      case '\'': at = skip_string_or_comment(text, at) - 1; break;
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
    const size_t line = 1 + size_t(std::count(text.begin(), text.begin() + ptrdiff_t(at), '\n'));
    throw TextLimitError(
        line, deep ? fmt::format("nested deeper than the limit of {}", limits::kNesting)
                   : fmt::format("more keys and values than the limit of {}", limits::kSceneItems));
  }
}

}  // namespace

toml::table parse_toml(const std::string& text) {
  check_structure(text);
  const std::string mended = mend_toml(text);
  check_structure(mended);
  try {
    return toml::parse(mended);
  } catch (const toml::parse_error& error) {
    throw LineError(error.source().begin.line, std::string(error.description()));
  }
}

}  // namespace sky
