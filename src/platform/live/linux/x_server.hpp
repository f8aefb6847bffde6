#pragma once

#include <xcb/xcb.h>

#include <cstdlib>
#include <memory>
#include <optional>
#include <vector>

#include "world/screens.hpp"

namespace sky {

/// Owns what xcb has allocated.
template <class Reply>
std::unique_ptr<Reply, decltype(&std::free)> owned_reply(Reply* reply) {
  return {reply, &std::free};
}

/// A connection to the X server, beside SDL's own. A question about a window that has gone gets an empty
/// answer.
class XServer {
 public:
  /// Throws Failure if there is no display.
  XServer();

  xcb_connection_t* connection() const { return connection_.get(); }
  xcb_window_t root() const { return root_; }

  xcb_atom_t atom(const char* name) const;
  /// A property that is a list of 32-bit numbers.
  std::vector<uint32_t> numbers(xcb_window_t window, const char* property) const;
  void set_numbers(xcb_window_t window, const char* property, xcb_atom_t type,
                   const std::vector<uint32_t>& values) const;
  /// Within its parent, and without its border.
  std::optional<Screen> place_of(xcb_window_t window) const;
  bool is_viewable(xcb_window_t window) const;
  /// Waits until the server has done all that it was asked to.
  void sync() const;

  std::vector<Screen> monitors() const;
  bool monitors_are_off() const;
  /// Whether the server's own screensaver is on.
  bool is_blanked() const;
  bool has(xcb_extension_t& extension) const;

 private:
  std::unique_ptr<xcb_connection_t, decltype(&xcb_disconnect)> connection_{nullptr, &xcb_disconnect};
  xcb_window_t root_ = 0;
};

}  // namespace sky
