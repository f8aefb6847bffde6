#include "sights/classes.hpp"

#include "scene/names.hpp"

namespace sky {
namespace {

constexpr SightClass kSightClasses[] = {
    {Family::kGalaxy, "spiral", "Spiral galaxy"},
    {Family::kGalaxy, "barred-spiral", "Barred spiral galaxy"},
    {Family::kGalaxy, "elliptical", "Elliptical galaxy"},
    {Family::kGalaxy, "irregular", "Irregular galaxy"},
    {Family::kGalaxy, "flocculent", "Flocculent spiral galaxy"},
    {Family::kGalaxy, "ring-galaxy", "Ring galaxy"},
    {Family::kGalaxy, "lenticular", "Lenticular galaxy"},
    {Family::kGalaxy, "starburst", "Starburst galaxy"},
    {Family::kGalaxy, "colliding-pair", "Colliding galaxies"},

    {Family::kCluster, "globular", "Globular cluster"},
    {Family::kCluster, "open", "Open cluster"},
    {Family::kCluster, "old-open", "Old open cluster"},
    {Family::kNebula, "ring", "Ring nebula"},
    {Family::kNebula, "bipolar", "Bipolar nebula"},
    {Family::kNebula, "veil", "Supernova remnant"},
    {Family::kNebula, "nested", "Nested shells"},
    {Family::kNebula, "filled", "Young supernova remnant"},
    {Family::kNebula, "bubble", "Wind bubble"},
    {Family::kNebula, "pillars", "Pillars of dust"},
    {Family::kNebula, "dark-head", "Dark nebula"},
    {Family::kNebula, "nursery", "Star nursery"},

    {Family::kSun, "red-dwarf", "Red dwarf"},
    {Family::kSun, "yellow", "Sun like ours"},
    {Family::kSun, "blue-giant", "Blue giant"},
    {Family::kSun, "red-giant", "Red giant"},
    {Family::kSun, "white-dwarf", "White dwarf"},
    {Family::kSun, "brown-dwarf", "Brown dwarf"},
    {Family::kSun, "pulsar", "Pulsar"},
    {Family::kSun, "close-pair", "Close pair"},
    {Family::kSun, "young-star", "Young star"},
    {Family::kPlanet, "banded-giant", "Banded giant"},
    {Family::kPlanet, "ice-giant", "Ice giant"},
    {Family::kPlanet, "hot-giant", "Hot giant"},
    {Family::kPlanet, "temperate", "Temperate world"},
    {Family::kPlanet, "ocean", "Ocean world"},
    {Family::kPlanet, "eyeball", "Eyeball world"},
    {Family::kPlanet, "desert", "Desert world"},
    {Family::kPlanet, "veiled", "Veiled world"},
    {Family::kPlanet, "lava", "Lava world"},
    {Family::kPlanet, "barren", "Barren world"},
    {Family::kPlanet, "frozen", "Frozen world"},
    {Family::kMoon, "cratered", "Cratered moon"},
    {Family::kMoon, "cracked-ice", "Moon of cracked ice"},
    {Family::kMoon, "sulphur", "Sulphur moon"},
    {Family::kMoon, "hazy", "Hazy moon"},
    {Family::kMoon, "lump", "Small moon"},
    {Family::kAsteroid, "belt", "Asteroid belt"},
    {Family::kAsteroid, "rock", "Asteroid"},
    {Family::kComet, "comet", "Comet"},
    {Family::kBlackHole, "bare-hole", "Black hole"},
    {Family::kBlackHole, "disc-hole", "Black hole with a disc"},
    {Family::kBlackHole, "jet-hole", "Black hole with jets"},
};

}  // namespace

std::span<const SightClass> all_classes() { return kSightClasses; }

const SightClass& class_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const SightClass& known : kSightClasses) names.push_back(known.name);
  return kSightClasses[match_name(name, names, "class")];
}

Family family_named(std::string_view name) {
  return Family(match_name(name, {kFamilyNames.begin(), kFamilyNames.end()}, "family"));
}

}  // namespace sky
