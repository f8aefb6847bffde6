// From the text of flags to checked values. Errors are InputErrors that name the flag.
#pragma once

#include "cli/arguments.hpp"
#include "export/film.hpp"
#include "export/stills.hpp"
#include "formats/scene_source.hpp"
#include "formats/values.hpp"
#include "world/screens.hpp"

namespace sky {

/// The scene that was named, with every flag applied.
LoadedScene scene_from(const Arguments& arguments);
/// A flag that is left out takes its value from `usual`.
Shot shot_from(const Arguments& arguments, const Shot& usual = {},
               double longest_side = limits::kPictureSide);
StillSettings stills_from(const Arguments& arguments);
std::vector<Screen> screens_from(const Arguments& arguments);
/// The size of a window, which has a lower limit than that of a picture.
glm::ivec2 window_size_from(const Arguments& arguments);
SightFilter filter_from(const Arguments& arguments);
FilmSettings film_from(const Arguments& arguments);

/// Runs `read` on a flag's text, if it was given.
void read_flag(std::string_view flag, const Arguments::Text& text,
               const std::function<void(const std::string&)>& read);

template <class Enum>
void read_choice(std::string_view flag, const Arguments::Text& text, Enum& field,
                 const std::vector<std::string_view>& names) {
  Parameters parameters;
  parameters.choice("choice", field, names, "");
  const Parameter& parameter = *parameters.begin();
  read_flag(flag, text, [&](const std::string& value) { parameter.set(parse_value(parameter, value)); });
}

}  // namespace sky
