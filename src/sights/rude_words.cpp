#include "sights/rude_words.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <string>

namespace sky {
namespace {

// A name that is refused is rolled again, so each word that is added here changes some names, and none may be
// taken out. A ^ stands for the start of the name, and a $ for its end. Words that are also harmless
// syllables are listed only where they stand out.

/// Refused as they are spelt.
constexpr std::string_view kSpellings[] = {
    "anal", "anus", "ass", "coc",  "cum", "cunt",   "dik",   "dic",  "dild", "fag",  "fuc",
    "fuk",  "phuc", "kik", "nazi", "neg", "nig",    "pedo",  "peni", "piss", "porn", "puss",
    "rape", "rapi", "sex", "shit", "tit", "retard", "semen", "turd", "urin", "vagi", "vulv"};

/// Refused however they are spelt. They are written as `sound_of` gives them.
constexpr std::string_view kSounds[] = {
    // English, and what all the languages share.
    "anal", "anus", "^arse", "bitch", "bolok", "^boner", "chink", "^dago", "dik", "dild", "fag", "falik",
    "falus", "fekal", "felat", "fuk", "hitler", "^homo", "^hore", "jiz", "kike", "klit", "kok", "kondom",
    "kum", "kunil", "kunt", "lesb", "moron", "natsi", "nazi", "neg", "nig", "^orgi", "orgas", "^paki", "pedo",
    "peni", "^pis", "pis$", "porn", "rektu", "seks", "semen", "^shat", "shit", "skrot", "slut", "sperm",
    "^spik", "tit", "turd", "urin", "vank", "bastard", "erotik", "genital", "insest", "koitus", "kretin",
    "molest", "rektal", "sodom", "testik", "vomit",
    // Japanese.
    "bukak", "hentai", "lolikon",
    // German, Dutch and Scandinavian.
    "arsh", "fike", "fiki", "fotz", "^fita", "^hure", "kake", "^kuk", "^kut", "^mose", "sheis", "shlamp",
    // French.
    "bordel", "enkul", "konar", "konas", "merd", "^nike", "^pede", "pute", "puthe", "salop",
    // Spanish, Italian and Portuguese.
    "buset", "chupa", "^fika", "^figa", "^foda", "^fode", "^joder", "kabron", "^kaga", "kaka", "^karal",
    "kazo", "kojon", "kulo", "^marik", "mierd", "pendej", "puta", "putha", "putho", "puto", "stronz",
    "^verga", "zokola",
    // Polish and Russian.
    "^dupa", "^huj", "^jeba", "^jebi", "kurv", "mudak", "pidar", "pidor", "pizd", "^suka"};

/// One spelling for each sound: f for ph, k or s for c, ks for x, i for y, e for ae, and no doubled letter.
std::string sound_of(std::string_view name) {
  std::string sound;
  for (size_t at = 0; at < name.size(); ++at) {
    const char next = at + 1 < name.size() ? name[at + 1] : ' ';
    std::string_view heard = name.substr(at, 1);
    if (heard == "p" && next == 'h') {
      heard = "f";
      ++at;
    } else if (heard == "c" && next != 'h') {
      heard = next == 'e' || next == 'i' || next == 'y' ? "s" : "k";
    } else if (heard == "x") {
      heard = "ks";
    } else if (heard == "y") {
      heard = "i";
    } else if (heard == "a" && next == 'e') {
      continue;
    }
    for (const char letter : heard) {
      if (!sound.ends_with(letter)) sound += letter;
    }
  }
  return sound;
}

bool holds_any(std::string_view text, std::span<const std::string_view> words) {
  // Nearly every word is ruled out by its first two letters, which keeps naming a large map quick.
  std::array<uint32_t, 32> followers{};
  for (size_t at = 0; at + 1 < text.size(); ++at)
    followers[size_t(text[at] & 31)] |= 1U << (text[at + 1] & 31);
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return (followers[size_t(word[0] & 31)] >> (word[1] & 31) & 1) != 0 &&
           text.find(word) != std::string_view::npos;
  });
}

}  // namespace

bool sounds_rude(std::string_view name) {
  return holds_any(name, kSpellings) || holds_any('^' + sound_of(name) + '$', kSounds);
}

}  // namespace sky
