#include "editor/words/preset_groups.hpp"

#include "formats/scene_source.hpp"

namespace sky {

std::vector<PresetGroup> preset_groups() {
  // Each heading comes before the preset that is named with it, so a new preset joins its neighbours' group.
  constexpr std::pair<std::string_view, std::string_view> kHeadings[] = {
      {"odyssey", "Skies to travel through"}, {"home-world", "Suns and worlds"}, {"fjord", "On the ground"},
      {"event-horizon", "The deep sky"},      {"default", "Nebulae and stars"},  {"galaxy-map", "For games"},
      {"fractal", "Classic methods"}};
  std::vector<PresetGroup> groups;
  for (const std::string_view preset : preset_names()) {
    for (const auto& [first, heading] : kHeadings) {
      if (preset == first) groups.push_back({heading, {}});
    }
    if (groups.empty()) groups.push_back({"Featured", {}});
    groups.back().presets.push_back(preset);
  }
  return groups;
}

}  // namespace sky
