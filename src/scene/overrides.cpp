#include "scene/overrides.hpp"

#include "scene/names.hpp"
#include "scene/values.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::vector<Layer*> select_layers(Scene& scene, std::string_view name) {
  const std::string folded = fold_name(name);
  std::vector<Layer*> of_type;
  std::vector<std::string_view> names;
  for (Layer& layer : scene.layers) {
    if (layer.type() == folded) of_type.push_back(&layer);
    if (fold_name(layer.name) == folded) return {&layer};
    names.push_back(layer.name);
  }
  if (of_type.empty()) return {&scene.layers[match_name(name, names, "layer")]};
  return of_type;
}

void assign(const Parameters& parameters, std::string_view key, std::string_view text) {
  const Parameter& parameter = parameters.find(key);
  parameter.set(parse_value(parameter, text));
}

/// People copy values from scene files, quotes and all.
std::string_view unquoted(std::string_view text) {
  text = trim(text);
  const bool quoted =
      text.size() >= 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\'');
  return quoted ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

void apply_setting(Scene& scene, std::string_view assignment) {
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
  if (section == "scene") return assign(parameters_of(scene), key, text);
  if (section == "view") return assign(parameters_of(scene.view), key, text);
  if (section == "image") return assign(parameters_of(scene.image), key, text);
  for (Layer* layer : select_layers(scene, target)) {
    if (fold_name(key) == "name") {
      layer->name = checked_layer_name(scene, text, layer);
    } else {
      assign(parameters_of(*layer), key, text);
    }
  }
}

void show_only(Scene& scene, const std::vector<std::string>& names) {
  for (Layer& layer : scene.layers) layer.visible = false;
  for (const std::string& name : names) {
    for (Layer* layer : select_layers(scene, name)) layer->visible = true;
  }
}

}  // namespace sky
