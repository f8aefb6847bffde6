#include "export/picture_job.hpp"
#include "export/cube.hpp"

#include <cstring>

namespace sky {
namespace {

size_t pixel_bytes(Output output) { return output == Output::kDisplay8 ? 4 : 8; }

/// A small draft is quick anyway, and its nebulae would be a blur at the usual coarseness.
double draft_coarseness(int height) {
  constexpr double kLeastRows = 120;
  return std::clamp(height / kLeastRows, 1.0, kUsualCoarseness);
}

/// OpenGL ES has no texture of 16-bit integers, and converts nothing as it reads.
void read_floats_as_words(glm::ivec2 size, std::vector<uint8_t>& pixels) {
  std::vector<float> values(pixels.size() / sizeof(uint16_t));
  glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, values.data());
  for (size_t index = 0; index < values.size(); ++index) {
    const auto word = uint16_t(std::lround(65535 * std::clamp(values[index], 0.0F, 1.0F)));
    std::memcpy(&pixels[index * sizeof(word)], &word, sizeof(word));
  }
}

/// Each tile searches for the stars and sights that reach into it, so fewer tiles repeat less work. Tiles of
/// equal size also spare the driver from making its textures anew.
glm::ivec2 large_equal_tiles(glm::ivec2 picture, int widest) {
  const glm::ivec2 largest(std::min(2048, widest), 288);
  const glm::ivec2 count = (picture + largest - 1) / largest;
  return ((picture + count - 1) / count + 1) / 2 * 2;
}

glm::ivec2 tile_size_for(const Shot& shot, glm::ivec2 cell, PictureJob::Tiles tiles) {
  constexpr int kTilePixels = 1 << 17;
  // These limit the number of stars in one tile: the first for a long thin picture, the second for a small
  // picture of the whole sphere.
  constexpr int kWidestView = 8;
  constexpr int kLeastStrips = 4;
  if (shot.draft) return cell;
  int rows = shot.size.x > 16384 ? 64 : 256;
  if (!shot.sphere_camera && shot.layout == CubeLayout::kNone) {
    const int widest = kWidestView * cell.y;
    return tiles == PictureJob::Tiles::kLarge ? large_equal_tiles(cell, widest)
                                              : glm::ivec2(std::min(kTilePixels / rows, widest), rows);
  }
  rows = std::min(2 * (1 + (cell.y - 1) / (2 * kLeastStrips)), rows);
  return {std::min(kTilePixels / rows / 2 * 2, 2 * (1 + (cell.y - 1) / 4)), rows};
}

}  // namespace

void read_pixels(glm::ivec2 size, Output output, std::vector<uint8_t>& pixels) {
  constexpr std::array<GLenum, 3> kTypes{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_HALF_FLOAT};
  pixels.resize(size_t(size.x) * size_t(size.y) * pixel_bytes(output));
  if (output == Output::kDisplay16 && gl::capabilities().es) {
    read_floats_as_words(size, pixels);
  } else {
    glReadPixels(0, 0, size.x, size.y, GL_RGBA, kTypes[size_t(output)], pixels.data());
  }
  gl::check_errors();
}

void OffscreenRenderer::draw_tile(const Scene& scene, const Shot& shot, glm::ivec2 corner, glm::ivec2 size,
                                  std::vector<uint8_t>& pixels) {
  tile.reshape(size, texture_format(shot.output), gl::Sampling::kNearest);
  shot.draft ? renderer.draw_moving(scene, draft_coarseness(shot.size.y), tile.canvas())
             : renderer.draw_settled(scene, shot, corner, tile.canvas());
  read_pixels(size, shot.output, pixels);
}

PictureJob::PictureJob(OffscreenRenderer& offscreen, Scene scene, const Shot& shot,
                       std::shared_ptr<ImageWriter> writer, bool last, Tiles tiles)
    : offscreen_(offscreen),
      scene_(std::move(scene)),
      shot_(shot),
      writer_(std::move(writer)),
      last_(last),
      cell_size_(shot.size / cells_of(shot.layout)),
      tile_size_(tile_size_for(shot, cell_size_, tiles)) {
  start_strip(shot.size.y);
}

void PictureJob::start_strip(int top) {
  top_ = top;
  corner_ = {0, top - 1 - (top - 1) % cell_size_.y % tile_size_.y};
}

void PictureJob::draw_next_tile() {
  const glm::ivec2 in_cell = corner_ % cell_size_;
  const glm::ivec2 size = glm::min(tile_size_, cell_size_ - in_cell);
  const size_t pixel = pixel_bytes(shot_.output);
  if (const std::optional<Shot> shot = shot_of_cell(shot_, corner_ / cell_size_)) {
    offscreen_.draw_tile(scene_, *shot, in_cell, size, tile_);
  } else {
    tile_.assign(size_t(size.x) * size_t(size.y) * pixel, 0);
  }
  // The last byte of a pixel is its alpha, or the high byte of that.
  for (size_t at = pixel - 1; blank_ && at < tile_.size(); at += pixel) blank_ = tile_[at] == 0;
  const size_t row_bytes = size_t(size.x) * pixel;
  drawn_.count = size_t(size.y);
  drawn_.bytes.resize(drawn_.count * size_t(shot_.size.x) * pixel);
  for (size_t row = 0; row < drawn_.count; ++row) {
    std::memcpy(&drawn_.bytes[(drawn_.count - 1 - row) * drawn_.stride() + size_t(corner_.x) * pixel],
                &tile_[row * row_bytes], row_bytes);
  }
  corner_.x += size.x;
}

bool PictureJob::writer_is_free() {
  if (!writing_.pending()) return true;
  if (!writing_.ready(std::chrono::milliseconds(4))) return false;
  writing_.take();
  return true;
}

bool PictureJob::step() {
  if (top_ == 0) return writer_is_free();
  if (corner_.x < shot_.size.x) {
    if (offscreen_.maps.ready(scene_)) {
      draw_next_tile();
    } else {
      std::this_thread::sleep_for(std::chrono::milliseconds(4));
    }
  } else if (writer_is_free()) {
    std::swap(drawn_, handed_over_);
    start_strip(corner_.y);
    writing_ = tasks::Task<void>([this, finish = last_ && top_ == 0] {
      writer_->write(handed_over_);
      if (finish) writer_->finish();
    });
  }
  return false;
}

double PictureJob::progress() const {
  return (shot_.size.y - top_ + double(top_ - corner_.y) * corner_.x / shot_.size.x) / shot_.size.y;
}

}  // namespace sky
