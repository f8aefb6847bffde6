#include "formats/toml_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "formats/toml_mending.hpp"
#include "formats/toml_scanning.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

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

}  // namespace

toml::table parse_toml(const std::string& text, std::string_view origin) {
  check_structure(text, origin);
  const std::string mended = mend_toml(text, origin);
  check_structure(mended, origin);
  try {
    return toml::parse(mended);
  } catch (const toml::parse_error& error) {
    throw InputError(fmt::format("{}:{}: {}", origin, error.source().begin.line, error.description()));
  }
}

}  // namespace sky
