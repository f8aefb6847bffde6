#include "ui/panels/parameter_pages.hpp"

#include <fmt/core.h>

#include "editor/layer_stack.hpp"
#include "export/tables.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

void ask_to_export_map(Context& context, const Layer& layer, const std::string& extension) {
  const TableWriter write = [scene = context.workspace.scene(), layer](MapStore& maps, TableFormat format,
                                                                       const TextSink& sink) {
    write_map(scene, layer, maps, format, sink);
  };
  context.picker.ask({"Export the map",
                      {extension},
                      "map" + extension,
                      [&exports = context.exports, write](const Path& path) {
                        exports.add(path, [&](Studio&) { return export_table(path, write); });
                      }});
}

void draw_map_report(Context& context, const Layer& layer, const StarMap& settings) {
  const MapStore::Map map =
      context.studio.maps.latest(settings.recipe, context.workspace.scene().vantage(layer).salt);
  const bool ready = map && map->recipe == settings.recipe;
  row_label(ready ? fmt::format("{} stars", map->star_count) : "Placing stars…");
  const float width = (ImGui::CalcItemWidth() - em(0.25F)) / 2;
  if (ImGui::Button("CSV…", {width, 0})) ask_to_export_map(context, layer, ".csv");
  tooltip("Export the whole map as CSV");
  ImGui::SameLine(0, em(0.25F));
  if (ImGui::Button("JSON…", {width, 0})) ask_to_export_map(context, layer, ".json");
  tooltip("Export the whole map as JSON");
  if (ready && !map->warning.empty()) note(sentence(map->warning), kWarning);
}

}  // namespace

void draw_scene_page(Context& context) {
  const Scene opened = context.workspace.document.as_opened();
  settings_rows(context, context.workspace.scene(), opened);
  settings_rows(context, context.workspace.scene().image, opened.image);
}

void draw_layer_page(Context& context, size_t index) {
  Workspace& workspace = context.workspace;
  Layer& layer = workspace.scene().layers[index];
  row_label("Name");
  if (const auto typed = text_field("##name", layer.name)) {
    workspace.notices.attempt([&] { layer.name = checked_layer_name(workspace.scene(), *typed, &layer); });
  }
  if (const auto* map = layer.as<StarMap>()) draw_map_report(context, layer, *map);
  if (layer.placement() != nullptr) {
    row_label("Lost it?");
    if (ImGui::Button("Bring it here", {ImGui::CalcItemWidth(), 0}))
      workspace.notices.attempt([&] { bring_into_view(layer, workspace.scene().view, context.open_sky); });
    tooltip("Moves it to the middle of the sky. To place it by hand, drag its ring in the sky.");
  }
  const bool was_placed = layer.placement() != nullptr;
  settings_rows(context, layer, workspace.document.as_opened().layers[index], make_layer(layer.type()));
  // A scattered layer that becomes a single sight for the first time appears where the user is looking.
  if (!was_placed && layer.placement() != nullptr && *layer.placement() == Placement())
    workspace.notices.attempt([&] { bring_into_view(layer, workspace.scene().view, context.open_sky); });
}

void draw_search_page(Context& context, const std::string& query) {
  Scene& scene = context.workspace.scene();
  const Scene opened = context.workspace.document.as_opened();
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
    search(layer.name, layer, opened.layers[index], make_layer(layer.type()));
  }
  if (!any) note("No parameter matches.");
}

}  // namespace sky::ui
