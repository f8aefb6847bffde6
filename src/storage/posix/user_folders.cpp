#include "storage/user_folders.hpp"

#include <cstdlib>
#include <optional>

#include "scene/names.hpp"

namespace sky {
namespace {

/// The folder that a variable names. The XDG specification says to ignore a relative path.
Path from_environment(const char* variable, const Path& fallback) {
  const char* value = std::getenv(variable);
  return value != nullptr && Path(value).is_absolute() ? Path(value) : fallback;
}

Path config_home() { return from_environment("XDG_CONFIG_HOME", home_folder() / ".config"); }

/// A value of user-dirs.dirs is quoted as in a shell. It is an absolute path, or starts with $HOME.
std::optional<Path> listed_folder(std::string_view quoted) {
  constexpr std::string_view kHome = "$HOME";
  if (!quoted.starts_with('"')) return std::nullopt;
  std::string value;
  for (size_t at = 1; at < quoted.size() && quoted[at] != '"'; ++at) {
    if (quoted[at] == '\\' && at + 1 < quoted.size()) ++at;
    value += quoted[at];
  }
  if (value.starts_with('/')) return to_path(value);
  if (!value.starts_with(kHome)) return std::nullopt;
  value.erase(0, kHome.size());
  if (value.empty() || value == "/") return home_folder();
  return value.starts_with('/') ? std::optional(home_folder() / to_path(value).relative_path())
                                : std::nullopt;
}

}  // namespace

Path home_folder() { return from_environment("HOME", from_environment("TMPDIR", "/tmp")); }

Path settings_folder() { return config_home() / "starfield"; }

Path state_folder() {
  return from_environment("XDG_STATE_HOME", home_folder() / ".local" / "state") / "starfield";
}

std::vector<Path> drives() { return {}; }

Path fallback_font() { return "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf"; }

Path pictures_folder() {
  Path folder = home_folder() / "Pictures";
  std::ifstream list(config_home() / "user-dirs.dirs");
  for (std::string line; std::getline(list, line);) {
    const size_t equals = line.find('=');
    if (equals != kNowhere && trim(line.substr(0, equals)) == "XDG_PICTURES_DIR")
      folder = listed_folder(trim(std::string_view(line).substr(equals + 1))).value_or(folder);
  }
  return from_environment("XDG_PICTURES_DIR", folder);
}

}  // namespace sky
