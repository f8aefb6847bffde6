#include "catalogue/search_words.hpp"

#include <boost/algorithm/string.hpp>

#include "catalogue/vocabulary.hpp"
#include "scene/unicode.hpp"

namespace sky {
namespace {

using Phrase = std::span<const std::string>;

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

/// A possessive ending becomes the word "s".
std::vector<std::string> words_in(std::string_view text) {
  std::string folded = fold_case(text.substr(0, SearchWords::kMostLetters));
  boost::replace_all(folded, "’", "'");
  std::vector<std::string> words;
  boost::split(words, folded, [](char letter) { return uint8_t(letter) < 128 && std::isalnum(letter) == 0; });
  std::erase(words, "");
  return words;
}

bool is_form_of(const std::string& typed, const std::string& known, bool may_be_begun) {
  return typed == known || typed == known + "s" || typed == known + "es" || typed == known + "e" ||
         (known.ends_with('y') && typed == known.substr(0, known.size() - 1) + "ies") ||
         (may_be_begun && known.starts_with(typed));
}

/// The longest term that the words start with.
const Term* term_at(Phrase words, bool may_be_begun) {
  constexpr size_t kFewestLetters = 3;
  const Term* longest = nullptr;
  for (const Term& term : vocabulary()) {
    bool matches = term.words.size() <= words.size() &&
                   (longest == nullptr || term.words.size() > longest->words.size());
    for (size_t index = 0; matches && index < term.words.size(); ++index)
      matches = is_form_of(
          words[index], term.words[index],
          may_be_begun && index + 1 == words.size() && (index > 0 || words[0].size() >= kFewestLetters));
    if (matches) longest = &term;
  }
  return longest;
}

/// A later noun wins over an earlier one that it cannot agree with, as "moon" does in "desert moon".
void narrow(SightFilter& filter, const SightFilter& by) {
  filter.traits.add(by.traits);
  filter.lacks.add(by.lacks);
  filter.has_eclipse |= by.has_eclipse;
  if (!by.family) return;
  if (filter.family != by.family) filter.classes.clear();
  filter.family = by.family;
  std::erase_if(filter.classes, [&](std::string_view name) {
    return !by.classes.empty() && std::find(by.classes.begin(), by.classes.end(), name) == by.classes.end();
  });
  if (filter.classes.empty()) filter.classes = by.classes;
}

bool is_filler(const std::string& word) {
  return is_one_of(word,
                   {"a",      "an",   "the",   "and",       "of",     "on",      "in",    "at",   "to",
                    "me",     "its",  "like",  "find",      "show",   "some",    "any",   "near", "nearest",
                    "nearby", "with", "that",  "has",       "having", "night",   "total", "s",    "i",
                    "could",  "can",  "where", "somewhere", "place",  "without", "no",    "not"});
}

bool orbits_something(const SightFilter& filter) {
  return filter.family >= Family::kPlanet && filter.family <= Family::kComet;
}

/// How a term counts, by the words before it.
enum class Sense { kIs, kHas, kLacks };

SightFilter meaning_of(const Term& term, Sense sense) {
  if (sense == Sense::kLacks) return {.lacks = term.as_trait.empty() ? term.filter.traits : term.as_trait};
  return sense == Sense::kHas && !term.as_trait.empty() ? SightFilter{.traits = term.as_trait} : term.filter;
}

/// Reads words into `filter`, and returns those that follow a word for what it goes round.
Phrase read_phrase(Phrase words, SightFilter& filter, std::vector<std::string>& unknown) {
  Sense sense = Sense::kIs;
  while (!words.empty()) {
    const std::string& word = words.front();
    const Term* term = term_at(words, false);
    if (term == nullptr && orbits_something(filter) &&
        is_one_of(word, {"of", "around", "round", "orbiting", "circling"}))
      return words.subspan(1);
    if (word == "s" && filter.family) filter = {.host = std::make_shared<SightFilter>(filter)};
    if (filter.family && is_one_of(word, {"with", "has", "having", "and"})) sense = Sense::kHas;
    if (is_one_of(word, {"without", "no", "not"})) sense = Sense::kLacks;
    if (term == nullptr && !is_filler(word)) term = term_at(words, true);
    const SightFilter meaning = term != nullptr ? meaning_of(*term, sense) : SightFilter();
    if (meaning.families().empty() && !is_filler(word)) unknown.push_back(word);
    narrow(filter, meaning);
    if (term != nullptr && sense == Sense::kLacks) sense = Sense::kHas;
    words = words.subspan(term != nullptr ? term->words.size() : 1);
  }
  return words;
}

}  // namespace

SearchWords read_search_words(std::string_view text) {
  const std::vector<std::string> words = words_in(text);
  SearchWords read;
  SightFilter filter, host;
  for (Phrase rest = read_phrase(words, filter, read.unknown); !rest.empty();)
    rest = read_phrase(rest, host, read.unknown);
  if (!host.families().empty()) {
    // Only a sun has planets, and of those only a pair is two.
    if (filter.family != Family::kMoon && !host.family)
      filter.traits.add(host.traits);
    else
      filter.host = std::make_shared<SightFilter>(host);
  }
  // The finest eclipses are those in which air glows around the dark disc, or a sky goes dark.
  if (filter.has_eclipse && filter.classes.empty() && filter.family != Family::kMoon && !filter.host)
    filter.traits.add({Trait::kAir, Trait::kMoons});
  if (!filter.families().empty()) read.filter = filter;
  return read;
}

}  // namespace sky
