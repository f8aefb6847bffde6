#include "sights/classic/classic_bodies.hpp"

#include <array>

namespace sky {

const char* paint_classic_planet(const Planet& planet, ShaderValues& values) {
  values.add("extra_octaves", planet.extra_octaves);
  values.add("air_color", to_linear(planet.colors.air));
  values.add("light_color", to_linear(planet.colors.light));
  values.add("dark_color", to_linear(planet.colors.dark));
  values.add("accent_color", to_linear(planet.colors.accent));
  if (planet.form == Worlds::Form::kGiant) {
    values.add("storms", planet.storms);
    values.add("great_storm", planet.great_storm);
    values.add("bands", planet.bands);
    values.add("contrast", planet.colors.contrast);
    return "classic/planets/giant.frag";
  }
  values.add("relief", planet.relief);
  values.add("ice_caps", planet.ice_caps);
  if (planet.form == Worlds::Form::kOcean) {
    values.add("sea", planet.sea);
    values.add("clouds", planet.clouds);
    return "classic/planets/ocean.frag";
  }
  values.add("craters", planet.craters);
  values.add("icy", planet.form == Worlds::Form::kIcy ? 1 : 0);
  return "classic/planets/barren.frag";
}

Description describe_classic_planet(const Planet& planet) {
  constexpr std::array kWorldTitles{"", "Gas giant", "Rocky planet", "Ice world", "Ocean world"};
  constexpr std::array kWorldClasses{"", "banded-giant", "barren", "frozen", "temperate"};
  Description description{kWorldTitles[size_t(planet.form)], {}, kWorldClasses[size_t(planet.form)]};
  auto& facts = description.facts;
  if (planet.colors.words != nullptr) facts.emplace_back("Colour", planet.colors.words);
  if (planet.form == Worlds::Form::kGiant) {
    facts.emplace_back("Weather", planet.storms > 0.75 ? "stormy" : "calm");
  } else if (planet.form == Worlds::Form::kOcean) {
    facts.emplace_back("Sea", planet.sea > 0.7   ? "nearly all of it"
                              : planet.sea > 0.5 ? "most of it"
                                                 : "less than the land");
  } else {
    facts.emplace_back("Surface", planet.form == Worlds::Form::kIcy ? "cracked ice" : "cratered");
    facts.emplace_back("Air", planet.air > 0 ? "thin" : "none");
  }
  return description;
}

void title_as_classic_moon(const Planet& moon, Description& description) {
  const bool icy = moon.form == Worlds::Form::kIcy;
  description.title = icy ? "Ice moon" : "Rocky moon";
  description.class_name = name_of(icy ? WorldClass::kCrackedIce : WorldClass::kCratered);
}

Description describe_classic_sun(double kelvin, double activity) {
  const char* title = kelvin < 3900   ? "Red sun"
                      : kelvin < 5200 ? "Orange sun"
                      : kelvin < 6400 ? "Yellow sun"
                      : kelvin < 7800 ? "White sun"
                                      : "Blue sun";
  const char* surface = activity > 1.1 ? "heavily spotted" : activity > 0.5 ? "a few spots" : "quiet";
  return {title,
          {{"Surface", surface}},
          kelvin < 3900   ? "red-dwarf"
          : kelvin < 7800 ? "yellow"
                          : "blue-giant"};
}

}  // namespace sky
