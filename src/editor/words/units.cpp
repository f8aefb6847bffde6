#include "editor/words/units.hpp"

namespace sky {
namespace {

struct UnitEntry {
  std::string_view unit;
  std::string_view key;  // If it is not empty, the entry is for this parameter alone.
  UnitWords words;
};

constexpr std::string_view kAboutClouds = "A cloud is one of the largest shapes in the gas.";

constexpr UnitEntry kUnitEntries[] = {
    {"heights", "", {"× view height", "At 1, it is as long as the picture is high."}},
    {"widths", "", {"× view width", "At 1, it is as long as a 16:9 picture is wide."}},
    {"heights/s", "", {"views a second", "At 1, the view moves by its own height each second."}},
    {"cells", "scale", {"clouds across", kAboutClouds}},
    {"cells", "jitter", {"grid steps", "A grid step is the distance between neighbouring grid points."}},
    {"cells", "", {"clouds", kAboutClouds}},
    {"cells/s", "", {"clouds a second", kAboutClouds}},
    {"doublings", "temperature_spread", {"", "At 1, they range from about half of it to twice it."}},
    {"doublings", "", {"zoom steps", "Each step of zoom makes everything twice as large."}},
    {"doublings/s", "", {"steps a second", "Each step of zoom makes everything twice as large."}},
    {"octaves", "", {"levels", "Each level, or octave, adds detail half as large as the last."}},
    {"stops", "", {"stops", "As on a camera, each stop doubles the light."}},
    {"steps", "palette_turn", {"palettes", "Regions take their colours in turn from a ring of palettes."}},
    {"units", "", {"map units", "The map's width, height and spacing share one unit, of your choosing."}},
    {"K", "", {"kelvin", "The Sun is about 5,800 kelvin."}},
    {"AU", "", {"× Earth's orbit", "At 1, it gets as much sunlight as the Earth."}},
    {"Hz", "", {"times a second", ""}},
    {"fps", "", {"frames a second", ""}},
    {"s", "", {"seconds", ""}},
    {"px", "", {"pixels", ""}},
};

}  // namespace

UnitWords unit_words(const Parameter& parameter) {
  for (const UnitEntry& entry : kUnitEntries) {
    if (entry.unit == parameter.range.unit && (entry.key.empty() || entry.key == parameter.key))
      return entry.words;
  }
  return {parameter.range.unit, ""};
}

}  // namespace sky
