#include "sights/kinds/black_hole.hpp"

#include "world/shader_constants.hpp"

namespace sky {

BlackHole::BlackHole(const BlackHoles& settings, uint64_t id) : form(settings.form) {
  constexpr double kLeastTilt = 2;  // In degrees. A disc has no thickness, and would vanish edge on.
  const double straying = settings.scatter.straying();
  Dice dice(id, straying);
  const double chance = dice.uniform();
  if (form == BlackHoles::Form::kAny) {
    form = straying == 0 || chance < 0.5 ? BlackHoles::Form::kDisc
           : chance < 0.83               ? BlackHoles::Form::kJets
                                         : BlackHoles::Form::kBare;
  }
  axis = dice.heading(settings.angle, 45);
  // Most are seen from near their plane, where the far side of the disc arches over the shadow.
  const double opening = dice.uniform();
  const double side = dice.uniform() < 0.2 ? -1 : 1;
  const double degrees = settings.scatter.tilt_between(settings.tilt, side * (4 + 38 * opening * opening));
  tilt = std::copysign(std::max(std::abs(degrees), kLeastTilt), degrees) / 360;
  hand = dice.uniform() < straying / 2 ? -1 : 1;
  // A few discs are far hotter than the rest, and blue. Those in between would be a dull grey, and are left
  // out.
  const double heat = dice.uniform();
  temperature =
      settings.temperature * exact_exp2(straying * (heat < 0.72 ? 0.8 * heat - 0.45 : 2.5 * heat - 0.2));
  outer_edge = glsl::kBlackHoleRadius * (0.95 - straying * dice.uniform(0, 0.22));
  turbulence = settings.turbulence * dice.times(0.5);
  winding = dice.around(0.5, 0.45);
  jet_width = dice.times(0.6);
}

double period_of_disc(double radius) {
  constexpr double kAtInnerEdge = 20;
  const double relative = radius / glsl::kDiscInnerEdge;
  return kAtInnerEdge * relative * std::sqrt(relative);  // Kepler's third law.
}

}  // namespace sky
