#pragma once

#include "export/sprites/sprite_frames.hpp"
#include "ui/context.hpp"

namespace sky::ui {

/// Shows a sprite as it will be exported, turning, on grey squares. Its frames are drawn a few at a time.
class SpritePreview {
 public:
  /// Draws it as a square with this side, in the middle of the panel.
  void draw(Context& context, const SpriteScene& sprite, SpriteSettings settings, float side);
  void stop();
  bool needs_redraw() const { return job_ != nullptr || frames_.size() > 1; }

 private:
  class Collector;

  void draw_more_frames(Context& context);

  std::optional<SpriteScene> sprite_;
  SpriteSettings settings_;
  std::shared_ptr<Collector> collector_;
  std::unique_ptr<Job> job_;
  std::vector<gl::Target> frames_;
  bool frames_are_stale_ = false;  // They stay on show until the first of the next sprite is ready.
};

}  // namespace sky::ui
