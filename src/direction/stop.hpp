#pragma once

#include "direction/excursion.hpp"

namespace sky {

/// One stop of the autopilot: a sight, and how the camera moves while it stays there.
struct Stop {
  struct Framing {
    glm::dvec2 aim{0};  ///< The point in the middle of the view, in the sight's radii from its centre.
    double closer = 0;  ///< Doublings from the view that frames the sight.

    /// With the sight's centre at `place`, in view heights.
    static Framing off_centre(glm::dvec2 place, double closer) {
      return {-place / (kFramedRadius * std::exp2(closer)), closer};
    }
  };

  Landmark subject;
  /// By default it arrives a little wide of the framing view, and creeps in.
  Framing first{.closer = -0.2};
  Framing last{.closer = 0.5};
  double seconds = 6;
  /// What a camera does there, if there is time. The flat view then holds still.
  std::optional<ExcursionPlan> excursion{};

  /// `progress` runs from 0 to 1. The view rides with the subject, which may orbit as `time` runs.
  View view(const Scene& scene, double progress, double time) const;
};

}  // namespace sky
