#pragma once

#include <imgui.h>

#include <set>
#include <string>
#include <string_view>

namespace sky::ui {

/// The panels' fonts. Letters beyond Latin-1 are added when some text needs them.
class Fonts {
 public:
  void need(std::string_view text);
  /// Call it between frames. Says whether the atlas was rebuilt, and so must go to GL again.
  /// `density` is pixels to a unit of mouse position.
  bool update(float scale, float density);
  bool outdated() const { return outdated_; }

  static ImFont* bold() { return ImGui::GetIO().Fonts->Fonts[1]; }

 private:
  std::set<char32_t> extra_;
  bool outdated_ = true;
  float scale_ = 0;
  float density_ = 0;
  // The atlas points into these.
  ImVector<ImWchar> letters_;
  ImVector<ImWchar> icons_;
  std::string fallback_;
};

}  // namespace sky::ui
