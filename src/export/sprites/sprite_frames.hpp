#pragma once

#include "compose/sprite_scene.hpp"
#include "export/picture_job.hpp"

namespace sky {

/// The form of the JSON file that lists a sheet's frames.
enum class SheetStyle { kAseprite, kPhaser, kPixi };

struct SpriteSettings {
  static constexpr Range kSide{1, 4096, "px", Scale::kLog};
  static constexpr Range kFrames{1, 1024, "", Scale::kLog};
  static constexpr Range kFps{1, 50, "fps"};
  static constexpr Range kColors{0, 256};

  glm::ivec2 size{512};
  int frames = 1;  ///< Of one whole turn.
  double fps = 15;
  int columns = 0;  ///< Of a sheet. With 0, it is about square.
  /// Makes pixel art, in so many colours that are chosen from the sprite itself. The scene's palette does so
  /// too.
  int colors = 0;
  bool hard_edges = false;  ///< Each pixel is either opaque or clear, as in pixel art.
  Output output = Output::kDisplay8;
  BlendSpace blending = BlendSpace::kSrgb;
  SheetStyle sheet_style = SheetStyle::kAseprite;

  bool operator==(const SpriteSettings&) const = default;
  Shot shot() const { return {.size = size, .output = output, .transparent = true}; }
};

/// Draws the frames of a sprite, gives each whole to `writer`, and then finishes that.
std::unique_ptr<Job> draw_sprite_frames(OffscreenRenderer& offscreen, const SpriteScene& sprite,
                                        const SpriteSettings& settings, std::shared_ptr<ImageWriter> writer);

}  // namespace sky
