#include "catalogue/vocabulary.hpp"

#include <boost/algorithm/string.hpp>

#include "sights/classes.hpp"

namespace sky {
namespace {

/// Its phrases are divided by commas, and so are its classes.
struct Synonyms {
  const char* phrases;
  const char* classes;
  Traits as_trait{};
};

std::vector<std::string> parts_of_text(std::string text, const char* dividers) {
  std::vector<std::string> parts;
  boost::split(parts, boost::to_lower_copy(std::move(text)), boost::is_any_of(dividers),
               boost::token_compress_on);
  return parts;
}

std::vector<Term> all_terms() {
  const Synonyms classes[] = {
      {"earth,earthlike,habitable,life,live,living,forest,mountain,terrestrial", "temperate"},
      {"giant,gas giant,gas planet", "banded-giant,ice-giant,hot-giant"},
      {"jupiter,banded", "banded-giant"},
      {"neptune,uranus", "ice-giant"},
      {"hot jupiter", "hot-giant"},
      {"ocean,water world,water planet", "ocean,temperate", {Trait::kSeas}},
      {"mars,dune,canyon", "desert"},
      {"venus,cloudy", "veiled"},
      {"volcano,volcanic,molten", "lava"},
      {"mercury", "barren"},
      {"rocky", "temperate,desert,barren,lava"},
      {"pluto,ice,icy,snow,glacier", "frozen"},
      {"tidally locked,locked", "eyeball"},
      {"europa,enceladus,ice moon,icy moon,frozen moon", "cracked-ice"},
      {"io,sulfur,volcanic moon,lava moon", "sulphur"},
      {"titan", "hazy"},
      {"crater,luna", "cratered"},
      {"phobos", "lump"},
      {"spiral,spiral galaxy,milky way,andromeda", "spiral,barred-spiral,flocculent"},
      {"barred", "barred-spiral"},
      {"collision,colliding,merger", "colliding-pair"},
      {"sombrero", "lenticular"},
      {"supernova,remnant,supernova remnant", "veil,filled"},
      {"planetary nebula", "ring,bipolar,nested"},
      {"pillar,pillar of creation", "pillars"},
      {"horsehead", "dark-head"},
      {"quasar,jet", "jet-hole"},
      {"neutron star", "pulsar"},
      {"binary,binary star,double star", "close-pair", {Trait::kTwoSuns}},
      {"yellow sun,yellow star", "yellow"},
      {"big star,biggest star,largest star,giant star,supergiant", "red-giant"},
      {"red sun,red star", "red-dwarf,red-giant"},
      {"blue sun,blue star", "blue-giant"},
  };
  const std::pair<const char*, Trait> traits[] = {
      {"ring,ringed", Trait::kRings},
      {"sea,water,lake,beach", Trait::kSeas},
      {"air,atmosphere", Trait::kAir},
      {"city,city light,inhabited,civilisation,civilization,alien", Trait::kCities},
      {"big moon,large moon,huge moon,giant moon", Trait::kLargeMoon},
      {"two sun,2 sun,twin sun,double sun,binary sun,tatooine", Trait::kTwoSuns},
      {"double planet,twin planet,binary planet", Trait::kDoublePlanet},
      {"ground,land,landable,solid", Trait::kGround},
  };
  std::vector<Term> terms;
  const auto add = [&](std::string_view phrases, const SightFilter& filter, const Traits& as_trait = {}) {
    for (const std::string& phrase : parts_of_text(std::string(phrases), ","))
      terms.push_back({parts_of_text(phrase, " -"), filter, as_trait});
  };
  for (const auto& [phrases, trait] : traits) add(phrases, {.traits = {trait}});
  add("eclipse,solar eclipse", {.has_eclipse = true});
  add("lunar eclipse", {.family = Family::kMoon, .has_eclipse = true});
  add("moon,satellite", {Family::kMoon}, {Trait::kMoons});
  add("saturn", {Family::kPlanet, {"banded-giant"}, {Trait::kRings}});
  add("sunset,sunrise,dusk,dawn",
      {Family::kPlanet, {"temperate", "ocean", "desert"}, {Trait::kAir, Trait::kGround}},
      {Trait::kAir, Trait::kGround});
  add("airless", {.lacks = {Trait::kAir}});
  add("world", {Family::kPlanet});
  add("star,system,solar system", {Family::kSun});
  add("hole,blackhole", {Family::kBlackHole});
  add("star cluster", {Family::kCluster});
  for (size_t family = 0; family < kFamilyNames.size(); ++family) add(kFamilyNames[family], {Family(family)});
  for (const Synonyms& synonyms : classes) {
    SightFilter filter;
    for (const std::string& name : parts_of_text(synonyms.classes, ",")) {
      filter.family = class_named(name).family;
      filter.classes.push_back(class_named(name).name);
    }
    add(synonyms.phrases, filter, synonyms.as_trait);
  }
  for (const SightClass& one : all_classes()) {
    for (const std::string_view phrase : {one.name, one.title}) add(phrase, {one.family, {one.name}});
  }
  return terms;
}

}  // namespace

std::span<const Term> vocabulary() {
  static const std::vector<Term> terms = all_terms();
  return terms;
}

}  // namespace sky
