#pragma once

#include <fmt/format.h>

#include "sights/classes.hpp"
#include "support.hpp"

namespace sky {

/// The classes of sun, planet, moon, asteroid and comet.
inline std::vector<SightClass> body_classes() {
  std::vector<SightClass> classes(all_classes().begin(), all_classes().end());
  std::erase_if(classes, [](const SightClass& one) {
    return one.family < Family::kSun || one.family == Family::kBlackHole;
  });
  return classes;
}

/// Changes a key of a scene's first layer.
inline Scene with_setting(Scene scene, const std::string& setting) {
  apply_setting(scene, scene.layers[0].name + "." + setting);
  return scene;
}

/// One moving body of a class, which fills much of the view.
inline Scene single_body(const SightClass& wanted) {
  if (wanted.name == "belt")
    return scene_of("systems", {"arrangement=single", "motion=1", "planets=0", "belts=1", "radius=0.55"});
  if (wanted.family == Family::kSun)
    return scene_of("systems", {"arrangement=single", "motion=1", "planets=0", "radius=1.6",
                                fmt::format("sun_class={}", wanted.name)});
  return scene_of("planets",
                  {"arrangement=single", "motion=1", "rings=none", fmt::format("class={}", wanted.name)});
}

}  // namespace sky
