#pragma once

#include "render/frame.hpp"
#include "render/visiting/projection.hpp"
#include "visiting/handover.hpp"

namespace sky {

/// How much a back end can afford to paint for a camera in each moving frame.
struct VisitBudget {
  GLenum format = GL_RGBA16F;
  double body_texels = INFINITY;  ///< At the usual coarseness. A sharp frame has four times as many.
  /// If it is not 0, large bodies are drawn from maps, of which so many texels are painted. See BodyMaps.
  int map_texels = 0;
  int sky_texels = 1 << 19;         ///< Of the sky's cube, or of its sharp picture.
  int sky_side = 768;               ///< Of a face of that cube.
  double sky_coarseness = 1;        ///< The width of the sky's texels on screen, over the frame's coarseness.
  double land_texels = INFINITY;    ///< Of a landscape, at the usual coarseness.
  int sharp_land_texels = 600'000;  ///< Of its sharp picture, which is painted in parts.
  int clipmap_texels = 1'000'000;
};

/// What the passes of a frame need to know about its camera.
struct Vantage {
  Vantage(const Frame& frame, Neighbourhood neighbourhood, const VisitBudget& own_budget,
          double own_coarseness);

  Neighbourhood around;
  Eye eye;
  Handover handover;
  Eye eye_for_bodies;  ///< It differs from `eye` in a handover.
  /// What the exposure is set for: -1 for a sun in the picture, 0 for daylight, and 1 for a night side.
  double darkness = 0;
  VisitBudget budget;
  double coarseness;

  /// See NearBody::landed. LandPass sets the next two.
  double landed = 0;
  double land_star_gain = 1;
  double land_exposure = 1;

  GLenum format_for(const Frame& frame) const { return frame.moving() ? budget.format : frame.format(); }

  /// These multiply the light of the sky, and the faint light on a night side.
  double sky_gain() const {
    return std::lerp(0.85 * std::exp2(darkness * (darkness < 0 ? 1.3 : 0.55)), land_star_gain, landed);
  }
  double night_gain() const { return std::exp2(darkness * (darkness < 0 ? 0.9 : 2.1)); }
};

}  // namespace sky
