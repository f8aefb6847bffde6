#include "export/sprites/sprite_sheet.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr const char* kMaker = "Starfield";

std::string list_of_frames(const Path& path, const SpriteScene& sprite, const SpriteSettings& settings) {
  using Json = nlohmann::ordered_json;
  const glm::ivec2 size = settings.size;
  const glm::ivec2 cells = cells_of_sheet(settings);
  const auto box = [&](int x, int y) { return Json{{"x", x}, {"y", y}, {"w", size.x}, {"h", size.y}}; };
  // Phaser finds a sheet's frames by their numbers. It keeps the animations of all sheets under their tags,
  // and PixiJS keeps all frames under their names, so those must differ from sheet to sheet.
  const SheetStyle style = settings.sheet_style;
  const std::string stem = to_text(path.stem());
  Json frames, names;
  for (int index = 0; index < settings.frames; ++index) {
    const std::string name =
        style == SheetStyle::kPhaser ? std::to_string(index) : fmt::format("{} {}", stem, index);
    const Json frame{{"filename", name},
                     {"frame", box(index % cells.x * size.x, index / cells.x * size.y)},
                     {"rotated", false},
                     {"trimmed", false},
                     {"spriteSourceSize", box(0, 0)},
                     {"sourceSize", {{"w", size.x}, {"h", size.y}}},
                     {"duration", std::lround(1000 / settings.fps)}};
    (style == SheetStyle::kAseprite ? frames[size_t(index)] : frames[name]) = frame;
    names.push_back(name);
  }
  const Json turn{{"name", style == SheetStyle::kAseprite ? "turn" : stem},
                  {"from", 0},
                  {"to", settings.frames - 1},
                  {"direction", "forward"}};
  const Json sight{{"name", sprite.name()}, {"class", sprite.class_name()}};
  const Json meta{{"app", kMaker},        {"image", to_text(path.filename())},
                  {"format", "RGBA8888"}, {"size", {{"w", cells.x * size.x}, {"h", cells.y * size.y}}},
                  {"scale", "1"},         {"frameTags", Json::array({turn})},
                  {"sight", sight}};
  Json list{{"frames", frames}, {"meta", meta}};
  if (style == SheetStyle::kPixi) list["animations"][stem] = names;
  return list.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

/// The user names only the picture, and so has not agreed to lose a file that happens to have the list's
/// name.
Path path_of_list(const Path& sheet) {
  Path list = Path(sheet).replace_extension(".json");
  if (std::error_code ignored; !std::filesystem::is_regular_file(list, ignored)) return list;
  const auto old = nlohmann::json::parse(open_file(list), nullptr, false);
  const nlohmann::json::json_pointer maker("/meta/app");
  if (old.contains(maker) && old[maker] == kMaker) return list;
  throw InputError(
      fmt::format("{}: the sheet's list of frames would replace this file, which Starfield did not "
                  "write; move it, or give the sheet another name",
                  to_text(list)));
}

class SheetWriter final : public ImageWriter {
 public:
  SheetWriter(const Path& path, const SpriteScene& sprite, const SpriteSettings& settings,
              std::unique_ptr<ImageWriter> picture)
      : columns_(size_t(cells_of_sheet(settings).x)),
        picture_(std::move(picture)),
        list_(path_of_list(path)) {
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
