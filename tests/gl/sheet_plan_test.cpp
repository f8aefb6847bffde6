#include "render/sheet_plan.hpp"

#include "gl_test.hpp"

namespace sky {
namespace {

class SheetPlan : public GlTest {
 protected:
  void add(const char* name, const char* type, std::initializer_list<std::string> settings = {}) {
    scene.layers.push_back(scene_of(type, settings).layers[0]);
    scene.layers.back().name = name;
  }
  std::string planned(const Shot& shot = {}) {
    const Passes passes = make_passes(shaders, maps);
    std::string names;
    for (const PlannedSheet& sheet : plan_sheets({scene, shot, {}}, passes))
      names += (sheet.ends_backdrop ? "|[" : "[") + sheet.name() + "]";
    return names;
  }

  Scene scene;
};

TEST_F(SheetPlan, SomePassDrawsEveryLayerType) {
  for (const Layer& layer : layer_types()) {
    scene.layers = {layer};
    EXPECT_MENTIONS(planned(), layer.name);
  }
}

TEST_F(SheetPlan, NeighboursShareASheetUnlessOneMustBeStackedAlone) {
  add("a", "point_stars");
  add("b", "sun");
  add("c", "fractal_stars");
  add("d", "nebula", {"dust=0"});
  add("e", "nebula", {"style=classic"});
  add("f", "nebula");
  add("g", "point_stars", {"blend=screen"});
  add("h", "point_stars", {"visible=false"});
  add("i", "point_stars");
  EXPECT_EQ(planned(), "[a + b][c][d + e][f][g][i]");
  EXPECT_EQ(planned({.transparent = true, .only_layer = 6}), "[b][d + e][f]|[g]");
}

}  // namespace
}  // namespace sky
