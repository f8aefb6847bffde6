#include "export/sprites/sprite_frames.hpp"

#include <glm/gtc/color_space.hpp>

#include "export/sequence_job.hpp"
#include "export/sprites/sprite_colors.hpp"

namespace sky {
namespace {

/// Takes frame after frame as it is rendered, and passes each on as a finished sprite.
class SpriteFinisher final : public ImageWriter {
 public:
  SpriteFinisher(const SpriteScene& sprite, const SpriteSettings& settings, std::shared_ptr<ImageWriter> next)
      : settings_(settings),
        is_glow_(!sprite.is_solid()),
        dither_(float(sprite.image().dither)),
        pixel_size_(std::max(sprite.image().pixel_size, 1)),
        colors_(settings.colors > 0 ? std::vector<Color>() : sprite.image().palette.colors),
        has_few_colors_(settings.colors > 0 || !colors_.empty()),
        image_((settings.size + pixel_size_ - 1) / pixel_size_),
        next_(std::move(next)) {}

  glm::ivec2 logical_size() const { return image_.size; }

  /// How each frame must be rendered.
  Shot shot() const {
    // Only with linear blending is the alpha at a body's edge the share of the pixel that the body covers.
    return {.size = image_.size * supersampling(),
            .output = gives_light() ? Output::kLinear : Output::kDisplay16,
            .transparent = true,
            .blending = is_glow_ ? settings_.blending : BlendSpace::kLinear};
  }

  void write(const Rows& rows) override {
    add_rows(image_, rows, rows_taken_, supersampling(), shot().output);
    rows_taken_ += int(rows.count);
    if (rows_taken_ < shot().size.y) return;
    finish_frame();
    next_->write(to_rows(image_, settings_.size, pixel_size_, settings_.output));
    image_ = SpriteImage(image_.size);
    rows_taken_ = 0;
  }

  void finish() override { next_->finish(); }

 private:
  bool is_hard() const { return settings_.hard_edges || has_few_colors_; }
  bool gives_light() const { return settings_.output == Output::kLinear && !is_hard(); }

  /// A shader leaves out the detail that its texels are too coarse for, so a small sprite is rendered larger.
  int supersampling() const {
    // Pixel art wants plain shapes, and so little of that detail.
    constexpr int kLeastRendered = 160;
    return std::min((kLeastRendered - 1) / std::max(image_.size.x, image_.size.y) + 1,
                    has_few_colors_ ? 2 : 4);
  }

  void finish_frame() {
    if (is_glow_) fade_to_circle(image_);
    if (is_hard()) harden_edges(image_, is_glow_, dither_);
    if (supersampling() > 1 && !gives_light()) sharpen(image_, 0.55F);
    if (has_few_colors_) {
      grade_as_pixel_art(image_);
      // All frames keep the colours of the first, or they would flicker.
      if (colors_.empty()) colors_ = choose_colors(image_, settings_.colors);
      limit_to_colors(image_, colors_, dither_);
      remove_lone_pixels(image_);
    }
    if (settings_.output != Output::kLinear || gives_light()) return;
    for (glm::vec4& pixel : image_.pixels) pixel = glm::convertSRGBToLinear(pixel);
  }

  SpriteSettings settings_;
  bool is_glow_;
  float dither_;
  int pixel_size_;
  std::vector<Color> colors_;
  bool has_few_colors_;
  SpriteImage image_;
  int rows_taken_ = 0;
  std::shared_ptr<ImageWriter> next_;
};

}  // namespace

std::unique_ptr<Job> draw_sprite_frames(OffscreenRenderer& offscreen, const SpriteScene& sprite,
                                        const SpriteSettings& settings, std::shared_ptr<ImageWriter> writer) {
  const auto finisher = std::make_shared<SpriteFinisher>(sprite, settings, std::move(writer));
  const auto make = [&offscreen, sprite, finisher, size = finisher->logical_size(), shot = finisher->shot(),
                     frames = settings.frames](size_t index) {
    Scene scene = sprite.frame(size, double(index) / frames);
    scene.image.pixel_size = 0;
    scene.image.palette = {};
    return std::make_unique<PictureJob>(offscreen, scene, shot, finisher, int(index) + 1 == frames);
  };
  return std::make_unique<SequenceJob>(settings.frames, make);
}

}  // namespace sky
