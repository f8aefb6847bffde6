// A window of the desktop type, below all others, which lets every click through.
#include <xcb/randr.h>
#include <xcb/shape.h>

#include <set>

#include "platform/live/coverage.hpp"
#include "platform/live/linux/native_handle.hpp"
#include "platform/live/linux/stages.hpp"
#include "platform/live/linux/x_server.hpp"
#include "platform/live/window_stage.hpp"

namespace sky {
namespace {

/// The children of a window, from the lowest up, and its parent.
std::pair<std::vector<xcb_window_t>, xcb_window_t> tree_of(const XServer& server, xcb_window_t window) {
  const auto reply = owned_reply(
      xcb_query_tree_reply(server.connection(), xcb_query_tree(server.connection(), window), nullptr));
  if (!reply) return {{}, server.root()};
  const xcb_window_t* first = xcb_query_tree_children(reply.get());
  return {{first, first + reply->children_len}, reply->parent};
}

/// The child of the root that holds a window, which a window manager may have put in a frame.
xcb_window_t frame_of(const XServer& server, xcb_window_t window) {
  for (xcb_window_t parent = 0; (parent = tree_of(server, window).second) != server.root() && parent != 0;)
    window = parent;
  return window;
}

/// The windows in which file managers draw the desktop's icons, and perhaps a wallpaper of their own.
std::vector<xcb_window_t> desktop_windows(const XServer& server) {
  const xcb_atom_t desktop = server.atom("_NET_WM_WINDOW_TYPE_DESKTOP");
  std::vector<xcb_window_t> windows = server.numbers(server.root(), "_NET_CLIENT_LIST");
  std::erase_if(windows, [&](xcb_window_t window) {
    const std::vector<uint32_t> types = server.numbers(window, "_NET_WM_WINDOW_TYPE");
    return std::find(types.begin(), types.end(), desktop) == types.end();
  });
  return windows;
}

bool can_be_seen_through(const XServer& server, xcb_window_t window) {
  const auto reply = owned_reply(
      xcb_get_geometry_reply(server.connection(), xcb_get_geometry(server.connection(), window), nullptr));
  if (!reply || reply->depth == 32) return true;
  const auto shape = owned_reply(
      server.has(xcb_shape_id)
          ? xcb_shape_query_extents_reply(server.connection(),
                                          xcb_shape_query_extents(server.connection(), window), nullptr)
          : nullptr);
  return shape && shape->bounding_shaped != 0;
}

class X11Stage final : public WindowStage {
 public:
  X11Stage(XServer server, bool over_icons)
      : WindowStage("x11"),
        server_(std::move(server)),
        id_(xcb_window_t(native_handle(window()))),
        over_icons_(over_icons) {
    xcb_connection_t* const connection = server_.connection();
    server_.set_numbers(id_, "_NET_WM_WINDOW_TYPE", XCB_ATOM_ATOM,
                        {server_.atom("_NET_WM_WINDOW_TYPE_DESKTOP")});
    server_.set_numbers(id_, "_NET_WM_DESKTOP", XCB_ATOM_CARDINAL, {UINT32_MAX});  // All of them.
    server_.set_numbers(id_, "_NET_WM_USER_TIME", XCB_ATOM_CARDINAL, {0});  // It does not take the focus.
    if (server_.has(xcb_shape_id))
      xcb_shape_rectangles(connection, XCB_SHAPE_SO_SET, XCB_SHAPE_SK_INPUT, XCB_CLIP_ORDERING_UNSORTED, id_,
                           0, 0, 0, nullptr);
    // With no compositor, a window that is dragged over it would otherwise leave a trail until the next
    // frame.
    const uint32_t kept = XCB_BACKING_STORE_WHEN_MAPPED;
    xcb_change_window_attributes(connection, id_, XCB_CW_BACKING_STORE, &kept);
    const uint32_t news = XCB_EVENT_MASK_STRUCTURE_NOTIFY | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY;
    xcb_change_window_attributes(connection, server_.root(), XCB_CW_EVENT_MASK, &news);
    if (server_.has(xcb_randr_id))
      xcb_randr_select_input(connection, server_.root(),
                             XCB_RANDR_NOTIFY_MASK_SCREEN_CHANGE | XCB_RANDR_NOTIFY_MASK_CRTC_CHANGE);
    server_.sync();
  }

  std::optional<State> update() override {
    State state;
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      if (event.type == SDL_QUIT) return std::nullopt;
      state.needs_showing |= event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_EXPOSED;
    }
    while (owned_reply(xcb_poll_for_event(server_.connection()))) has_news_ = true;
    if (xcb_connection_has_error(server_.connection()) != 0) return std::nullopt;
    // While a window is dragged there is news all the time.
    constexpr Uint64 kMillisecondsBetweenLooks = 240;
    if (screens().empty() || SDL_GetTicks64() >= next_look_) {
      next_look_ = SDL_GetTicks64() + kMillisecondsBetweenLooks;
      if (std::exchange(has_news_, false)) look_at_windows();
      is_dark_ = server_.monitors_are_off() || server_.is_blanked();
    }
    for (size_t index = 0; index < screens().size(); ++index)
      state.outputs.push_back({screens()[index], !is_dark_ && !covered_[index]});
    return state;
  }

 private:
  void span_monitors() {
    const Screen bounds = bounds_of(screens());
    SDL_SetWindowSize(window(), bounds.size.x, bounds.size.y);
    SDL_SetWindowPosition(window(), bounds.corner.x, bounds.corner.y);
    SDL_ShowWindow(window());
  }

  /// A window manager heeds this request from a pager, and may not from a program.
  void restack(uint32_t mode) const {
    constexpr uint32_t kFromPager = 2;
    xcb_client_message_event_t message{};
    message.response_type = XCB_CLIENT_MESSAGE;
    message.format = 32;
    message.window = id_;
    message.type = server_.atom("_NET_RESTACK_WINDOW");
    message.data.data32[0] = kFromPager;
    message.data.data32[2] = mode;
    xcb_send_event(server_.connection(), 0, server_.root(),
                   XCB_EVENT_MASK_SUBSTRUCTURE_REDIRECT | XCB_EVENT_MASK_SUBSTRUCTURE_NOTIFY,
                   reinterpret_cast<const char*>(&message));
    xcb_configure_window(server_.connection(), id_, XCB_CONFIG_WINDOW_STACK_MODE, &mode);
    xcb_flush(server_.connection());
  }

  /// A compositor reports every window as visible, so what covers it is worked out from their places.
  void look_at_windows() {
    if (lay_out(server_.monitors()) && !screens().empty()) span_monitors();
    std::set<xcb_window_t> icons, clear;
    for (const xcb_window_t window : desktop_windows(server_)) {
      if (window == id_) continue;
      icons.insert(frame_of(server_, window));
      if (can_be_seen_through(server_, window)) clear.insert(frame_of(server_, window));
    }
    if (std::exchange(icons_, icons) != icons)
      restack(over_icons_ && !icons.empty() ? XCB_STACK_MODE_ABOVE : XCB_STACK_MODE_BELOW);

    const std::vector<xcb_window_t> stack = tree_of(server_, server_.root()).first;
    std::vector<Screen> above;
    for (auto window = std::find(stack.begin(), stack.end(), frame_of(server_, id_));
         window != stack.end() && ++window != stack.end();) {
      if (clear.contains(*window) || !server_.is_viewable(*window)) continue;
      if (const std::optional<Screen> place = server_.place_of(*window)) above.push_back(*place);
    }
    covered_.clear();
    for (const Screen& screen : screens()) covered_.push_back(is_covered(screen, above));
  }

  XServer server_;
  xcb_window_t id_;
  bool over_icons_;
  bool has_news_ = true;
  bool is_dark_ = false;
  Uint64 next_look_ = 0;
  std::optional<std::set<xcb_window_t>> icons_;
  std::vector<bool> covered_;
};

bool icons_hide_the_wallpaper(const XServer& server) {
  // Plasma's desktop has an alpha channel, but paints all of it.
  const char* desktops = std::getenv("XDG_CURRENT_DESKTOP");
  const bool is_plasma =
      desktops != nullptr && std::string_view(desktops).find("KDE") != std::string_view::npos;
  std::vector<Screen> opaque;
  for (const xcb_window_t window : desktop_windows(server)) {
    const std::optional<Screen> place = server.place_of(frame_of(server, window));
    if (place && (is_plasma || !can_be_seen_through(server, window))) opaque.push_back(*place);
  }
  const std::vector<Screen> monitors = server.monitors();
  return std::all_of(monitors.begin(), monitors.end(),
                     [&](const Screen& monitor) { return is_covered(monitor, opaque); });
}

}  // namespace

DesktopStage open_x11_stage(bool wants_stills, bool over_icons) {
  XServer server;
  if (wants_stills) return {.screens = server.monitors()};
  if (!over_icons && icons_hide_the_wallpaper(server))
    return {.why_not =
                "this desktop paints its own wallpaper under its icons, and only --over-icons can cover both",
            .screens = server.monitors()};
  return {std::make_unique<X11Stage>(std::move(server), over_icons)};
}

}  // namespace sky
