#pragma once

#include "export/job.hpp"
#include "export/writers/image_writer.hpp"
#include "render/landing/gl_surveyor.hpp"
#include "render/renderer.hpp"
#include "tasks/executor.hpp"

namespace sky {

/// The renderer and the buffer with which every settled picture is drawn off screen: exports,
/// thumbnails, and the window's picture at rest. It makes no GL call
/// until the first tile is drawn.
struct OffscreenRenderer {
  OffscreenRenderer(Shaders& programs, MapStore& map_store)
      : shaders(programs), maps(map_store), renderer(programs, map_store), surveyor(programs) {}

  /// Draws one tile and reads it into `pixels`, from the bottom row up.
  void draw_tile(const Scene& scene, const Shot& shot, glm::ivec2 corner, glm::ivec2 size,
                 std::vector<uint8_t>& pixels);

  Shaders& shaders;
  MapStore& maps;
  Renderer renderer;
  GlSurveyor surveyor;
  gl::Target tile;
  /// No window is waiting for an export's steps, so they may be long.
  bool headless = false;
};

/// Reads the bound framebuffer's lower left corner, from the bottom row up.
void read_pixels(glm::ivec2 size, Output output, std::vector<uint8_t>& pixels);

/// Renders a picture tile by tile, and streams it out in strips. Another thread compresses each strip while
/// the next is drawn, so memory holds two strips, whatever the picture's size.
class PictureJob final : public Job {
 public:
  /// Large tiles are faster, but make long steps, and round a few pixels differently.
  enum class Tiles { kUsual, kLarge };

  /// `last` says whether to finish the writer after this picture.
  PictureJob(OffscreenRenderer& offscreen, Scene scene, const Shot& shot, std::shared_ptr<ImageWriter> writer,
             bool last = true, Tiles tiles = Tiles::kUsual);

  bool step() override;
  double progress() const override;
  bool was_blank() const override { return blank_; }

 private:
  void start_strip(int top);
  void draw_next_tile();
  bool writer_is_free();

  OffscreenRenderer& offscreen_;
  Scene scene_;
  Shot shot_;
  std::shared_ptr<ImageWriter> writer_;
  bool last_;
  bool blank_ = shot_.only_layer.has_value();
  glm::ivec2 cell_size_;  // No tile crosses from one face of a cube to the next.
  glm::ivec2 tile_size_;
  int top_ = 0;  // The top row of the strip that is being drawn.
  glm::ivec2 corner_{0};
  std::vector<uint8_t> tile_;
  Rows drawn_;
  Rows handed_over_;
  // Declared last, so that it ends before the members that it uses are destroyed.
  tasks::Task<void> writing_;
};

}  // namespace sky
