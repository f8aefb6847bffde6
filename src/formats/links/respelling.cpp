#include "formats/links/respelling.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <utility>

namespace sky {

std::string without_respelling(std::string_view text, std::string_view for_en_dash) {
  constexpr int kDeepestEscape = 3;
  // These are the only escapes that can stand in a link or just before it.
  const std::pair<std::string_view, std::string_view> spellings[] = {
      {"%23", "#"},    {"%2D", "-"},    {"%2d", "-"},    {"%5F", "_"},     {"%5f", "_"},
      {"%20", " "},    {"%0D", " "},    {"%0A", " "},    {"\\_", "_"},     {"\\-", "-"},
      {"<wbr>", ""},   {"<wbr/>", ""},  {"<br>", " "},   {"<br/>", " "},   {"&shy;", ""},
      {"\u2010", "-"}, {"\u2011", "-"}, {"\u2212", "-"}, {"\u2014", "--"}, {"\u2013", for_en_dash}};
  std::string plain(text);
  for (int depth = 1; depth < kDeepestEscape; ++depth) boost::replace_all(plain, "%25", "%");
  for (const auto& [spelling, meaning] : spellings) {
    if (plain.find(spelling) != std::string::npos) boost::replace_all(plain, spelling, meaning);
  }
  return plain;
}

}  // namespace sky
