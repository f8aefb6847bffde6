#include "fuzz.hpp"

void read_input(std::string_view input) { require_round_trip(sky::read_scene(input, "input")); }
