#include "editor/words/file_names.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
#include "catalogue/main_sight.hpp"

namespace sky {
namespace {

/// With a hyphen for each character that some system refuses in a name. Empty if little else would be left.
std::string safe_in_a_name(std::string text) {
  constexpr size_t kLongest = 60;
  std::replace_if(
      text.begin(), text.end(),
      [](char letter) { return uint8_t(letter) < 0x80 && std::isalnum(letter) == 0 && letter != '_'; }, '-');
  return text.size() > kLongest || text.find_first_not_of('-') != 0 ? "" : text;
}

}  // namespace

std::string suggested_name(const Document& document) {
  if (document.file()) return to_text(document.file()->stem());
  const Scene& scene = document.scene();
  if (const std::optional<SeenSight> seen = main_sight(scene))
    return "starfield-" + safe_in_a_name(Landmark(scene, seen->layer, seen->sight, scene.view).name);
  const std::string seed = safe_in_a_name(scene.seed);
  return seed.empty() ? "starfield-sky" : "starfield-sky-" + seed;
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
