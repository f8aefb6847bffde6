#include "ui/export/film/tour_stops.hpp"

#include <fmt/format.h>

#include "ui/parameters/parameter_rows.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {

void draw_tour_stops(Context& context, bool loops) {
  std::vector<Bookmark>& stops = context.workspace.scene().bookmarks;
  if (stops.empty() || !section("Keys")) return;
  for (size_t index = 0; index < stops.size(); ++index) {
    ImGui::PushID(int(index));
    if (icon_button(icon::kUp, "Visit earlier", index > 0)) std::swap(stops[index], stops[index - 1]);
    ImGui::SameLine(0, 0);
    if (icon_button(icon::kDown, "Visit later", index + 1 < stops.size()))
      std::swap(stops[index], stops[index + 1]);
    ImGui::SameLine();
    Bookmark& stop = stops[index];
    text(fitted(fmt::format("{}  {}", index + 1, stop.name), ImGui::GetContentRegionAvail().x));
    Bookmark plain;
    const RowSource rows{parameters_of(stop), parameters_of(plain), parameters_of(plain)};
    if (index > 0 || loops) parameter_row(context, rows.now.find("travel"), rows);
    parameter_row(context, rows.now.find("hold"), rows);
    if (!loops && context.workspace.scene().animated()) {
      checkbox("Keep its light", stop.keeps_time);
      tooltip(std::string(rows.now.find("keeps_time").help));
      ImGui::SameLine();
    }
    if (checkbox("Keep its settings", stop.keeps_settings) && !stop.keeps_settings) stop.settings.clear();
    tooltip(std::string(rows.now.find("keeps_settings").help));
    ImGui::PopID();
  }
}

}  // namespace sky::ui
