#include <span>

#include "sights/bodies/planet_colors.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

struct ClassScheme {
  Worlds::Class world_class;
  const char* words;
  unsigned light, dark, accent, air;
  double air_depth, contrast;
};

using enum Worlds::Class;

// Chosen by eye. The first of each class is after a world of our own Sun, if it has one. Each class's shader
// says what the colours are used for.
constexpr ClassScheme kClassSchemes[] = {
    {kBandedGiant, "cream and rust", 0xf0e6d4, 0x9c6040, 0x5a7090, 0xa8c4f0, 0.3, 1},
    {kBandedGiant, "pale gold", 0xf2dfb0, 0xb88c54, 0x7c9098, 0xb8ccf0, 0.35, 0.55},
    {kBandedGiant, "amber and brown", 0xf6cf8e, 0x843e22, 0x4a3038, 0xffc890, 0.4, 0.95},
    {kBandedGiant, "rose and plum", 0xecd4c4, 0x744450, 0x484070, 0xd0b0ff, 0.45, 0.85},
    {kBandedGiant, "white and slate", 0xf0eee8, 0x4c6890, 0xb87c4c, 0x9cc0ff, 0.45, 0.95},
    {kBandedGiant, "sage and sand", 0xe8e2c0, 0x5e7260, 0x9c6038, 0xb0dcd8, 0.4, 0.85},
    {kBandedGiant, "ivory and brick", 0xf4e6d4, 0x94503a, 0x3c3848, 0xffc0a8, 0.3, 1},
    {kIceGiant, "deep blue", 0x6ea4f0, 0x2448b4, 0x16266c, 0x78b0ff, 0.8, 1},
    {kIceGiant, "pale teal", 0xc4ecec, 0x5aaec0, 0x2c6488, 0x9ce0ff, 0.9, 0.6},
    {kIceGiant, "sea green", 0x9ce0cc, 0x2a8888, 0x164858, 0x88f0e0, 0.8, 0.9},
    {kIceGiant, "violet", 0xb0acf0, 0x5044a8, 0x28205c, 0xa8a0ff, 0.8, 0.9},
    {kHotGiant, "charcoal and ember", 0x7c6c64, 0x201818, 0xff6418, 0xffa070, 0.3, 1},
    {kHotGiant, "cobalt and ember", 0x6488cc, 0x141e4c, 0xff6420, 0x6890ff, 0.7, 1},
    {kHotGiant, "plum and ember", 0x706078, 0x1c1020, 0xff5018, 0xc880c0, 0.35, 1},
    {kTemperate, "green and blue", 0xd0b080, 0x30502a, 0x0a2458, 0x6ca4ff, 1, 1},
    {kTemperate, "forest and blue", 0xb09c6c, 0x22442a, 0x082c58, 0x6cacff, 1, 1},
    {kTemperate, "desert and blue", 0xe0ac74, 0x6c6034, 0x0a3060, 0x74acff, 0.9, 1},
    {kTemperate, "russet and teal", 0xc8a488, 0x6c2c28, 0x083850, 0x70bcf4, 1, 1},
    {kTemperate, "violet and blue", 0xc4b098, 0x442c54, 0x0a2c54, 0x84a8ff, 1, 1},
    {kOcean, "deep blue", 0xe8dcb4, 0x2c5c34, 0x082c74, 0x64a4ff, 1.2, 1},
    {kOcean, "turquoise", 0xf0e4c4, 0x38683c, 0x065068, 0x64c8ff, 1.2, 1},
    {kOcean, "indigo", 0xd8ccb4, 0x484838, 0x141c60, 0x8098ff, 1.3, 1},
    {kEyeball, "white and blue", 0xe4ecf4, 0x6c5844, 0x0a2c60, 0x78acff, 0.7, 1},
    {kEyeball, "white and teal", 0xe8ecec, 0x7c3c2c, 0x08404c, 0x80c4f0, 0.7, 1},
    {kDesert, "rust red", 0xd8925a, 0x5c4036, 0xf0d4b0, 0xf0b890, 0.4, 1},
    {kDesert, "gold", 0xe8c484, 0x86542e, 0xf8f0dc, 0x9cbcf0, 0.55, 1},
    {kDesert, "brick and black", 0xc0683e, 0x382c2c, 0xe8c8a0, 0xf0a078, 0.45, 1},
    {kDesert, "salmon and grey", 0xe0a880, 0x4c4444, 0xf4ece4, 0xb0c0f0, 0.35, 1},
    {kVeiled, "cream", 0xf8efd6, 0xc09c64, 0x8c7c74, 0xffe8c0, 1, 1},
    {kVeiled, "sulphur yellow", 0xf8ecb8, 0xb08c3c, 0x7c6438, 0xf8f0a8, 1, 1},
    {kVeiled, "pearl", 0xf4eeec, 0xa08c9c, 0x606c90, 0xd0d8ff, 1, 1},
    {kVeiled, "salmon", 0xf8dcc0, 0xb86c4c, 0x7c4c48, 0xffc8a8, 1, 1},
    {kLava, "black and orange", 0x6c625c, 0x242020, 0xff5810, 0xff8040, 0.2, 1},
    {kLava, "umber and gold", 0x8c6c50, 0x30221c, 0xff7414, 0xffa858, 0.3, 1},
    {kLava, "slate and crimson", 0x60646c, 0x1c1c24, 0xff3812, 0xff6050, 0.15, 1},
    {kBarren, "tan and slate", 0xb8a48c, 0x565c6c, 0xe8ecf4, 0x98b0d8, 0, 1},
    {kBarren, "bronze", 0xb48c5c, 0x4c4038, 0xf0e4cc, 0x98b0d8, 0, 1},
    {kBarren, "iron grey", 0x94949c, 0x443c3c, 0xe4e4e8, 0x98b0d8, 0, 1},
    {kFrozen, "cream and red", 0xf4ead8, 0x5c2c20, 0xc49c74, 0x68a0ff, 0.22, 1},
    {kFrozen, "rose and olive", 0xf4e0dc, 0x686450, 0xc4ac9c, 0x80b4ff, 0.18, 1},
    {kFrozen, "white and steel", 0xeef4fa, 0x344860, 0x90b0c8, 0x80b8ff, 0.25, 1},
    {kCratered, "ash grey", 0xbcb8b0, 0x58585c, 0xf0eee8, 0x98b0d8, 0, 1},
    {kCratered, "umber", 0xa08c78, 0x443c38, 0xf0f0f4, 0x98b0d8, 0, 1},
    {kCratered, "chalk and soot", 0xe0dcd0, 0x40302a, 0xf8f8f8, 0x98b0d8, 0, 1},
    {kCrackedIce, "white and tan", 0xf0ece2, 0xb89c80, 0x8c4a2c, 0xa0c4ff, 0.05, 1},
    {kCrackedIce, "white and blue", 0xf4f8fc, 0xb0c8d8, 0x28789c, 0x90c4ff, 0.12, 1},
    {kCrackedIce, "grey and green", 0xe8ecec, 0x909c9c, 0x2c5c58, 0x90d0f0, 0.08, 1},
    {kSulphur, "yellow and red", 0xe4d484, 0x80703c, 0xc8481c, 0x80a8ff, 0.06, 1},
    {kSulphur, "ochre and orange", 0xe8bc5c, 0x84542c, 0xb03418, 0x80a8ff, 0.06, 1},
    {kSulphur, "lemon and olive", 0xe4e49c, 0x6c743c, 0xd06c20, 0x80a8ff, 0.06, 1},
    {kHazy, "orange", 0xe09c40, 0x6c4020, 0x201814, 0xffb860, 1.25, 1},
    {kHazy, "mustard", 0xd0a850, 0x584828, 0x181c18, 0xf0d080, 1.25, 1},
    {kHazy, "copper", 0xd87c3c, 0x5c2c1c, 0x1c1418, 0xffa068, 1.25, 1},
    {kLump, "dusty red", 0xa88c78, 0x5c4c44, 0xc8ccd4, 0, 0, 1},
    {kLump, "pale tan", 0xd4c0a0, 0x6c5440, 0xece4d4, 0, 0, 1},
    {kLump, "grey", 0xa4a4a4, 0x505054, 0xdcdcdc, 0, 0, 1},
    {kRock, "stony brown", 0xa8927c, 0x584c44, 0xc8c4c0, 0, 0, 1},
    {kRock, "coal black", 0x747070, 0x38363a, 0xa0a0a0, 0, 0, 1},
    {kRock, "iron", 0x9ca0a8, 0x54463c, 0xd8dce4, 0, 0, 1},
    {kComet, "white and blue", 0xffeed4, 0x484440, 0x3c84ff, 0x60ffc8, 0, 1},
    {kComet, "gold and blue", 0xffd8a0, 0x48403c, 0x4870ff, 0x80f0e0, 0, 1},
};

// The varied census has these too.
constexpr ClassScheme kRarerSchemes[] = {
    {kBandedGiant, "white and azure", 0xeef4f8, 0x2c6cb4, 0x182c6c, 0x88bcff, 0.55, 1},
    {kBandedGiant, "coral and crimson", 0xf8d0b0, 0xa83428, 0x501c2c, 0xffb098, 0.35, 1},
    {kBandedGiant, "saffron and umber", 0xf8e0b0, 0xb06818, 0x583820, 0xffd898, 0.35, 0.9},
    {kBandedGiant, "cream and teal", 0xf0ead0, 0x247880, 0xb87838, 0x98e0e8, 0.45, 1},
    {kBandedGiant, "pearl and charcoal", 0xe0dcd8, 0x3c383c, 0xa85830, 0xb0c0e0, 0.3, 1},
    {kIceGiant, "cobalt", 0x4878e0, 0x142478, 0x0c1440, 0x5888ff, 0.7, 1},
    {kIceGiant, "mint", 0xd4f0cc, 0x68b890, 0x2c7468, 0xb0f8d8, 0.85, 0.8},
    {kIceGiant, "lilac", 0xe4ccec, 0x9868b8, 0x4c3078, 0xd8b0ff, 0.8, 0.8},
    {kHotGiant, "copper and gold", 0xb88050, 0x3c1c10, 0xff8420, 0xffb868, 0.4, 1},
    {kHotGiant, "magenta and ember", 0xa84c80, 0x2c0c28, 0xff4430, 0xff80b8, 0.5, 1},
    {kTemperate, "amber and blue", 0xd8c090, 0x8c5418, 0x0a2c5c, 0x70a8ff, 1, 1},
    {kTemperate, "jade and turquoise", 0xc8c498, 0x185838, 0x084860, 0x68c0ff, 1, 1},
    {kOcean, "emerald", 0xe8e0b8, 0x506030, 0x065444, 0x68d0f0, 1.1, 1},
    {kDesert, "white salt and ochre", 0xf0e4d0, 0xa87440, 0xfcf8f0, 0xa0c0f8, 0.45, 1},
    {kDesert, "mauve and sand", 0xd8a490, 0x603c54, 0xf0dcc8, 0xe8b0b0, 0.4, 1},
    {kDesert, "copper and verdigris", 0xd08850, 0x386858, 0xf0dcb8, 0xf0b888, 0.4, 1},
    {kVeiled, "celadon", 0xe4f0dc, 0x78a488, 0x4c7470, 0xd0f0d8, 1, 1},
    {kVeiled, "tangerine", 0xf8cc88, 0xc06828, 0x803820, 0xffc078, 1, 1},
    {kLava, "ash and yellow", 0x98948c, 0x403c38, 0xff9020, 0xffc070, 0.25, 1},
    {kBarren, "oxblood", 0xa86450, 0x40201c, 0xe8d0c0, 0x98b0d8, 0, 1},
    {kBarren, "basalt and chalk", 0x60646c, 0x24242c, 0xf0f0f0, 0x98b0d8, 0, 1},
    {kFrozen, "white and turquoise", 0xecf8f8, 0x1c6070, 0x78c8d0, 0x78c8ff, 0.25, 1},
    {kFrozen, "apricot and wine", 0xf8dcb8, 0x58202c, 0xd88c58, 0x80a8ff, 0.2, 1},
};

}  // namespace

PlanetColors natural_colors(Worlds::Class world_class, bool is_varied, Random& random) {
  const auto own_of = [&](std::span<const ClassScheme> schemes) {
    const auto is_own = [&](const ClassScheme& scheme) { return scheme.world_class == world_class; };
    const auto first = std::find_if(schemes.begin(), schemes.end(), is_own);
    return std::span(first, std::find_if_not(first, schemes.end(), is_own));
  };
  const auto usual = own_of(kClassSchemes), rarer = is_varied ? own_of(kRarerSchemes) : usual.first(0);
  const auto pick = size_t(random.below(int(usual.size() + rarer.size())));
  const ClassScheme& scheme = pick < usual.size() ? usual[pick] : rarer[pick - usual.size()];
  const auto strayed = [&](unsigned hex) {
    const Color color = from_hex(hex);
    const double warmth = random.uniform(-0.045, 0.045);
    const double level = random.uniform(0.93, 1.03);
    return glm::min(color * level * Color(1 + warmth, 1, 1 - warmth), 1.0);
  };
  return {scheme.words,         strayed(scheme.light), strayed(scheme.dark), strayed(scheme.accent),
          from_hex(scheme.air), scheme.air_depth,      scheme.contrast};
}

PlanetColors tinted(PlanetColors colors, const Tint& tint) {
  if (!tint.used()) return colors;
  colors.words = nullptr;
  colors.light = tint.toward_first(colors.light, 0.35);
  colors.dark = tint.toward_first(colors.dark, 0.45);
  colors.accent = tint.toward_second(colors.accent, 0.4);
  colors.air = tint.toward_first(colors.air, 0.5);
  return colors;
}

}  // namespace sky
