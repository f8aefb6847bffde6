#include "export/sprites/surface_maps.hpp"

#include <cstring>
#include <glm/gtc/packing.hpp>
#include <glm/packing.hpp>
#include <nlohmann/json.hpp>

#include "export/stills.hpp"
#include "formats/scene_text.hpp"
#include "render/sights/surface_mapper.hpp"
#include "sights/bodies/body.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// In the order of SurfaceMap.
constexpr std::array kMapNames{"albedo", "normal", "height", "roughness", "emission", "clouds", "rings"};

std::string file_name(SurfaceMap map) { return kMapNames[size_t(map)] + std::string(".png"); }

/// Each step draws one strip of one map.
class SurfaceMapsJob final : public Job {
 public:
  SurfaceMapsJob(Shaders& shaders, const SpriteScene& sprite, int width, Output output, Path folder)
      : shaders_(shaders),
        sprite_(sprite),
        world_(body_of_sight(*sprite.layer().as<Planets>(), sprite.sight()).body.world()),
        width_(width),
        output_(output),
        folder_(std::move(folder)),
        list_(folder_ / "maps.json") {}

  bool step() override {
    if (maps_.empty()) {
      survey();
    } else if (rows_done_ < size().y) {
      draw_strip();
    } else if (writers_.size() < maps_.size()) {
      start_next_map();
    } else {
      finish();
      return true;
    }
    return false;
  }

  double progress() const override {
    return maps_.empty()
               ? 0
               : (double(writers_.size() - 1) + double(rows_done_) / size().y) / double(maps_.size());
  }

 private:
  SurfaceMap map() const { return maps_[writers_.size() - 1]; }
  glm::ivec2 size() const {
    constexpr int kRowsOfRings = 16;
    return {width_, map() == SurfaceMap::kRings ? kRowsOfRings : width_ / 2};
  }

  /// The least and the greatest of each channel in a small copy of a map.
  std::pair<glm::vec4, glm::vec4> range_of(SurfaceMap wanted) {
    constexpr glm::ivec2 kSmall(384, 192);
    std::pair range(glm::vec4(INFINITY), glm::vec4(-INFINITY));
    for (const glm::vec4& texel :
         mapper_.draw(shaders_, sprite_.layer(), sprite_.sight(), wanted, kSmall, {0, 0}, kSmall))
      range = {glm::min(range.first, texel), glm::max(range.second, texel)};
    return range;
  }

  /// Finds out which maps the body has, and the range of its heights.
  void survey() {
    constexpr float kLeastShown = 0.05F;
    constexpr float kMargin = 0.12F;  // The full map has finer detail, and so goes a little higher and lower.
    maps_ = {SurfaceMap::kAlbedo, SurfaceMap::kRoughness};
    const auto [low, high] = range_of(SurfaceMap::kHeight);
    heights_ = {std::lerp(low.r, high.r, -kMargin), std::lerp(low.r, high.r, 1 + kMargin)};
    if (high.r > low.r) maps_.insert(maps_.end(), {SurfaceMap::kNormal, SurfaceMap::kHeight});
    if (range_of(SurfaceMap::kEmission).second.r > kLeastShown) maps_.push_back(SurfaceMap::kEmission);
    if (range_of(SurfaceMap::kClouds).second.a > kLeastShown) maps_.push_back(SurfaceMap::kClouds);
    if (world_.ringed()) maps_.push_back(SurfaceMap::kRings);
    start_next_map();
  }

  void start_next_map() {
    std::unique_ptr<ImageWriter>& writer = writers_.emplace_back();
    const Shot shot{.size = size(), .output = output_, .transparent = map() >= SurfaceMap::kClouds};
    writer = open_png(folder_ / file_name(map()), shot, write_scene(sprite_.frame({512, 512})));
    rows_done_ = 0;
  }

  void draw_strip() {
    constexpr int kStripTexels = 1 << 17;
    constexpr int kWidestPiece = 1024;  // GL need take no larger texture.
    const int count = std::min({kStripTexels / width_, kWidestPiece, size().y - rows_done_});
    rows_done_ += count;
    const size_t bytes = output_ == Output::kDisplay8 ? 4 : 8;
    Rows rows{std::vector<uint8_t>(size_t(width_) * size_t(count) * bytes), size_t(count)};
    for (int left = 0; left < width_; left += kWidestPiece) {
      const glm::ivec2 piece(std::min(kWidestPiece, width_ - left), count);
      const std::vector<glm::vec4> texels = mapper_.draw(shaders_, sprite_.layer(), sprite_.sight(), map(),
                                                         size(), {left, size().y - rows_done_}, piece);
      for (size_t index = 0; index < texels.size(); ++index) {
        glm::vec4 texel = texels[index];
        if (map() == SurfaceMap::kHeight)
          texel = {glm::vec3((texel.r - heights_.x) / (heights_.y - heights_.x)), 1};
        const uint64_t bits = bytes == 4 ? glm::packUnorm4x8(texel) : glm::packUnorm4x16(texel);
        const size_t row = rows.count - 1 - index / size_t(piece.x);
        std::memcpy(&rows.bytes[row * rows.stride() + (size_t(left) + index % size_t(piece.x)) * bytes],
                    &bits, bytes);
      }
    }
    writers_.back()->write(rows);
  }

  /// The maps of an earlier body that this one lacks are removed, or they would pass for this one's.
  void finish() {
    nlohmann::ordered_json list{{"name", sprite_.name()}, {"class", name_of(world_.world_class)}};
    for (size_t index = 0; index < kMapNames.size(); ++index) {
      const auto one = SurfaceMap(index);
      std::error_code ignored;
      if (std::find(maps_.begin(), maps_.end(), one) != maps_.end()) {
        list["maps"][kMapNames[index]] = file_name(one);
      } else if (std::filesystem::exists(list_.destination(), ignored)) {
        std::filesystem::remove(folder_ / file_name(one), ignored);
      }
    }
    if (heights_.y > heights_.x) list["height"] = {{"black", heights_.x}, {"white", heights_.y}};
    if (world_.ringed()) list["rings"] = {{"inner", world_.ring_inner}, {"outer", world_.ring_outer}};
    for (const auto& writer : writers_) writer->finish();
    list_.write(list.dump(2) + "\n");
    list_.commit();
  }

  Shaders& shaders_;
  SpriteScene sprite_;
  Planet world_;
  int width_;
  Output output_;
  Path folder_;
  AtomicFile list_;
  SurfaceMapper mapper_;
  std::vector<SurfaceMap> maps_;
  glm::vec2 heights_{0};  // Those of black and of white.
  // One for each map so far. They are finished together, so that a cancelled export leaves the folder as it
  // was.
  std::vector<std::unique_ptr<ImageWriter>> writers_;
  int rows_done_ = 0;
};

}  // namespace

void check_has_surface(const SpriteScene& sprite) {
  if (!sprite.is_solid()) throw InputError("only a planet, a moon or an asteroid has flat maps");
}

std::unique_ptr<Job> export_surface_maps(OffscreenRenderer& offscreen, const SpriteScene& sprite, int width,
                                         Output output, const Path& folder) {
  check_has_surface(sprite);
  if (is_picture(extension_of(folder)))
    throw InputError(to_text(folder) + ": the maps are several pictures, so name a folder");
  make_folder(folder);
  return std::make_unique<SurfaceMapsJob>(offscreen.shaders, sprite, width, output, folder);
}

}  // namespace sky
