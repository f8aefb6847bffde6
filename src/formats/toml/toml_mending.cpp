#include "formats/toml/toml_mending.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <array>

#include "formats/line_error.hpp"
#include "formats/toml/toml_scanning.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr std::string_view kDecimalLetters = "0123456789+-.eE";

bool is_toml(std::string_view statement) {
  try {
    static_cast<void>(toml::parse(statement));
    return true;
  } catch (const toml::parse_error&) {
    return false;
  }
}

/// Whether this decimal may have more digits, or a larger exponent, than a double can hold.
bool is_too_precise(std::string_view number) {
  constexpr size_t kSafeDigits = 15;
  constexpr size_t kSafeExponentLetters = 3;  // With its sign.
  const size_t exponent = std::min(number.find_first_of("eE"), number.size());
  return exponent > kSafeDigits || number.size() - exponent > kSafeExponentLetters;
}

/// Quotes each value for which `is_too_precise` holds, including those in inline tables.
std::string with_long_numbers_quoted(std::string_view statement) {
  std::string quoted;
  size_t copied = 0;
  for (size_t at = find_bare(statement, "="); at < statement.size(); at = find_bare(statement, "=", at + 1)) {
    const size_t start = std::min(statement.find_first_not_of(" \t", at + 1), statement.size());
    const size_t end = std::min(statement.find_first_not_of("0123456789+-.eE_", start), statement.size());
    const bool whole_value =
        end == statement.size() || std::string_view(" \t\n,}#").find(statement[end]) != kNowhere;
    std::string number(statement.substr(start, end - start));
    std::erase(number, '_');
    if (!whole_value || !is_too_precise(number)) continue;
    if (number.starts_with('+')) number.erase(0, 1);
    quoted.append(statement.substr(copied, start - copied)).append("'").append(number).append("'");
    copied = end;
  }
  return quoted.append(statement.substr(copied));
}

/// Replaces a word processor's punctuation, such as curly quotes, with ASCII. Text inside straight quotes is
/// left alone.
std::string with_plain_punctuation(std::string_view line) {
  static constexpr std::array<std::pair<std::string_view, char>, 6> kLookalikes{
      {{"\u00A0", ' '}, {"“", '"'}, {"”", '"'}, {"„", '"'}, {"‘", '\''}, {"’", '\''}}};
  std::string plain;
  // A curly or unclosed quote makes it impossible to tell where later strings begin.
  bool trust_quotes = true;
  for (size_t length = 1; !line.empty(); line.remove_prefix(std::exchange(length, 1))) {
    if (trust_quotes && starts_string_or_comment(line[0])) {
      const size_t end = skip_string_or_comment(line, 0);
      trust_quotes = end > 1 && line[end - 1] == line[0];
      if (trust_quotes) length = end;
    }
    const auto found = std::find_if(kLookalikes.begin(), kLookalikes.end(),
                                    [&](const auto& pair) { return line.starts_with(pair.first); });
    if (found == kLookalikes.end()) {
      plain += line.substr(0, length);
    } else {
      plain += found->second;
      length = found->first.size();
      trust_quotes = trust_quotes && found->second == ' ';
    }
  }
  return plain;
}

/// Refuses an unquoted text such as `Orion #7`. The '#' may start a comment or belong to the text, and a
/// wrong guess would go unnoticed.
void refuse_unclear_comment(std::string_view key, std::string_view value) {
  const size_t sign = value.find('#', 1);
  if (sign == kNowhere || (fold_name(key) != "seed" && fold_name(key) != "name")) return;
  const bool attached = value[sign - 1] != ' ' && value[sign - 1] != '\t';
  const bool numbers = sign + 1 < value.size() && value[sign + 1] >= '0' && value[sign + 1] <= '9';
  if (!attached && !numbers) return;
  throw InputError(fmt::format("{}: {} is ambiguous, since # starts a comment; put the text in quotes",
                               trim(key), quote(value)));
}

/// `1,5`, `True`, `loose` or `#ff8800` is quoted, and then read by the rules for typed values.
std::string with_value_quoted(const std::string& line) {
  const size_t equals = find_bare(line, "=");
  if (equals == line.size()) return line;
  const std::string_view rest = trim(std::string_view(line).substr(equals + 1));
  const std::string_view value = trim(rest.substr(0, rest.find('#', 1)));
  if (rest.starts_with("# ") || value.empty() || value.find_first_of("\"'[]{}=") != kNowhere) return line;
  if (line.find('#') != kNowhere && !is_toml(line)) refuse_unclear_comment(line.substr(0, equals), rest);
  return fmt::format("{} '{}'", line.substr(0, equals + 1), value);
}

/// `seed = 1.50` is the text "1.50".
bool is_bare_decimal(std::string_view line) {
  const size_t equals = line.find('=');
  if (equals == kNowhere || line.substr(0, equals).find_first_of("#\"'") != kNowhere) return false;
  const std::string_view value = trim(line.substr(equals + 1, line.find('#', equals) - equals - 1));
  return !value.empty() && value.find_first_not_of(kDecimalLetters) == kNowhere;
}

void append_mended(std::string& mended, std::string_view statement) {
  if (trim(statement).starts_with("```")) return;  // The fence of a scene that was copied from Markdown.
  // Only statements with an '=' are tried on the parser, which is slow to fail. The limit on the number of
  // keys then bounds the time.
  if (find_bare(statement, "=") == statement.size()) {
    mended += statement.find('\xC2') == kNowhere ? std::string(statement) : with_plain_punctuation(statement);
    return;
  }
  const bool one_line = find_bare(statement, "\n") == statement.size();
  if (const std::string exact = with_long_numbers_quoted(statement);
      !(one_line && is_bare_decimal(statement)) && is_toml(exact)) {
    mended += exact;
    return;
  }
  for (size_t start = 0, end = 0; end < statement.size(); start = end + 1) {
    end = find_bare(statement, "\n", start);
    const std::string plain = with_plain_punctuation(statement.substr(start, end - start));
    mended += with_long_numbers_quoted(with_value_quoted(plain));
    if (end < statement.size()) mended += '\n';
  }
}

}  // namespace

std::string mend_toml(std::string_view text) {
  std::string mended;
  try {
    for (size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
      end = statement_end(text);
      append_mended(mended, text.substr(0, end));
      mended += '\n';
    }
  } catch (const InputError& error) {
    throw LineError(1 + size_t(std::count(mended.begin(), mended.end(), '\n')), error.what());
  }
  return mended;
}

}  // namespace sky
