#include "platform/live/linux/x_server.hpp"

#include <xcb/dpms.h>
#include <xcb/randr.h>
#include <xcb/screensaver.h>

#include <algorithm>
#include <cstring>

#include "storage/advice.hpp"
#include "world/error.hpp"

namespace sky {

XServer::XServer() {
  int number = 0;
  connection_.reset(xcb_connect(nullptr, &number));
  if (xcb_connection_has_error(connection()) != 0) throw Failure(kNoDisplay);
  xcb_screen_iterator_t screen = xcb_setup_roots_iterator(xcb_get_setup(connection()));
  for (; number > 0; --number) xcb_screen_next(&screen);
  root_ = screen.data->root;
}

bool XServer::has(xcb_extension_t& extension) const {
  const xcb_query_extension_reply_t* answer = xcb_get_extension_data(connection(), &extension);
  return answer != nullptr && answer->present != 0;
}

xcb_atom_t XServer::atom(const char* name) const {
  const auto reply = owned_reply(xcb_intern_atom_reply(
      connection(), xcb_intern_atom(connection(), 0, uint16_t(std::strlen(name)), name), nullptr));
  return reply ? reply->atom : 0;
}

std::vector<uint32_t> XServer::numbers(xcb_window_t window, const char* property) const {
  constexpr uint32_t kMost = 4096;
  const auto reply = owned_reply(xcb_get_property_reply(
      connection(), xcb_get_property(connection(), 0, window, atom(property), XCB_ATOM_ANY, 0, kMost),
      nullptr));
  if (!reply || reply->format != 32) return {};
  const auto* first = static_cast<const uint32_t*>(xcb_get_property_value(reply.get()));
  return {first, first + reply->value_len};
}

void XServer::set_numbers(xcb_window_t window, const char* property, xcb_atom_t type,
                          const std::vector<uint32_t>& values) const {
  xcb_change_property(connection(), XCB_PROP_MODE_REPLACE, window, atom(property), type, 32,
                      uint32_t(values.size()), values.data());
}

std::optional<Screen> XServer::place_of(xcb_window_t window) const {
  const auto reply =
      owned_reply(xcb_get_geometry_reply(connection(), xcb_get_geometry(connection(), window), nullptr));
  if (!reply) return std::nullopt;
  return Screen{glm::ivec2(reply->x, reply->y) + int(reply->border_width), {reply->width, reply->height}};
}

bool XServer::is_viewable(xcb_window_t window) const {
  const auto reply = owned_reply(xcb_get_window_attributes_reply(
      connection(), xcb_get_window_attributes(connection(), window), nullptr));
  return reply && reply->map_state == XCB_MAP_STATE_VIEWABLE &&
         reply->_class == XCB_WINDOW_CLASS_INPUT_OUTPUT;
}

void XServer::sync() const {
  owned_reply(xcb_get_input_focus_reply(connection(), xcb_get_input_focus(connection()), nullptr));
}

std::vector<Screen> XServer::monitors() const {
  std::vector<Screen> found;
  const auto reply = owned_reply(
      has(xcb_randr_id) ? xcb_randr_get_monitors_reply(
                              connection(), xcb_randr_get_monitors(connection(), root_, 1), nullptr)
                        : nullptr);
  for (auto one = reply ? xcb_randr_get_monitors_monitors_iterator(reply.get())
                        : xcb_randr_monitor_info_iterator_t{};
       one.rem > 0; xcb_randr_monitor_info_next(&one)) {
    const Screen screen{{one.data->x, one.data->y}, {one.data->width, one.data->height}};
    // Mirrored monitors are one.
    if (screen.size.x > 0 && screen.size.y > 0 &&
        std::find(found.begin(), found.end(), screen) == found.end())
      found.push_back(screen);
  }
  if (const std::optional<Screen> whole = found.empty() ? place_of(root_) : std::nullopt)
    found.push_back(*whole);
  return found;
}

bool XServer::monitors_are_off() const {
  const auto reply = owned_reply(
      has(xcb_dpms_id) ? xcb_dpms_info_reply(connection(), xcb_dpms_info(connection()), nullptr) : nullptr);
  return reply && reply->state != 0 && reply->power_level != XCB_DPMS_DPMS_MODE_ON;
}

bool XServer::is_blanked() const {
  const auto reply = owned_reply(
      has(xcb_screensaver_id) ? xcb_screensaver_query_info_reply(
                                    connection(), xcb_screensaver_query_info(connection(), root_), nullptr)
                              : nullptr);
  return reply && reply->state == XCB_SCREENSAVER_STATE_ON;
}

}  // namespace sky
