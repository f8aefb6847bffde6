// The flat view is a camera that is very far away and has a very long lens. A handover first dissolves the
// flat picture into that camera's, in which the bodies are the same and only the sky differs. It then brings
// the camera in while it widens the lens, so that the visited body keeps its place and its size: a dolly
// zoom.
#pragma once

#include "visiting/eye.hpp"

namespace sky {

/// The two stages of Scene::handover, each from 0 to 1.
struct Handover {
  /// The progress at the end of the dissolve. The camera may turn only from here on, or two globes would
  /// show.
  static constexpr double kDissolved = 0.45;

  double dissolve = 1;
  double perspective = 1;

  static Handover at(double progress) {
    return {smooth(progress / kDissolved), smooth((progress - 0.4) / 0.6)};
  }
};

/// The eye that bodies are seen by, while `perspective` is on its way to 1.
Eye dollied_back(const Eye& eye, const NearBody& visited, double perspective);

/// Where and how large the visited globe is on screen, in view heights, while there is no perspective. The
/// centre is along the screen's axes.
struct FlatPlacing {
  glm::dvec2 centre{0};
  double radius = 1;

  static FlatPlacing of(const Eye& eye, const NearBody& visited);
  /// As the scene's view has it.
  static FlatPlacing in(const Scene& scene, const Neighbourhood& around);

  /// The eye that has the axes of a flat view with this roll, and this placing.
  Eye eye(const NearBody& visited, double height, const Roll& roll) const;
  /// The view that has this placing at the scene's time.
  View view(const Scene& scene, const Neighbourhood& around) const;
};

/// The eye, with the usual lens, that takes over from the scene's flat view.
Eye eye_of_flat_view(const Scene& scene, const Neighbourhood& around);

}  // namespace sky
