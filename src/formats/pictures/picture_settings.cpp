#include "formats/pictures/picture_settings.hpp"

#include <fmt/format.h>

#include "formats/toml/toml_source.hpp"
#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky {

std::string PictureSettings::text() const {
  return fmt::format("width = {}\nheight = {}\ndepth = {}\ntransparent = {}\ntileable = {}\n", size.x, size.y,
                     sixteen_bits ? 16 : 8, transparent, tileable);
}

std::optional<PictureSettings> PictureSettings::parse(const std::string& text) {
  try {
    const toml::table table = parse_toml(text);
    const auto number = [&](const char* key) {
      return parse_integer(table[key].value_or<std::string>(""), {1, limits::kPictureSide});
    };
    return PictureSettings{{number("width"), number("height")},
                           number("depth") == 16,
                           table["transparent"].value_or(false),
                           table["tileable"].value_or(false)};
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace sky
