#include "editor/kept/preferences.hpp"

#include <algorithm>
#include <sstream>

#include "formats/paths.hpp"
#include "formats/text_encoding.hpp"
#include "formats/toml/toml_source.hpp"
#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// A side of the window, or 0 if it is missing or invalid. `parse_toml` hands over every number as text.
int read_length(toml::node_view<const toml::node> node) {
  try {
    return parse_integer(node.value_or<std::string>("0"), {0, 65536});
  } catch (const InputError&) {
    return 0;
  }
}

}  // namespace

void Preferences::declare(Parameters& parameters) {
  parameters.choice("quality", quality, {"auto", "full", "high", "medium", "low"},
                    "Resolution of nebulae while the view moves; auto follows the display's rate. At rest it "
                    "is always full");
  parameters.add("interface_scale", interface_scale, {0.5, 3, "×", Scale::kLog},
                 "Size of the panels, over that which suits the display, as far as the window has room");
  parameters.add("show_hint", show_hint, "Shows the controls at launch");
  parameters.add("labels", labels, "Writes each sight's name beside it");
  parameters.add("max_fps", max_fps, kMaxFps, "The most frames a second; fewer spare the processor");
  parameters.add("drift_speed", drift_speed, kDriftSpeed, "How fast the view drifts");
  parameters.add("shutter", shutter, {0, 1}, "Draws fast stars out into streaks, over this share of a frame");
  parameters.choice("live_wallpaper", live_wallpaper, {"drifts", "turns", "flies by autopilot", "is still"},
                    "How the next live wallpaper that you make will move");
  parameters.add("wallpaper_at_login", wallpaper_at_login,
                 "The next live wallpaper that you make will also start at each login");
  parameters.label(
      {{"wallpaper_at_login", "Start it at login"}, {"max_fps", "Frame limit"}, {"shutter", "Star streaks"}});
}

void Preferences::remember(const Path& file) {
  constexpr size_t kMostRecent = 10;
  const Path whole = normal_path(absolute_path(file));
  std::erase(recent, whole);
  recent.insert(recent.begin(), whole);
  recent.resize(std::min(recent.size(), kMostRecent));
}

Preferences Preferences::load(const Path& file) {
  Preferences preferences;
  try {
    const toml::table table = parse_toml(decode_text(read_file(file, limits::kSceneBytes)).utf8);
    if (const toml::array* paths = table["recent"].as_array()) {
      for (const toml::node& path : *paths)
        preferences.recent.push_back(to_path(path.value_or<std::string>("")));
    }
    if (const toml::table* exporting = table["export"].as_table()) {
      for (const auto& [key, value] : *exporting)
        preferences.exporting[std::string(key.str())] = value.value_or<std::string>("");
    }
    const auto window = table["window"];
    preferences.window = {{read_length(window["width"]), read_length(window["height"])},
                          window["maximised"].value_or(false)};
    for (const Parameter& parameter : parameters_of(preferences)) {
      if (const auto text = table[parameter.key].value<std::string>())
        parameter.set(parse_value(parameter, *text));
    }
  } catch (const InputError&) {
    // Keep what was read so far.
  }
  return preferences;
}

void Preferences::store(const Path& file, Preferences before) const {
  Preferences stored = load(file);
  Preferences now = *this;
  if (!recent.empty() && recent != before.recent) stored.remember(recent.front());
  toml::array paths;
  for (const Path& path : stored.recent) paths.push_back(to_text(path));
  toml::table choices;
  for (const auto& [key, value] : exporting != before.exporting ? exporting : stored.exporting)
    choices.insert(key, value);
  const Window last = window != before.window ? window : stored.window;
  const toml::table window_keys{
      {"width", last.size.x}, {"height", last.size.y}, {"maximised", last.maximised}};
  toml::table table{{"recent", paths}, {"export", choices}, {"window", window_keys}};
  for (const Parameter& parameter : parameters_of(now)) {
    const bool changed = parameter.get() != parameters_of(before).find(parameter.key).get();
    table.insert(parameter.key,
                 format_value(changed ? parameter.get() : parameters_of(stored).find(parameter.key).get()));
  }
  std::ostringstream text;
  text << table << '\n';
  make_folder(file.parent_path());
  write_file(file, text.str());
}

}  // namespace sky
