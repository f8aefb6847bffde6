#pragma once

#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "formats/scene_text.hpp"
#include "world/error.hpp"

/// Each fuzzer defines this. It may throw InputError, and nothing else.
void read_input(std::string_view input);

/// Whatever is accepted must be written in a form that reads back the same.
inline void require_round_trip(const sky::Scene& scene) {
  try {
    if (sky::read_scene(sky::write_scene(scene), "copy") == scene) return;
  } catch (const sky::InputError&) {
    // Falls through to the abort.
  }
  std::abort();
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  try {
    read_input({reinterpret_cast<const char*>(data), size});
  } catch (const sky::InputError&) {
    // A clear refusal is a right answer.
  }
  return 0;
}
