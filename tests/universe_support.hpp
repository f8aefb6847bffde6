#pragma once

#include "catalogue/catalogue.hpp"
#include "support.hpp"

namespace sky {

inline Scene cosmos(const std::string& seed, const View& view = {}) {
  Scene scene = load_preset("cosmos");
  scene.seed = seed;
  scene.view = view;
  return scene;
}

inline Scene odyssey(const std::string& seed, const View& view = View().zoomed_to(2)) {
  Scene scene = load_preset("odyssey");
  scene.seed = seed;
  scene.view = view;
  return scene;
}

inline Landmark nearest_of(const Scene& scene, Family family) {
  return nearest_sights(scene, 1, {family}).at(0);
}

/// What a sight's card says after this label, or "".
inline std::string fact_of(const Landmark& sight, std::string_view label) {
  for (const auto& [own_label, fact] : sight.description.facts) {
    if (own_label == label) return fact;
  }
  return "";
}

}  // namespace sky
