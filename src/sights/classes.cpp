#include "sights/classes.hpp"

#include "scene/names.hpp"

namespace sky {
namespace {

constexpr SightClass kSightClasses[] = {
    {Family::kGalaxy, "spiral", "Spiral galaxy"},
    {Family::kGalaxy, "barred-spiral", "Barred spiral galaxy"},
    {Family::kGalaxy, "elliptical", "Elliptical galaxy"},
    {Family::kGalaxy, "irregular", "Irregular galaxy"},
    {Family::kCluster, "globular", "Globular cluster"},
    {Family::kCluster, "open", "Open cluster"},
    {Family::kNebula, "ring", "Ring nebula"},
    {Family::kNebula, "bipolar", "Bipolar nebula"},
    {Family::kNebula, "veil", "Supernova remnant"},
    {Family::kSun, "red-dwarf", "Red dwarf"},
    {Family::kSun, "yellow", "Yellow sun"},
    {Family::kSun, "blue-giant", "Blue giant"},
    {Family::kPlanet, "banded-giant", "Banded giant"},
    {Family::kPlanet, "temperate", "Temperate world"},
    {Family::kPlanet, "barren", "Barren world"},
    {Family::kPlanet, "frozen", "Frozen world"},
    {Family::kMoon, "cratered", "Cratered moon"},
    {Family::kMoon, "cracked-ice", "Moon of cracked ice"},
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
