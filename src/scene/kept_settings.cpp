#include "scene/kept_settings.hpp"

#include "scene/scene.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

bool can_be_kept(std::string_view owner, const Parameter& parameter) {
  if (owner == "scene") return parameter.key == "variety" || parameter.key == "palette_turn";
  const std::string_view type = parameter.type_name();
  return type != "text" && type != "coordinate" && type != "image" && type != "palette";
}

/// Empty if the scene has no such layer.
Parameters parameters_owned_by(Scene& scene, std::string_view owner) {
  if (owner == "scene") return parameters_of(scene);
  if (owner == "image") return parameters_of(scene.image);
  for (Layer& layer : scene.layers) {
    if (layer.name == owner) return parameters_of(layer);
  }
  return {};
}

std::optional<Parameter> parameter_for(Scene& scene, std::string_view owner, std::string_view key) {
  for (const Parameter& parameter : parameters_owned_by(scene, owner)) {
    if (parameter.key == key) return parameter;
  }
  return std::nullopt;
}

double number_between(double from, double to, double share, const Range& range) {
  if (range.unit == "°" && range.max - range.min == 360) {
    const double angle = from + share * wrapped_degrees(to - from);
    return angle + (angle < range.min ? 360 : angle > range.max ? -360 : 0);
  }
  if (range.scale == Scale::kLog && from > 0 && to > 0) return from * std::pow(to / from, share);
  return std::lerp(from, to, share);
}

Value value_between(const Value& from, const Value& to, double share, const Range& range) {
  if (from == to || share <= 0 || share >= 1) return share <= 0 ? from : to;
  if (const auto* number = std::get_if<double>(&from))
    return number_between(*number, std::get<double>(to), share, range);
  if (const auto* count = std::get_if<int>(&from))
    return int(std::lround(number_between(*count, std::get<int>(to), share, range)));
  if (const auto* color = std::get_if<Color>(&from))
    return Oklch::of(*color).toward(Oklch::of(std::get<Color>(to)), share).color();
  if (const auto* curve = std::get_if<Curve>(&from);
      curve != nullptr && curve->size() == std::get<Curve>(to).size()) {
    Curve between = std::get<Curve>(to);
    for (size_t index = 0; index < between.size(); ++index)
      between[index] = glm::mix((*curve)[index], between[index], share);
    return between;
  }
  return share < 0.5 ? from : to;
}

}  // namespace

KeptSettings settings_that_differ(const Scene& wanted, const Scene& base) {
  Scene own = wanted, other = base;  // `parameters_of` needs scenes that are not const.
  std::vector<std::string> owners{"scene", "image"};
  for (const Layer& layer : wanted.layers) {
    const auto is_edited = [&](const Layer& one) {
      return one.name == layer.name && one.type() == layer.type() && one != layer;
    };
    if (std::any_of(base.layers.begin(), base.layers.end(), is_edited)) owners.push_back(layer.name);
  }
  KeptSettings settings;
  for (const std::string& owner : owners) {
    const Parameters before = parameters_owned_by(other, owner);
    for (const Parameter& parameter : parameters_owned_by(own, owner)) {
      if (can_be_kept(owner, parameter) && parameter.get() != before.find(parameter.key).get())
        settings.push_back({owner, std::string(parameter.key), parameter.get()});
    }
  }
  return settings;
}

void apply_kept(Scene& scene, const KeptSettings& settings) { blend_settings(scene, settings, {}, 0); }

void blend_settings(Scene& scene, const KeptSettings& from, const KeptSettings& to, double share) {
  const auto find = [](const KeptSettings& list, const KeptSetting& like) {
    return std::find_if(list.begin(), list.end(),
                        [&](const KeptSetting& one) { return one.has_same_parameter(like); });
  };
  for (const KeptSettings* list : {&from, &to}) {
    for (const KeptSetting& setting : *list) {
      const auto first = find(from, setting), last = find(to, setting);
      const std::optional<Parameter> parameter = parameter_for(scene, setting.owner, setting.key);
      if (!parameter || parameter->get().index() != setting.value.index() ||
          (list == &to && list != &from && first != from.end()))
        continue;
      parameter->set(value_between(first != from.end() ? first->value : parameter->get(),
                                   last != to.end() ? last->value : parameter->get(), share,
                                   parameter->range));
    }
  }
}

}  // namespace sky
