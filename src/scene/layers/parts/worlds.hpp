#pragma once

#include <algorithm>
#include <array>

#include "scene/layers/parts/tint.hpp"

namespace sky {

/// What planets are like, whether they are alone or in a system.
struct Worlds {
  enum class Form { kAny, kGiant, kRocky, kIcy, kOcean };
  /// kClassic leaves it to the form, and gives a globe that cannot turn.
  enum class Class {
    kClassic,
    kAny,
    kBandedGiant,
    kIceGiant,
    kHotGiant,
    kTemperate,
    kOcean,
    kEyeball,
    kDesert,
    kVeiled,
    kLava,
    kBarren,
    kFrozen,
    kCratered,
    kCrackedIce,
    kSulphur,
    kHazy,
    kLump,
    kRock,
    kComet
  };
  static constexpr std::array<std::string_view, 20> kClassNames{
      "classic",     "any",     "banded-giant", "ice-giant", "hot-giant", "temperate", "ocean",
      "eyeball",     "desert",  "veiled",       "lava",      "barren",    "frozen",    "cratered",
      "cracked-ice", "sulphur", "hazy",         "lump",      "rock",      "comet"};
  static constexpr int kMostMoons = 4;
  enum class Rings { kSome, kAll, kNone };
  enum class SizedFor { kSome, kAll, kNone, kCurrent };  ///< It starts as Rings does.
  enum class Colors { kNatural, kCustom };
  enum class Census { kCommon, kVaried };

  Class world_class = Class::kClassic;
  Form form = Form::kAny;
  double motion = 0;
  Rings rings = Rings::kSome;
  SizedFor sized_for = SizedFor::kCurrent;
  bool solid = false;
  Census census = Census::kCommon;
  double close_detail = 0;
  double atmosphere = 1;
  double storms = 1;
  double relief = 1;
  double sea = 0.62;
  double clouds = 0.5;
  Colors colors = Colors::kNatural;
  Color light_color = from_hex(0xe8d8b8);
  Color dark_color = from_hex(0x9a5a3c);
  Color accent_color = from_hex(0x50708c);
  Color air_color = from_hex(0x78aaff);
  Tint tint;

  bool operator==(const Worlds&) const = default;
  bool classic() const { return world_class == Class::kClassic; }

  bool varied() const { return census == Census::kVaried && !classic(); }

  /// Whether a world of this layer may have one of these classes.
  bool may_be(std::initializer_list<Class> classes) const {
    return world_class == Class::kAny ||
           std::find(classes.begin(), classes.end(), world_class) != classes.end();
  }
  bool may_have_form(Form one) const { return classic() && (form == Form::kAny || form == one); }

  /// What else a layer has, which decides whether some of these parameters have any effect.
  struct Company {
    bool planets = true;
    bool moons = false;
    bool other_motion = false;  ///< Something orbits, or a sun turns.
    bool suns = false;          ///< They have classes.
  };

  /// The classes for which a parameter is active are those whose shaders read it.
  void declare(Parameters& parameters, const Company& has) {
    using enum Class;
    const auto when_planets = [&](bool active) { parameters.when(has.planets && active); };
    const bool round = world_class < kLump;
    const bool has_air = round && world_class != kBarren && world_class != kCratered;
    const bool has_ground =
        classic() ? form != Form::kGiant
                  : world_class == kAny || !may_be({kBandedGiant, kIceGiant, kHotGiant, kOcean, kVeiled});
    const bool has_sea = may_have_form(Form::kOcean) || may_be({kTemperate, kOcean, kEyeball, kLava, kHazy});
    parameters.group("Worlds");
    when_planets(true);
    parameters.choice("class", world_class, {kClassNames.begin(), kClassNames.end()},
                      "The kind of world. With any, a planet's sun and orbit decide. A classic one has one "
                      "of four forms, and cannot turn");
    when_planets(!classic());
    parameters.choice(
        "census", census, {"common", "varied"},
        "With varied, no class is common, there are more colour schemes, moons are to scale with their "
        "planets, and cities, large moons and pairs of suns are rare finds");
    when_planets(classic());
    parameters.choice("form", form, {"any", "giant", "rocky", "icy", "ocean"}, "The kind of classic planet");
    parameters.when(has.other_motion || (has.planets && !classic()));
    parameters.add("motion", motion, {0, 20, "×"}, "How fast bodies turn and orbit; 0 holds them still");
    when_planets(round);
    parameters.choice("rings", rings, {"some", "all", "none"}, "Which planets have rings");
    parameters.choice(
        "sized_for", sized_for, {"some", "all", "none", "current"},
        "A globe shrinks to make room for its rings. This holds each globe at the size that it has "
        "with another setting of rings");
    parameters.when(true);
    parameters.add("solid", solid,
                   "Close up, a body gains detail and has a horizon, and never turns see-through");
    parameters.when(has.suns || (has.planets && may_be({kBandedGiant, kIceGiant, kHotGiant})));
    parameters.add(
        "close_detail", close_detail, {0, 1},
        "Close up, a sun shows cells with dark lanes, and a giant's bands show curls and small storms");
    when_planets(has_air);
    parameters.add("atmosphere", atmosphere, {0, 3, "×"}, "Haze that glows at the limb");
    when_planets(may_have_form(Form::kGiant) ||
                 may_be({kBandedGiant, kIceGiant, kHotGiant, kOcean, kVeiled}));
    parameters.add("storms", storms, {0, 2, "×"}, "How much bands of cloud curl, and how large storms grow");
    when_planets(has_ground || has.moons);
    parameters.add("relief", relief, {0, 3, "×"}, "Height of mountains and depth of craters");
    when_planets(has_sea);
    parameters.add("sea", sea, {0, 1}, "How much of a world is under water, lava or methane");
    when_planets(has_sea || may_be({kDesert}));
    parameters.add("clouds", clouds, {0, 1}, "How much of a world is under cloud, smoke or dust");
    when_planets(true);
    parameters.choice("colors", colors, {"natural", "custom"}, "Each planet's own colours, or those below");
    when_planets(colors == Colors::kCustom);
    parameters.add("light_color", light_color, "Colour of pale bands, highlands and deserts");
    parameters.add("dark_color", dark_color, "Colour of dark bands, lowlands and forests");
    parameters.add("accent_color", accent_color, "Colour of storms, cracks, seas and lava");
    when_planets(colors == Colors::kCustom && (has_air || world_class == kComet));
    parameters.add("air_color", air_color, "Colour of the haze");
    parameters.label({{"sized_for", "Sized as if rings"},
                      {"census", "Mix of worlds"},
                      {"colors", "Colour scheme"},
                      {"light_color", "Pale colour"},
                      {"air_color", "Haze colour"},
                      {"relief", "Mountains"}});
  }
};

}  // namespace sky
