#pragma once

#include "render/landing/land_painter.hpp"
#include "render/visiting/field_sheet.hpp"
#include "render/visiting/vantage.hpp"

namespace sky {

/// The pictures of a landscape that frames are drawn from.
///
/// A moving frame paints a coarse one at once. If the camera has only turned, it paints just what has come
/// into view. While the camera holds still, sharp frames paint finer ones a few rows at a time, and fade to
/// each as it is done.
class LandPictures {
 public:
  /// What a frame wants.
  struct Wish {
    const Frame& frame;
    const VisitBudget& budget;
    double coarseness;
    Eye eye;  ///< With the axes of the ground.
    LandRequest request;
    LayerKey layer;
    double longest_lag;  ///< How many seconds old its light may be.
    bool may_refine;
    /// The landscape so many seconds after the frame's time.
    std::function<LandMoment(double seconds)> moment_after;
  };

  explicit LandPictures(Shaders& shaders) : shaders_(&shaders) {}

  void update(LandPainter& painter, const LandMoment& now, const Wish& wish);
  /// Back to front.
  std::vector<Pass*> sheets();
  bool is_refining() const { return is_refining_; }

 private:
  struct Picture : Pass {
    Sheet draw(const Frame& frame, Layers /*layers*/, const std::optional<Field>& /*starlight*/,
               gl::Target& target) override {
      return sheet.draw(*shaders, frame, gain, target, hides);
    }
    DrawList record(const Frame& /*frame*/, Layers /*layers*/) override { return sheet.record(gain, hides); }

    /// For `picture_projection`.
    glm::dmat3 projection() const;

    Shaders* shaders = nullptr;
    FieldSheet sheet;
    Eye eye;
    double time = 0;
    double texel = 1;  // In pixels.
    bool has_detail = false;
    double gain = 1;
    bool hides = true;
  };

  /// All that the pictures depend on, apart from the time and from which way they face.
  struct Subject {
    Standpoint standpoint;
    Land land;
    LayerKey layer;
    Grid pixels;

    bool operator==(const Subject&) const = default;
  };

  static void start(Picture& picture, const Wish& wish, double texel, GLenum format);
  void paint_anew(LandPainter& painter, const LandMoment& now, const Wish& wish);
  void turn(LandPainter& painter, const LandMoment& now, const Wish& wish);
  void refine(LandPainter& painter, const Wish& wish);

  Shaders* shaders_;
  std::optional<Subject> subject_;
  Picture shown_;
  // While the camera turns, this is the earlier picture. While it holds still, it is the next.
  Picture other_;
  bool is_turning_ = false;
  gl::Target newly_seen_;
  std::optional<LandMoment> next_moment_;
  int rows_done_ = 0, frames_faded_ = 0;
  double last_time_ = 0, seconds_a_frame_ = 0;
  bool is_refining_ = false;
};

}  // namespace sky
