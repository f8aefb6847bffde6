#include "export/sprites/sprite_sheet.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "storage/atomic_file.hpp"

namespace sky {
namespace {

std::string list_of_frames(const Path& path, const SpriteScene& sprite, const SpriteSettings& settings) {
  using Json = nlohmann::ordered_json;
  const glm::ivec2 size = settings.size;
  const glm::ivec2 cells = cells_of_sheet(settings);
  const auto box = [&](int x, int y) { return Json{{"x", x}, {"y", y}, {"w", size.x}, {"h", size.y}}; };
  Json frames = Json::array();
  for (int index = 0; index < settings.frames; ++index) {
    frames.push_back({{"filename", fmt::format("{} {}", to_text(path.stem()), index)},
                      {"frame", box(index % cells.x * size.x, index / cells.x * size.y)},
                      {"rotated", false},
                      {"trimmed", false},
                      {"spriteSourceSize", box(0, 0)},
                      {"sourceSize", {{"w", size.x}, {"h", size.y}}},
                      {"duration", std::lround(1000 / settings.fps)}});
  }
  const Json turn{{"name", "turn"}, {"from", 0}, {"to", settings.frames - 1}, {"direction", "forward"}};
  const Json sight{{"name", sprite.name()}, {"class", sprite.class_name()}};
  const Json meta{{"app", "Starfield"},   {"image", to_text(path.filename())},
                  {"format", "RGBA8888"}, {"size", {{"w", cells.x * size.x}, {"h", cells.y * size.y}}},
                  {"scale", "1"},         {"frameTags", Json::array({turn})},
                  {"sight", sight}};
  return Json{{"frames", frames}, {"meta", meta}}.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

class SheetWriter final : public ImageWriter {
 public:
  SheetWriter(const Path& path, const SpriteScene& sprite, const SpriteSettings& settings,
              std::unique_ptr<ImageWriter> picture)
      : columns_(size_t(cells_of_sheet(settings).x)),
        picture_(std::move(picture)),
        list_(Path(path).replace_extension(".json")) {
    list_.write(list_of_frames(path, sprite, settings));
  }

  void write(const Rows& frame) override {
    if (column_ == 0) strip_ = {std::vector<uint8_t>(columns_ * frame.bytes.size()), frame.count};
    for (size_t row = 0; row < frame.count; ++row) {
      std::copy_n(&frame.bytes[row * frame.stride()], frame.stride(),
                  &strip_.bytes[row * strip_.stride() + column_ * frame.stride()]);
    }
    column_ = (column_ + 1) % columns_;
    if (column_ == 0) picture_->write(strip_);
  }

  void finish() override {
    if (column_ > 0) picture_->write(strip_);
    picture_->finish();
    list_.commit();
  }

 private:
  size_t columns_;
  size_t column_ = 0;
  Rows strip_;  // One row of frames.
  std::unique_ptr<ImageWriter> picture_;
  AtomicFile list_;
};

}  // namespace

glm::ivec2 cells_of_sheet(const SpriteSettings& settings) {
  int columns = std::min(settings.columns, settings.frames);
  if (columns == 0) {
    // A sheet with no empty cell is simpler to play, so that is preferred if it is not much wider than a
    // square.
    const int square = columns = int(std::ceil(std::sqrt(settings.frames)));
    for (int wider = 3 * square / 2; wider >= square; --wider)
      columns = settings.frames % wider == 0 ? wider : columns;
  }
  return {columns, (settings.frames + columns - 1) / columns};
}

std::unique_ptr<ImageWriter> open_sheet(const Path& path, const SpriteScene& sprite,
                                        const SpriteSettings& settings,
                                        std::unique_ptr<ImageWriter> picture) {
  return std::make_unique<SheetWriter>(path, sprite, settings, std::move(picture));
}

}  // namespace sky
