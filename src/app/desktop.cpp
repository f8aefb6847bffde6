#include "app/desktop.hpp"

#include <fmt/core.h>

#include "world/error.hpp"

namespace sky {
namespace {

/// In pixels, of the screen that the window is on.
glm::ivec2 screen_size(SDL_Window* window) {
  SDL_DisplayMode mode{.format = 0, .w = 1920, .h = 1080, .refresh_rate = 0, .driverdata = nullptr};
  SDL_GetDesktopDisplayMode(std::max(SDL_GetWindowDisplayIndex(window), 0), &mode);
  int units = 1;
  int pixels = 1;
  SDL_GetWindowSize(window, &units, nullptr);
  SDL_GL_GetDrawableSize(window, &pixels, nullptr);
  return glm::round(glm::dvec2(mode.w, mode.h) * double(std::max(pixels, 1)) / double(std::max(units, 1)));
}

void show_folder(const Path& folder) {
  const std::u8string path = std::filesystem::absolute(folder).generic_u8string();
  std::string address = path.starts_with(u8'/') ? "file://" : "file:///";
  for (const char8_t byte : path) {
    const bool plain = byte < 0x80 && (std::isalnum(byte) != 0 ||
                                       std::string_view("/:-_.").find(char(byte)) != std::string_view::npos);
    address += plain ? std::string(1, char(byte)) : fmt::format("%{:02X}", unsigned(byte));
  }
  if (SDL_OpenURL(address.c_str()) != 0)
    throw Failure(fmt::format("{} could not be shown: {}", to_text(folder), SDL_GetError()));
}

}  // namespace

ui::Desktop desktop_of(SDL_Window* window) {
  return {[window] { return screen_size(window); }, show_folder};
}

}  // namespace sky
