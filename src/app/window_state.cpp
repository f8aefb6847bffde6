#include "app/window_state.hpp"

#include <fmt/format.h>
#include <png.h>

#include "scene/embedded.hpp"
#include "storage/browser.hpp"

namespace sky {

WindowState::WindowState(SDL_Window* window) : window_(window) {
  const std::string_view icon = find_embedded(embedded_interface(), "starfield.png");
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&image, icon.data(), icon.size()) == 0) return;
  image.format = PNG_FORMAT_RGBA;
  SDL_Surface* surface =
      SDL_CreateRGBSurfaceWithFormat(0, int(image.width), int(image.height), 32, SDL_PIXELFORMAT_RGBA32);
  if (surface != nullptr &&
      png_image_finish_read(&image, nullptr, surface->pixels, surface->pitch, nullptr) != 0)
    SDL_SetWindowIcon(window, surface);
  SDL_FreeSurface(surface);
  png_image_free(&image);
}

void WindowState::remember_size(bool maximised) {
  remembers_size_ = true;
  if (maximised) SDL_MaximizeWindow(window_);
}

void WindowState::note_size(Preferences::Window& noted) const {
  const Uint32 flags = SDL_GetWindowFlags(window_);
  if ((flags & (SDL_WINDOW_FULLSCREEN | SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0) return;
  noted.maximised = (flags & SDL_WINDOW_MAXIMIZED) != 0;
  glm::ivec2 size(0);
  SDL_GetWindowSize(window_, &size.x, &size.y);
  SDL_Rect desk{};
  SDL_GetDisplayUsableBounds(std::max(SDL_GetWindowDisplayIndex(window_), 0), &desk);
  // A window manager may resize the window before it says that it is maximised.
  if (!noted.maximised && size.x < desk.w) noted.size = size;
}

void WindowState::update(Workspace& workspace) {
  if (remembers_size_) note_size(workspace.preferences.window);
  const Document& document = workspace.document;
  const std::string title = fmt::format("{}{} - Starfield", document.modified() ? "*" : "",
                                        document.file() ? to_text(document.file()->filename()) : "Untitled");
  if (std::exchange(title_, title) != title) SDL_SetWindowTitle(window_, title.c_str());
  // A full-screen drift acts as a screensaver, so the system's screensaver is disabled meanwhile.
  const bool screensaver = workspace.observer.camera.drifting() && full_screen();
  if (std::exchange(screensaver_, screensaver) != screensaver)
    (screensaver ? SDL_DisableScreenSaver : SDL_EnableScreenSaver)();
}

int WindowState::refresh_rate() const {
  if (browser() != nullptr) return browser()->refresh_rate();
  SDL_DisplayMode mode{};
  SDL_GetDesktopDisplayMode(std::max(SDL_GetWindowDisplayIndex(window_), 0), &mode);
  return mode.refresh_rate >= 24 ? mode.refresh_rate : 60;
}

}  // namespace sky
