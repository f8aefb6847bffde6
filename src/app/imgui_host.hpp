#pragma once

#include <deque>
#include <vector>

#include "platform/gl_window.hpp"
#include "ui/fonts.hpp"

namespace sky {

/// Owns Dear ImGui and its back ends, and paces input for it.
///
/// ImGui 1.86 samples input once a frame, so it would miss a click shorter than a slow frame. Events
/// therefore wait in a queue, and each frame takes only as many as it can tell apart.
class ImGuiHost {
 public:
  explicit ImGuiHost(const GlWindow& window);
  ~ImGuiHost();
  ImGuiHost(const ImGuiHost&) = delete;
  ImGuiHost& operator=(const ImGuiHost&) = delete;

  void queue(const SDL_Event& event) { queue_.push_back(event); }
  bool has_events() const { return !queue_.empty(); }

  /// Starts a frame, and gives the events that ImGui has now seen.
  std::vector<SDL_Event> begin_frame(ui::Fonts& fonts, double scale);
  /// Draws the panels into the bound framebuffer.
  static void end_frame();

 private:
  std::vector<SDL_Event> take_batch();
  void feed(const SDL_Event& event);

  const GlWindow& window_;
  std::deque<SDL_Event> queue_;
  ImVec2 mouse_{-FLT_MAX, -FLT_MAX};
  Uint32 buttons_ = 0;
  Uint16 modifiers_ = 0;
  float wheel_ = 0;
};

}  // namespace sky
