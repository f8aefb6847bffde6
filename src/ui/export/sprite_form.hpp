#pragma once

#include "export/sprites/sprite_export.hpp"

namespace sky::ui {

/// The choices of the Export panel's Sprite page.
struct SpriteForm {
  enum class Product { kStill, kSheet, kAnimation, kMaps };
  enum class StillFormat { kPng, kWebp, kExr };
  enum class AnimationFormat { kWebp, kGif };
  enum class Look { kSmooth, kOwnColors, kPalette };
  /// The sight in focus, then any planet, and then each class in the order of `all_classes`.
  enum class Subject : size_t { kChosenSight, kAnyPlanet, kFirstClass };

  Subject subject = Subject::kAnyPlanet;
  std::string seed = "1";
  int count = 1;
  Product product = Product::kSheet;
  StillFormat still_format = StillFormat::kPng;
  AnimationFormat animation_format = AnimationFormat::kWebp;
  SheetStyle sheet_style = SheetStyle::kAseprite;
  int side = 256;
  int map_width = 2048;
  int frames = 36;
  double fps = 15;
  Look look = Look::kSmooth;
  int colors = 12;
  PixelPalette palette = built_in_palettes()[1];
  bool relit = false;
  double light_angle = 140;
  double phase = 44;

  bool operator==(const SpriteForm&) const = default;
  void declare(Parameters& parameters);

  /// Empty when the export is a folder.
  std::string extension() const;
  SpriteSettings settings() const;
  /// The first `most` of the sprites to export. `chosen` is a sight of the scene. Throws InputError.
  std::vector<SpriteScene> sprites(const Scene& scene, const std::optional<Landmark>& chosen, int most,
                                   Warnings* warnings = nullptr) const;
  std::unique_ptr<Job> start(OffscreenRenderer& offscreen, std::vector<SpriteScene> all,
                             const Path& path) const;

 private:
  bool turns() const { return product == Product::kSheet || product == Product::kAnimation; }
};

}  // namespace sky::ui
