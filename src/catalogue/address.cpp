#include "catalogue/address.hpp"

#include <fmt/format.h>

#include <charconv>

#include "scene/names.hpp"
#include "sights/placing/site_lattice.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/home_galaxy.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

constexpr std::string_view kPlaced = "one";
constexpr size_t kLongestAddress = 8000;

std::string escaped_name(std::string_view name) {
  std::string text;
  for (const char letter : name) {
    const bool is_letter = uint8_t(letter) >= 0x80 || ((letter | 32) >= 'a' && (letter | 32) <= 'z');
    // A spreadsheet would take a leading sign for a formula, and a shell for a flag.
    const bool plain =
        is_letter || (letter >= '0' && letter <= '9') || letter == '_' || (letter == '-' && !text.empty());
    text += plain ? std::string(1, letter) : fmt::format("%{:02X}", letter);
  }
  return text;
}

std::vector<std::string_view> split_at(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = 0; end != kNowhere; text.remove_prefix(end == kNowhere ? 0 : end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

int whole_number(std::string_view text, int least, int most, std::string_view what) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number < least || number > most)
    throw InputError(
        fmt::format("{} must be a whole number from {} to {}, not {}", what, least, most, quote(text)));
  return number;
}

size_t layer_named(const Scene& scene, std::string_view name) {
  std::vector<std::string> names;
  std::vector<size_t> indices;
  for (size_t index = 0; index < scene.layers.size(); ++index) {
    if (scene.layers[index].content() != Content::kSights) continue;
    names.push_back(escaped_name(scene.layers[index].name));
    indices.push_back(index);
  }
  if (names.empty()) throw InputError(kNoSights);
  return indices[match_name(name, {names.begin(), names.end()}, "layer of sights")];
}

/// A view from which to look for a sight, and what to look for.
struct Lookup {
  View view;
  Search search;
};

Lookup lookup_in_cell(const Scene& scene, const Layer& layer, int level, std::string_view column,
                      std::string_view row) {
  if (layer.placed())
    throw InputError(fmt::format("the layer has a single sight, whose address ends in :{}", kPlaced));
  const View slid = view_of(scene, layer, {}).view;  // Minus the layer's shift.
  const View view{Coordinate::middle_of_cell(column, layer.parallax, spacing_at(level)).plus(slid.x, -1),
                  Coordinate::middle_of_cell(row, layer.parallax, spacing_at(level)).plus(slid.y, -1),
                  double(level)};
  return {view,
          {.rect = Rect().grown(0.499 * kSiteSpacing),
           .least_radius = 1e-9,
           .most_radius = 1,
           .present_only = false,
           .level = level}};
}

Lookup lookup_placed(const Scene& scene, const Layer& layer) {
  if (layer.placed())
    return {view_at_placement(layer), {Rect().grown(2 * layer.scatter()->radius), 0, 1e9, false}};
  if (scene.galaxies_around(layer) != &layer)
    throw InputError("the layer's sights are scattered, so the address needs a level, a column and a row");
  const View slid = view_of(scene, layer, {}).view;
  const View origin{Coordinate().plus(slid.x, -1), Coordinate().plus(slid.y, -1), 0};
  return {origin, {Rect(), HomeGalaxy::kRadius, HomeGalaxy::kRadius, false}};
}

Landmark resolve(const Scene& scene, std::string_view address) {
  constexpr int kMostLevel = int(kMaxZoom) + 50;
  const std::vector<std::string_view> steps = split_at(address, '/');
  const std::vector<std::string_view> fields = split_at(steps[0], ':');
  const bool placed = fields.size() == 2;
  const size_t index = layer_named(scene, fields[0]);
  const Layer& layer = scene.layers[index];
  if (layer.parallax < kLeastParallax)
    throw InputError("its layer has next to no parallax, so no view can go there");
  const int planet = steps.size() > 1 ? whole_number(steps[1], 1, 99, "a planet's number") - 1 : -1;
  const int moon = steps.size() > 2 ? whole_number(steps[2], 1, 999, "a moon's number") - 1 : -1;
  const auto [view, search] =
      placed ? lookup_placed(scene, layer)
             : lookup_in_cell(scene, layer, whole_number(fields[1], -kMostLevel, kMostLevel, "the level"),
                              fields[2], fields[3]);

  LayerView layer_view = view_of(scene, layer, view);
  layer_view.loop.reset();
  layer_view.kept_elsewhere.clear();  // An address holds for good.
  const std::vector<Sight> found = sights_of(layer_view, search);
  int planets = 0;
  int moons = 0;
  for (const Sight& sight : found) {
    if (sight.lineage.planet == planet && sight.lineage.moon == moon) return {scene, index, sight, view};
    if (sight.lineage.planet < Systems::kMostPlanets) planets = std::max(planets, sight.lineage.planet + 1);
    if (sight.lineage.planet == planet) moons = std::max(moons, sight.lineage.moon + 1);
  }
  if (found.empty() || planet < 0)
    throw InputError(
        "nothing is there in this scene; an address holds only for the seed and the layers that gave it");
  const bool lacks_planet = planet >= planets;
  const int count = lacks_planet ? planets : moons;
  throw InputError(fmt::format("{} has {} {}{}", lacks_planet ? "that sight" : "that planet", count,
                               lacks_planet ? "planet" : "moon", count == 1 ? "" : "s"));
}

}  // namespace

std::string placed_address_of(const Layer& layer) {
  return fmt::format("{}:{}", escaped_name(layer.name), kPlaced);
}

std::string renamed_in_address(const std::string& address, std::string_view old_name,
                               std::string_view new_name) {
  const std::string old_start = escaped_name(old_name);
  return address.starts_with(old_start + ":") ? escaped_name(new_name) + address.substr(old_start.size())
                                              : address;
}

std::string address_of(const Scene& scene, const Landmark& sight) {
  const Layer& layer = scene.layers[sight.layer];
  std::string address = escaped_name(layer.name) + ":";
  if (sight.level) {
    // The landmark's own view has it in the middle, and it lies well within its cell.
    const View view = view_of(scene, layer, sight.view).view;
    const WideFloat spacing = spacing_at(*sight.level);
    address += fmt::format("{}:{}:{}", *sight.level, view.x.cell_name(layer.parallax, spacing),
                           view.y.cell_name(layer.parallax, spacing));
  } else {
    address += kPlaced;
  }
  for (const int number : {sight.lineage.planet, sight.lineage.moon}) {
    if (number >= 0) address += fmt::format("/{}", number + 1);
  }
  return address;
}

void check_form_of_address(std::string_view address) {
  const std::vector<std::string_view> steps = split_at(trim(address), '/');
  const std::vector<std::string_view> fields = split_at(steps[0], ':');
  const bool placed = fields.size() == 2 && fields[1] == kPlaced;
  if ((!placed && fields.size() != 4) || steps.size() > 3 || address.size() > kLongestAddress)
    throw InputError("expected an address such as stars:3:-1:a/2; `starfield sights --json` lists them");
}

Landmark sight_at(const Scene& scene, std::string_view address) {
  try {
    check_form_of_address(address);
    return resolve(scene, trim(address));
  } catch (const InputError& error) {
    throw InputError(fmt::format("address {}: {}", quote(address), error.what()));
  }
}

}  // namespace sky
