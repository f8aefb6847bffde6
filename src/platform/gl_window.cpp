#include "platform/gl_window.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <string>

#include "gl/objects.hpp"
#include "platform/desktop_dpi.hpp"
#include "platform/gl_functions.hpp"
#include "storage/advice.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The smallest window in which the panels are usable, at a scale of 1.
constexpr glm::dvec2 kSmallestWindow(480, 320);

bool is_in_browser() { return SDL_GetCurrentVideoDriver() == std::string_view("emscripten"); }

Failure no_opengl() {
  return Failure{std::string("OpenGL 3.3 is not available; update your graphics driver, or ") +
                 kHowToGetMesa};
}

void start_video_on_a_display() {
  const std::string driver = SDL_Init(SDL_INIT_VIDEO) == 0 ? SDL_GetCurrentVideoDriver() : "dummy";
  // With no display SDL falls back, silently, to drivers whose windows nobody can see.
  if (driver == "offscreen" || driver == "dummy" || driver == "evdev") throw Failure(kNoDisplay);
}

}  // namespace

bool GlWindow::open(glm::ivec2 size, Uint32 flags) {
  const bool es = is_in_browser();
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, es ? 0 : 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK,
                      es ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, es ? 0 : SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
  for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE})
    SDL_GL_SetAttribute(channel, 8);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  window_ = SDL_CreateWindow("Starfield", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                             flags | SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
  if (window_ != nullptr) context_ = SDL_GL_CreateContext(window_);
  if (context_ == nullptr) return false;
  gl::load(find_gl_function, es ? gl::Api::kOpenGlEs : gl::Api::kOpenGl);
  glDisable(GL_DITHER);
  return true;
}

std::unique_ptr<GlWindow> GlWindow::headless() {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  // The offscreen driver needs EGL. Where there is none, a hidden window serves.
  for (const char* driver : {"offscreen", ""}) {
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, driver, SDL_HINT_OVERRIDE);
    std::unique_ptr<GlWindow> made(new GlWindow);
    if (SDL_Init(SDL_INIT_VIDEO) == 0 && made->open({16, 16}, 0)) return made;
  }
  throw no_opengl();
}

std::unique_ptr<GlWindow> GlWindow::on_screen(std::optional<glm::ivec2> size, glm::ivec2 last) {
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint("SDL_APP_NAME", "Starfield");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // Closing the window must not quit at once, because the viewer may need to warn of a running export.
  SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
  std::unique_ptr<GlWindow> made(new GlWindow);
  start_video_on_a_display();
  SDL_Rect desk{0, 0, 1920, 1080};
  SDL_GetDisplayUsableBounds(0, &desk);
  const glm::ivec2 roomy = glm::max(glm::ivec2(desk.w, desk.h) * 5 / 6, 1);
  const bool last_fits =
      last.x >= kSmallestWindow.x && last.y >= kSmallestWindow.y && last.x <= desk.w && last.y <= desk.h;
  if (!made->open(size.value_or(last_fits ? last : roomy), SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI))
    throw no_opengl();
  if (is_in_browser()) return made;  // The page decides the size and the pace.
  SDL_GL_SetSwapInterval(1);
  made->chosen_dpi_ = desktop_dpi();
  // The minimum size gives way to a smaller size that was asked for explicitly.
  const glm::ivec2 least =
      glm::min(glm::ivec2(kSmallestWindow * made->display_scale()), size.value_or(roomy));
  SDL_SetWindowMinimumSize(made->window_, least.x, least.y);
  return made;
}

std::unique_ptr<GlWindow> GlWindow::bare(const char* driver) {
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_PING, "0");  // It may sleep for longer than a window manager waits.
  SDL_SetHint("SDL_WINDOW_NO_ACTIVATION_WHEN_SHOWN", "1");
  if (*driver != 0) SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, driver, SDL_HINT_OVERRIDE);
  std::unique_ptr<GlWindow> made(new GlWindow);
  start_video_on_a_display();
  if (!made->open({16, 16}, SDL_WINDOW_BORDERLESS | SDL_WINDOW_ALLOW_HIGHDPI)) throw no_opengl();
  // Frames are paced by the clock. A swap that waits for the screen would wait for ever on one that is off.
  SDL_GL_SetSwapInterval(0);
  return made;
}

std::function<bool(bool)> GlWindow::second_context() {
  if (!gl::capabilities().software || second_context_ != nullptr) return {};
  // GLX and WGL let two threads draw to one window. EGL does not, so there the second gets a hidden one.
  const std::string_view driver = SDL_GetCurrentVideoDriver();
  if (driver != "x11" && driver != "windows")
    second_window_ = SDL_CreateWindow("", 0, 0, 1, 1, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
  SDL_Window* const window = second_window_ != nullptr ? second_window_ : window_;
  second_context_ = SDL_GL_CreateContext(window);
  if (second_context_ != nullptr) glDisable(GL_DITHER);  // As in the first, or it would compile other code.
  SDL_GL_MakeCurrent(window_, context_);
  if (second_context_ == nullptr) return {};
  return [this, window](bool current) {
    const bool works = SDL_GL_MakeCurrent(window, current ? second_context_ : nullptr) == 0;
    if (!current || !works)
      SDL_TLSCleanup();  // SDL does that only for the threads that it has started itself.
    return works;
  };
}

GlWindow::~GlWindow() {
  if (second_context_ != nullptr) SDL_GL_DeleteContext(second_context_);
  if (second_window_ != nullptr) SDL_DestroyWindow(second_window_);
  if (context_ != nullptr) SDL_GL_DeleteContext(context_);
  if (window_ != nullptr) SDL_DestroyWindow(window_);
  SDL_Quit();
}

void GlWindow::present() const {
  // Once a Wayland compositor has died, SDL 2.26 spins for ever in the swap. It reports that death as a
  // request to quit, so nothing is shown from then on.
  if (SDL_GetCurrentVideoDriver() == std::string_view("wayland") && SDL_QuitRequested()) return;
  SDL_GL_SwapWindow(window_);
}

glm::ivec2 GlWindow::size() const {
  glm::ivec2 size(0);
  SDL_GetWindowSize(window_, &size.x, &size.y);
  return glm::max(size, 1);
}

glm::ivec2 GlWindow::pixels() const {
  glm::ivec2 size(0);
  SDL_GL_GetDrawableSize(window_, &size.x, &size.y);
  return glm::max(size, 1);
}

double GlWindow::display_scale() const {
  if (pixels().x > size().x) return 1;  // The system scales for us.
  if (chosen_dpi_) return std::clamp(*chosen_dpi_ / 96, 1.0, 4.0);
  const int display = std::max(SDL_GetWindowDisplayIndex(window_), 0);
  float dots = 96;
  SDL_GetDisplayDPI(display, nullptr, nullptr, &dots);
  if (SDL_GetCurrentVideoDriver() == std::string("windows"))
    return std::clamp(dots / 96.0, 1.0, 5.0);  // The user's choice.
  // X servers often report 96 dpi for any screen, so a screen with many pixels also raises the scale.
  SDL_Rect bounds{};
  SDL_GetDisplayBounds(display, &bounds);
  const double scale = std::max(dots / 96.0, std::min(bounds.w, bounds.h) / 1200.0);
  return std::clamp(std::floor(scale * 4 + 0.25) / 4, 1.0, 3.0);
}

double GlWindow::panel_scale(double wanted) const {
  // The scale changes in steps, because each new scale rebuilds the fonts.
  constexpr double kSteps = 16;
  const glm::dvec2 fitting = glm::floor(glm::dvec2(size()) / kSmallestWindow * kSteps) / kSteps;
  return std::max(std::min({display_scale() * wanted, fitting.x, fitting.y}), 0.5);
}

}  // namespace sky
