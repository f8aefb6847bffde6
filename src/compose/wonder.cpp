#include "compose/wonder.hpp"

#include <fmt/format.h>

#include "compose/body_colors.hpp"
#include "compose/class_layer.hpp"
#include "compose/wonder_sky.hpp"
#include "sights/clock.hpp"
#include "world/angles.hpp"

namespace sky {
namespace {

/// How often a class is the subject. Those that make the finest pictures come up most.
double weight_of(const SightClass& one) {
  constexpr std::pair<std::string_view, double> kWeights[] = {
      {"banded-giant", 3.5},  {"temperate", 3},     {"ice-giant", 2}, {"spiral", 2},
      {"barred-spiral", 1.5}, {"disc-hole", 2.5},   {"jet-hole", 2},  {"elliptical", 0.3},
      {"irregular", 0.3},     {"white-dwarf", 0.3}, {"lump", 0.3},    {"rock", 0.5},
      {"belt", 0.3},          {"old-open", 0.3},    {"barren", 0.5},  {"veiled", 0.4},
      {"hazy", 0.4},          {"bare-hole", 0.6},   {"bipolar", 0.6}};
  for (const auto& [name, weight] : kWeights) {
    if (name == one.name) return weight;
  }
  return one.family == Family::kSun ? 0.7 : 1;
}

/// Where something lies in the opening view, and how large it looks. See apparent_radius_of.
struct Spot {
  glm::dvec2 centre{0};
  double radius = 0;
};

void place_at(Placement& place, glm::dvec2 centre) {
  place.x = Coordinate::parse(fmt::format("{:.3f}", centre.x));
  place.y = Coordinate::parse(fmt::format("{:.3f}", centre.y));
}

void put_at(Layer& layer, const Spot& spot) {
  constexpr double kMostRadius = 4;
  Scatter& scatter = *layer.scatter();
  const double radius = scatter.radius * spot.radius / apparent_radius_of(layer);
  scatter.place.zoom = std::min(std::floor(std::log2(kMostRadius / radius)), 0.0);
  scatter.radius = std::round(1000 * radius * std::exp2(scatter.place.zoom)) / 1000;
  place_at(scatter.place, spot.centre);
}

void light_from(Layer& layer, glm::dvec2 direction, double phase) {
  auto& planet = std::get<Planets>(layer.settings);
  planet.light_angle = whole_degrees_of(direction);
  planet.phase = std::round(phase);
}

/// Builds one picture. The subject takes one corner, and the companion the opposite one. Lengths are in view
/// heights; a phone shows only 0.23 of one to either side of the middle. Each random number is drawn in a
/// statement or a braced list, so that the order is the same with every compiler.
class WonderComposer {
 public:
  WonderComposer(const std::string& seed, double shape) : random_(hash_text(2, seed)), shape_(shape) {
    scene_.seed = seed;
    scene_.image.tone_map = ToneMap::kFilmic;
    corner_ = {random_.chance(0.5) ? 1 : -1, random_.chance(0.45) ? 1 : -1};
  }

  Scene compose() {
    const SightClass& subject = choose_subject();
    if (subject.name == "comet") {
      compose_comet(subject);
    } else if (subject.family == Family::kSun || subject.name == "belt") {
      compose_sun(subject);
    } else if (subject.family == Family::kBlackHole) {
      compose_black_hole(subject);
    } else {
      subject.family < Family::kSun ? compose_deep_sky(subject) : compose_world(subject);
    }
    scene_.layers = sky_for_wonder(mood_, std::move(behind_gas_), random_);
    scene_.layers.insert(scene_.layers.end(), in_front_.begin(), in_front_.end());
    return scene_;
  }

 private:
  double between(double low, double high) { return random_.rounded(low, high); }
  /// A point toward the subject's corner, or with negative ranges toward the companion's.
  glm::dvec2 toward_corner(glm::dvec2 across, glm::dvec2 up) {
    return corner_ * glm::dvec2{between(across.x, across.y), between(up.x, up.y)};
  }

  /// In an upright picture, everything moves toward the middle line and stays within this share of the width.
  glm::dvec2 drawn_in(glm::dvec2 point, double share) const {
    const double most = share * shape_ / 2;
    return shape_ < 1 ? glm::dvec2(most * point.x / std::hypot(most, point.x), point.y) : point;
  }

  /// The spot for the shape of the picture. In an upright one a subject is smaller too, and makes room for
  /// its companion above or below it.
  Spot fitted_subject(const Spot& spot) const {
    if (shape_ >= 1) return spot;
    const double scale = std::sqrt(std::max(shape_, 0.1));
    return {drawn_in(spot.centre, 0.4), spot.radius * scale};
  }

  Spot fitted_companion(const Spot& spot) const {
    return {drawn_in(spot.centre, 0.55), shape_ < 1 ? std::min(spot.radius, 0.22 * shape_) : spot.radius};
  }

  /// A large world, of which only the limb shows. That stays at its height.
  Spot fitted_horizon(const Spot& spot) const {
    if (shape_ >= 1) return spot;
    const double radius = spot.radius * std::sqrt(std::max(shape_, 0.1));
    const double gap = glm::length(spot.centre) - spot.radius;
    const double x = drawn_in(spot.centre, 0.9).x;
    return {{x, -std::sqrt(std::max((radius + gap) * (radius + gap) - x * x, 0.0))}, radius};
  }

  /// In an upright picture, the sun passes its world on the companion's side, and beyond that.
  glm::dvec2 fitted_sun(glm::dvec2 point) const {
    return shape_ < 1 ? glm::dvec2(-drawn_in(point, 0.6).x, point.y / 2 - 0.25 * corner_.y) : point;
  }

  const SightClass& choose_subject() {
    double total = 0;
    for (const SightClass& one : all_classes()) total += weight_of(one);
    double left = total * random_.uniform();
    for (const SightClass& one : all_classes()) {
      left -= weight_of(one);
      if (left < 0) return one;
    }
    return all_classes().back();
  }

  Layer make(const SightClass& wanted, const char* name) {
    Layer layer = layer_of_class(wanted, std::to_string(random_.below(1'000'000)));
    layer.name = name;
    return layer;
  }

  Layer make_one_of(std::initializer_list<const char*> names) {
    return make(class_named(std::data(names)[random_.below(int(names.size()))]), "companion");
  }

  /// A world in front of something that shines, which lights it from behind.
  void add_crescent(glm::dvec2 light, const Spot& spot, double phase) {
    Layer world =
        make_one_of({"banded-giant", "ice-giant", "temperate", "ocean", "desert", "cracked-ice", "frozen"});
    auto& planet = std::get<Planets>(world.settings);
    const bool ringed = spot.radius < 0.2 && random_.chance(0.12);
    planet.worlds.rings = ringed ? Worlds::Rings::kAll : Worlds::Rings::kNone;
    planet.brightness = 1.2;
    put_at(world, spot);
    light_from(world, light - spot.centre, phase);
    world.parallax = 1.3;
    in_front_.push_back(world);
  }

  /// Either a small world across the picture, or the horizon of a large one along its lower edge.
  void add_foreground(const Spot& subject) {
    if (subject.centre.y > 0 && random_.chance(0.75)) {
      const double radius = between(0.5, 1.3);
      const glm::dvec2 outward = glm::normalize(glm::dvec2(-corner_.x * between(0.25, 0.8), -1));
      const Spot spot = fitted_horizon({outward * (radius + between(0.2, 0.27)), radius});
      // Only the rim of a large world shows, so its light must come from well behind it to leave a night
      // side.
      return add_crescent(subject.centre, spot, std::lerp(116.0, 134.0, radius - 0.4));
    }
    const Spot spot = fitted_companion({toward_corner({-0.2, -0.1}, {-0.33, -0.25}), between(0.06, 0.13)});
    add_crescent(subject.centre, spot, between(104, 126));
  }

  void compose_world(const SightClass& wanted) {
    Layer world = make(wanted, "subject");
    auto& planet = std::get<Planets>(world.settings);
    const bool is_giant = wanted.name.ends_with("giant");
    const bool is_small = wanted.name == "lump" || wanted.name == "rock";
    const bool ringed = random_.chance(is_giant ? 0.6 : wanted.family == Family::kPlanet ? 0.12 : 0);
    planet.worlds.rings = ringed ? Worlds::Rings::kAll : Worlds::Rings::kNone;
    planet.tilt = std::round(between(9, 26));
    planet.brightness = 1.2;
    Spot spot = fitted_subject({toward_corner({0.3, 0.44}, {0.1, 0.22}), between(0.42, 0.54)});
    if (ringed || is_small) {
      spot = fitted_subject({toward_corner({0.2, 0.3}, {0.08, 0.16}), between(0.27, 0.35)});
    } else if (random_.chance(0.55)) {
      // A horizon, which crosses the middle of the frame at a slant.
      corner_.y = -1;
      const double radius = between(0.6, 1.3);
      spot = fitted_horizon(
          {glm::normalize(toward_corner({0.2, 0.9}, {1, 1})) * (radius + between(-0.06, 0.08)), radius});
    }
    put_at(world, spot);
    // Rings and bands run across the line to the companion, and so keep clear of it.
    planet.angle = std::round(-corner_.x * corner_.y * between(8, 28));

    // The sun is in the picture only if the world is a crescent, as it would be in a photograph.
    const bool backlit = random_.chance(is_small ? 0 : 0.4);
    const glm::dvec2 sun = fitted_sun(toward_corner({-0.62, -0.36}, {-0.3, -0.1}));
    const glm::dvec2 light =
        glm::normalize(backlit ? sun - spot.centre : toward_corner({-1, -1}, {-0.5, 0.2}));
    // Of a large world only the side toward the light shows, so it needs more night for its terminator to.
    const double phase = (backlit ? between(92, 108) : between(55, 75)) + 22 * smooth(2 * spot.radius - 0.8);
    light_from(world, light, phase);
    mood_ = {.hue = leading_body_color(scene_, world), .toward_light = light, .gas = between(0.5, 0.85)};
    if (backlit) add_distant_sun(sun);

    Layer companion = wanted.family == Family::kPlanet
                          ? make_one_of({"cratered", "cracked-ice", "sulphur", "hazy", "frozen"})
                          : make_one_of({"banded-giant", "ice-giant"});
    companion.worlds()->rings =
        wanted.family == Family::kPlanet ? Worlds::Rings::kNone : Worlds::Rings::kSome;
    put_at(companion,
           fitted_companion({toward_corner({-0.16, -0.07}, {-0.36, -0.27}), between(0.04, 0.085)}));
    light_from(companion, light, phase);
    companion.parallax = 0.9;
    in_front_.push_back(companion);
    in_front_.push_back(world);
  }

  void add_distant_sun(glm::dvec2 centre) {
    Sun sun{.core_radius = between(0.003, 0.006),
            .halo_falloff = between(30, 42),
            .core_color = from_hex(0xfff6e8),
            .halo_color = from_hex(random_.chance(0.7) ? 0xff8a40 : 0x6aa0ff),
            .intensity = 6,
            .illumination = 0.6,
            .place = {}};
    place_at(sun.place, centre);
    in_front_.emplace_back(sun).parallax = 0.7;
  }

  void compose_comet(const SightClass& wanted) {
    Layer comet = make(wanted, "subject");
    const Spot spot = fitted_subject({toward_corner({0.1, 0.16}, {0.16, 0.24}), between(0.42, 0.55)});
    put_at(comet, spot);
    const glm::dvec2 light = glm::normalize(toward_corner({1, 1}, {0.5, 1}));
    light_from(comet, light, 90);
    mood_ = {.hue = from_hex(0x60a0ff), .toward_light = light, .gas = 0.35};
    in_front_.push_back(comet);
    add_crescent(100.0 * light,
                 fitted_companion({toward_corner({0.1, 0.18}, {-0.34, -0.28}), between(0.06, 0.1)}), 90);
  }

  void compose_sun(const SightClass& wanted) {
    Layer sun = make(wanted, "subject");
    const bool is_wide =
        wanted.name == "pulsar" || wanted.name == "young-star" || wanted.name == "close-pair";
    Spot spot{toward_corner({0.32, 0.46}, {0.16, 0.28}), between(0.38, 0.48)};
    if (is_wide || wanted.name == "white-dwarf")
      spot = {toward_corner({0.1, 0.16}, {0.07, 0.14}), between(0.2, 0.27)};
    if (wanted.name == "belt") spot = {toward_corner({0.1, 0.16}, {0.05, 0.1}), between(1.2, 1.6)};
    spot = fitted_subject(spot);
    put_at(sun, spot);
    mood_ = {.hue = leading_body_color(scene_, sun),
             .toward_light = glm::normalize(spot.centre),
             .gas = between(0.3, 0.5)};
    in_front_.push_back(sun);
    add_foreground(spot);
  }

  void compose_black_hole(const SightClass& wanted) {
    Layer layer = make(wanted, "subject");
    auto& hole = std::get<BlackHoles>(layer.settings);
    const bool bare = hole.form == BlackHoles::Form::kBare;
    hole.tilt = std::round(random_.chance(0.7) ? between(5, 14) : between(18, 35));
    const Spot spot =
        fitted_subject({toward_corner({0.13, 0.22}, {0.08, 0.15}),
                        hole.form == BlackHoles::Form::kJets ? between(0.6, 0.8) : between(0.8, 1.15)});
    put_at(layer, spot);
    // A bare hole shows only by what it bends, so it needs a sky that is full of gas.
    mood_ = {.hue = from_hex(0xffa040),
             .toward_light = glm::normalize(spot.centre),
             .gas = bare ? 0.9 : between(0.4, 0.65),
             .fills_sky = bare};
    in_front_.push_back(layer);
    add_foreground(spot);
  }

  void compose_deep_sky(const SightClass& wanted) {
    Layer layer = make(wanted, "subject");
    Spot spot = fitted_subject({toward_corner({0.16, 0.26}, {0.08, 0.16}), between(0.68, 0.9)});
    mood_ = {
        .hue = from_hex(0xffd0a0), .toward_light = glm::normalize(spot.centre), .gas = between(0.4, 0.65)};
    if (auto* galaxy = std::get_if<Galaxies>(&layer.settings)) {
      galaxy->tilt = std::round(is_best_edge_on(wanted) ? between(76, 85) : between(20, 62));
      galaxy->brightness = 1.3;
      spot.radius *= 1.25;
      mood_.gas *= 0.6;
    } else if (auto* shell = std::get_if<Shells>(&layer.settings)) {
      if (random_.chance(0.6)) apply_palette(layer, palette_for_nebula(random_));
      mood_.palette = {"", shell->outer_color, shell->inner_color, shell->rim_color};
      if (wanted.name == "ring" || wanted.name == "nested" || wanted.name == "filled") spot.radius *= 0.8;
    }
    put_at(layer, spot);
    behind_gas_.push_back(layer);
    if (wanted.family != Family::kGalaxy || random_.chance(0.6)) return add_foreground(spot);
    Layer neighbour = make_one_of({"spiral", "barred-spiral", "lenticular", "ring-galaxy"});
    std::get<Galaxies>(neighbour.settings).tilt = std::round(between(45, 80));
    put_at(neighbour, fitted_companion({toward_corner({-0.17, -0.1}, {-0.36, -0.3}), between(0.11, 0.17)}));
    behind_gas_.push_back(neighbour);
  }

  Random random_;
  double shape_;
  Scene scene_;
  glm::dvec2 corner_{1};  // The signs of the subject's place.
  SkyMood mood_;
  std::vector<Layer> behind_gas_;
  std::vector<Layer> in_front_;
};

}  // namespace

Scene wonder_scene(const std::string& seed, double shape) { return WonderComposer(seed, shape).compose(); }

}  // namespace sky
