#include <fmt/format.h>
#include <toml++/toml.h>

#include <sstream>

#include "formats/overrides.hpp"
#include "formats/scene_text.hpp"
#include "formats/values.hpp"

namespace sky {
namespace {

std::string toml_string(std::string_view text) {
  std::ostringstream stream;
  stream << toml::toml_formatter(toml::value<std::string>(std::string(text)),
                                 toml::format_flags::allow_unicode_strings);
  return stream.str();
}

void write_keys(std::string& out, const Parameters& parameters, bool with_camera = true) {
  for (const Parameter& parameter : parameters) {
    if (!with_camera && parameter.group == "Camera" && parameter.key != "roll") continue;
    const std::string_view type = parameter.type_name();
    const std::string text = format_value(parameter.get());
    const bool bare = type == "bool" || type == "int" || type == "float" || type == "curve" ||
                      (type == "color" && text.starts_with('['));
    out += fmt::format("{} = {}\n", parameter.key, bare ? text : toml_string(text));
  }
}

}  // namespace

std::string write_scene(const Scene& scene) {
  Scene copy = scene;  // `parameters_of` needs a scene that is not const.
  std::string out = fmt::format("format = {}\n", kSceneFormat);
  write_keys(out, parameters_of(copy));
  write_keys(out += "\n[view]\n", view_parameters(copy));
  if (copy.camera != BodyCamera()) write_keys(out += "\n[camera]\n", parameters_of(copy.camera));
  write_keys(out += "\n[image]\n", parameters_of(copy.image));
  for (Layer& layer : copy.layers) {
    out += fmt::format("\n[[layer]]\ntype = \"{}\"\nname = {}\n", layer.type(), toml_string(layer.name));
    write_keys(out, parameters_of(layer));
  }
  for (Bookmark& bookmark : copy.bookmarks) {
    write_keys(out += "\n[[bookmark]]\n", parameters_of(bookmark),
               bookmark.camera != BodyCamera{.body = "", .roll = bookmark.camera.roll});
    if (bookmark.settings.empty()) continue;
    out += "set = [\n";
    for (const KeptSetting& setting : bookmark.settings)
      out += fmt::format("  {},\n", toml_string(write_kept_setting(setting)));
    out += "]\n";
  }
  check_scene_size(out);
  return out;
}

}  // namespace sky
