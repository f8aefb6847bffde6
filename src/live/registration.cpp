#include "live/registration.hpp"

#include <fmt/format.h>

#include "formats/scene_text.hpp"
#include "platform/live/desktop.hpp"
#include "storage/atomic_file.hpp"
#include "storage/user_folders.hpp"

namespace sky {
namespace {

Path autostart_file() { return settings_folder().parent_path() / "autostart" / "starfield-desktop.desktop"; }

/// A desktop entry is unescaped twice: first as a string, and then as a command.
std::string quoted_for_exec(std::string_view word) {
  std::string text = "\"";
  for (const char letter : word) {
    if (letter == '"' || letter == '`' || letter == '$') text += R"(\\)";
    text += letter == '\\'   ? R"(\\\\)"
            : letter == '%'  ? "%%"
            : letter == '\n' ? R"(\n)"
                             : std::string(1, letter);
  }
  return text + '"';
}

Path keep_scene_as(const Path& file, const Scene& scene) {
  make_folder(file.parent_path());
  write_file(file, write_scene(scene));
  return file;
}

}  // namespace

Path keep_wallpaper_scene(const Scene& scene) {
  return keep_scene_as(settings_folder() / "live-wallpaper.toml", scene);
}

Path screensaver_scene_file() { return settings_folder() / "screensaver.toml"; }

void keep_screensaver_scene(const Scene& scene) { keep_scene_as(screensaver_scene_file(), scene); }

void start_at_login(const Scene& scene, const std::vector<std::string>& flags) {
  std::string command = quoted_for_exec(to_text(own_program())) + " desktop " +
                        quoted_for_exec(to_text(keep_wallpaper_scene(scene)));
  for (const std::string& flag : flags) command += " " + flag;
  make_folder(autostart_file().parent_path());
  write_file(
      autostart_file(),
      fmt::format(
          "[Desktop Entry]\nType=Application\nName=Starfield live wallpaper\nIcon=starfield\nExec={}\n",
          command));
}

bool stop_starting_at_login() {
  std::error_code ignored;
  return std::filesystem::remove(autostart_file(), ignored);
}

void register_with_xscreensaver() {
  constexpr size_t kMostBytes = 4 << 20;
  constexpr std::string_view kList = "\nprograms:";
  const Path file = home_folder() / ".xscreensaver";
  std::error_code ignored;
  std::string text = "\n" + (std::filesystem::exists(file, ignored) ? read_file(file, kMostBytes) : "");
  if (text.find("starfield-screensaver") != std::string::npos) return;
  // XScreenSaver adds its own programs to a list that lacks them.
  if (text.find(kList) == std::string::npos) text += fmt::format("{}\n", kList);
  text.insert(text.find(kList) + kList.size(), " \\\n  GL: \"Starfield\" starfield-screensaver --root \\n");
  write_file(file, std::string_view(text).substr(1));
}

}  // namespace sky
