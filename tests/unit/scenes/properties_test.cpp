// Laws that must hold for any scene, view or edit. Each is checked on 100 cases from a fixed seed.
#include <rapidcheck.h>

#include "compose/random_scene.hpp"
#include "editor/document.hpp"
#include "editor/layers/layer_stack.hpp"
#include "formats/scene_text.hpp"
#include "formats/values.hpp"
#include "support.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

void for_any(const std::function<void(Random&)>& property) {
  setenv("RC_PARAMS", "seed=1 max_success=100 noshrink=1", 0);
  EXPECT_TRUE(rc::check([&] {
    Random random(*rc::gen::resize(100, rc::gen::arbitrary<uint64_t>()));
    property(random);
  }));
}

Coordinate any_coordinate(Random& random) {
  std::string text = random.chance(0.5) ? "-" : "";
  for (int digits = 1 + random.below(200); digits > 0; --digits) text += char('0' + random.below(10));
  return Coordinate::parse(text + "e" + std::to_string(random.below(2000) - 1200));
}

View any_view(Random& random) {
  return {any_coordinate(random), any_coordinate(random),
          random.below(7900) - 3950 + random.below(64) / 64.0};
}

std::string any_text(Random& random) {
  constexpr std::array kPieces{"a",  "Ж",  "星", "🌌",   "\"", "'", "\\", "#",      "=",
                               "\n", "\t", " ",  "1,5", "[",  "é", "“",  "\u00A0", "'''"};
  std::string text;
  for (int count = random.below(8); count > 0; --count) text += kPieces[size_t(random.below(kPieces.size()))];
  return text;
}

Value any_value(const Parameter& parameter, Random& random) {
  const std::string_view type = parameter.type_name();
  const Range& range = parameter.range;
  if (type == "bool") return random.chance(0.5);
  if (type == "int") return int(range.min) + random.below(int(range.max - range.min) + 1);
  if (type == "float") return random.uniform(range.min, range.max);
  if (type == "choice")
    return std::string(parameter.choices[size_t(random.below(int(parameter.choices.size())))]);
  if (type == "text") return any_text(random);
  if (type == "color")
    return random.chance(0.5) ? from_hex(unsigned(random.below(1 << 24))) : Color(random.uniform(), 1, 0);
  if (type == "coordinate") return any_coordinate(random);
  if (type == "palette")
    return random.chance(0.5) ? built_in_palettes()[2]
                              : PixelPalette{"", {from_hex(unsigned(random.below(1 << 24)))}};
  if (type == "curve") return Curve{{random.uniform(0, 9), random.uniform()}, {random.uniform(9, 99), 0}};
  return parameter.get();
}

void edit_at_random(Scene& scene, Random& random) {
  const Scene before = scene;
  const auto any_index = [&] { return size_t(random.below(int(scene.layers.size()))); };
  const int kind = scene.layers.empty() ? 0 : random.below(12);
  if (kind == 0) add_layer(scene, layer_types()[size_t(random.below(int(layer_types().size())))]);
  if (kind == 1) duplicate_layer(scene, any_index());
  if (kind == 2) remove_layer(scene, any_index());
  if (kind == 3) move_layer(scene, any_index(), any_index());
  if (kind == 4) scene.bookmarks.push_back({any_text(random), any_view(random)});
  if (kind >= 5) {
    const Parameters parameters = kind == 5 ? parameters_of(scene) : parameters_of(scene.layers[any_index()]);
    const Parameter& parameter = parameters.list()[size_t(random.below(int(parameters.list().size())))];
    parameter.set(any_value(parameter, random));
  }
  if (refusal([&] { scene.check_limits(); }) != "accepted") scene = before;
}

TEST(Property, SceneToTextAndBackIsTheIdentity) {
  for_any([](Random& random) {
    Scene scene = random_scene(any_text(random));
    for (int edit = 0; edit < 60; ++edit) edit_at_random(scene, random);
    scene.view = any_view(random);
    RC_ASSERT(read_scene(write_scene(scene), "copy") == scene);
  });
}

TEST(Property, APanOrZoomAndItsInverseReturnExactly) {
  for_any([](Random& random) {
    const View view = any_view(random);
    const glm::dvec2 step{random.uniform(-3, 3), random.uniform(-3, 3)};
    RC_ASSERT(view.panned(step).panned(-step) == view);
    RC_ASSERT(view.zoomed_to(view.zoom + random.uniform(-40, 40), step).zoomed_to(view.zoom, step) == view);
    RC_ASSERT(std::abs(view.locate(view.panned(step).x, view.y).x - step.x) < 1e-9);
  });
}

TEST(Property, RandomEditsUndoneRestoreTheScene) {
  for_any([](Random& random) {
    const Scene start = random_scene(any_text(random));
    Document document({start, {}});
    for (int edit = 0; edit < 25; ++edit) {
      edit_at_random(document.scene(), random);
      document.commit();
    }
    Scene edited = document.scene();
    while (document.can_undo()) document.undo();
    RC_ASSERT(document.scene() == start);
    RC_ASSERT(!document.modified());
    while (document.can_redo()) document.redo();
    // Where bodies move, the time belongs to the view, which undo leaves alone.
    if (edited.bodies_move()) edited.time = document.scene().time;
    RC_ASSERT(document.scene() == edited);
  });
}

}  // namespace
}  // namespace sky
