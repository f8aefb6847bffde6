#include "formats/palettes/text_palettes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/tokenizer.hpp>
#include <functional>
#include <string>
#include <utility>

#include "formats/line_error.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"

namespace sky {
namespace {

using Words = std::vector<std::string_view>;

Words words_of(std::string_view text) {
  constexpr std::string_view kSeparators = " \t\r\n,;[]\"";
  Words words;
  for (size_t start = text.find_first_not_of(kSeparators); start != kNowhere;) {
    const size_t end = text.find_first_of(kSeparators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(kSeparators, end);
  }
  return words;
}

/// Calls `read` with each line that is not blank, and gives any error the number of its line.
void for_each_line(std::string_view text, const std::function<void(std::string_view)>& read) {
  for (size_t number = 1; !text.empty(); ++number) {
    const size_t end = std::min(text.find('\n'), text.size());
    const std::string_view line = trim(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    try {
      if (!line.empty()) read(line);
    } catch (const InputError& error) {
      throw LineError(number, error.what());
    }
  }
}

std::optional<unsigned> hex_number(std::string_view word, size_t digits) {
  word.remove_prefix(word.starts_with('#') ? 1 : word.starts_with("0x") || word.starts_with("0X") ? 2 : 0);
  if (word.size() != digits || word.find_first_not_of("0123456789abcdefABCDEF") != kNowhere)
    return std::nullopt;
  return unsigned(std::stoul(std::string(word), nullptr, 16));
}

Color required_hex_color(std::string_view word) {
  if (const std::optional<Color> color = hex_color(word)) return *color;
  throw InputError(fmt::format("{} is not a colour; write six hex digits, such as ff8800", quote(word)));
}

/// The words of a line in a list of hex colours. Comments start with ";", "//", or a "#" that starts no
/// colour.
Words hex_words_of(std::string_view line) {
  const Words words = words_of(line.substr(0, std::min(line.find(';'), line.find("//"))));
  const bool comment = !words.empty() && words[0].starts_with('#') && (words[0] == "#" || words.size() > 1) &&
                       !hex_number(words[0], 6) && !hex_number(words[0], 8);
  return comment ? Words() : words;
}

/// Eight hex digits are AARRGGBB to Paint.NET, and RRGGBBAA to CSS. Paint.NET names itself in a comment. In
/// any other file, the alpha is at the end that is more often ff, and after a tie a "#" means CSS.
bool alpha_comes_first(std::string_view text) {
  if (fold_case(text).find("paint.net") != kNowhere) return true;
  int votes_for_first = 0;
  bool css = false;
  for_each_line(text, [&](std::string_view line) {
    for (const std::string_view word : hex_words_of(line)) {
      const std::optional<unsigned> number = hex_number(word, 8);
      if (!number) continue;
      votes_for_first += int(*number >> 24 == 0xFF) - int((*number & 0xFF) == 0xFF);
      css = word.starts_with('#');
    }
  });
  return votes_for_first != 0 ? votes_for_first > 0 : !css;
}

std::vector<Color> read_hex_lines(std::string_view text) {
  const bool alpha_first = alpha_comes_first(text);
  std::vector<Color> colors;
  for_each_line(text, [&](std::string_view line) {
    for (const std::string_view word : hex_words_of(line)) {
      const std::optional<unsigned> number = hex_number(word, 8);
      if (!number) {
        colors.push_back(required_hex_color(word));
      } else if (const unsigned alpha = alpha_first ? *number >> 24 : *number & 0xFF; alpha > 0) {
        colors.push_back(from_hex(alpha_first ? *number & 0xFFFFFF : *number >> 8));
      }
    }
  });
  return colors;
}

std::optional<int> decimal_number(std::string_view word) {
  if (word.empty() || word.size() > 6 || word.find_first_not_of("0123456789") != kNowhere)
    return std::nullopt;
  return std::stoi(std::string(word));
}

/// Adds the colour of a line such as "255 128 0 Orange", unless a fourth number says that it is transparent.
void add_decimal_color(std::string_view line, bool has_alpha, std::vector<Color>& colors) {
  const Words words = words_of(line);
  Color color;
  for (size_t channel = 0; channel < 3; ++channel) {
    const std::optional<int> value = channel < words.size() ? decimal_number(words[channel]) : std::nullopt;
    if (!value || *value > 255)
      throw InputError(fmt::format("{} is not a colour; write three numbers from 0 to 255", quote(line)));
    color[int(channel)] = *value / 255.0;
  }
  if (!has_alpha || words.size() < 4 || decimal_number(words[3]) != 0) colors.push_back(color);
}

/// Aseprite adds the heading "Channels: RGBA". Without it, what follows the blue is the colour's name.
std::vector<Color> read_gimp_palette(std::string_view text) {
  std::vector<Color> colors;
  bool has_alpha = false;
  for_each_line(text, [&](std::string_view line) {
    if (line.starts_with("Channels:")) has_alpha = fold_case(line).ends_with("rgba");
    for (const std::string_view heading : {"#", "GIMP Palette", "Name:", "Columns:", "Channels:"}) {
      if (line.starts_with(heading)) return;
    }
    add_decimal_color(line, has_alpha, colors);
  });
  return colors;
}

/// Three lines give the format's name, its version and the number of colours. Then each colour has a line.
std::vector<Color> read_jasc_palette(std::string_view text) {
  constexpr int kHeadings = 3;
  std::vector<Color> colors;
  int lines = 0;
  int promised = 0;
  for_each_line(text, [&](std::string_view line) {
    if (++lines > kHeadings) return add_decimal_color(line, /*has_alpha=*/true, colors);
    if (lines < kHeadings) return;
    const std::optional<int> count = decimal_number(line);
    if (!count) throw InputError(fmt::format("expected the number of colours, not {}", quote(line)));
    promised = *count;
  });
  if (lines < kHeadings + promised) throw InputError("the file is cut short");
  return colors;
}

/// Lospec's JSON is an object whose "colors" is a list of hex colours.
std::vector<Color> read_json_palette(std::string_view text) {
  const size_t start = text.find('[', text.rfind("\"colors\""));
  const size_t end = text.find(']', start);
  if (end == kNowhere) throw InputError("expected a list such as \"colors\": [\"000020\", \"fff0c8\"]");
  return hex_colors(text.substr(start, end - start));
}

/// A spreadsheet may part them with semicolons or tabs. Here a semicolon starts no comment.
std::vector<std::string> cells_of_row(std::string_view row) {
  using Separator = boost::escaped_list_separator<char>;
  const std::string text(row);
  std::vector<std::string> cells;
  for (const std::string& cell : boost::tokenizer(text, Separator("", ",;\t", "\"")))
    cells.emplace_back(trim(cell));
  return cells;
}

/// The columns that a row of headings gives to the colours: one of hex digits, or those of red, green and
/// blue. It is empty for any other row.
std::vector<size_t> color_columns(const std::vector<std::string>& row) {
  if (std::any_of(row.begin(), row.end(), hex_color)) return {};
  const auto column = [&](std::initializer_list<std::string_view> names) {
    const auto has_name = [&](const std::string& cell) {
      const std::string heading = fold_case(cell);
      return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
        return name == "hex" ? heading.find(name) != kNowhere : heading == name;
      });
    };
    return size_t(std::find_if(row.begin(), row.end(), has_name) - row.begin());
  };
  for (const std::vector<size_t>& columns :
       {std::vector{column({"hex"})},
        {column({"r", "red"}), column({"g", "green"}), column({"b", "blue"})},
        std::vector{column({"color", "colour", "code", "value"})}}) {
    if (*std::max_element(columns.begin(), columns.end()) < row.size()) return columns;
  }
  return {};
}

/// Under headings, each row is a colour. Without them, a row is colours, after up to two cells of other
/// words: a colour's name, or Lospec's name and author.
std::vector<Color> read_csv_palette(std::string_view text) {
  std::string hex_lines;
  std::vector<Color> colors;
  std::vector<size_t> columns;
  bool is_first = true;
  for_each_line(text, [&](std::string_view line) {
    if (line.starts_with("sep=")) return;
    std::vector<std::string> row = cells_of_row(line);
    if (std::all_of(row.begin(), row.end(), std::mem_fn(&std::string::empty))) return;
    if (std::exchange(is_first, false) && !(columns = color_columns(row)).empty()) return;
    std::string wanted;
    if (columns.empty()) {
      const Words first = hex_words_of(row[0]);
      const bool has_name = first.empty() || !(hex_number(first[0], 6) || hex_number(first[0], 8));
      const size_t skipped = has_name ? std::min<size_t>(row.size() - 1, 2) : 0;
      for (size_t column = skipped; column < row.size(); ++column) wanted += row[column] + " ";
    }
    for (const size_t column : columns) wanted += (column < row.size() ? row[column] : "") + " ";
    if (columns.size() == 3) return add_decimal_color(wanted, /*has_alpha=*/false, colors);
    for (const std::string_view word : hex_words_of(wanted)) {
      if (!hex_number(word, 8)) required_hex_color(word);  // Here the number of its line is still known.
    }
    hex_lines += wanted + "\n";
  });
  return columns.size() == 3 ? colors : read_hex_lines(hex_lines);
}

}  // namespace

std::optional<Color> hex_color(std::string_view word) {
  const std::optional<unsigned> number = hex_number(word, 6);
  return number ? std::optional(from_hex(*number)) : std::nullopt;
}

std::vector<Color> hex_colors(std::string_view list) {
  std::vector<Color> colors;
  for (const std::string_view word : words_of(list)) colors.push_back(required_hex_color(word));
  return colors;
}

std::vector<Color> read_text_palette(std::string_view text, std::string_view extension) {
  const std::string_view start = trim(text);
  if (start.starts_with("JASC-PAL")) return read_jasc_palette(text);
  if (start.starts_with("GIMP Palette") || extension == ".gpl") return read_gimp_palette(text);
  if (start.starts_with('{')) return read_json_palette(text);
  return extension == ".csv" ? read_csv_palette(text) : read_hex_lines(text);
}

}  // namespace sky
