#include "sights/kinds/shell.hpp"

#include <array>
#include "sights/dice.hpp"

namespace sky {

Shell::Shell(const Shells& settings, uint64_t id) : form(settings.form) {
  using Form = Shells::Form;
  Dice dice(id, settings.scatter.straying());
  const double roll = dice.uniform();
  if (form == Form::kAny) form = roll < 0.42 ? Form::kRing : roll < 0.62 ? Form::kBipolar : Form::kRemnant;
  if (form == Form::kEvery) {
    constexpr std::array kForms{Form::kRing,   Form::kBipolar, Form::kRemnant,  Form::kNested, Form::kFilled,
                                Form::kBubble, Form::kPillars, Form::kDarkHead, Form::kNursery};
    form = kForms[size_t(roll * kForms.size())];
  }
  // Pillars and dark heads look right only when they stand roughly upright.
  const bool upright = form == Form::kPillars || form == Form::kDarkHead;
  axis = upright ? dice.heading(settings.angle - Shells().angle, 35) : dice.heading(settings.angle, 90);
  const double elongation = settings.elongation * (form == Form::kRemnant ? 0.5 : 1);
  squash = 1 - std::min(elongation * dice.around(1, 0.8), 0.6);
  turbulence = settings.turbulence * dice.times(0.4);
  threads = settings.threads * dice.times(0.4);
  hollow = dice.around(0.5, 0.5);
  excitation = dice.around(0, 1);
  // A cloud keeps closer to its layer's colours, so that it matches the gas around it.
  hue_turn = (dice.around(0.02, 0.07) - 0.02) * (is_carved() ? 0.5 : 1);
}

}  // namespace sky
