#include "ui/parameters/parameter_pages.hpp"

#include <fmt/format.h>

#include "editor/layers/layer_edits.hpp"
#include "editor/layers/layer_stack.hpp"
#include "export/tables.hpp"
#include "sights/resolved_scene.hpp"
#include "stars/map_rule.hpp"
#include "ui/parameters/color_rows.hpp"
#include "ui/parameters/parameter_rows.hpp"
#include "ui/widgets/curve_editor.hpp"
#include "ui/widgets/keyboard_focus.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

void ask_to_export_map(Context& context, const Layer& layer, const std::string& extension) {
  const TableWriter write = [scene = context.workspace.scene(), layer](MapStore& maps, TableFormat format,
                                                                       const TextSink& sink) {
    write_map(scene, layer, MapTable::kNamedStars, maps, format, sink);
  };
  context.picker.ask({"Export the map",
                      {extension},
                      "map" + extension,
                      [&exports = context.exports, write](const Path& path) {
                        exports.add(path, [&](OffscreenRenderer&) { return export_table(path, write); });
                      }});
}

void draw_map_report(Context& context, const Layer& layer, const StarMap& settings) {
  const MapStore::Map map =
      context.offscreen.maps.latest(settings.recipe, view_of(context.workspace.scene(), layer).salt);
  const bool ready = map && map->recipe == settings.recipe;
  row_label(ready ? fmt::format("{} stars", map->star_count) : "Placing stars…");
  const float width = (ImGui::CalcItemWidth() - em(0.25F)) / 2;
  if (button("CSV…", width)) ask_to_export_map(context, layer, ".csv");
  tooltip("Exports the map's stars as CSV. The Export panel has its lanes too, under Stars.");
  ImGui::SameLine(0, em(0.25F));
  if (button("JSON…", width)) ask_to_export_map(context, layer, ".json");
  tooltip("Exports the map's stars as JSON. The Export panel has its lanes too, under Stars.");
  if (ready && !map->warning.empty()) note(sentence(map->warning), kWarning);
}

/// Shows any placement rule as its curve. Editing the curve switches the map to the custom rule.
void draw_map_rule(MapRecipe& recipe, MapRecipe::Rule rule_before) {
  MapRecipe shown = recipe;
  shown.spacing = 1;
  if (recipe.rule == MapRecipe::Rule::kCustom && recipe.curve == MapRecipe().curve) shown.rule = rule_before;
  const Curve before = shown.rule == MapRecipe::Rule::kCustom ? shown.curve : rule_curve(shown);
  Curve curve = before;
  curve_editor(curve, parameters_of(recipe).find("curve").range);
  if (curve != before) recipe.rule = MapRecipe::Rule::kCustom;
  if (recipe.rule == MapRecipe::Rule::kCustom) recipe.curve = curve;
}

bool is_first_for_a_mask(const Parameter& parameter) {
  return parameter.group == "Mask" && parameter.type_name() != "coordinate" && parameter.key != "mask_zoom";
}

/// Call it after rows that may have changed a layer, which was `before`. `focus` was the sight in focus then.
void complete_edit(Context& context, size_t index, const Layer& before,
                   const std::optional<Landmark>& focus) {
  context.workspace.notices.attempt([&] {
    complete_layer_edit(context.workspace.scene(), index, before, focus ? &*focus : nullptr,
                        context.workspace.observer.uncovered_area().centre);
  });
}

std::optional<Landmark> sight_in_focus(Workspace& workspace) {
  const Landmark* focus = workspace.observer.navigator.focus(workspace.scene());
  return focus != nullptr ? std::optional(*focus) : std::nullopt;
}

}  // namespace

void draw_scene_page(Context& context) {
  Scene& scene = context.workspace.scene();
  Scene opened = context.workspace.document.as_opened();
  Scene defaults;
  const RowSource own{parameters_of(scene), parameters_of(opened), parameters_of(defaults)};
  const RowSource image{parameters_of(scene.image), parameters_of(opened.image),
                        parameters_of(defaults.image)};
  const auto is_first = [](const Parameter& parameter) { return parameter.prominence > 0; };
  for (const RowSource* rows : {&own, &image}) parameter_rows(context, *rows, is_first, false);
  draw_color_rows(context, std::nullopt);
  if (!section("Fine tuning", false)) return;
  for (const RowSource* rows : {&own, &image}) parameter_rows(context, *rows, std::not_fn(is_first), false);
}

void draw_layer_page(Context& context, size_t index, bool renaming) {
  Workspace& workspace = context.workspace;
  Layer& layer = workspace.scene().layers[index];
  row_label("Name");
  if (renaming) send_keyboard_to(ImGui::GetID("##name"));
  if (const auto typed = text_field("##name", layer.name)) {
    workspace.notices.attempt([&] { layer.name = checked_layer_name(workspace.scene(), *typed, &layer); });
  }
  const Layer before = layer;
  const std::optional<Landmark> focus = sight_in_focus(workspace);
  Layer opened = workspace.document.as_opened().layers[index];
  Layer defaults = make_layer(layer.type());
  const RowSource rows{parameters_of(layer), parameters_of(opened), parameters_of(defaults)};
  parameter_rows(
      context, rows, [](const Parameter& parameter) { return parameter.prominence > 0; }, false);
  if (auto* map = std::get_if<StarMap>(&layer.settings)) {
    draw_map_rule(map->recipe, before.as<StarMap>()->recipe.rule);
    draw_map_report(context, layer, *map);
  }
  draw_color_rows(context, index);
  parameter_rows(context, rows, is_first_for_a_mask, false);
  if (layer.placement() != nullptr || layer.mask.used()) {
    row_label("Lost it?");
    if (button("Bring it here", ImGui::CalcItemWidth())) {
      workspace.notices.attempt([&] {
        (layer.placement() != nullptr ? bring_into_view : bring_mask_into_view)(
            layer, workspace.scene().view, context.workspace.observer.uncovered_area().centre);
      });
    }
    tooltip("Moves it to the middle of the sky. To place it by hand, drag its ring in the sky.");
  }
  if (section("Fine tuning", false))
    parameter_rows(
        context, rows,
        [](const Parameter& parameter) {
          return parameter.prominence == 0 && !is_first_for_a_mask(parameter);
        },
        true);
  complete_edit(context, index, before, focus);
}

void draw_search_page(Context& context, const std::string& query) {
  Scene& scene = context.workspace.scene();
  const Scene opened = context.workspace.document.as_opened();
  const std::optional<Landmark> focus = sight_in_focus(context.workspace);
  bool any = false;
  const auto search = [&](const std::string& title, auto& now, auto before, auto defaults) {
    any = matching_rows(context, title, query,
                        {parameters_of(now), parameters_of(before), parameters_of(defaults)}) ||
          any;
  };
  search("Scene", scene, opened, Scene());
  search("Image", scene.image, opened.image, ImageSettings());
  for (size_t index = scene.layers.size(); index-- > 0;) {
    Layer& layer = scene.layers[index];
    const Layer before = layer;
    search(layer.name, layer, opened.layers[index], make_layer(layer.type()));
    complete_edit(context, index, before, focus);
  }
  if (!any) note("No parameter matches.");
}

}  // namespace sky::ui
