#include "platform/live/linux/wayland_client.hpp"

#include <poll.h>

#include "storage/advice.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

WaylandClient::Output& output_of(void* data) { return *static_cast<WaylandClient::Output*>(data); }

/// Only the first version of each is bound, so the listeners need none of the later events.
wl_output_listener output_listener() {
  wl_output_listener listener{};
  listener.geometry = [](void*, wl_output*, int32_t, int32_t, int32_t, int32_t, int32_t, const char*,
                         const char*, int32_t) {};
  listener.mode = [](void* data, wl_output*, uint32_t flags, int32_t width, int32_t height, int32_t) {
    if ((flags & WL_OUTPUT_MODE_CURRENT) != 0) output_of(data).mode = {width, height};
  };
  listener.done = [](void*, wl_output*) {};  // Some compositors send it all the same.
  return listener;
}

zxdg_output_v1_listener layout_listener() {
  zxdg_output_v1_listener listener{};
  listener.logical_position = [](void* data, zxdg_output_v1*, int32_t x, int32_t y) {
    output_of(data).corner = {x, y};
  };
  listener.logical_size = [](void* data, zxdg_output_v1*, int32_t width, int32_t height) {
    output_of(data).size = {width, height};
  };
  listener.done = [](void*, zxdg_output_v1*) {};
  return listener;
}

}  // namespace

Screen WaylandClient::Output::screen() const {
  // The longer sides are compared, which holds however the output is rotated.
  return {corner, size, double(std::max(mode.x, mode.y)) / std::max(size.x, size.y)};
}

WaylandClient::WaylandClient() {
  static const wl_registry_listener kListener{
      [](void* self, wl_registry*, uint32_t name, const char* interface, uint32_t) {
        static_cast<WaylandClient*>(self)->add_global(name, interface);
      },
      [](void* self, wl_registry*, uint32_t name) {
        static_cast<WaylandClient*>(self)->outputs_.remove_if(
            [&](const Output& one) { return one.name == name; });
      }};
  display_.reset(wl_display_connect(nullptr));
  if (!display_) throw Failure(kNoDisplay);
  registry_.reset(wl_display_get_registry(display_.get()));
  wl_registry_add_listener(registry_.get(), &kListener, this);
  wl_display_roundtrip(display_.get());
  ask_for_layouts();
  wl_display_roundtrip(display_.get());
}

void WaylandClient::add_global(uint32_t name, std::string_view interface) {
  const auto bind = [&]<class Object>(WaylandObject<Object>& object, const wl_interface& kind,
                                      uint32_t version) {
    if (interface == kind.name)
      object.reset(static_cast<Object*>(wl_registry_bind(registry_.get(), name, &kind, version)));
  };
  bind(compositor, wl_compositor_interface, 2);
  bind(memory, wl_shm_interface, 1);
  bind(viewporter, wp_viewporter_interface, 1);
  bind(layer_shell, zwlr_layer_shell_v1_interface, 1);
  bind(layouts_, zxdg_output_manager_v1_interface, 1);
  if (interface != wl_output_interface.name) return;
  static const wl_output_listener kListener = output_listener();
  Output& added = outputs_.emplace_back();
  added.name = name;
  bind(added.output, wl_output_interface, 1);
  wl_output_add_listener(added.output.get(), &kListener, &added);
}

void WaylandClient::ask_for_layouts() {
  static const zxdg_output_v1_listener kListener = layout_listener();
  for (Output& one : outputs_) {
    if (one.layout || !layouts_) continue;
    one.layout.reset(zxdg_output_manager_v1_get_xdg_output(layouts_.get(), one.output.get()));
    zxdg_output_v1_add_listener(one.layout.get(), &kListener, &one);
  }
}

bool WaylandClient::dispatch() {
  wl_display* const display = display_.get();
  for (pollfd waiting{wl_display_get_fd(display), POLLIN, 0}; poll(&waiting, 1, 0) > 0;) {
    if (wl_display_dispatch(display) < 0) return false;
  }
  ask_for_layouts();
  flush();
  return wl_display_get_error(display) == 0;
}

std::vector<const WaylandClient::Output*> WaylandClient::outputs() const {
  std::vector<const Output*> known;
  for (const Output& one : outputs_) {
    if (std::min({one.size.x, one.size.y, one.mode.x, one.mode.y}) > 0) known.push_back(&one);
  }
  return known;
}

}  // namespace sky
