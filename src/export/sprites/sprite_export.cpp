#include "export/sprites/sprite_export.hpp"

#include <fmt/format.h>

#include "export/film.hpp"
#include "export/sequence_job.hpp"
#include "export/sprites/sprite_sheet.hpp"
#include "export/writers/video_formats.hpp"
#include "formats/scene_text.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::unique_ptr<ImageWriter> open_for(const SpriteScene& sprite, const SpriteSettings& settings,
                                      const Path& path) {
  const std::string extension = extension_of(path);
  Shot shot = settings.shot();
  if (extension == ".gif") {
    // With a palette, ffmpeg adds no dither of its own.
    ImageSettings image = sprite.image();
    if (settings.colors > 0) image.palette = built_in_palettes().back();
    return open_video(path, shot, image, settings.fps);
  }
  if (extension == ".webp" && settings.frames > 1)
    return open_webp_animation(path, settings.size, settings.fps);
  const std::string scene = write_scene(sprite.frame(settings.size));
  shot.size *= cells_of_sheet(settings);
  std::unique_ptr<ImageWriter> picture =
      extension == ".exr" ? open_exr(path, shot)
                          : (extension == ".png" ? open_png : open_webp)(path, shot, scene);
  return settings.frames > 1 ? open_sheet(path, sprite, settings, std::move(picture)) : std::move(picture);
}

Path numbered(const Path& path, size_t number, size_t count) {
  if (to_text(path).find('%') != std::string::npos) return frame_path(path, int(number));
  const Path whole = path.has_filename() ? path : path.parent_path();
  const size_t digits = std::max<size_t>(std::to_string(count).size(), 2);
  return whole.parent_path() / to_path(fmt::format("{}-{:0{}}{}", to_text(whole.stem()), number, digits,
                                                   to_text(whole.extension())));
}

}  // namespace

void check_sprite(std::string_view extension, const SpriteSettings& settings) {
  constexpr int kLargestSheet = 16'384;  // No engine takes a larger texture.
  constexpr double kMostAnimatedPixels = 5e8;
  const bool animation = extension == ".webp" || extension == ".gif";
  if (!animation && extension != ".png" && extension != ".exr")
    throw InputError("a sprite's name must end in .png, .webp, .gif or .exr");
  if (animation && settings.output != Output::kDisplay8)
    throw InputError("a WebP or a GIF has 8 bits a channel; use PNG for 16");
  if (animation && double(settings.size.x) * settings.size.y * settings.frames > kMostAnimatedPixels) {
    throw InputError(
        fmt::format("an animation has at most {:.0f} million pixels in all; make it smaller or shorter",
                    kMostAnimatedPixels / 1e6));
  }
  const glm::ivec2 sheet = settings.size * cells_of_sheet(settings);
  if (!animation && std::max(sheet.x, sheet.y) > kLargestSheet) {
    throw InputError(
        fmt::format("the sheet would be {}x{}, and the limit is {} px a side; use fewer or smaller frames",
                    sheet.x, sheet.y, kLargestSheet));
  }
}

std::unique_ptr<Job> export_sprite(OffscreenRenderer& offscreen, const SpriteScene& sprite,
                                   SpriteSettings settings, const Path& path) {
  const std::string extension = extension_of(path);
  check_sprite(extension, settings);
  if (extension == ".exr") settings.output = Output::kLinear;
  if (extension == ".gif") settings.hard_edges = true;
  sprite.frame(settings.size).check_picture(settings.size);
  return draw_sprite_frames(offscreen, sprite, settings, open_for(sprite, settings, path));
}

std::unique_ptr<Job> export_sprite_set(
    std::vector<SpriteScene> sprites, const Path& path,
    std::function<std::unique_ptr<Job>(const SpriteScene&, const Path&)> export_one) {
  if (sprites.size() == 1) return export_one(sprites.front(), path);
  const size_t count = sprites.size();
  return std::make_unique<SequenceJob>(
      count, [sprites = std::move(sprites), path, export_one = std::move(export_one)](size_t index) {
        const Path own = numbered(path, index + 1, sprites.size());
        make_folder(own.parent_path());
        return export_one(sprites[index], own);
      });
}

std::vector<SpriteScene> new_sprites(const SightFilter& filter, const std::string& seed, int count,
                                     const SpriteLight& light, const std::function<void(Scene&)>& adjust) {
  std::vector<SightClass> classes;
  for (const SightClass& one : all_classes()) {
    // An eyeball world does not spin, so it would be a dud in a set of spinning planets.
    const bool is_wanted =
        filter.classes.empty() ? one.name != "eyeball" : filter.classes.front() == one.name;
    if (filter.family == one.family && is_wanted) classes.push_back(one);
  }
  if (classes.empty()) throw InputError("that family has no classes to make sprites of");
  // Every class comes up before any comes up again.
  Random random(hash_text(4, seed));
  for (size_t index = classes.size(); index > 1; --index)
    std::swap(classes[index - 1], classes[size_t(random.below(int(index)))]);
  std::vector<SpriteScene> sprites;
  for (size_t index = 0; index < size_t(count); ++index) {
    const SightClass& wanted = classes[index % classes.size()];
    Scene scene = scene_of_class(wanted, index == 0 ? seed : fmt::format("{}-{}", seed, index + 1));
    if (adjust) adjust(scene);
    // The class is not asked for again, since `adjust` may have changed it.
    const std::vector<Landmark> sights = nearest_sights(
        scene, 1, wanted.name == "belt" ? SightFilter{wanted.family, {"belt"}} : SightFilter());
    if (sights.empty()) throw InputError("the settings leave nothing to make a sprite of");
    sprites.emplace_back(scene, sights.front(), light);
  }
  return sprites;
}

}  // namespace sky
