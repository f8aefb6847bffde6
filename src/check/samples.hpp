#pragma once

#include "render/shot.hpp"
#include "scene/scene.hpp"

namespace sky {

/// One small picture that the check of a driver draws, and compares with the reference of the same name.
struct Sample {
  static constexpr glm::ivec2 kSize{128, 128};
  /// A surface map is the flat map of the ground of the scene's one world.
  enum class Subject { kSky, kOneSight, kSurfaceMap };

  std::string name;
  Scene scene;
  Shot shot{kSize};
  Subject subject = Subject::kSky;
  /// How far a moving frame, whose gas and sights are blurred, may be from the reference.
  double moving_limit = 0.1;
  bool turns = false;  ///< Its last moving frame is a live one, after a turn of its camera.

  /// Whether the viewer can also show it as a moving frame.
  bool can_move() const { return shot == Shot{kSize} && subject != Subject::kSurfaceMap; }
};

/// One for each class of sight, and then as many more as it takes to use every shader.
std::vector<Sample> all_samples();

}  // namespace sky
