#include "formats/overrides.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/values.hpp"
#include "scene/names.hpp"
#include "visiting/neighbourhood.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::vector<Layer*> select_layers(Scene& scene, std::string_view name, Warnings& warnings) {
  constexpr std::string_view kAll = "all:";
  const std::string folded = fold_name(name);
  const std::string type = folded.substr(folded.starts_with(kAll) ? kAll.size() : 0);
  std::vector<Layer*> of_type;
  std::vector<std::string_view> names;
  Layer* named = nullptr;
  for (Layer& layer : scene.layers) {
    if (layer.type() == type) of_type.push_back(&layer);
    if (fold_name(layer.name) == folded) named = &layer;
    names.push_back(layer.name);
  }
  if (named == nullptr)
    return of_type.empty() ? std::vector{&scene.layers[match_name(name, names, "layer")]} : of_type;
  if (std::any_of(of_type.begin(), of_type.end(), [&](const Layer* layer) { return layer != named; })) {
    warnings.push_back(
        fmt::format("{} means the one layer of that name; for every layer of that type, write {}{}",
                    quote(named->name), kAll, type));
  }
  return {named};
}

void assign(const Parameters& parameters, std::string_view key, std::string_view text,
            const std::optional<Path>& folder) {
  const Parameter& parameter = parameters.find(key);
  parameter.set(parse_value(parameter, text, folder));
}

/// People copy values from scene files, quotes and all.
std::string_view unquoted(std::string_view text) {
  text = trim(text);
  const bool quoted =
      text.size() >= 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\'');
  return quoted ? text.substr(1, text.size() - 2) : text;
}

/// With no `folder`, a value that names a file is refused.
Warnings apply_assignment(Scene& scene, std::string_view assignment, const std::optional<Path>& folder) {
  // A layer's name may itself hold '=' and '.', so a name that starts the text is taken whole.
  size_t name_end = 0;
  for (const Layer& layer : scene.layers) {
    if (assignment.starts_with(layer.name + ".")) name_end = std::max(name_end, layer.name.size());
  }
  const size_t equals = assignment.find('=', name_end);
  const size_t dot = assignment.substr(0, equals).rfind('.');
  if (equals == std::string_view::npos || dot == std::string_view::npos) {
    throw InputError("expected LAYER.KEY=VALUE, such as nebula.scale=3");
  }
  const std::string_view target = assignment.substr(0, dot);
  const std::string_view key = assignment.substr(dot + 1, equals - dot - 1);
  const std::string_view text = unquoted(assignment.substr(equals + 1));
  const std::string section = fold_name(target);
  Warnings warnings;
  if (section == "scene") {
    assign(parameters_of(scene), key, text, folder);
  } else if (section == "view") {
    assign(view_parameters(scene), key, text, folder);
  } else if (sets_the_camera(scene, assignment)) {
    if (fold_name(key) == "body" && !text.empty()) Neighbourhood::of(scene, text);
    assign(parameters_of(scene.camera), key, text, folder);
  } else if (section == "image") {
    assign(parameters_of(scene.image), key, text, folder);
  } else {
    for (Layer* layer : select_layers(scene, target, warnings)) {
      if (fold_name(key) == "name") {
        layer->name = checked_layer_name(scene, text, layer);
      } else {
        assign(parameters_of(*layer), key, text, folder);
      }
    }
  }
  return warnings;
}

}  // namespace

bool sets_the_camera(const Scene& scene, std::string_view assignment) {
  const std::string name = fold_name(assignment.substr(0, assignment.find('=')));
  if (!name.starts_with("camera.")) return false;
  // A layer may have that name too, and keeps the keys that the camera lacks.
  BodyCamera camera;
  const Parameters keys = parameters_of(camera);
  return std::any_of(keys.begin(), keys.end(),
                     [&](const Parameter& one) { return name == fmt::format("camera.{}", one.key); }) ||
         std::none_of(scene.layers.begin(), scene.layers.end(),
                      [&](const Layer& layer) { return name.starts_with(fold_name(layer.name) + "."); });
}

Warnings apply_setting(Scene& scene, std::string_view assignment) {
  return apply_assignment(scene, assignment, Path());
}

KeptSettings read_kept_settings(const Scene& scene, const std::vector<std::string>& assignments) {
  if (assignments.empty()) return {};
  Scene base = scene;
  base.bookmarks.clear();
  Scene changed = base;
  for (const std::string& assignment : assignments) {
    try {
      apply_assignment(changed, assignment, std::nullopt);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", quote(assignment), error.what()));
    }
  }
  changed.check_limits();
  KeptSettings settings = settings_that_differ(changed, base);
  apply_kept(base, settings);
  if (base != changed)
    throw InputError(
        "a bookmark keeps sliders, colours, switches and choices, but not seeds, names, places or pictures");
  return settings;
}

std::string write_kept_setting(const KeptSetting& setting) {
  return fmt::format("{}.{}={}", setting.owner, setting.key, format_value(setting.value));
}

Warnings show_only(Scene& scene, const std::vector<std::string>& names) {
  Warnings warnings;
  for (Layer& layer : scene.layers) layer.visible = false;
  for (const std::string& name : names) {
    for (Layer* layer : select_layers(scene, name, warnings)) layer->visible = true;
  }
  return warnings;
}

}  // namespace sky
