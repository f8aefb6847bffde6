#include "scene/scene.hpp"

#include <fmt/format.h>

#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

void declare_view(View& view, Parameters& parameters) {
  parameters.group("View");
  parameters.add("x", view.x, "Centre of the view, in world units to the right");
  parameters.add("y", view.y, "Centre of the view, in world units up");
  parameters.add("zoom", view.zoom, {-kMaxZoom, kMaxZoom, "doublings"},
                 "At 0 the view is one world unit high; each step halves that");
}

bool is_taken(const Scene& scene, std::string_view name, const Layer* self) {
  const std::string folded = fold_name(name);
  return folded == "scene" || folded == "view" || folded == "image" ||
         std::any_of(scene.layers.begin(), scene.layers.end(),
                     [&](const Layer& layer) { return &layer != self && fold_name(layer.name) == folded; });
}

bool has_black_picture(const Layer& layer) {
  const Mask& mask = layer.mask;
  if (mask.shape == Mask::Shape::kImage && !mask.invert && mask.image.is_black()) return true;
  const auto* map = layer.as<StarMap>();
  return map != nullptr && map->recipe.shape == MapRecipe::Shape::kImage && map->recipe.image.is_black();
}

double pixels_of_color_images(const std::vector<Layer>& layers) {
  double pixels = 0;
  for (const Layer& layer : layers) {
    const ColorImage* image = layer.parts().image;
    if (image != nullptr && !image->empty()) pixels += double(image->width()) * image->height();
  }
  return pixels;
}

}  // namespace

void ImageSettings::declare(Parameters& parameters) {
  parameters.group("Image");
  parameters.add("exposure", exposure, {-5, 5, "stops"}, "Brightens or darkens the whole picture");
  parameters.add("saturation", saturation, {0, 2, "×"}, "Strength of every colour");
  parameters.choice(
      "tone_map", tone_map, {"clip", "soft", "filmic"},
      "Light beyond white is cut off, rolled off, or rolled off toward white with deeper shadows");
  parameters.add("field_of_view", field_of_view, kFieldOfView,
                 "How much of a skybox the view's height stands for; less makes all smaller");
  parameters.group("Pixel art");
  parameters.add("pixel_size", pixel_size, {0, 32, "px"},
                 "The side of one large pixel, with crisp stars; 0 is off");
  parameters.add("palette", palette,
                 "The only colours: a built-in set, or a palette file, which is copied into the scene");
  parameters.when(has_palette());
  parameters.add("dither", dither, {0, 1}, "From flat bands to an even weave between the palette's colours");
  parameters.label({{"tone_map", "Highlights"}, {"palette", "Pixel-art colours"}});
  parameters.open_with({{"exposure", "Brightness"}, {"saturation", "Colourfulness"}});
}

void Bookmark::declare(Parameters& parameters) {
  parameters.add("name", name, "What the place is called");
  declare_view(view, parameters);
  parameters.add("travel", travel, {0, limits::kTourSeconds, "s"},
                 "How long a tour takes to fly here; 0 is a comfortable pace");
  parameters.add("hold", hold, {0, limits::kTourSeconds, "s"}, "How long a tour rests here");
  parameters.add("seed", seed, "The scene's seed that a visit brings back; if it is empty, the seed stays");
  parameters.add("layer", layer, "The layer whose sight it shows, if any");
  parameters.add("layer_seed", layer_seed, "The seed that a visit gives back to that layer");
  parameters.add("time", time, {-limits::kSeconds, limits::kSeconds, "s"},
                 "The scene's time when it was set; a visit finds an orbiting body from this");
  parameters.add("keeps_time", keeps_time,
                 "A tour gets here at that very time, so the light and the moons are as they were");
  parameters.add("keeps_settings", keeps_settings,
                 "It keeps its look when you move a slider, so a tour blends from one look to the next");
  parameters.label({{"keeps_time", "Keeps its moment"}, {"keeps_settings", "Keeps its settings"}});
  camera.declare(parameters);
}

Parameters view_parameters(View& view, double& roll) {
  Parameters parameters;
  declare_view(view, parameters);
  parameters.add("roll", roll, {-180, 180, "°"}, "Turns the flat picture anticlockwise");
  return parameters;
}

void Scene::declare(Parameters& parameters) {
  parameters.group("Scene");
  parameters.add("seed", seed, "Any text; each seed is a different sky");
  parameters.add("time", time, {-limits::kSeconds, limits::kSeconds, "s"},
                 "The clock that drives orbits, drift and twinkle");
  parameters.add("variety", variety, {0, 1},
                 "How much colours, gas, dust and stars change from place to place");
  parameters.when(variety > 0);
  parameters.add("palette_turn", palette_turn, {-15, 15, "steps"},
                 "Moves every region's colours on to those of another");
  parameters.when(true);
  parameters.add("autopilot_lands", autopilot_lands,
                 "In a universe, the autopilot orbits worlds and lands on them, and keeps the time itself");
  parameters.group("Tour");
  parameters.when(!bookmarks.empty());
  parameters.add("tour_seconds", tour_seconds, {0, limits::kTourSeconds, "s"},
                 "The length of a tour of the bookmarks; 0 is its own pace");
  parameters.add("ease_in", ease_in, "A tour that flows starts from rest");
  parameters.add("ease_out", ease_out, "A tour that flows comes to rest at its end");
  parameters.label({{"palette_turn", "Region colours"}});
  parameters.open_with({{"seed", "Seed"}, {"variety", "Variety"}});
}

View view_at_placement(const Layer& layer) {
  const Placement& place = layer.scatter()->place;
  const double parallax = layer.parallax > 0 ? layer.parallax : 1;
  return {place.x.divided(parallax, place.zoom).plus(layer.shift_x),
          place.y.divided(parallax, place.zoom).plus(layer.shift_y), place.zoom};
}

const Layer* Scene::galaxies_around(const Layer& layer) const {
  if (!layer.parts().in_universe) return nullptr;
  if (layer.as<Galaxies>() != nullptr) return &layer;
  for (const Layer& other : layers) {
    if (other.as<Galaxies>() != nullptr && other.as<Galaxies>()->enterable) return &other;
  }
  return nullptr;
}

bool Scene::animated() const {
  return std::any_of(layers.begin(), layers.end(),
                     [](const Layer& layer) { return layer.visible && layer.animated(); });
}

bool Scene::bodies_move() const {
  return std::any_of(layers.begin(), layers.end(), [](const Layer& layer) { return layer.bodies_move(); });
}

std::string Scene::unused_name(std::string_view wanted) const {
  std::string name(wanted);
  for (int number = 2; is_taken(*this, name, nullptr); ++number) name = fmt::format("{}_{}", wanted, number);
  return name;
}

Warnings Scene::warnings() const {
  Warnings found;
  for (const Layer& layer : layers) {
    if (!layer.visible || !has_black_picture(layer)) continue;
    found.push_back(fmt::format(
        "the picture of layer {} is all black or all transparent, so it leaves nothing of the layer; use a "
        "cut-out, or a picture that is white where the layer should show",
        quote(layer.name)));
  }
  for (const Layer& layer : layers) {
    const Layer* galaxies = galaxies_around(layer);
    if (!layer.visible || galaxies == nullptr || galaxies->parallax == layer.parallax) continue;
    found.push_back(
        fmt::format("layer {} lives in the galaxies of layer {}, but has another parallax, so it slides out "
                    "of them; give "
                    "both the same",
                    quote(layer.name), quote(galaxies->name)));
  }
  for (auto layer = layers.begin(); layer != layers.end(); ++layer) {
    const auto double_of = std::find_if(layers.begin(), layer, [&](const Layer& other) {
      return other.visible && other.type() == layer->type() && other.seed == layer->seed;
    });
    if (double_of == layer || !layer->visible || !layer->scatters()) continue;
    found.push_back(fmt::format(
        "layers {} and {} have the same seed, so they double each other; give {} a seed of its own",
        quote(double_of->name), quote(layer->name), quote(layer->name)));
  }
  return found;
}

void Scene::check_limits() const {
  if (layers.size() > limits::kLayers)
    throw InputError(fmt::format("too many layers: the limit is {}", limits::kLayers));
  if (bookmarks.size() > limits::kBookmarks)
    throw InputError(fmt::format("too many bookmarks: the limit is {}", limits::kBookmarks));
  if (pixels_of_color_images(layers) > limits::kColorImagePixels) {
    throw InputError(
        fmt::format("the scene's pictures have more than the limit of {:.0f} million pixels in all",
                    limits::kColorImagePixels / 1e6));
  }
  double total = 0;
  const Layer* heaviest = nullptr;
  for (const Layer& layer : layers) {
    total += layer.work();
    if (heaviest == nullptr || layer.work() > heaviest->work()) heaviest = &layer;
  }
  if (heaviest != nullptr && total > limits::kWork) {
    throw InputError(fmt::format("the scene asks for {:.0f}% of the limit on work; the heaviest layer is {}",
                                 std::ceil(100 * total / limits::kWork), quote(heaviest->name)));
  }
}

void Scene::check_picture(glm::ivec2 size, double most_work) const {
  if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::kPictureSide) {
    throw InputError(fmt::format("a size of {}x{} is out of range: each side must be from 1 to {}", size.x,
                                 size.y, limits::kPictureSide));
  }
  // The height sets the scale, so a long thin picture holds the stars of many views.
  const double views = double(size.x) / size.y / kReferenceAspect;
  double work = 0;
  for (const Layer& layer : layers)
    work +=
        layer.visible && (layer.look() != nullptr || layer.scatter() != nullptr) ? layer.work() * views : 0;
  if (work > most_work) {
    throw InputError(
        fmt::format("a {}x{} picture spans {:.0f} views of this scene, which is past the limit on work; make "
                    "it taller or narrower",
                    size.x, size.y, views));
  }
}

std::string checked_layer_name(const Scene& scene, std::string_view name, const Layer* self) {
  std::string checked = checked_text(trim(name));
  if (checked.empty()) throw InputError("a layer's name cannot be empty");
  if (is_taken(scene, checked, self)) {
    throw InputError(fmt::format(
        "the name {} is taken; each layer needs its own, other than scene, view and image", quote(name)));
  }
  return checked;
}

}  // namespace sky
