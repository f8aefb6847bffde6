#include "storage/user_folders.hpp"

#include <cstdlib>

namespace sky {
namespace {

/// The conventions say to ignore a relative path.
Path from_environment(const char* variable, const Path& fallback) {
  const char* value = std::getenv(variable);
  return value != nullptr && Path(value).is_absolute() ? Path(value) : fallback;
}

Path config_home() { return from_environment("XDG_CONFIG_HOME", home_folder() / ".config"); }

}  // namespace

Path home_folder() {
  return from_environment("HOME", from_environment("USERPROFILE", from_environment("TMPDIR", "/tmp")));
}

Path settings_folder() { return config_home() / "starfield"; }

Path state_folder() {
  return from_environment("XDG_STATE_HOME", home_folder() / ".local" / "state") / "starfield";
}

Path pictures_folder() {
  constexpr std::string_view kKey = "XDG_PICTURES_DIR=\"";
  constexpr std::string_view kHome = "$HOME/";
  Path folder = home_folder() / "Pictures";
  std::ifstream list(config_home() / "user-dirs.dirs");
  for (std::string line; std::getline(list, line);) {
    if (!line.starts_with(kKey)) continue;
    const std::string value = line.substr(kKey.size(), line.rfind('"') - kKey.size());
    if (value.starts_with(kHome)) folder = home_folder() / to_path(value.substr(kHome.size()));
    if (value.starts_with('/')) folder = to_path(value);
  }
  return from_environment("XDG_PICTURES_DIR", folder);
}

}  // namespace sky
