#include "editor/layers/layer_stack.hpp"

#include "catalogue/family_tree.hpp"
#include "compose/placing.hpp"

namespace sky {
namespace {

/// "dust" is followed by "dust_2", and that by "dust_3".
std::string next_name(const Scene& scene, const Layer& layer) {
  constexpr size_t kLongestStem = 200;
  constexpr size_t kMostDigits = 8;
  std::string stem = layer.name.size() > kLongestStem ? std::string(layer.type()) : layer.name;
  if (scene.unused_name(stem) == stem) return stem;
  int number = 1;
  const size_t mark = stem.find_last_not_of("0123456789");
  const size_t digits = stem.size() - mark - 1;
  if (mark != std::string::npos && stem[mark] == '_' && digits > 0 && digits <= kMostDigits) {
    number = std::stoi(stem.substr(mark + 1));
    stem.resize(mark);
  }
  for (;;) {
    std::string name = stem + "_" + std::to_string(++number);
    if (scene.unused_name(name) == name) return name;
  }
}

size_t append(Scene& scene, Layer layer) {
  layer.name = next_name(scene, layer);
  scene.layers.push_back(std::move(layer));
  return scene.layers.size() - 1;
}

/// Gas and sights that are added inside a galaxy stay in galaxies, so that the sky between them stays black.
void join_universe(const Scene& scene, Layer& layer) {
  const std::vector<Landmark> around = whereabouts(scene);
  if (around.empty() || around.front().family != Family::kGalaxy || layer.as<Galaxies>() != nullptr) return;
  if (Scatter* scatter = layer.scatter()) scatter->in_galaxies = true;
  if (auto* nebula = std::get_if<Nebula>(&layer.settings)) nebula->in_galaxies = true;
  if (Worlds* worlds = layer.worlds()) worlds->solid = true;
}

/// The defaults are those of stored scenes, whose worlds are classic and still. New ones have classes, and
/// move.
void bring_to_life(Layer& layer) {
  if (Worlds* worlds = layer.worlds()) {
    worlds->world_class = Worlds::Class::kAny;
    worlds->motion = 1;
  }
  if (auto* systems = std::get_if<Systems>(&layer.settings)) systems->sun_class = Systems::SunClass::kAny;
  if (auto* planets = std::get_if<Planets>(&layer.settings)) planets->lit_by_sun = true;
}

}  // namespace

size_t add_layer(Scene& scene, Layer layer, glm::dvec2 point) {
  // Whoever adds a planet nearly always wants one, to place by hand.
  if (auto* planets = std::get_if<Planets>(&layer.settings))
    planets->scatter = {.arrangement = Scatter::Arrangement::kSingle, .radius = 0.18};
  bring_into_view(layer, scene.view, point);
  join_universe(scene, layer);
  bring_to_life(layer);
  // The published values suit a picture that clips at white. Under a tone map they look grey and small.
  if (scene.image.tone_map != ToneMap::kClip) {
    if (auto* sun = std::get_if<Sun>(&layer.settings))
      *sun = {.core_radius = 0.015, .halo_falloff = 24, .intensity = 5, .place = sun->place};
    if (auto* halos = std::get_if<HaloStars>(&layer.settings)) {
      halos->halo_falloff = 48;
      halos->falloff_spread = 120;
      halos->intensity = 4;
    }
  }
  const auto is_twin = [&](const Layer& other) {
    return other.type() == layer.type() && other.seed == layer.seed;
  };
  for (int number = 2; std::any_of(scene.layers.begin(), scene.layers.end(), is_twin); ++number)
    layer.seed = std::to_string(number);
  return append(scene, std::move(layer));
}

size_t add_close_sun(Scene& scene, glm::dvec2 point) {
  Systems alone;
  alone.scatter = {.arrangement = Scatter::Arrangement::kSingle, .radius = 1.5};  // That of its system.
  alone.planets = 0;
  Layer layer(alone);
  layer.name = "sun";
  const size_t index = add_layer(scene, std::move(layer), point);
  std::get<Systems>(scene.layers[index].settings).sun_class = Systems::SunClass::kYellow;
  return index;
}

size_t add_copy_of_layer(Scene& scene, Layer layer, glm::dvec2 point) {
  bring_into_view(layer, scene.view, point);
  if (layer.mask.used()) bring_mask_into_view(layer, scene.view, point);
  return append(scene, std::move(layer));
}

size_t duplicate_layer(Scene& scene, size_t index) {
  return move_layer(scene, append(scene, scene.layers[index]), index + 1);
}

size_t remove_layer(Scene& scene, size_t index) {
  scene.layers.erase(scene.layers.begin() + ptrdiff_t(index));
  return index > 0 ? index - 1 : 0;
}

size_t move_layer(Scene& scene, size_t from, size_t to) {
  for (; from < to; ++from) std::swap(scene.layers[from], scene.layers[from + 1]);
  for (; from > to; --from) std::swap(scene.layers[from], scene.layers[from - 1]);
  return to;
}

void bring_into_view(Layer& layer, const View& view, glm::dvec2 point) {
  Placement* place = layer.placement();
  if (place == nullptr) return;
  *place = placed_at(view, layer.parallax, point);
  layer.shift_x = layer.shift_y = {};
}

void bring_mask_into_view(Layer& layer, const View& view, glm::dvec2 point) {
  const Placement place = placed_at(view, layer.parallax, point);
  layer.mask.x = place.x;
  layer.mask.y = place.y;
  layer.mask.zoom = place.zoom;
}

void slide_layer(Layer& layer, const View& view, glm::dvec2 step) {
  if (Placement* place = layer.placement()) {
    place->x = place->x.moved(step.x, view.zoom);
    place->y = place->y.moved(step.y, view.zoom);
  } else if (layer.parallax > 0) {
    layer.shift_x = layer.shift_x.moved(step.x / layer.parallax, view.zoom);
    layer.shift_y = layer.shift_y.moved(step.y / layer.parallax, view.zoom);
  }
}

}  // namespace sky
