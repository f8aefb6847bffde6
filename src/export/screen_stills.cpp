#include "export/screen_stills.hpp"

#include <fmt/format.h>

#include <set>

#include "export/sequence_job.hpp"
#include "export/stills.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// Passes on the parts of one picture to a writer each. The parts therefore join exactly.
class PartsWriter final : public ImageWriter {
 public:
  void add(const PicturePart& part, std::unique_ptr<ImageWriter> writer) {
    parts_.emplace_back(part, std::move(writer));
  }

  void write(const Rows& rows) override {
    for (const auto& [part, writer] : parts_) {
      const size_t pixel = rows.stride() / size_t(part.whole.x);
      const auto top = size_t(part.whole.y - part.corner.y - part.size.y);
      Rows own;
      for (size_t row = std::max(top, written_);
           row < std::min(top + size_t(part.size.y), written_ + rows.count); ++row) {
        const uint8_t* first = &rows.bytes[(row - written_) * rows.stride() + size_t(part.corner.x) * pixel];
        own.bytes.insert(own.bytes.end(), first, first + size_t(part.size.x) * pixel);
        ++own.count;
      }
      if (own.count > 0) writer->write(own);
    }
    written_ += rows.count;
  }
  void finish() override {
    for (const auto& [part, writer] : parts_) writer->finish();
  }

 private:
  std::vector<std::pair<PicturePart, std::unique_ptr<ImageWriter>>> parts_;
  size_t written_ = 0;  // Rows.
};

}  // namespace

void check_screens(const Scene& scene, const std::vector<Screen>& screens) {
  if (screens.empty() || screens.size() > limits::kScreens)
    throw InputError(fmt::format("there must be from 1 to {} screens", limits::kScreens));
  for (const Screen& screen : screens) scene.check_picture(part_on(screen, bounds_of(screens)).whole);
}

std::unique_ptr<Job> export_screens(OffscreenRenderer& offscreen, const Scene& scene, const Shot& shot,
                                    const std::vector<Screen>& screens, const std::string& extension,
                                    const Path& folder) {
  if (is_picture(extension_of(folder)))
    throw InputError(to_text(folder) + ": each screen gets a picture of its own, so name a folder");
  check_screens(scene, screens);
  std::set<double> scales;
  for (const Screen& screen : screens) {
    Shot own = shot;
    own.size = screen.pixels();
    check_stills(extension, own);
    scales.insert(screen.scale);
  }
  make_folder(folder);
  // The whole picture is drawn once for each scale.
  return std::make_unique<SequenceJob>(scales.size(), [=, &offscreen](size_t turn) {
    const auto writer = std::make_shared<PartsWriter>();
    Shot whole = shot_for_format(scene, shot, extension);
    for (size_t index = 0; index < screens.size(); ++index) {
      if (screens[index].scale != *std::next(scales.begin(), ptrdiff_t(turn))) continue;
      const PicturePart part = part_on(screens[index], bounds_of(screens));
      whole.size = part.size;
      writer->add(part, open_picture(folder / fmt::format("{}{}", index + 1, extension), whole, scene));
      whole.size = part.whole;
    }
    return std::make_unique<PictureJob>(offscreen, scene, whole, writer);
  });
}

}  // namespace sky
