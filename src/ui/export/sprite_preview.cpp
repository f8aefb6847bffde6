#include "ui/export/sprite_preview.hpp"

#include <fmt/format.h>

#include <mutex>

#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

void draw_grey_squares(glm::vec2 corner, float side) {
  constexpr int kSquares = 10;
  for (int index = 0; index < kSquares * kSquares; ++index) {
    const glm::ivec2 cell(index % kSquares, index / kSquares);
    const auto at = [&](glm::ivec2 place) {
      return to_imgui(glm::round(corner + glm::vec2(place) * side / float(kSquares)));
    };
    ImGui::GetWindowDrawList()->AddRectFilled(
        at(cell), at(cell + 1),
        (cell.x + cell.y) % 2 == 0 ? IM_COL32(34, 37, 46, 255) : IM_COL32(44, 48, 59, 255));
  }
}

}  // namespace

/// Holds the frames that another thread has finished, until they are uploaded.
class SpritePreview::Collector final : public ImageWriter {
 public:
  void write(const Rows& frame) override {
    const std::scoped_lock lock(mutex_);
    frames_.push_back(frame);
  }
  void finish() override {}

  std::vector<Rows> take() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(frames_, {});
  }

 private:
  std::mutex mutex_;
  std::vector<Rows> frames_;
};

void SpritePreview::stop() {
  job_.reset();
  sprite_.reset();
  frames_.clear();
}

void SpritePreview::draw_more_frames(Context& context) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(20);
  while (job_ && std::chrono::steady_clock::now() < deadline) {
    bool done = true;
    context.workspace.notices.attempt([&] { done = job_->step(); });
    if (done) job_.reset();
  }
  for (const Rows& frame : collector_->take()) {
    if (std::exchange(frames_are_stale_, false)) frames_.clear();
    const bool enlarged = settings_.size.x <= 128;
    gl::Target& texture = frames_.emplace_back();
    texture.reshape(settings_.size, GL_RGBA8, enlarged ? gl::Sampling::kNearest : gl::Sampling::kSmooth);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, settings_.size.x, settings_.size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                    frame.bytes.data());
  }
}

void SpritePreview::draw(Context& context, const SpriteScene& sprite, SpriteSettings settings, float side) {
  constexpr int kLargest = 192, kMostFrames = 60;
  const double seconds_a_turn = settings.frames / std::exchange(settings.fps, 1);
  settings.size = glm::min(settings.size, kLargest);
  settings.frames = std::min(settings.frames, kMostFrames);
  if (sprite != sprite_ || settings != settings_) {
    sprite_ = sprite;
    settings_ = settings;
    collector_ = std::make_shared<Collector>();
    job_ = draw_sprite_frames(context.offscreen, sprite, settings, collector_);
    frames_are_stale_ = true;
  }
  draw_more_frames(context);

  // Small pixels are enlarged by a whole factor, so that all are the same size.
  if (const auto pixels = float(settings.size.x); 2 * pixels <= side)
    side = pixels * std::floor(side / pixels);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::floor((ImGui::GetContentRegionAvail().x - side) / 2));
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  draw_grey_squares(corner, side);
  ImGui::Dummy({side, side});
  list_control({"picture", "Sprite",
                job_ || frames_are_stale_ ? "drawing" : fmt::format("{} frames", frames_.size())});
  if (frames_.empty()) return;
  const double turns = std::fmod(ImGui::GetTime() / seconds_a_turn, 1.0);
  const gl::Target& frame = job_ ? frames_.back() : frames_[size_t(turns * double(frames_.size()))];
  // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui carries a GL name in its texture id.
  ImGui::GetWindowDrawList()->AddImage(ImTextureID(intptr_t(frame.texture())), to_imgui(corner),
                                       to_imgui(corner + side));
}

}  // namespace sky::ui
