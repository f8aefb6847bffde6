#include "editor/file_names.hpp"

#include <fmt/core.h>

namespace sky {

std::string suggested_name(const Document& document) {
  constexpr size_t kLongest = 60;
  if (document.file()) return to_text(document.file()->stem());
  std::string name = document.scene().seed;
  std::replace_if(
      name.begin(), name.end(),
      [](char letter) { return uint8_t(letter) < 0x80 && std::isalnum(letter) == 0 && letter != '_'; }, '-');
  return name.size() > kLongest || name.find_first_not_of('-') != 0 ? "sky" : name;
}

Path next_free_name(const Path& last, const std::string& extension) {
  constexpr size_t kMostDigits = 6;
  std::string stem = to_text(last.stem());
  int number = 1;
  const size_t mark = stem.find_last_not_of("0123456789");
  if (mark != std::string::npos && stem[mark] == '-' && mark + 1 < stem.size() &&
      stem.size() - mark - 1 <= kMostDigits) {
    number = std::stoi(stem.substr(mark + 1));
    stem.resize(mark);
  }
  for (std::error_code ignored;;) {
    Path path = last.parent_path() / to_path(fmt::format("{}-{}{}", stem, ++number, extension));
    if (!std::filesystem::exists(path, ignored)) return path;
  }
}

}  // namespace sky
