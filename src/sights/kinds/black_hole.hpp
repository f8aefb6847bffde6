#pragma once

#include "scene/layers/black_holes.hpp"
#include "sights/dice.hpp"

namespace sky {

/// One black hole's own make.
struct BlackHole {
  BlackHole(const BlackHoles& settings, uint64_t id);

  BlackHoles::Form form;  ///< Never kAny.
  glm::dvec2 axis;        ///< The long axis of its disc, on screen.
  double tilt;            ///< In turns. It is negative if the disc is seen from below, and is never 0.
  double hand;            ///< 1 if the left side of the disc approaches, and otherwise -1.
  double temperature;     ///< Of the hottest gas, in kelvins.
  double outer_edge;      ///< Of the disc, in Schwarzschild radii.
  double turbulence;
  double winding;  ///< How far the disc's streaks are from circles.
  double jet_width;
};

/// The seconds that gas takes to go round a black hole at a motion of 1, `radius` Schwarzschild radii out.
double period_of_disc(double radius);

}  // namespace sky
