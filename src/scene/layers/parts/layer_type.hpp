#pragma once

#include <concepts>
#include <string_view>

#include "scene/layers/parts/scatter.hpp"

namespace sky {

/// What a type of layer puts in the sky. It decides which functions the type must come with.
enum class Content {
  kStars,    ///< It needs a `generate` in stars/generators.hpp.
  kStarMap,  ///< Stars that are placed beforehand, by MapStore.
  kSights,   ///< It needs a `make_kind` in sights/kinds/kinds.hpp.
  kField,    ///< Light with no separate things in it. It needs a Painter or a Pass in render/.
};

/// The shared groups of parameters that a layer has, and what it is like. A pointer is null if it has no such
/// group.
struct LayerParts {
  const StarLook* look = nullptr;
  const Glare* glare = nullptr;
  const Clustering* clustering = nullptr;
  const Scatter* scatter = nullptr;
  const Placement* place = nullptr;   ///< Only while it is one thing at one place.
  const ColorImage* image = nullptr;  ///< What its sights' shaders may sample. It may be empty.
  bool diffuse = false;               ///< It fills the sky with more than points of light.
  bool animated = false;              ///< It changes as time runs, apart from the twinkle of its stars.
  bool in_universe = false;           ///< It is a part of the scene's Universe.
  bool sharp = false;                 ///< A moving view must keep every pixel of it.
  bool has_threads = false;   ///< Its gas has threads that are finer than a moving view usually keeps.
  bool exact_colors = false;  ///< It is spared the exposure and the tone map.
};

/// All that the struct of a layer type must have.
template <class Settings>
concept LayerType = std::equality_comparable<Settings> && requires(Settings settings, Parameters parameters) {
  { Settings::kType } -> std::convertible_to<std::string_view>;     // Its name in scene files.
  { Settings::kSummary } -> std::convertible_to<std::string_view>;  // One line for the menu.
  { Settings::kContent } -> std::convertible_to<Content>;
  { settings.parts() } -> std::same_as<LayerParts>;
  { settings.work() } -> std::same_as<double>;  // See limits::kWork.
  settings.declare(parameters);
};

}  // namespace sky
