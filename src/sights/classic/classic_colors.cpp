#include "sights/classic/classic_bodies.hpp"

#include <span>

namespace sky {
namespace {

struct Scheme {
  const char* words;
  unsigned light, dark, accent, air;
  double air_depth, contrast;
};

// Chosen by eye. The first of each are after the planets and moons of the Sun.
constexpr Scheme kGiantSchemes[] = {
    {"cream and rust", 0xf2e6d0, 0x9c5e3c, 0x66788e, 0xa8c4f0, 0.35, 1},
    {"pale gold", 0xf2dfb0, 0xbd9058, 0x8c948c, 0xb8ccf0, 0.35, 0.6},
    {"deep blue", 0x8cbcf0, 0x244cac, 0x1a2c74, 0x78b0ff, 0.7, 0.7},
    {"pale teal", 0xcdecec, 0x3c869c, 0x2c5a7c, 0x9ce0ff, 0.7, 0.65},
    {"amber and brown", 0xf6cf8e, 0x8e4426, 0x4e3038, 0xffc890, 0.45, 0.95},
    {"rose and plum", 0xecd2c2, 0x7a4854, 0x484070, 0xd0b0ff, 0.5, 0.85},
    {"white and slate", 0xeceae4, 0x5c7496, 0xa87850, 0x9cc0ff, 0.5, 0.9},
};
constexpr Scheme kRockySchemes[] = {
    {"rust red", 0xdc9a62, 0x6e4636, 0xf0d8bc, 0xe8b898, 0.4, 1},
    {"ash grey", 0xbcb6ac, 0x625f60, 0xe8e4dc, 0x98b0d8, 0, 1},
    {"ochre", 0xdcbc84, 0x80583a, 0xf4ead0, 0x9cbcf0, 0.45, 1},
    {"umber", 0xb49478, 0x544a4c, 0xd0d4dc, 0x98b0d8, 0, 1},
};
constexpr Scheme kIcySchemes[] = {
    {"white and tan", 0xf0ece2, 0xc0a488, 0x9a5634, 0xa0c4ff, 0.08, 1},
    {"white and blue", 0xf0f6fa, 0x9cbcd4, 0x2e82a8, 0x90c4ff, 0.2, 1},
    {"rose frost", 0xf6e8dc, 0xb88070, 0x70403c, 0x80b0ff, 0.25, 1},
};
constexpr Scheme kOceanSchemes[] = {
    {"green and blue", 0xd0b080, 0x34552a, 0x0c2a60, 0x6ca4ff, 1, 1},
    {"green and blue", 0xb8a070, 0x284c2c, 0x08305c, 0x6cacff, 1, 1},
    {"desert and blue", 0xe0b078, 0x86603a, 0x0a3462, 0x74acff, 0.9, 1},
    {"russet and teal", 0xc8a488, 0x6c3430, 0x083c54, 0x70bcf4, 1, 1},
};

std::span<const Scheme> schemes_for(Worlds::Form form) {
  switch (form) {
    case Worlds::Form::kRocky: return kRockySchemes;
    case Worlds::Form::kIcy: return kIcySchemes;
    case Worlds::Form::kOcean: return kOceanSchemes;
    default: return kGiantSchemes;
  }
}

}  // namespace

PlanetColors classic_colors(Worlds::Form form, Random& random) {
  const std::span<const Scheme> schemes = schemes_for(form);
  const Scheme& scheme = schemes[size_t(random.below(int(schemes.size())))];
  return {scheme.words,         from_hex(scheme.light), from_hex(scheme.dark), from_hex(scheme.accent),
          from_hex(scheme.air), scheme.air_depth,       scheme.contrast};
}

}  // namespace sky
