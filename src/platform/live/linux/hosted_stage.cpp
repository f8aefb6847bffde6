// A screensaver in the X11 window of another program.
#include <fmt/format.h>

#include <array>

#include "platform/live/linux/native_handle.hpp"
#include "platform/live/linux/x_server.hpp"
#include "platform/live/window_stage.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The host takes our window with it when it closes, and by default Xlib ends the program at its next use.
void ignore_errors_of_xlib() {
  using Handler = int (*)(void*, void*);
  static void* const xlib = SDL_LoadObject("libX11.so.6");
  if (void* const set = xlib != nullptr ? SDL_LoadFunction(xlib, "XSetErrorHandler") : nullptr)
    reinterpret_cast<Handler (*)(Handler)>(set)([](void*, void*) { return 0; });
}

/// It puts a window of its own inside the host. That has pixels which suit GL, whatever the host's are.
class HostedStage final : public WindowStage {
 public:
  HostedStage(std::unique_ptr<XServer> server, xcb_window_t host)
      : WindowStage("x11"),
        server_(std::move(server)),
        host_(host),
        own_(xcb_window_t(native_handle(window()))) {
    // If the host is the root, a window manager must not frame our window.
    const uint32_t unmanaged = 1;
    xcb_change_window_attributes(server_->connection(), own_, XCB_CW_OVERRIDE_REDIRECT, &unmanaged);
    xcb_reparent_window(server_->connection(), own_, host_, 0, 0);
    server_->sync();
    SDL_ShowCursor(SDL_DISABLE);
  }
  /// The host may have destroyed the window, and SDL would then wait for ever for it to be hidden.
  ~HostedStage() override { abandon_window(); }

  std::optional<State> update() override {
    State state;
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) state.needs_showing |= needs_showing_after(event);
    const std::optional<Screen> place = server_->place_of(host_);
    if (!place) return std::nullopt;
    if (lay_out({{{0, 0}, glm::max(place->size, 1)}})) fill_host();
    state.outputs = {{screens()[0], server_->is_viewable(host_) && !server_->monitors_are_off()}};
    return state;
  }

 private:
  void fill_host() const {
    const std::array sides{uint32_t(screens()[0].size.x), uint32_t(screens()[0].size.y)};
    xcb_configure_window(server_->connection(), own_, XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT,
                         sides.data());
    xcb_map_window(server_->connection(), own_);
    server_->sync();
  }

  std::unique_ptr<XServer> server_;
  xcb_window_t host_, own_;
};

}  // namespace

std::unique_ptr<Stage> hosted_stage(uint64_t host) {
  ignore_errors_of_xlib();
  auto server = std::make_unique<XServer>();
  if (host > UINT32_MAX || !server->place_of(xcb_window_t(host)))
    throw InputError(fmt::format("there is no window with the id {:#x}", host));
  return std::make_unique<HostedStage>(std::move(server), xcb_window_t(host));
}

}  // namespace sky
