#include "ui/export/sprite_form.hpp"

#include "export/sprites/surface_maps.hpp"
#include "world/error.hpp"

namespace sky::ui {

void SpriteForm::declare(Parameters& parameters) {
  std::vector<std::string_view> subjects{"the chosen sight", "any planet"};
  for (const SightClass& one : all_classes()) subjects.push_back(one.title);
  parameters.choice("subject", subject, subjects,
                    "The sight that you clicked in the sky, or a new one of any class");
  parameters.when(subject != Subject::kChosenSight);
  parameters.add("seed", seed, "Any text; each seed is a different one");
  parameters.add("how_many", count, kSpriteCount, "So many different ones, in numbered files");
  parameters.when(true);
  parameters.choice("make", product,
                    {"a still", "a sheet of one turn", "an animation", "maps for a 3D globe"},
                    "A sheet is a PNG of all the frames, with a JSON file that lists them");
  parameters.when(product == Product::kStill);
  parameters.choice("still_format", still_format, {"PNG", "WebP", "EXR"},
                    "EXR is linear light, with no tone map");
  parameters.when(product == Product::kSheet);
  parameters.choice("sheet_for", sheet_style, {"Aseprite", "Phaser", "PixiJS"},
                    "The form of the JSON file. Most engines read Aseprite's");
  parameters.when(product == Product::kAnimation);
  parameters.choice("animation_format", animation_format, {"WebP", "GIF"},
                    "A GIF has hard edges, and needs ffmpeg");
  parameters.when(product == Product::kMaps);
  parameters.add("map_width", map_width, kMapWidth, "A map is twice as wide as it is high");
  parameters.when(product != Product::kMaps);
  parameters.add("side", side, SpriteSettings::kSide, "The width and the height of one frame");
  parameters.when(turns());
  parameters.add("frames", frames, {2, SpriteSettings::kFrames.max, "", Scale::kLog}, "Of one whole turn");
  parameters.add("sprite_rate", fps, SpriteSettings::kFps, "Frames a second");
  parameters.when(product != Product::kMaps);
  parameters.choice("look", look, {"smooth", "pixel art", "pixel art in a palette"},
                    "Pixel art has hard edges and few colours. It looks best from 32 to 128 px");
  parameters.when(product != Product::kMaps && look == Look::kOwnColors);
  parameters.add("colors", colors, {2, 64, "", Scale::kLog}, "How many colours are chosen to suit it");
  parameters.when(product != Product::kMaps && look == Look::kPalette);
  parameters.add("palette", palette, "A built-in set of colours, or a palette file");
  parameters.when(product != Product::kMaps);
  parameters.add("relit", relit, "Sets the light on a planet, a moon, an asteroid or a comet");
  parameters.when(product != Product::kMaps && relit);
  parameters.add("light_angle", light_angle, {-180, 180, "°"},
                 "Where the light comes from: 0 is the right, and 90 above");
  parameters.add("phase", phase, {0, 180, "°"}, "0 is full, 90 half, and 150 a thin crescent");
  parameters.label({{"still_format", "Format"},
                    {"animation_format", "Format"},
                    {"map_width", "Width"},
                    {"side", "Size"},
                    {"sprite_rate", "Frame rate"},
                    {"colors", "Colours"},
                    {"relit", "Aim the light"},
                    {"light_angle", "Lit from"},
                    {"phase", "Shadow"}});
}

std::string SpriteForm::extension() const {
  if (product == Product::kStill) return std::array{".png", ".webp", ".exr"}[size_t(still_format)];
  if (product == Product::kAnimation) return animation_format == AnimationFormat::kGif ? ".gif" : ".webp";
  return product == Product::kSheet ? ".png" : "";
}

SpriteSettings SpriteForm::settings() const {
  if (product == Product::kMaps) return {};
  return {.size = glm::ivec2(side),
          .frames = turns() ? frames : 1,
          .fps = fps,
          .colors = look == Look::kOwnColors ? colors : 0,
          .hard_edges = extension() == ".gif",
          .sheet_style = sheet_style};
}

std::vector<SpriteScene> SpriteForm::sprites(const Scene& scene, const std::optional<Landmark>& chosen,
                                             int most, Warnings* warnings) const {
  const SpriteLight light = relit ? SpriteLight{light_angle, phase} : SpriteLight();
  std::vector<SpriteScene> all;
  if (subject != Subject::kChosenSight) {
    SightFilter filter{Family::kPlanet};
    if (subject >= Subject::kFirstClass) {
      const SightClass& wanted = all_classes()[size_t(subject) - size_t(Subject::kFirstClass)];
      filter = {wanted.family, {wanted.name}};
    }
    all = new_sprites(filter, seed, std::min(count, most), light);
  } else if (chosen) {
    all.emplace_back(scene, *chosen, light);
  } else {
    throw InputError("click a sight in the sky, or choose another subject");
  }
  for (SpriteScene& sprite : all) {
    sprite.image().pixel_size = 0;
    sprite.image().palette = look == Look::kPalette && product != Product::kMaps ? palette : PixelPalette();
    product == Product::kMaps ? check_has_surface(sprite) : check_sprite(extension(), settings());
    const Warnings changes = product != Product::kStill ? sprite.give_it_a_far_side() : Warnings();
    if (warnings != nullptr) *warnings = changes;
  }
  return all;
}

std::unique_ptr<Job> SpriteForm::start(OffscreenRenderer& offscreen, std::vector<SpriteScene> all,
                                       const Path& path) const {
  return export_sprite_set(
      std::move(all), path, [&offscreen, form = *this](const SpriteScene& sprite, const Path& to) {
        return form.product == Product::kMaps
                   ? export_surface_maps(offscreen, sprite, form.map_width / 2 * 2, Output::kDisplay8, to)
                   : export_sprite(offscreen, sprite, form.settings(), to);
      });
}

}  // namespace sky::ui
