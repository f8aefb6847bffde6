// The settings that a bookmark keeps, where they differ from its scene's. A tour blends them from key to key.
#pragma once

#include "scene/parameter.hpp"

namespace sky {

struct Scene;

struct KeptSetting {
  std::string owner;  ///< "scene", "image", or the name of a layer.
  std::string key;
  Value value;

  bool operator==(const KeptSetting&) const = default;
  bool has_same_parameter(const KeptSetting& other) const { return owner == other.owner && key == other.key; }
};

using KeptSettings = std::vector<KeptSetting>;

/// What must be set in `base` for it to look like `wanted`. It covers sliders, colours, curves, switches and
/// choices, in the layers that both have. Seeds, places and pictures are left out.
KeptSettings settings_that_differ(const Scene& wanted, const Scene& base);

/// A setting whose layer is gone is skipped.
void apply_kept(Scene& scene, const KeptSettings& settings);

/// Gives a scene the values that lie `share` of the way between two lists. Where one list has no value, the
/// scene's own counts. What cannot be blended, such as a choice, changes halfway.
void blend_settings(Scene& scene, const KeptSettings& from, const KeptSettings& to, double share);

}  // namespace sky
