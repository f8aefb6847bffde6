#pragma once

#include "render/landing/land_painter.hpp"
#include "render/sights/image_textures.hpp"
#include "render/visiting/field_sheet.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

/// Draws the visited world as a landscape, with its air and its clouds, in front of all else that a camera
/// sees.
///
/// A moving frame paints a coarse picture at once. While the camera holds still, sharp frames paint finer
/// ones a few rows at a time, and fade to each as it is done.
class LandPass {
 public:
  explicit LandPass(Shaders& shaders) : shaders_(shaders), pictures_{Picture(shaders), Picture(shaders)} {}

  /// Bakes the ground around a camera that is low enough. It raises the eye of `vantage` to the ground of a
  /// lump.
  void find_ground(const Frame& frame, Vantage& vantage);
  /// For a frame in which the landscape shows. `sun_shares` are what moons and rings let through. It sets the
  /// exposure of `vantage`.
  void paint(const Frame& frame, Vantage& vantage, std::span<const glm::vec3> sun_shares,
             const std::optional<PlaceInGalaxy>& galaxy);
  /// What the ground, the air and the clouds let through of a sun. Call it after `paint`.
  glm::vec3 share_of_sun(const Frame& frame, const Vantage& vantage, const FarBody& sun);
  /// Whether the frame has nothing but ground in it.
  bool hides_all(const Frame& frame, const Vantage& vantage) const;

  /// Back to front.
  std::vector<Pass*> sheets();
  bool is_refining() const { return is_refining_; }
  void drop_caches();

 private:
  /// All that a picture depends on, apart from the time.
  struct Subject {
    BodyCamera camera;
    Standpoint standpoint;
    Land land;
    Grid pixels;

    bool operator==(const Subject&) const = default;
  };

  struct Picture : Pass {
    explicit Picture(Shaders& own_shaders) : shaders(&own_shaders) {}

    Sheet draw(const Frame& frame, Layers /*layers*/, const std::optional<Field>& /*starlight*/,
               gl::Target& target) override {
      return sheet.draw(*shaders, frame, gain, target, hides);
    }
    DrawList record(const Frame& /*frame*/, Layers /*layers*/) override { return sheet.record(gain, hides); }

    Shaders* shaders;
    FieldSheet sheet;
    LandPainter painter;
    std::optional<Subject> subject;
    double time = 0;
    double texel = 1;  // In pixels.
    int rows_done = 0;
    double gain = 1;
    bool hides = true;
  };

  Standpoint standpoint_on(const Clipmap& clipmap, double finest_level, glm::dvec3 up, double altitude) const;
  void start(Picture& picture, const Frame& frame, const Vantage& vantage, const Neighbourhood& around,
             double texel);
  LandRequest request_for(const Frame& frame, const Vantage& vantage, const LandQuality& quality) const;
  void paint_rows(Picture& picture, const Frame& frame, const Vantage& vantage, const LandQuality& quality,
                  int rows);
  void refine(const Frame& frame, const Vantage& vantage, double longest_lag);

  Shaders& shaders_;
  ImageTextures images_;
  AirTables air_;
  // The rough one is so small that it is baked whole in a frame. It stands in until the other has caught up.
  std::optional<Clipmap> clipmap_, rough_clipmap_;
  double finest_shown_ = Clipmap::kLevels;  // Of `clipmap_`. It follows the levels as they become ready.

  // Of this frame.
  std::optional<LandDrawing> drawing_;
  Standpoint standpoint_;
  std::vector<glm::vec3> sun_shares_;
  std::optional<PlaceInGalaxy> galaxy_;
  bool shows_ = false;

  std::array<Picture, 2> pictures_;  // The one on show, and the next.
  LayerKey key_;                     // Of the layer that they show.
  bool has_detail_ = false;          // The one on show has the quality of a settled picture.
  int frames_faded_ = 0;
  double last_time_ = 0, seconds_a_frame_ = 0;
  bool is_refining_ = false;
  gl::Target shadow_;
};

}  // namespace sky
