#include "compose/class_layer.hpp"

#include "sights/sight_kind.hpp"

namespace sky {
namespace {

/// The choice of a layer's `form` that gives a class. Most are named alike.
std::string_view form_of(std::string_view class_name) {
  constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
      {"barred-spiral", "barred"}, {"ring-galaxy", "ring"}, {"colliding-pair", "pair"}, {"veil", "remnant"},
      {"bare-hole", "bare"},       {"disc-hole", "disc"},   {"jet-hole", "jets"}};
  for (const auto& [name, form] : kOtherNames) {
    if (name == class_name) return form;
  }
  return class_name;
}

Layer with_choice(const LayerSettings& settings, std::string_view key, std::string_view choice) {
  Layer layer(settings);
  parameters_of(layer).find(key).set(std::string(choice));
  return layer;
}

Layer unplaced_layer_of(const SightClass& wanted) {
  Systems system;
  system.planets = 0;
  if (wanted.name == "belt") {
    system.belts = 1;
    return with_choice(system, "sun_class", "yellow");
  }
  switch (wanted.family) {
    case Family::kGalaxy: return with_choice(Galaxies(), "form", form_of(wanted.name));
    case Family::kCluster: return with_choice(Clusters(), "form", wanted.name);
    case Family::kNebula: return with_choice(Shells(), "form", form_of(wanted.name));
    case Family::kBlackHole: return with_choice(BlackHoles(), "form", form_of(wanted.name));
    case Family::kSun: return with_choice(system, "sun_class", wanted.name);
    default: return with_choice(Planets(), "class", wanted.name);
  }
}

}  // namespace

Layer layer_of_class(const SightClass& wanted, const std::string& id) {
  Layer layer = unplaced_layer_of(wanted);
  layer.scatter()->arrangement = Scatter::Arrangement::kSingle;
  layer.scatter()->id = id;
  if (Worlds* worlds = layer.worlds()) {
    worlds->motion = 1;
    worlds->solid = true;
  }
  return layer;
}

double apparent_radius_of(const Layer& layer) {
  const Scatter& scatter = *layer.scatter();
  const auto* systems = layer.as<Systems>();
  const bool is_body = layer.worlds() != nullptr && layer.worlds()->world_class != Worlds::Class::kComet &&
                       (systems == nullptr || systems->lone_sun());
  if (!is_body) return scatter.radius * scatter.place.magnification({});
  const LayerView centred{.view = {scatter.place.x, scatter.place.y, 0}, .kind = kind_of(layer)};
  const Sight body = sights_of(centred, {.rect = Rect(), .present_only = false}).at(0);
  // The bodies of a pulsar and of a young star are specks in the middle of what they show.
  return std::max(body_radius(layer, body), systems != nullptr ? 0.4 * body.radius : 0);
}

}  // namespace sky
