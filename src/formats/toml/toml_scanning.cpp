#include "formats/toml/toml_scanning.hpp"

#include <algorithm>
#include <string>

namespace sky {

size_t skip_string_or_comment(std::string_view text, size_t start) {
  const char opener = text[start];
  if (opener == '#') return std::min(text.find('\n', start), text.size());
  const std::string triple(3, opener);
  const bool multiline = text.substr(start, 3) == triple;
  for (size_t at = start + (multiline ? 3 : 1); at < text.size(); ++at) {
    if (text[at] == '\\' && opener == '"') {
      ++at;
    } else if (multiline && text[at] == opener && text.substr(at, 3) == triple) {
      return std::min(text.find_first_not_of(opener, at), text.size());
    } else if (!multiline && (text[at] == opener || text[at] == '\n')) {
      return text[at] == opener ? at + 1 : at;
    }
  }
  return text.size();
}

size_t find_bare(std::string_view text, std::string_view letters, size_t start) {
  while (start < text.size() && std::find(letters.begin(), letters.end(), text[start]) == letters.end())
    start = starts_string_or_comment(text[start]) ? skip_string_or_comment(text, start) : start + 1;
  return start;
}

size_t statement_end(std::string_view text) {
  int depth = 0;
  for (size_t at = 0;; ++at) {
    at = find_bare(text, "[]{}\n", at);
    if (at == text.size() || (text[at] == '\n' && depth <= 0)) return at;
    if (text[at] != '\n') depth += text[at] == '[' || text[at] == '{' ? 1 : -1;
  }
}

}  // namespace sky
