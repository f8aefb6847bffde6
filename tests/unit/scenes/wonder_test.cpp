#include <set>

#include "catalogue/catalogue.hpp"
#include "compose/class_layer.hpp"
#include "formats/scene_text.hpp"
#include "sights/bodies/planet.hpp"
#include "sights/placing/sites.hpp"
#include "support.hpp"

namespace sky {
namespace {

Scene wonder(int seed) { return load_scene("wonder", std::to_string(seed)).scene; }

const Layer& named(const Scene& scene, std::string_view name) {
  const auto found = std::find_if(scene.layers.begin(), scene.layers.end(),
                                  [&](const Layer& one) { return one.name == name; });
  return scene.layers.at(size_t(found - scene.layers.begin()));
}

glm::dvec2 centre_of(const Layer& layer) {
  return View().locate(layer.parts().place->x, layer.parts().place->y);
}

TEST(ClassLayer, ShowsASightOfEveryClass) {
  for (const SightClass& wanted : all_classes()) {
    Scene scene;
    scene.layers = {layer_of_class(wanted, "7")};
    EXPECT_FALSE(nearest_sights(scene, 1, {wanted.family, {wanted.name}}).empty()) << wanted.name;
    EXPECT_GT(apparent_radius_of(scene.layers[0]), 0.005) << wanted.name;
  }
}

TEST(Wonder, HasALargeSubjectOffCentreAndACompanionThatBothShowOnAPhone) {
  const Rect phone = Rect::of_picture({9, 19});
  std::set<std::string> classes;
  for (int seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Scene scene = wonder(seed);
    ASSERT_EQ(read_scene(write_scene(scene), "wonder"), scene);
    ASSERT_EQ(scene.warnings(), Warnings());
    const Layer subject = named(scene, "subject");
    EXPECT_GE(apparent_radius_of(subject), 0.195);
    EXPECT_GT(glm::length(centre_of(subject)), 0.1);
    for (const Layer& layer : {subject, named(scene, "companion")}) {
      const glm::dvec2 centre = centre_of(layer);
      EXPECT_LT(glm::distance(centre, glm::clamp(centre, phone.low, phone.high)),
                0.9 * apparent_radius_of(layer));
    }
    scene.layers = {subject};
    classes.insert(nearest_sights(scene, 1).at(0).description.class_name);
  }
  EXPECT_GT(classes.size(), 44U);
}

TEST(Wonder, LightsAWorldAndItsMoonFromOneDirection) {
  int pairs = 0;
  for (int seed = 0; seed < 60; ++seed) {
    const Scene scene = wonder(seed);
    const auto* world = named(scene, "subject").as<Planets>();
    const auto* moon = named(scene, "companion").as<Planets>();
    if (world == nullptr) continue;
    const auto light_on = [](const Planets& one) { return pose_of(one, id_of_single(one.scatter, {})).star; };
    EXPECT_GT(glm::dot(light_on(*world), light_on(*moon)), 0.999) << seed;
    ++pairs;
  }
  EXPECT_GT(pairs, 10);
}

}  // namespace
}  // namespace sky
