#include "editor/words/wording.hpp"
#include "scene/names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <sstream>

namespace sky {
namespace {

/// Turns "1.5e-3" into "0.0015". The number must have no sign.
std::string without_exponent(std::string digits) {
  const size_t mark = digits.find('e');
  if (mark == std::string::npos) return digits;
  const ptrdiff_t point = ptrdiff_t(std::min(digits.find('.'), mark)) + std::stoi(digits.substr(mark + 1));
  digits.resize(mark);
  std::erase(digits, '.');
  if (point <= 0) return "0." + std::string(size_t(-point), '0') + digits;
  if (point >= std::ssize(digits)) return digits.append(size_t(point) - digits.size(), '0');
  return digits.insert(size_t(point), ".");
}

/// Rounds a decimal number, with halves rounded up. The number must have no sign.
std::string rounded(std::string digits, size_t decimals) {
  const size_t point = digits.find('.');
  if (point == std::string::npos || digits.size() <= point + 1 + decimals) return digits;
  bool carry = digits[point + 1 + decimals] >= '5';
  digits.resize(decimals > 0 ? point + 1 + decimals : point);
  for (auto digit = digits.rbegin(); carry && digit != digits.rend(); ++digit) {
    if (*digit == '.') continue;
    carry = *digit == '9';
    *digit = carry ? '0' : char(*digit + 1);
  }
  return carry ? "1" + digits : digits;
}

std::string without_minus_zero(const std::string& number) {
  return number.starts_with('-') && number.find_first_of("123456789") == std::string::npos ? number.substr(1)
                                                                                           : number;
}

}  // namespace

std::string brief_coordinate(const Coordinate& coordinate, double zoom) {
  constexpr size_t kLongest = 14;
  constexpr double kDigitsADoubling = 0.30103;
  std::string exact = coordinate.text();
  const std::string sign = exact.starts_with('-') ? "-" : "";
  const auto decimals = size_t(std::max(zoom * kDigitsADoubling + 3, 0.0));
  std::string digits =
      without_minus_zero(sign + rounded(without_exponent(exact.substr(sign.size())), decimals));
  if (digits.size() <= kLongest) return digits;
  if (exact.size() <= kLongest) return exact;
  return digits.substr(0, 6) + "…" + digits.substr(digits.size() - 6);
}

std::string brief_zoom(double zoom) { return without_minus_zero(fmt::format("{:.2f}", zoom)); }

std::string age_in_words(std::chrono::seconds age) {
  constexpr std::pair<const char*, int> kUnits[] = {{"day", 86400}, {"hour", 3600}, {"minute", 60}};
  for (const auto& [unit, seconds] : kUnits) {
    if (const auto count = age.count() / seconds; count > 0)
      return fmt::format("{} {}{} ago", count, unit, count > 1 ? "s" : "");
  }
  return "Just now";
}

namespace {

std::string capitalised(std::string words) {
  if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] = char(words[0] - 'a' + 'A');
  return words;
}

}  // namespace

std::string title_of(std::string_view key) {
  std::string title(key);
  if (const size_t at = title.find("color"); at != std::string::npos) title.insert(at + 4, 1, 'u');
  std::replace_if(
      title.begin(), title.end(), [](char letter) { return letter == '_' || letter == '-'; }, ' ');
  const bool own_capitals = title.size() > 1 && title[1] >= 'A' && title[1] <= 'Z';  // As in "sRGB".
  return own_capitals ? title : capitalised(title);
}

std::string label_of(const Parameter& parameter) {
  return parameter.label.empty() ? title_of(parameter.key) : std::string(parameter.label);
}

namespace {

/// Describes which parameters differ. The result is empty if none does.
std::string changed_parameters(const Parameters& before, const Parameters& after) {
  std::vector<const Parameter*> changed;
  for (const Parameter& parameter : after) {
    if (parameter.get() != before.find(parameter.key).get()) changed.push_back(&parameter);
  }
  if (changed.size() < 2) return changed.empty() ? "" : label_of(*changed[0]);
  if (std::all_of(changed.begin(), changed.end(),
                  [](const Parameter* one) { return one->type_name() == "color"; }))
    return "the colours";
  // Editing one of these also changes other parameters, so name only the one that the user edited.
  for (const Parameter* one : changed) {
    if (one->key == "arrangement" || one->key == "rings") return label_of(*one);
  }
  return changed[0]->group == "Mask"               ? "the mask"
         : changed[0]->type_name() == "coordinate" ? "the place"
                                                   : fmt::format("{} settings", changed.size());
}

/// The first of `some` whose name is not among `others`.
const Layer* missing_from(const Scene& some, const Scene& others) {
  for (const Layer& layer : some.layers) {
    if (std::none_of(others.layers.begin(), others.layers.end(),
                     [&](const Layer& other) { return other.name == layer.name; }))
      return &layer;
  }
  return nullptr;
}

}  // namespace

std::string change_in_words(Scene before, Scene after) {
  const Layer* added = missing_from(after, before);
  const Layer* removed = missing_from(before, after);
  if (added != nullptr && removed != nullptr) return "renaming " + removed->name;
  if (added != nullptr) return "adding " + added->name;
  if (removed != nullptr) return "removing " + removed->name;
  std::vector<std::string> changes;
  for (size_t index = 0; index < after.layers.size(); ++index) {
    Layer& old = before.layers[index];
    Layer& now = after.layers[index];
    if (old.name != now.name || old.type() != now.type()) return "the order of the layers";
    if (old != now)
      changes.push_back(changed_parameters(parameters_of(old), parameters_of(now)) + " of " + now.name);
  }
  if (!changes.empty())
    return changes.size() == 1 ? changes[0] : fmt::format("changes to {} layers", changes.size());
  const std::string settings = changed_parameters(parameters_of(before), parameters_of(after)) +
                               changed_parameters(parameters_of(before.image), parameters_of(after.image));
  return settings.empty() && before.bookmarks != after.bookmarks
             ? (std::any_of(after.bookmarks.begin(), after.bookmarks.end(),
                            std::mem_fn(&Bookmark::keeps_settings))
                    ? "a change to the keys"
                    : "a change to the bookmarks")
             : settings;
}

bool matches_search(std::string_view query, const std::string& about) {
  // Each string is a word followed by its synonyms. Searching for a synonym also finds the first word.
  constexpr const char* kSynonyms[] = {"colour color hue tint palette red green purple pink orange",
                                       "bright brighter dim dimmer darker exposure intensity",
                                       "size big bigger small smaller radius scale fineness",
                                       "many more fewer less amount number count density abundance coverage",
                                       "mask area corner side where region",
                                       "glow bloom halo glare",
                                       "spikes flare rays cross diffraction",
                                       "twinkle flicker sparkle blink",
                                       "drift animate motion speed churn",
                                       "opacity transparent transparency alpha",
                                       "seed random shuffle",
                                       "parallax depth distance",
                                       "angle rotate rotation turn",
                                       "band milky",
                                       "nebula cloud fog gas smoke"};
  const std::string folded = fold_name(about);
  const auto words_of = [](std::string_view text) {
    std::istringstream stream{std::string(text)};
    return std::vector<std::string>(std::istream_iterator<std::string>(stream), {});
  };
  const auto is_there = [&](const std::string& word) {
    return folded.find(fold_name(word)) != std::string::npos;
  };
  const std::vector<std::string> asked = words_of(query);
  return std::all_of(asked.begin(), asked.end(), [&](const std::string& word) {
    return is_there(word) || std::any_of(std::begin(kSynonyms), std::end(kSynonyms), [&](const char* line) {
             const std::vector<std::string> alike = words_of(line);
             return std::count(alike.begin(), alike.end(), fold_name(word)) > 0 && is_there(alike.front());
           });
  });
}

std::string sentence(std::string message) { return capitalised(std::move(message)) + "."; }

}  // namespace sky
