#pragma once

#include "scene/body_camera.hpp"
#include "scene/kept_settings.hpp"
#include "scene/layer.hpp"
#include "scene/limits.hpp"
#include "world/flight.hpp"
#include "world/lattice.hpp"
#include "world/roll.hpp"

namespace sky {

/// The newest scene format that this version reads, and the one that it writes.
inline constexpr int kSceneFormat = 1;

/// Sentences about what is allowed, but is unlikely to be what was meant.
using Warnings = std::vector<std::string>;

enum class ToneMap { kClip, kSoft, kFilmic };

/// How the summed light becomes a picture.
struct ImageSettings {
  static constexpr Range kFieldOfView{20, 120, "°"};
  double exposure = 0;
  double saturation = 1;
  ToneMap tone_map = ToneMap::kClip;
  double field_of_view = 60;
  int pixel_size = 0;
  PixelPalette palette{};
  double dither = 1;

  bool operator==(const ImageSettings&) const = default;
  bool has_palette() const { return !palette.colors.empty(); }
  bool is_pixel_art() const { return pixel_size > 0 || has_palette(); }
  /// For a picture that stands in for one of another size.
  void scale_pixels(double factor) {
    if (pixel_size > 0) pixel_size = std::max(int(std::lround(pixel_size * factor)), 1);
  }
  /// Of the whole sky, in view heights.
  double sphere_radius() const { return 180 / kHalfTurn / field_of_view; }
  void declare(Parameters& parameters);
};

struct Bookmark {
  std::string name;
  View view;
  double travel = 0;
  double hold = 0;
  // The seeds that made the sky here. If all are empty, the bookmark belongs to the scene as it is.
  std::string seed{};
  std::string layer{};  ///< The name of the layer whose sight it shows, if any.
  std::string layer_seed{};
  double time = 0;  ///< The scene's time at which the view had its body where it should be, if that orbits.

  /// With no body, only its `roll` counts, and that is the flat view's.
  BodyCamera camera{};
  bool keeps_time = false;
  /// An edit of the scene leaves it looking as it did. See `update_bookmarks`.
  bool keeps_settings = false;
  KeptSettings settings{};

  bool operator==(const Bookmark&) const = default;
  BodyCamera used_camera() const { return camera.used() ? camera : BodyCamera(); }
  double flat_roll() const { return camera.used() ? 0 : camera.roll; }
  void declare(Parameters& parameters);
};

/// A plain value: with a size, it decides every pixel of the settled picture.
struct Scene {
  std::string seed = "andromeda";
  double time = 0;
  double variety = 0;
  double palette_turn = 0;
  bool autopilot_lands = false;
  double tour_seconds = 0;
  bool ease_in = false;
  bool ease_out = false;
  View view;
  double roll = 0;    ///< Of the flat picture, in degrees anticlockwise. It is stored with the view.
  BodyCamera camera;  ///< If it is used, it takes the place of the view.
  ImageSettings image;
  std::vector<Layer> layers;  ///< Back to front.
  std::vector<Bookmark> bookmarks;
  // These belong to one frame of a film or of a moving view, and are never stored.
  std::optional<Loop> loop;
  Blur blur;
  /// From 0 to 1: how far the picture has gone over from the view to the camera. See visiting/handover.hpp.
  double handover = 1;

  bool operator==(const Scene&) const = default;
  /// Declares the top-level keys alone.
  void declare(Parameters& parameters);

  /// Where a flat picture of this size lies on the sky.
  PictureOutline outline(glm::dvec2 size) const { return {size, Roll(roll)}; }
  /// Gives it the view, the roll and the camera of another scene, and nothing else.
  void take_place_of(const Scene& other) {
    view = other.view;
    roll = other.roll;
    camera = other.camera;
  }

  /// The layer of galaxies that this layer lives in, or is. Null if it is no part of such a universe.
  const Layer* galaxies_around(const Layer& layer) const;

  /// Whether the picture changes as time runs.
  bool animated() const;
  /// Whether any layer, even a hidden one, has bodies that turn and orbit.
  bool bodies_move() const;
  /// `wanted`, with a number added if a layer has that name or --set reserves it.
  std::string unused_name(std::string_view wanted) const;
  /// Names the layers whose stars lie on those of another.
  Warnings warnings() const;

  /// Throws InputError, naming the heaviest layer, if the scene is past the limits.
  void check_limits() const;

  /// Throws InputError if a picture of this size is too large, or its stars are more work than `most_work`.
  void check_picture(glm::ivec2 size, double most_work = limits::kPictureWork) const;
};

/// The keys of a scene's [view].
Parameters view_parameters(View& view, double& roll);
inline Parameters view_parameters(Scene& scene) { return view_parameters(scene.view, scene.roll); }

/// Throws InputError if `name` is empty, too long, reserved, or taken by a layer other than `self`.
std::string checked_layer_name(const Scene& scene, std::string_view name, const Layer* self = nullptr);

/// The view in whose middle a layer's single sight has its stated size.
View view_at_placement(const Layer& layer);

}  // namespace sky
