#pragma once

#include <wayland-client.h>

#include <list>
#include <memory>
#include <string_view>
#include <vector>

#include <protocols/viewporter.h>
#include <protocols/xdg-output-unstable-v1.h>
#include "world/screens.hpp"

// The protocol has an argument with a name that C++ reserves.
#define namespace surface_namespace  // NOLINT
#include <protocols/wlr-layer-shell-unstable-v1.h>
#undef namespace

namespace sky {

/// Owns an object of the protocol.
template <class Object>
using WaylandObject = std::unique_ptr<Object, void (*)(Object*)>;

/// A connection to the compositor, which keeps track of its outputs.
class WaylandClient {
 public:
  struct Output {
    uint32_t name = 0;  ///< In the registry. No two outputs ever have the same.
    WaylandObject<wl_output> output{nullptr, wl_output_destroy};
    WaylandObject<zxdg_output_v1> layout{nullptr, zxdg_output_v1_destroy};
    glm::ivec2 corner{0}, size{0};  ///< In the desktop's units.
    glm::ivec2 mode{0};             ///< In pixels, before any rotation.

    Screen screen() const;
  };

  /// Throws Failure if there is no compositor.
  WaylandClient();
  WaylandClient(const WaylandClient&) = delete;
  WaylandClient& operator=(const WaylandClient&) = delete;

  /// Handles what has arrived, without waiting. Returns false once the compositor has gone.
  bool dispatch();
  void flush() const { wl_display_flush(display_.get()); }
  /// Those whose places are known.
  std::vector<const Output*> outputs() const;
  bool has_layer_shell() const { return compositor && memory && viewporter && layer_shell && layouts_; }

 private:
  void add_global(uint32_t name, std::string_view interface);
  void ask_for_layouts();

  WaylandObject<wl_display> display_{nullptr, wl_display_disconnect};
  WaylandObject<wl_registry> registry_{nullptr, wl_registry_destroy};
  WaylandObject<zxdg_output_manager_v1> layouts_{nullptr, zxdg_output_manager_v1_destroy};
  std::list<Output> outputs_;

 public:
  // These come last, so that they are destroyed before the connection.
  WaylandObject<wl_compositor> compositor{nullptr, wl_compositor_destroy};
  WaylandObject<wl_shm> memory{nullptr, wl_shm_destroy};
  WaylandObject<wp_viewporter> viewporter{nullptr, wp_viewporter_destroy};
  /// Its first version has no request that destroys it.
  WaylandObject<zwlr_layer_shell_v1> layer_shell{
      nullptr, [](zwlr_layer_shell_v1* shell) { wl_proxy_destroy(reinterpret_cast<wl_proxy*>(shell)); }};
};

}  // namespace sky
