#include "catalogue/address.hpp"

#include "formats/scene_source.hpp"
#include "fuzz.hpp"

/// Whatever an address finds must be found again by the address that it is given.
void read_input(std::string_view input) {
  static const sky::Scene scene = sky::load_preset("cosmos");
  const sky::Landmark sight = sky::sight_at(scene, input);
  if (std::abs(sight.view.zoom) < sky::kMaxZoom &&
      sky::sight_at(scene, sky::address_of(scene, sight)).id != sight.id)
    std::abort();
}
