#include "fuzz.hpp"

void read_input(std::string_view input) {
  const sky::Coordinate place = sky::Coordinate::parse(input);
  if (sky::Coordinate::parse(place.text()) != place) std::abort();
  for (const double zoom : {-4000.0, 0.5, 4000.0}) {
    const double fraction =
        place.moved(0.25, zoom).on_grid(0.3, sky::WideFloat::of(1.5, -int(zoom))).fraction;
    if (fraction < 0 || fraction >= 1) std::abort();
  }
}
