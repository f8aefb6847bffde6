#pragma once

#include <array>
#include "scene/parameter.hpp"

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

  Class world_class = Class::kClassic;
  Form form = Form::kAny;
  double motion = 0;
  Rings rings = Rings::kSome;
  SizedFor sized_for = SizedFor::kCurrent;
  bool solid = false;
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

  bool operator==(const Worlds&) const = default;
  bool classic() const { return world_class == Class::kClassic; }

  void declare(Parameters& parameters) {
    const auto may_be = [&](Form one) { return !classic() || form == Form::kAny || form == one; };
    parameters.group("Worlds");
    parameters.choice("class", world_class, {kClassNames.begin(), kClassNames.end()},
                      "The kind of world. With any, a planet's sun and orbit decide. A classic one has one "
                      "of four forms, and cannot turn");
    parameters.when(classic());
    parameters.choice("form", form, {"any", "giant", "rocky", "icy", "ocean"}, "The kind of classic planet");
    parameters.when(true);
    parameters.add("motion", motion, {0, 20, "×"}, "How fast bodies turn and orbit; 0 holds them still");
    parameters.choice("rings", rings, {"some", "all", "none"}, "Which planets have rings");
    parameters.choice(
        "sized_for", sized_for, {"some", "all", "none", "current"},
        "A globe shrinks to make room for its rings. This holds each globe at the size that it has "
        "with another setting of rings");
    parameters.add("solid", solid,
                   "Close up, a body gains detail and has a horizon, and never turns see-through");
    parameters.add("atmosphere", atmosphere, {0, 3, "×"}, "Haze that glows at the limb");
    parameters.when(may_be(Form::kGiant));
    parameters.add("storms", storms, {0, 2, "×"}, "How much a giant's bands curl");
    parameters.when(!classic() || form != Form::kGiant);
    parameters.add("relief", relief, {0, 3, "×"}, "Height of mountains and depth of craters");
    parameters.when(may_be(Form::kOcean));
    parameters.add("sea", sea, {0, 1}, "How much of an ocean world is water");
    parameters.add("clouds", clouds, {0, 1}, "How much of an ocean world is under cloud");
    parameters.when(true);
    parameters.choice("colors", colors, {"natural", "custom"}, "Each planet's own colours, or those below");
    parameters.when(colors == Colors::kCustom);
    parameters.add("light_color", light_color, "Colour of pale bands, highlands and deserts");
    parameters.add("dark_color", dark_color, "Colour of dark bands, lowlands and forests");
    parameters.add("accent_color", accent_color, "Colour of storms, cracks and seas");
    parameters.add("air_color", air_color, "Colour of the haze");
    parameters.label({{"sized_for", "Sized as if rings"},
                      {"colors", "Colour scheme"},
                      {"light_color", "Pale colour"},
                      {"air_color", "Haze colour"},
                      {"relief", "Mountains"}});
  }
};

}  // namespace sky
