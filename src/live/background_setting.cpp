#include "live/background_setting.hpp"

#include <nlohmann/json.hpp>

#include "scene/names.hpp"
#include "storage/atomic_file.hpp"
#include "storage/child_process.hpp"
#include "storage/folder_address.hpp"
#include "storage/user_folders.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Empty on any other desktop.
std::string background_schema() {
  const char* variable = std::getenv("XDG_CURRENT_DESKTOP");
  const std::string_view desktops = variable != nullptr ? variable : "";
  if (desktops.find("Cinnamon") != kNowhere) return "org.cinnamon.desktop.background";
  for (const char* name : {"GNOME", "Unity", "Pantheon"}) {
    if (desktops.find(name) != kNowhere) return "org.gnome.desktop.background";
  }
  return "";
}

/// What it prints, or nothing if it fails.
std::optional<std::string> gsettings(std::vector<std::string> words) {
  words.insert(words.begin(), "gsettings");
  try {
    ChildProcess process(words);
    if (!process.finish()) return std::nullopt;
    // Warnings come first, on lines of their own.
    const std::string output(trim(process.output()));
    return output.substr(output.rfind('\n') + 1);
  } catch (const std::system_error&) {
    return std::nullopt;
  }
}

/// It lists each key that was changed: its schema, its name, its value before, and ours.
Path record_of_changes() { return state_folder() / "live" / "earlier-wallpaper.json"; }

}  // namespace

bool BackgroundSetting::is_known() {
  const std::string schema = background_schema();
  return !schema.empty() && gsettings({"get", schema, "picture-uri"});
}

bool BackgroundSetting::restore() {
  constexpr size_t kMostBytes = 1 << 20;
  std::error_code ignored;
  if (!std::filesystem::exists(record_of_changes(), ignored)) return false;
  try {
    for (const auto& [schema, key, before, ours] :
         nlohmann::json::parse(read_file(record_of_changes(), kMostBytes))
             .get<std::vector<std::array<std::string, 4>>>()) {
      // A wallpaper that the user has chosen since then stays.
      if (gsettings({"get", schema, key}) == ours) gsettings({"set", schema, key, before});
    }
  } catch (const nlohmann::json::exception&) {
    // A damaged record has nothing to bring back.
  }
  std::filesystem::remove(record_of_changes(), ignored);
  return true;
}

BackgroundSetting::BackgroundSetting(const Path& picture) {
  restore();
  const std::string schema = background_schema(), address = "'" + file_url(to_text(picture)) + "'";
  const std::vector<std::pair<std::string, std::string>> wanted{
      {"picture-uri", address}, {"picture-uri-dark", address}, {"picture-options", "'spanned'"}};
  std::vector<std::array<std::string, 4>> changes;
  for (const auto& [key, value] : wanted) {
    if (const std::optional<std::string> before = gsettings({"get", schema, key}))
      changes.push_back({schema, key, *before, value});
  }
  write_file(record_of_changes(), nlohmann::json(changes).dump());
  for (const auto& [own_schema, key, before, ours] : changes) {
    if (gsettings({"set", own_schema, key, ours})) continue;
    restore();
    throw Failure("the desktop does not allow its wallpaper to be changed");
  }
}

BackgroundSetting::~BackgroundSetting() {
  try {
    restore();
  } catch (const std::exception&) {
    // The record stays, so `starfield desktop --stop` can try again.
  }
}

}  // namespace sky
