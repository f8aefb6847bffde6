#include "editor/layer_stack.hpp"

namespace sky {
namespace {

size_t append_distinct(Scene& scene, Layer layer) {
  const auto is_twin = [&](const Layer& other) {
    return other.type() == layer.type() && other.seed == layer.seed;
  };
  for (int number = 2; std::any_of(scene.layers.begin(), scene.layers.end(), is_twin); ++number)
    layer.seed = std::to_string(number);
  constexpr size_t kLongestStem = 200;
  layer.name = scene.unused_name(layer.name.size() > kLongestStem ? layer.type() : layer.name);
  scene.layers.push_back(std::move(layer));
  return scene.layers.size() - 1;
}

}  // namespace

size_t add_layer(Scene& scene, Layer layer) {
  bring_into_view(layer, scene.view);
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
  return append_distinct(scene, std::move(layer));
}

size_t duplicate_layer(Scene& scene, size_t index) {
  return move_layer(scene, append_distinct(scene, scene.layers[index]), index + 1);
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

void bring_into_view(Layer& layer, const View& view) {
  if (Placement* place = layer.placement())
    *place = {view.x.scaled(layer.parallax, view.zoom), view.y.scaled(layer.parallax, view.zoom), view.zoom};
}

}  // namespace sky
