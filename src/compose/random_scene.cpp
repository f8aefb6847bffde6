#include "compose/random_scene.hpp"

#include <fmt/format.h>

#include <array>
#include <random>

#include "world/hash.hpp"

namespace sky {
namespace {

struct Palette {
  Color interior;
  Color outskirts;
  Color hot;
};

/// Chosen by eye, so that the two gases stay clear where they mix.
constexpr std::array<std::array<unsigned, 3>, 12> kPalettes{{
    {0x1f9bd1, 0xf0703a, 0xffe2b0},
    {0xff4f8b, 0x6a38e0, 0xffe0ea},
    {0x19c2c2, 0x2a4ff0, 0xdcfff6},
    {0xffa53a, 0xe0283c, 0xfff2cc},
    {0x4f8dff, 0xe0389a, 0xe8f0ff},
    {0x2fd6a0, 0x1f6fe0, 0xf0ffdc},
    {0xb866ff, 0x2848e8, 0xffe4ff},
    {0xff8a4a, 0x9230d0, 0xffeccc},
    {0x3ab8f0, 0x8040f0, 0xe6faff},
    {0xff5a5a, 0xb01e6e, 0xffe2c8},
    {0x22b8d8, 0xf03a52, 0xfff0e0},
    {0x5a78ff, 0xff7a50, 0xfff0dc},
}};

/// Rounded to what a hex colour can hold.
Color blend(const Color& from, const Color& to, double share) {
  const Color color = (from * (1 - share) + to * share) * 255.0 + 0.5;
  return from_hex(unsigned(color.r) << 16 | unsigned(color.g) << 8 | unsigned(color.b));
}

template <size_t Count, class Item>
const Item& pick(Random& random, const std::array<Item, Count>& items) {
  return items[size_t(random.below(int(Count)))];
}

/// Builds one scene. Each random number is drawn in a statement of its own, so the order is the same with
/// every compiler.
class Composer {
 public:
  explicit Composer(const std::string& seed) : random_(hash_text(0, seed)) {
    scene_.seed = seed;
    scene_.image.tone_map = ToneMap::kFilmic;
    const auto& chosen = pick(random_, kPalettes);
    const auto& other = pick(random_, kPalettes);
    const double lean = between(0, 0.12);
    const auto color = [&](size_t index) {
      return blend(from_hex(chosen[index]), from_hex(other[index]), lean);
    };
    palette_ = {color(0), color(1), color(2)};
  }

  Scene compose() {
    const double kind = random_.uniform();
    Band band;
    if (kind < 0.25) band = {between(0.85, 1), between(-40, 40), between(0.16, 0.26)};
    add_far_stars(band);
    if (random_.chance(0.5)) add_haze();
    const bool sun = kind >= 0.25 && kind < 0.45;
    add_nebula(band, /*wispy=*/kind > 0.8, sun);
    add_near_stars();
    if (sun) add_sun();
    if (!sun && random_.chance(0.4)) add_halos();
    return scene_;
  }

 private:
  /// Rounded, so that the scene file is pleasant to read.
  double between(double low, double high) { return random_.rounded(low, high); }

  Layer& add(const char* name, double parallax, LayerSettings settings) {
    Layer& layer = scene_.layers.emplace_back(std::move(settings));
    layer.name = name;
    layer.parallax = parallax;
    return layer;
  }

  void add_far_stars(const Band& band) {
    PointStars stars;
    stars.density = band.amount > 0 ? between(0.02, 0.035) : between(0.004, 0.009);
    stars.brightness = between(0.17, 0.23);
    stars.look.saturation = 1.3;
    stars.clustering.amount = between(0.3, 0.7);
    stars.clustering.band = band;
    stars.clustering.band.amount *= 0.875;
    add("far_stars", band.amount > 0 ? 0.6 : 0.3, stars);
  }

  void add_haze() {
    Nebula haze;
    haze.style = Nebula::Style::kClassic;
    haze.scale = between(2.5, 4);
    haze.density = between(0, 0.06);
    haze.falloff = between(3.5, 4.5);
    // Dim warm colours read as mud, so the haze leans toward a night blue.
    const Color cooler = palette_.interior.b > palette_.outskirts.b ? palette_.interior : palette_.outskirts;
    haze.color = blend(cooler, from_hex(0x2030c0), 0.55);
    haze.brightness = 0.7;
    haze.starlight = 0.3;
    add("haze", 0.45, haze).seed = "haze";
  }

  void add_nebula(const Band& band, bool wispy, bool sunlit) {
    Nebula nebula;
    nebula.color = palette_.interior;
    nebula.second_color = palette_.outskirts;
    nebula.hot_color = palette_.hot;
    nebula.band = band;
    nebula.scale = between(2.3, 3.3);
    nebula.coverage = between(0.46, 0.54);
    nebula.brightness = sunlit ? between(0.55, 0.75) : between(1, 1.3);
    nebula.contrast = between(0.8, 1.1);
    nebula.color_balance = between(-0.15, 0.15);
    nebula.filaments = wispy ? between(0.85, 1) : between(0.3, 0.7);
    nebula.warp = wispy ? between(0.6, 0.85) : between(0.35, 0.6);
    nebula.roughness = between(0.56, 0.64);
    nebula.dust = wispy ? between(0.1, 0.3) : between(0.32, 0.47);
    nebula.rim = between(0.7, 1.5);
    add("nebula", 0.6, nebula);
  }

  void add_near_stars() {
    FractalStars stars;
    stars.gain = between(16, 26);
    stars.look.intensity = between(1.8, 3);
    stars.look.saturation = between(1.3, 1.9);
    stars.look.temperature = std::round(random_.uniform(58, 95)) * 100;
    stars.glare.spike_count = random_.chance(0.7) ? 4 : 6;
    stars.glare.spike_angle = std::round(random_.uniform(-45, 45));
    add("stars", 1, stars);
  }

  void add_sun() {
    Sun sun;
    sun.core_radius = between(0.004, 0.012);
    sun.halo_falloff = between(16, 30);
    sun.halo_color = palette_.interior;
    sun.core_color = palette_.hot;
    sun.intensity = between(2.5, 4);
    sun.illumination = between(0.4, 0.7);
    sun.place.x = Coordinate::parse(fmt::format("{}", between(-0.55, 0.55)));
    sun.place.y = Coordinate::parse(fmt::format("{}", between(-0.25, 0.25)));
    add("sun", 0.8, sun);
  }

  void add_halos() {
    HaloStars halos;
    halos.count = between(3, 7);
    halos.halo_falloff = 70;
    halos.falloff_spread = 250;
    halos.halo_color = palette_.interior;
    halos.color_variety = 0.15;
    halos.intensity = 3;
    add("halos", 0.85, halos);
  }

  Random random_;
  Scene scene_;
  Palette palette_{};
};

}  // namespace

Scene random_scene(const std::string& seed) { return Composer(seed).compose(); }

std::string fresh_seed() {
  constexpr std::array<std::string_view, 16> kConsonants{"b", "c", "d", "f", "k", "l", "m",  "n",
                                                         "p", "r", "s", "t", "v", "z", "th", "dr"};
  constexpr std::array<std::string_view, 6> kVowels{"a", "e", "i", "o", "u", "y"};
  Random random(std::random_device{}());
  std::string seed;
  for (int syllable = 0; syllable < 3; ++syllable)
    seed.append(pick(random, kConsonants)).append(pick(random, kVowels));
  return fmt::format("{}-{}", seed, random.below(100));
}

}  // namespace sky
