#include "sights/kinds/shell.hpp"

#include "sights/dice.hpp"

namespace sky {

Shell::Shell(const Shells& settings, uint64_t id) : form(settings.form) {
  using Form = Shells::Form;
  Dice dice(id, settings.scatter.straying());
  const double roll = dice.uniform();
  if (form == Form::kAny) form = roll < 0.42 ? Form::kRing : roll < 0.62 ? Form::kBipolar : Form::kRemnant;
  axis = dice.heading(settings.angle, 90);
  const double elongation = settings.elongation * (form == Form::kRemnant ? 0.5 : 1);
  squash = 1 - std::min(elongation * dice.around(1, 0.8), 0.6);
  turbulence = settings.turbulence * dice.times(0.4);
  threads = settings.threads * dice.times(0.4);
  hollow = dice.around(0.5, 0.5);
  excitation = dice.around(0, 1);
  hue_turn = dice.around(0.02, 0.07) - 0.02;
}

}  // namespace sky
