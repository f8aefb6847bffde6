#include "formats/links/link.hpp"

#include "formats/links/scene_changes.hpp"
#include "fuzz.hpp"

/// A fuzzer would seldom get past a link's checksum, so any other input is taken as one that is unpacked
/// already.
void read_input(std::string_view input) {
  const sky::Scene scene = sky::has_link(input) ? sky::read_link(input) : sky::read_changes(input);
  require_round_trip(scene);
  if (sky::read_link(sky::write_link(scene)) != scene) std::abort();
}
