#include "formats/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

#include "formats/color_names.hpp"
#include "formats/palette_text.hpp"
#include "formats/paths.hpp"
#include "formats/pictures/color_picture.hpp"
#include "formats/pictures/data_uri.hpp"
#include "formats/pictures/grey_png.hpp"
#include "formats/pictures/picture_decoder.hpp"
#include "formats/pictures/shape_picture.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Spells a number with a point, an ASCII minus and no plus.
std::string plain_number(std::string_view text) {
  std::string number(trim(text));
  if (number.starts_with("−")) number.replace(0, std::string_view("−").size(), "-");
  if (number.starts_with('+') && !number.starts_with("+-")) number.erase(0, 1);
  const size_t comma = number.find(',');
  if (comma == kNowhere || comma != number.rfind(',') || number.find('.') != kNowhere) return number;
  const std::string whole = number.substr(0, comma);
  const std::string rest = number.substr(comma + 1);
  const size_t whole_digits = whole.size() - std::min(whole.find_first_not_of("-0"), whole.size());
  if (rest.size() == 3 && rest.find_first_not_of("0123456789") == kNowhere && whole_digits >= 1 &&
      whole_digits <= 3) {
    throw InputError(
        fmt::format("{} is ambiguous; write {}{} or {}.{}", quote(number), whole, rest, whole, rest));
  }
  number[comma] = '.';
  return number;
}

bool names_infinity_or_nan(std::string_view number) {
  const std::string word = fold_case(number.substr(number.starts_with('-') ? 1 : 0));
  return word == "inf" || word == "infinity" || word == "nan";
}

/// The numbers of a list such as `[1, 0.5, 0]`, `rgb(255 128 0)` or `0,5; 0,25; 1`.
std::vector<double> parse_numbers(std::string_view text) {
  const std::string_view separators = text.find(';') == kNowhere ? "[](), \t\n" : "[](); \t\n";
  std::vector<double> numbers;
  for (size_t start = text.find_first_not_of(separators); start != kNowhere;) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    numbers.push_back(parse_number(text.substr(start, end - start)));
    start = text.find_first_not_of(separators, end);
  }
  return numbers;
}

bool parse_bool(std::string_view text) {
  return match_name(text, {"true", "false", "yes", "no", "on", "off", "1", "0"}, "switch position") % 2 == 0;
}

Color parse_color(std::string_view text) {
  const std::string folded = fold_case(trim(text));
  if (const std::optional<Color> named = named_color(folded)) return *named;
  std::string_view rest = folded;
  const auto malformed = [&] {
    return InputError(fmt::format(
        "{} is not a colour; write orange, \"#ff8800\", [1.0, 0.5, 0.0] or [255, 136, 0]", quote(text)));
  };
  if (rest.find_first_of(",; ") == kNowhere) {
    rest.remove_prefix(rest.starts_with('#') ? 1 : rest.starts_with("0x") ? 2 : 0);
    std::string digits;
    for (const char digit : rest.substr(0, 7)) digits.append(rest.size() == 3 ? 2 : 1, digit);
    if (digits.size() != 6 || digits.find_first_not_of("0123456789abcdef") != kNowhere) throw malformed();
    return from_hex(unsigned(std::stoul(digits, nullptr, 16)));
  }
  const bool css = rest.starts_with("rgb");
  const std::vector<double> parts = parse_numbers(rest.substr(css ? 3 : 0));
  if (parts.size() != 3) throw malformed();
  const auto [least, most] = std::minmax_element(parts.begin(), parts.end());
  const bool whole =
      std::all_of(parts.begin(), parts.end(), [](double part) { return part == std::floor(part); });
  if (*least < 0 || *most > (whole ? 255 : 1)) {
    throw InputError(fmt::format(
        "{} is out of range: use decimals from 0 to 1, or whole numbers from 0 to 255", quote(text)));
  }
  return Color(parts[0], parts[1], parts[2]) / (*most > 1 || (css && whole) ? 255.0 : 1.0);
}

Curve parse_curve(std::string_view text, const Range& range) {
  const std::vector<double> numbers = parse_numbers(text);
  if (numbers.empty() || numbers.size() % 2 != 0 || numbers.size() > 2 * limits::kCurvePoints) {
    throw InputError(
        fmt::format("expected 1 to {} pairs, such as [[0, 1], [40, 1], [80, 0]]", limits::kCurvePoints));
  }
  Curve curve;
  for (size_t index = 0; index < numbers.size(); index += 2) {
    const glm::dvec2 point(numbers[index], numbers[index + 1]);
    if (point.x < (curve.empty() ? range.min : curve.back().x) || point.x > range.max || point.y < 0 ||
        point.y > 1) {
      throw InputError(
          fmt::format("point {} is out of range: distances rise from {} to {}, and values lie from 0 to 1",
                      curve.size() + 1, range.min, range.max));
    }
    curve.push_back(point);
  }
  return curve;
}

std::string parse_text(const Parameter& parameter, std::string_view text) {
  if (!parameter.choices.empty())
    return std::string(parameter.choices[match_name(text, parameter.choices, "choice")]);
  return checked_text(text);
}

/// `stored` reads a picture that is within the text, and `imported` one from a file that the text names.
template <class Image, class Stored, class Imported>
Image parse_image(std::string_view text, const std::optional<Path>& folder, Stored stored,
                  Imported imported) {
  if (text.empty()) return {};
  if (is_data_uri(text)) return stored(file_of_data_uri(text));
  if (!folder) throw InputError(kNoFilesHere);
  const Path path = resolve_path(*folder, to_path(text));
  std::error_code ignored;
  // A scene from elsewhere must not be able to make us wait on a pipe or a device.
  if (!std::filesystem::is_regular_file(path, ignored))
    throw InputError(fmt::format("there is no picture file at {}", quote(to_text(path))));
  std::string bytes = read_file(path, kPictureFileBytes);
  try {
    return imported(std::move(bytes));
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", to_text(path), error.what()));
  }
}

std::string format_number(double number) {
  const std::string text = fmt::format("{}", number);
  return text.find_first_of(".e") == kNowhere ? text + ".0" : text;
}

struct Formatter {
  std::string operator()(bool value) const { return value ? "true" : "false"; }
  std::string operator()(int value) const { return std::to_string(value); }
  std::string operator()(double value) const { return format_number(value); }
  std::string operator()(const std::string& value) const { return value; }
  std::string operator()(const Coordinate& value) const { return value.text(); }
  std::string operator()(const GreyImage& value) const { return value.empty() ? "" : data_uri(value.png()); }
  std::string operator()(const ColorImage& value) const {
    return value.empty() ? "" : data_uri(value.data()->file, value.blends_in_srgb());
  }
  std::string operator()(const PixelPalette& value) const { return palette_text(value); }
  std::string operator()(const Color& value) const {
    const auto byte = [](double part) { return unsigned(std::lround(part * 255)); };
    const unsigned hex = byte(value.r) << 16 | byte(value.g) << 8 | byte(value.b);
    if (from_hex(hex) == value) return fmt::format("#{:06x}", hex);
    return fmt::format("[{}, {}, {}]", format_number(value.r), format_number(value.g),
                       format_number(value.b));
  }
  std::string operator()(const Curve& value) const {
    std::vector<std::string> points;
    for (const glm::dvec2& point : value)
      points.push_back(fmt::format("[{}, {}]", format_number(point.x), format_number(point.y)));
    return fmt::format("[{}]", fmt::join(points, ", "));
  }
};

}  // namespace

double parse_number(std::string_view text) {
  const std::string number = plain_number(text);
  // std::from_chars for a double is missing from Apple's standard library, and strtod follows the locale.
  std::istringstream stream(number);
  stream.imbue(std::locale::classic());
  double value = 0;
  stream >> value;
  // The stream fails both on nonsense and on a number that is out of range. Only nonsense is read as zero.
  const bool decimal = number.find_first_not_of("0123456789.eE+-") == kNowhere && !number.starts_with('+') &&
                       stream.eof() && (!stream.fail() || value != 0);
  if (decimal ? stream.fail() && std::abs(value) > 1 : names_infinity_or_nan(number))
    throw InputError(fmt::format("{} is not a finite number", quote(text)));
  if (!decimal) throw InputError(fmt::format("expected a number, not {}", quote(text)));
  return value;
}

double parse_number(std::string_view text, const Range& range) {
  const double value = parse_number(text);
  if (value < range.min || value > range.max) {
    throw InputError(
        fmt::format("{} is out of range: it must be from {} to {}", value, range.min, range.max));
  }
  return value;
}

int parse_integer(std::string_view text, const Range& range) {
  const double value = parse_number(text, range);
  if (value != std::floor(value)) throw InputError(fmt::format("expected a whole number, not {}", value));
  return int(value);
}

Value parse_value(const Parameter& parameter, std::string_view text, const std::optional<Path>& folder) {
  const Value current = parameter.get();
  if (std::holds_alternative<bool>(current)) return parse_bool(text);
  if (std::holds_alternative<int>(current)) return parse_integer(text, parameter.range);
  if (std::holds_alternative<double>(current)) return parse_number(text, parameter.range);
  if (std::holds_alternative<Color>(current)) return parse_color(text);
  if (std::holds_alternative<Coordinate>(current)) return Coordinate::parse(plain_number(text));
  if (std::holds_alternative<Curve>(current)) return parse_curve(text, parameter.range);
  if (std::holds_alternative<GreyImage>(current))
    return parse_image<GreyImage>(text, folder, grey_from_png, shape_of_picture);
  if (std::holds_alternative<ColorImage>(current)) {
    const auto stored = [&](std::string file) {
      return stored_color_image(std::move(file), says_srgb_blending(text));
    };
    return parse_image<ColorImage>(text, folder, stored, import_color_image);
  }
  if (std::holds_alternative<PixelPalette>(current)) return parse_palette(text, folder);
  return parse_text(parameter, text);
}

std::string format_value(const Value& value) { return std::visit(Formatter{}, value); }

}  // namespace sky
