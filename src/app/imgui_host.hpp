#pragma once

#include <vector>

#include "app/input_queue.hpp"
#include "app/touch_scroll.hpp"
#include "platform/gl_window.hpp"
#include "ui/widgets/fonts.hpp"

namespace sky {

/// Owns Dear ImGui and its back ends, and feeds it input from an InputQueue, one batch per frame.
class ImGuiHost {
 public:
  explicit ImGuiHost(const GlWindow& window);
  ~ImGuiHost();
  ImGuiHost(const ImGuiHost&) = delete;
  ImGuiHost& operator=(const ImGuiHost&) = delete;

  void queue(const SDL_Event& event) { queue_.add(event); }
  bool has_events() const { return !queue_.empty(); }

  /// Starts a frame, and gives the events that ImGui has now seen.
  std::vector<SDL_Event> begin_frame(ui::Fonts& fonts, double scale);
  /// Draws the panels into the bound framebuffer.
  static void end_frame();

 private:
  void feed(SDL_Event event);
  void apply_queued_device_state();
  void update_fonts(ui::Fonts& fonts, double scale) const;

  const GlWindow& window_;
  InputQueue queue_;
  TouchScroll touch_;
  ImVec2 mouse_{-FLT_MAX, -FLT_MAX};
  Uint32 buttons_ = 0;
  Uint16 modifiers_ = 0;
  float wheel_ = 0;
};

}  // namespace sky
