#pragma once

#include <map>

#include "ui/context.hpp"

namespace sky::ui {

/// Work that can be brought back, each piece with its name, age and picture.
class EarlierWorkPanel {
 public:
  void draw_list(Context& context);
  /// The newest piece, at launch. Says whether the user asked to see the list.
  bool draw_offer(Context& context, float free_width);
  /// Pictures are drawn one a frame, when they are first seen.
  bool has_pending_thumbnails() const { return last_drawn_in_ == ImGui::GetFrameCount(); }

 private:
  struct Preview {
    std::filesystem::file_time_type written;
    std::string about;
    std::optional<gl::Target> picture{};
  };

  const Preview* preview(Context& context, const RecoveryCopy& copy);
  /// Over the last item.
  void draw_card(Context& context, const RecoveryCopy& copy);

  std::map<Path, Preview> previews_;
  int last_drawn_in_ = -1;  // A frame's number.
};

}  // namespace sky::ui
