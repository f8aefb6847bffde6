#include "sights/bodies/world_classes.hpp"

#include <array>

namespace sky {
namespace {

using enum Worlds::Class;

// In the order of Worlds::Class.
constexpr std::array<WorldTraits, 18> kWorldTraits{{
    {Family::kPlanet, "Banded giant", "worlds/giants/banded_giant.frag", "belts and storms of ammonia cloud",
     0.55, 200, 10.5},
    {Family::kPlanet, "Ice giant", "worlds/giants/ice_giant.frag", "deep haze, with streaks of methane ice",
     0.5, 16, 4},
    {Family::kPlanet, "Hot giant", "worlds/giants/hot_giant.frag", "dark clouds over glowing gas", 0, 400,
     14},
    {Family::kPlanet, "Temperate world", "worlds/temperate.frag", "continents and seas", 0.07, 1, 1},
    {Family::kPlanet, "Ocean world", "worlds/ocean.frag", "one sea, with chains of atolls", 0.07, 3, 1.5},
    {Family::kPlanet, "Eyeball world", "worlds/eyeball.frag", "ice, with one sea that always faces its sun",
     0, 1.3, 1.1},
    {Family::kPlanet, "Desert world", "worlds/desert.frag", "dunes, canyons and volcanoes", 0.08, 0.4, 0.75},
    {Family::kPlanet, "Veiled world", "worlds/veiled.frag", "hidden under unbroken cloud", 0.03, 0.9, 0.95},
    {Family::kPlanet, "Lava world", "worlds/lava.frag", "plates of crust on molten rock", 0, 3, 1.35},
    {Family::kPlanet, "Barren world", "worlds/barren.frag", "scarps, and craters with bright rays", 0.04, 0.3,
     0.65},
    {Family::kPlanet, "Frozen world", "worlds/frozen.frag", "glaciers of nitrogen among dark uplands", 0.15,
     0.1, 0.55},
    {Family::kMoon, "Cratered moon", "worlds/cratered.frag", "cratered highlands and dark plains", 0, 0.012,
     0.27},
    {Family::kMoon, "Moon of cracked ice", "worlds/cracked_ice.frag", "a shell of ice over a hidden sea", 0,
     0.008, 0.25},
    {Family::kMoon, "Sulphur moon", "worlds/sulphur.frag", "volcanoes, which its planet's tides keep hot", 0,
     0.015, 0.29},
    {Family::kMoon, "Hazy moon", "worlds/hazy.frag", "lakes of methane under thick haze", 0, 0.022, 0.4},
    {Family::kMoon, "Small moon", "worlds/small_bodies/rock.frag", "too light to pull itself round", 0, 1e-6,
     0.02},
    {Family::kAsteroid, "Asteroid", "worlds/small_bodies/rock.frag", "craters and boulders", 0, 1e-7, 0.01},
    {Family::kComet, "Comet", "worlds/small_bodies/comet.frag", "ice and dust that boil away in sunlight", 0,
     1e-12, 0.0005},
}};

using ClassWeights = std::initializer_list<std::pair<WorldClass, int>>;

/// The weights add up to 100, and the roll is below that.
WorldClass one_of(int roll, ClassWeights weights) {
  for (const auto& [world_class, weight] : weights) {
    roll -= weight;
    if (roll < 0) return world_class;
  }
  return weights.begin()->first;
}

WorldClass one_of(Random& random, ClassWeights weights) { return one_of(random.below(100), weights); }

}  // namespace

const WorldTraits& traits_of(WorldClass world_class) {
  return kWorldTraits.at(size_t(world_class) - size_t(kBandedGiant));
}

WorldClass planet_class_at(double distance, bool locked, Random& random) {
  if (distance < 0.3) return one_of(random, {{kLava, 48}, {kHotGiant, 37}, {kBarren, 15}});
  if (distance < 0.6) return one_of(random, {{kBarren, 45}, {kVeiled, 30}, {kLava, 25}});
  if (distance < kInnerEdgeOfWater) return one_of(random, {{kDesert, 50}, {kVeiled, 50}});
  if (distance <= kOuterEdgeOfWater)
    return locked ? one_of(random, {{kEyeball, 75}, {kOcean, 25}})
                  : one_of(random, {{kTemperate, 68}, {kOcean, 32}});
  if (distance < kFrostLine) return one_of(random, {{kDesert, 65}, {kBarren, 35}});
  if (distance < 9) return one_of(random, {{kBandedGiant, 85}, {kFrozen, 15}});
  return one_of(random, {{kIceGiant, 55}, {kFrozen, 25}, {kBandedGiant, 20}});
}

WorldClass varied_planet_class_at(double distance, bool locked, double roll) {
  const auto pick = [&](ClassWeights weights) { return one_of(int(100 * roll), weights); };
  if (distance < 0.3) return pick({{kLava, 50}, {kHotGiant, 42}, {kBarren, 8}});
  if (distance < 0.6) return pick({{kBarren, 12}, {kVeiled, 30}, {kLava, 36}, {kHotGiant, 22}});
  if (distance < kInnerEdgeOfWater) return pick({{kDesert, 50}, {kVeiled, 50}});
  if (distance <= kOuterEdgeOfWater)
    return locked ? pick({{kEyeball, 65}, {kOcean, 35}}) : pick({{kTemperate, 62}, {kOcean, 38}});
  if (distance < kFrostLine) return pick({{kDesert, 78}, {kBarren, 22}});
  if (distance < 7)
    return pick({{kBandedGiant, 38}, {kIceGiant, 10}, {kFrozen, 18}, {kDesert, 14}, {kBarren, 20}});
  return pick({{kIceGiant, 36}, {kFrozen, 40}, {kBandedGiant, 24}});
}

WorldClass varied_moon_class(WorldClass usual, double distance, bool is_large) {
  constexpr double kLiquidMethane = 6;
  if (usual == kHazy && distance < kLiquidMethane) return kCrackedIce;
  if (!is_large || is_round(usual)) return usual;
  return distance < kFrostLine ? kCratered : distance < kLiquidMethane ? kCrackedIce : kHazy;
}

WorldClass moon_class_of(WorldClass planet, double distance, int number, Random& random) {
  if (distance < kFrostLine) return one_of(random, {{kCratered, 62}, {kLump, 38}});
  if (!traits_of(planet).giant()) return one_of(random, {{kCrackedIce, 40}, {kCratered, 25}, {kLump, 35}});
  if (number == 0) return one_of(random, {{kSulphur, 55}, {kCrackedIce, 35}, {kLump, 10}});
  return one_of(random, {{kCrackedIce, 35}, {kHazy, 37}, {kCratered, 16}, {kLump, 12}});
}

WorldClass any_planet_class(Random& random) {
  return one_of(random, {{kBandedGiant, 20},
                         {kIceGiant, 10},
                         {kHotGiant, 6},
                         {kTemperate, 14},
                         {kOcean, 7},
                         {kEyeball, 5},
                         {kDesert, 10},
                         {kVeiled, 6},
                         {kLava, 9},
                         {kBarren, 6},
                         {kFrozen, 7}});
}

const char* zone_words(double distance) {
  if (distance < 0.6) return "so close to its sun that it is scorched";
  if (distance < kInnerEdgeOfWater) return "too warm for seas";
  if (distance <= kOuterEdgeOfWater) return "where water stays liquid";
  return distance < kFrostLine ? "too cold for seas" : "beyond the frost line, where ice and gas gather";
}

}  // namespace sky
