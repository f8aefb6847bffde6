#include "sights/names.hpp"

#include <span>
#include <string_view>

#include "sights/rude_words.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

// A name is an opening, then vowels and links in turn, then an ending. What is listed twice is twice as
// common.
constexpr std::string_view kOpenings[] = {"",  "",  "",   "",   "b", "br", "c",  "ch", "cr", "d",  "dr",
                                          "f", "g", "h",  "j",  "k", "l",  "m",  "n",  "p",  "ph", "pr",
                                          "r", "s", "sh", "st", "t", "th", "tr", "v",  "v",  "y",  "z"};
constexpr std::string_view kFirstVowels[] = {"a", "a", "e", "e", "i", "i", "o", "o", "u", "ae", "au", "ei"};
constexpr std::string_view kLaterVowels[] = {"a", "a", "e", "e", "i", "i", "o", "o", "u"};
constexpr std::string_view kPlainLinks[] = {"b", "c", "d", "g", "k", "l",  "l", "m", "n", "n",
                                            "p", "r", "r", "s", "t", "th", "v", "x", "z", "ph"};
constexpr std::string_view kHeavyLinks[] = {"br", "dr", "ld", "ll", "lm", "lt", "lv", "mb", "nd", "nt", "nth",
                                            "rc", "rd", "rg", "rm", "rn", "rv", "sh", "sk", "ss", "st", "tr"};
constexpr std::string_view kEndings[] = {
    "a",   "a",  "ai", "al", "an",  "ar", "as", "ax", "e", "ea", "el", "en", "eon", "es", "eth", "i",  "ia",
    "ian", "ik", "il", "in", "ion", "ir", "is", "ix", "o", "on", "or", "os", "um",  "un", "ur",  "us", "yr"};

std::string spell(Random& random) {
  std::string name;
  const auto add = [&](std::span<const std::string_view> parts) {
    name += parts[size_t(random.below(int(parts.size())))];
  };
  const int links = random.chance(0.4) ? 2 : 3;
  const int heavy = random.below(links + 1);  // More than one would be a mouthful.
  add(kOpenings);
  for (int link = 0; link < links; ++link) {
    link == 0 ? add(kFirstVowels) : add(kLaterVowels);
    link == heavy ? add(kHeavyLinks) : add(kPlainLinks);
  }
  add(kEndings);
  return name;
}

}  // namespace

std::string name_of(uint64_t id) {
  constexpr size_t kLongest = 11;
  Random random(hash_text(id, "name"));
  for (;;) {
    std::string name = spell(random);
    if (name.size() > kLongest || sounds_rude(name)) continue;
    name[0] = char(name[0] - 'a' + 'A');
    return name;
  }
}

}  // namespace sky
