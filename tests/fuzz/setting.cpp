#include "formats/overrides.hpp"
#include "fuzz.hpp"

void read_input(std::string_view input) {
  sky::Scene scene;
  scene.layers = sky::layer_types();
  sky::apply_setting(scene, input);
  scene.check_limits();
  require_round_trip(scene);
}
