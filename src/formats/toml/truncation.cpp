#include "formats/toml/truncation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "formats/scene_text.hpp"
#include "formats/toml/toml_scanning.hpp"
#include "scene/names.hpp"

namespace sky {
namespace {

size_t line_count(std::string_view text) { return 1 + size_t(std::count(text.begin(), text.end(), '\n')); }

/// Without blank lines or a Markdown fence at its end.
std::string_view without_tail(std::string_view text) {
  return text.substr(0, text.find_last_not_of(" \t\n`") + 1);
}

std::string_view last_statement(std::string_view text) {
  for (size_t end = statement_end(text); end < text.size(); end = statement_end(text))
    text.remove_prefix(end + 1);
  return trim(text);
}

bool is_bare_key(std::string_view word) {
  return !word.empty() &&
         fold_name(word).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == kNowhere;
}

/// Whether the statement ends at a point where a complete statement cannot.
bool is_unfinished(std::string_view statement) {
  if (is_bare_key(statement) || statement.ends_with('=') || fold_name(statement) == "[[layer]]") return true;
  // An open string or bracket would swallow a line break that followed it.
  const std::string continued = std::string(statement) + "\n";
  if (statement_end(continued) == continued.size()) return true;
  for (size_t at = 0; at < statement.size(); ++at) {
    if (!starts_string_or_comment(statement[at]) || statement[at] == '#') continue;
    const size_t end = skip_string_or_comment(statement, at);
    if (end == at + 1 || statement[end - 1] != statement[at]) return true;
    at = end - 1;
  }
  return false;
}

/// The keys that belong under a heading such as [view] or [[layer]], and never at the top of a scene.
std::set<std::string_view> section_keys() {
  std::set<std::string_view> keys{"type", "name"};
  const auto add = [&](const Parameters& parameters) {
    for (const Parameter& parameter : parameters) keys.insert(parameter.key);
  };
  Scene scene;
  add(view_parameters(scene));
  add(parameters_of(scene.image));
  for (Layer layer : layer_types()) add(parameters_of(layer));
  for (const Parameter& parameter : parameters_of(scene)) keys.erase(parameter.key);
  return keys;
}

/// Whether the line is a section's heading, and not the end of a list or a heading that has lost its first
/// bracket.
bool is_heading(std::string_view line) {
  const size_t name = line.find_first_not_of("[ ");
  return line.starts_with('[') && name != kNowhere && std::isalpha(uint8_t(line[name])) != 0 &&
         (line.starts_with("[[") || line.find("]]") == kNowhere);
}

/// Looks for evidence that the start of the text is missing, in the lines before its first heading.
std::optional<std::string> sign_of_missing_start(std::string_view text, size_t error_line) {
  const std::set<std::string_view> keys = section_keys();
  std::optional<std::string> sign;
  size_t number = 1;
  for (; !text.empty(); ++number) {
    const std::string_view line = trim(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    if (is_heading(line)) break;
    const size_t equals = find_bare(line, "=");
    const std::string key = equals < line.size() ? fold_name(trim(line.substr(0, equals))) : "";
    if (key == "format") return std::nullopt;
    const auto ends_in_key = [&](std::string_view whole) { return whole.ends_with(key); };
    if (keys.contains(key)) {
      sign = sign.value_or(fmt::format(
          "{} belongs under a heading such as [view] or [[layer]], and none comes before it", quote(key)));
    } else if (number == 1 && error_line == 1 && std::any_of(keys.begin(), keys.end(), ends_in_key)) {
      sign = "it does not start with a heading or a whole key";
    }
  }
  return error_line < number ? sign : std::nullopt;
}

}  // namespace

std::string explain_with_truncation(const LineError& error, std::string_view text) {
  if (dynamic_cast<const TextLimitError*>(&error) != nullptr) return error.what();
  const std::string_view body = without_tail(text);
  if (body.find_first_of("=[") == kNowhere)
    return "this is not a scene, or the text is cut short: no line has the form key = value";
  const bool at_end = error.line() >= line_count(body);
  if (const std::string_view last = last_statement(body); at_end && is_unfinished(last))
    return fmt::format("the text is cut short: it stops at {}; copy all of it again", quote(last));
  if (const std::optional<std::string> sign = sign_of_missing_start(body, error.line()))
    return fmt::format("the text is cut short, or is not a whole scene: {}", *sign);
  // A word or a number that is cut looks like any other wrong value.
  return at_end && line_count(body) > 1 && !text.ends_with('\n')
             ? fmt::format("{} (this is the last line, so check whether the text is cut short)", error.what())
             : error.what();
}

std::optional<size_t> line_of_unnoticed_cut(std::string_view text, const Scene& scene) {
  const std::string_view body = without_tail(text);
  // Bookmarks come last, and people add them by hand with only their first keys.
  if (body.find("\n[view]") == kNowhere || !scene.bookmarks.empty()) return std::nullopt;
  const std::string whole = write_scene(scene);
  const bool same_so_far = whole.starts_with(body.substr(0, body.rfind('\n') + 1));
  // The same goes for a layer that has only its type and its name.
  const std::string_view last = last_statement(body);
  const bool by_hand = last.starts_with("type ") || last.starts_with("name ");
  const bool stops_early = line_count(body) < line_count(without_tail(whole));
  return same_so_far && stops_early && !by_hand ? std::optional(line_count(body)) : std::nullopt;
}

}  // namespace sky
