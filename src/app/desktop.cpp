#include "app/desktop.hpp"

#include <fmt/format.h>

#include "app/live_services.hpp"
#include "platform/live/desktop.hpp"
#include "platform/wallpaper.hpp"
#include "storage/browser.hpp"
#include "storage/folder_address.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The size in pixels of the screen that the window is on.
glm::ivec2 screen_size(SDL_Window* window) {
  SDL_DisplayMode mode{.format = 0, .w = 1920, .h = 1080, .refresh_rate = 0, .driverdata = nullptr};
  SDL_GetDesktopDisplayMode(std::max(SDL_GetWindowDisplayIndex(window), 0), &mode);
  int units = 1;
  int pixels = 1;
  SDL_GetWindowSize(window, &units, nullptr);
  SDL_GL_GetDrawableSize(window, &pixels, nullptr);
  return glm::round(glm::dvec2(mode.w, mode.h) * double(std::max(pixels, 1)) / double(std::max(units, 1)));
}

std::vector<Screen> screens_from_left() {
  std::vector<Screen> screens = screens_of_desktop();
  std::sort(screens.begin(), screens.end(), [](const Screen& one, const Screen& other) {
    return std::pair(one.corner.x, one.corner.y) < std::pair(other.corner.x, other.corner.y);
  });
  return screens;
}

void show_folder(const Path& folder) {
  if (SDL_OpenURL(folder_address(folder).c_str()) != 0)
    throw Failure(fmt::format("{} could not be shown: {}", to_text(folder), SDL_GetError()));
}

std::string system_name() { return browser() != nullptr ? browser()->description() : SDL_GetPlatform(); }

}  // namespace

ui::DesktopServices desktop_services(SDL_Window* window) {
  return {[window] { return screen_size(window); },
          show_folder,
          set_desktop_wallpaper,
          system_name,
          screens_from_left,
          live_services()};
}

}  // namespace sky
