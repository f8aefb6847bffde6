// Every declared parameter does something, and none breaks the picture at either end of its range.
#include "formats/values.hpp"
#include "gl_test.hpp"

namespace sky {
namespace {

constexpr glm::ivec2 kSmall{128, 72};
/// A star's size shows only where a pixel is small.
constexpr glm::ivec2 kSliver{8, 1080};
/// Two pixels: white and black.
constexpr const char* kTinyPng =
    "data:image/"
    "png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGP4zwAAAgEBADK6K5IAAAAASUVORK5CYII=";

std::vector<Value> values_to_try(const Parameter& parameter) {
  const std::string_view type = parameter.type_name();
  if (parameter.key == "sun_distance") return {1.0, parameter.range.max};  // Both 0 and the most are icy.
  if (type == "float")
    return {parameter.range.min, parameter.range.max,
            std::lerp(parameter.range.min, parameter.range.max, 0.50013)};
  if (type == "int") return {int(parameter.range.min), int(parameter.range.max)};
  if (type == "bool") return {!std::get<bool>(parameter.get())};
  if (type == "color") return {Color(0), Color(1)};
  if (type == "coordinate") return {Coordinate::parse("-9e1999"), Coordinate::parse("0.1")};
  if (type == "curve") return {Curve{{0, 1}}, Curve{{1000, 1}}};
  if (type == "image") return {parse_value(parameter, kTinyPng)};
  if (type == "palette") return {built_in_palettes()[1], PixelPalette{"", {Color(1)}}};
  if (type == "text") return {std::string(), std::string("7")};
  std::vector<Value> choices;
  for (const std::string_view choice : parameter.choices) choices.emplace_back(std::string(choice));
  return choices;
}

std::vector<Scene> sight_showcases(const std::string& type) {
  const auto single = [&](std::initializer_list<std::string> settings) {
    Scene scene = scene_of(type, {"arrangement=single", "x=0.1", "y=0.37"});
    const std::string prefix = type + ".";
    for (const std::string& setting : settings) apply_setting(scene, prefix + setting);
    return scene;
  };
  const Scene many = scene_of(type, {"abundance=5"});
  if (type == "galaxies") return {single({"form=spiral", "radius=0.7", "twinkle=0.5"}), many};
  if (type == "clusters") return {single({"form=open", "twinkle=0.5"}), many};
  if (type == "shells") return {single({"form=ring", "twinkle=0.5"}), many};
  if (type == "black_holes") return {single({"form=jets"}), many};
  if (type == "picture") {
    const std::string image = std::string("image=") + kTinyPng;
    Scene one = single({image});
    one.image.exposure = 1;
    return {one, scene_of(type, {image, "arrangement=scattered"}), single({})};
  }
  if (type == "planets") {
    return {single({"form=ocean", "colors=custom"}), single({"form=giant", "tint=0.5", "moons=2"}), many,
            single({"class=banded-giant", "moons=4", "radius=0.15"})};
  }
  return {single({"radius=0.06", "twinkle=0.5"}), single({"radius=1", "form=ocean", "colors=custom"}),
          single({"form=giant", "tint=0.5"}), many};
}

/// Layers of one type that, between them, give every parameter its chance.
std::vector<Scene> showcases(const std::string& type) {
  if (type == "nebula")
    return {scene_of(type, {"band=0.5", "drift=0.05"}), scene_of(type, {"style=classic", "mask=image"}),
            scene_of(type, {"mask=gradient", "mask_angle=30"})};
  if (type == "star_nest") return {scene_of(type, {"volsteps=10"})};
  if (type == "sun") return {scene_of(type)};
  if (type == "halo_stars")
    return {scene_of(type, {"count=30", "color_variety=0.5", "clustering=0.5", "band=0.5"})};
  if (type == "point_stars")
    return {scene_of(type, {"density=0.002", "saturation=1", "twinkle=0.5", "clustering=0.5", "band=0.5"})};
  if (type == "fractal_stars") {
    // Only a star that has been flown toward lingers.
    Scene approached = scene_of(type);
    const auto stars = stars_by_id(approached);
    const auto brightest = std::max_element(stars.begin(), stars.end(), [](auto& first, auto& second) {
      return first.second.brightness < second.second.brightness;
    });
    approached.view = View().panned(from_pixels(brightest->second.pixel, {1920, 1080})).zoomed_to(6);
    return {scene_of(type, {"intensity=8", "twinkle=0.5", "clustering=0.5", "band=0.5"}), approached};
  }
  if (make_layer(type).scatter() != nullptr) return sight_showcases(type);
  if (type != "star_map")
    return {scene_of(type, {"intensity=8", "twinkle=0.5", "clustering=0.5", "band=0.5"})};
  std::vector<Scene> scenes;
  for (const char* setting : {"shape=ring", "shape=spiral", "shape=image"}) {
    scenes.push_back(scene_of(type, {setting, "rule=custom", "width=300", "height=300", "max_stars=500",
                                     "max_failures=300", "intensity=8", "twinkle=0.5", "show_lanes=true"}));
  }
  return scenes;
}

class EveryParameter : public GlTest, public testing::WithParamInterface<std::string> {
 protected:
  /// A settled picture and two moving frames, since some parameters act on only one kind.
  std::vector<glm::vec4> outputs(Scene scene) {
    std::vector<glm::vec4> pixels = linear(scene, kSmall).pixels;
    for (const glm::vec4& pixel : pixels) {
      if (!std::isfinite(pixel.r + pixel.g + pixel.b) || std::min({pixel.r, pixel.g, pixel.b}) < 0)
        throw Failure("a pixel is NaN, infinite or negative");
    }
    const Picture sliver = linear(scene, kSliver);
    pixels.insert(pixels.end(), sliver.pixels.begin(), sliver.pixels.end());
    // A sun's seed decides its id and nothing else.
    if (GetParam() == "sun") {
      for (const auto& star : stars_by_id(scene)) pixels.emplace_back(star.first & 0xFFFF);
    }
    moving({}, kSmall);  // Empties the caches.
    moving(scene, kSmall);
    scene.view = scene.view.panned({0.05, 0});
    const Picture frame = moving(scene, kSmall);
    pixels.insert(pixels.end(), frame.pixels.begin(), frame.pixels.end());
    return pixels;
  }

  /// Tries each parameter that `declare` finds in a scene, and notes which keys changed the output.
  void try_all(const Scene& base, const std::function<Parameters(Scene&)>& declare,
               std::map<std::string, bool>& changed) {
    const std::vector<glm::vec4> before = outputs(base);
    Scene scene = base;
    for (const Parameter& parameter : declare(scene)) {
      const Value initial = parameter.get();
      bool& seen = changed[std::string(parameter.key)];
      // Locks act on variations, and masks are alike on every layer; each has tests of its own.
      if (parameter.key == "locked" || (parameter.group == "Mask" && GetParam() != "nebula")) seen = true;
      // An id only names a picture.
      if (parameter.key == "id" && GetParam() == "picture") seen = true;
      // Skyboxes and pixel art have theirs too, in which these two are tried.
      if (parameter.key == "field_of_view" || parameter.key == "dither") seen = true;
      // These need a whole universe, and are tried in universe_test.cpp and odyssey_test.cpp.
      for (const char* key :
           {"grouping", "depth", "in_galaxies", "star_clouds", "solid", "cosmic_web", "adaptation",
            "own_colors", "own_weather", "gathering", "calm", "census", "close_detail"})
        seen = seen || (parameter.key == key && GetParam() != "fractal_stars");
      // Each class has a shader to compile, and all are tried in classes_test.cpp.
      const bool is_class = parameter.key == "class" || parameter.key == "sun_class";
      if (seen) continue;
      for (const Value& value : values_to_try(parameter)) {
        if (is_class && value != Value(std::string(parameter.choices[3]))) continue;
        parameter.set(value);
        SCOPED_TRACE(std::string(parameter.key) + " = " + format_value(value));
        EXPECT_EQ(refusal([&] { scene.check_limits(); }), "accepted");
        EXPECT_NO_THROW(seen = outputs(scene) != before || seen);
      }
      parameter.set(initial);
    }
  }
};

TEST_P(EveryParameter, ChangesTheOutputAndSurvivesItsEnds) {
  std::map<std::string, bool> changed;
  for (Scene scene : showcases(GetParam())) {
    scene.time = 3;
    if (scene.view == View()) scene.view = view_at("0.1", 0.2);
    // Gas behind it, to be lit and blended with, and a sun to light it.
    scene.layers.insert(scene.layers.begin(),
                        {scene_of("sun", {"name=lamp"}).layers[0],
                         scene_of("nebula", {"name=gas", "style=classic", "seed=gas"}).layers[0]});
    try_all(
        scene, [](Scene& own) { return parameters_of(own.layers.back()); }, changed);
    if (GetParam() != "nebula") continue;
    scene.layers.insert(scene.layers.begin(), scene_of("shells", {"arrangement=single", "y=0.37"}).layers[0]);
    try_all(
        scene, [](Scene& own) { return parameters_of(own.layers.back()); }, changed);
    try_all(
        scene, [](Scene& own) { return parameters_of(own.image); }, changed);
    try_all(
        scene, [](Scene& own) { return view_parameters(own); }, changed);
    std::map<std::string, bool> top_level;
    try_all(
        scene, [](Scene& own) { return parameters_of(own); }, top_level);
    changed["scene"] = changed["scene"] || (top_level["seed"] && top_level["time"] && top_level["variety"]);
  }
  for (const auto& [key, seen] : changed) EXPECT_TRUE(seen) << key << " changes nothing";
}

std::vector<std::string> type_names() {
  std::vector<std::string> names;
  for (const Layer& layer : layer_types()) names.emplace_back(layer.type());
  return names;
}

INSTANTIATE_TEST_SUITE_P(Of, EveryParameter, testing::ValuesIn(type_names()),
                         [](const auto& named) { return named.param; });

}  // namespace
}  // namespace sky
