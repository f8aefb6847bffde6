// Where the program has no live wallpaper of its own, asking for one says what to do instead.
#include <SDL.h>

#include "platform/live/desktop.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

Failure no_live_wallpaper() {
  return Failure{
      "this build has no live wallpaper; on Windows, open Starfield's package for Lively Wallpaper, and on "
      "Linux, build it with scripts/run"};
}

}  // namespace

bool has_live_wallpaper() { return false; }
DesktopStage open_desktop_stage(bool /*wants_stills*/, bool /*over_icons*/) { throw no_live_wallpaper(); }
bool is_session_away() { return false; }
bool is_on_battery() { return SDL_GetPowerInfo(nullptr, nullptr) == SDL_POWERSTATE_ON_BATTERY; }

std::vector<Screen> screens_of_desktop() {
  std::vector<Screen> screens;
  for (int index = 0; index < SDL_GetNumVideoDisplays(); ++index) {
    SDL_Rect bounds{};
    if (SDL_GetDisplayBounds(index, &bounds) == 0 && bounds.w > 0 && bounds.h > 0)
      screens.push_back({{bounds.x, bounds.y}, {bounds.w, bounds.h}});
  }
  return screens;
}

WallpaperLine::WallpaperLine() { throw no_live_wallpaper(); }
WallpaperLine::~WallpaperLine() = default;
bool WallpaperLine::answer(const std::function<std::string()>& /*status*/) { return socket_ == stopped_by_; }
bool WallpaperLine::is_running() { return false; }
std::optional<std::string> WallpaperLine::ask(Request /*request*/) { return std::nullopt; }
void detach_process() { throw no_live_wallpaper(); }
void detached_is_ready() {}
Path own_program() { return "starfield"; }

#ifndef _WIN32
std::unique_ptr<Stage> hosted_stage(uint64_t /*host*/) {
  throw Failure("this build cannot draw in another program's window");
}
#endif

}  // namespace sky
