#include "ui/panels/places_panel.hpp"

#include <fmt/core.h>

#include "formats/values.hpp"
#include "ui/panels/parameter_rows.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

void draw_bookmarks(Workspace& workspace) {
  std::vector<Bookmark>& bookmarks = workspace.scene().bookmarks;
  for (size_t index = 0; index < bookmarks.size(); ++index) {
    ImGui::PushID(int(index));
    Bookmark& bookmark = bookmarks[index];
    if (icon_button(icon::kPlane, fmt::format("Fly there (zoom {:.2f})", bookmark.view.zoom), true,
                    bookmark.view == workspace.scene().view)) {
      workspace.fly_to(bookmark.view);
    }
    ImGui::SameLine(0, em(0.2F));
    ImGui::SetNextItemWidth(-2 * ImGui::GetFrameHeight() - em(0.2F));
    if (const auto typed = text_field("##name", bookmark.name)) {
      workspace.notices.attempt([&] {
        bookmark.name = std::get<std::string>(parse_value(parameters_of(bookmark).find("name"), *typed));
      });
    }
    ImGui::SameLine(0, em(0.2F));
    if (icon_button(icon::kUp, "Visit earlier in a tour", index > 0))
      std::swap(bookmark, bookmarks[index - 1]);
    ImGui::SameLine(0, 0);
    if (icon_button(icon::kTrash, "Remove")) bookmarks.erase(bookmarks.begin() + ptrdiff_t(index));
    ImGui::PopID();
  }
  note(bookmarks.size() < 2
           ? "Bookmarks are kept in the scene. With two or more, Export can film a tour through them."
           : "Export can film a tour through these, from the top down.");
}

}  // namespace

void PlacesPanel::draw(Context& context) {
  Workspace& workspace = context.workspace;
  ImGui::BeginChild("places");
  lists_sights_ = has_sights(workspace.scene());
  if (lists_sights_) {
    heading("Nearby");
    nearby_.draw(context);
    const float half = thumbnail_size(2).x;
    if (ImGui::Button(fmt::format("{}  Next sight", icon::kRocket).c_str(), {half, 0}))
      workspace.fly_to_next_sight();
    ImGui::SameLine();
    if (ImGui::Button(fmt::format("{}  Autopilot", icon::kCompass).c_str(), {half, 0}))
      workspace.toggle_autopilot();
  }
  heading("Go to");
  if (!workspace.camera.flying()) destination_.reset();
  const View before = destination_.value_or(workspace.scene().view);
  View typed = before;
  View origin;
  View home = workspace.document.home();
  const RowSource rows{parameters_of(typed), parameters_of(home), parameters_of(origin)};
  for (const Parameter& parameter : rows.now) parameter_row(context, parameter, rows);
  if (typed != before) workspace.fly_to(destination_.emplace(typed));
  note("Type a value and press Enter to fly there. Any number of digits will do, as will 1e300.");

  heading("Bookmarks");
  if (main_button(fmt::format("{}  Bookmark this view", icon::kPlus))) workspace.add_bookmark();
  draw_bookmarks(workspace);
  ImGui::EndChild();
}

}  // namespace sky::ui
