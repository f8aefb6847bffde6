#include "sights/kinds/shell.hpp"

#include "sights/dice.hpp"
#include "sights/sites.hpp"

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

void find_sights(const Shells& settings, const Vantage& vantage, const Search& search,
                 std::vector<Sight>& sights) {
  scatter_sights(settings.scatter, {.turn = 2, .appears = 0.012}, vantage, search, sights);
}

SinglePlacing single_placing(const Shells& /*settings*/, const Sight& sight) {
  return {sight.id, sight.centre, sight.radius};
}

Description describe_sight(const Shells& settings, const Sight& sight) {
  const Shell shell(settings, sight.id);
  const char* threads = shell.threads > 1.1 ? "tangled" : shell.threads > 0.4 ? "fine" : "few";
  if (shell.form == Shells::Form::kRemnant)
    return {"Supernova remnant",
            {{"Shape", "a torn bubble"}, {"Threads", threads}, {"Heart", "a neutron star"}}};
  const char* shape = shell.form == Shells::Form::kBipolar ? "two lobes"
                      : shell.squash < 0.85                ? "an oval ring"
                                                           : "a round ring";
  return {"Planetary nebula", {{"Shape", shape}, {"Threads", threads}, {"Heart", "a white dwarf"}}};
}

}  // namespace sky
