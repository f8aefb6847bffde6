#include "ui/panels/places_panel.hpp"

#include <fmt/format.h>

#include "direction/itinerary.hpp"
#include "editor/bookmarks.hpp"
#include "editor/travel.hpp"
#include "formats/values.hpp"
#include "ui/parameters/parameter_rows.hpp"
#include "ui/widgets/text_field.hpp"
#include "ui/widgets/thumbnail.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

/// The thumbnail of a view. Bookmarks are left out of its scene, so that adding one does not invalidate the
/// other thumbnails.
const gl::Target* picture_from(Context& context, Scene scene, const View& view,
                               const BodyCamera& camera = {}) {
  scene.view = view;
  scene.camera = camera;
  scene.handover = 1;
  scene.bookmarks.clear();
  return context.thumbnails.of(scene);
}

/// Returns whether it was clicked.
bool draw_picture_of(Context& context, const Bookmark& bookmark) {
  const glm::vec2 size = glm::round(glm::vec2(16, 9) * em(0.29F));
  const gl::Target* picture = ImGui::IsRectVisible(to_imgui(size))
                                  ? picture_from(context, scene_at(context.workspace.scene(), bookmark),
                                                 bookmark.view, bookmark.used_camera())
                                  : nullptr;
  const bool clicked = thumbnail_button(bookmark.name, picture, size, false);
  tooltip(fmt::format("Fly to {}", bookmark.name));
  return clicked;
}

/// The settings of a world's layer that shape its landscape.
void draw_landscape(Context& context, size_t index) {
  constexpr std::array kKeys{"relief", "sea", "clouds", "atmosphere", "hue_shift"};
  Layer& layer = context.workspace.scene().layers[index];
  Layer opened = context.workspace.document.as_opened().layers[index];
  Layer defaults = make_layer(layer.type());
  const RowSource rows{parameters_of(layer), parameters_of(opened), parameters_of(defaults)};
  heading("Landscape");
  for (const char* key : kKeys) parameter_row(context, rows.now.find(key), rows);
}

void draw_camera(Context& context) {
  Workspace& workspace = context.workspace;
  const std::optional<Neighbourhood> around = Neighbourhood::around(workspace.scene());
  if (!around) return;
  const NearBody& body = around->visited();
  Parameters own;
  workspace.scene().camera.declare(
      own, {(body.closest - 1) * body.radius_km, 16 * body.sight_radius * body.radius_km, "km", Scale::kLog});
  heading("Camera");
  BodyCamera usual = workspace.scene().camera;
  usual.pitch = BodyCamera().pitch;
  usual.roll = BodyCamera().roll;
  usual.fov = BodyCamera().fov;
  BodyCamera defaults;
  parameter_rows(
      context, {own, parameters_of(usual), parameters_of(defaults)},
      [](const Parameter& parameter) { return parameter.key != "body"; }, false);
  if (body.has_ground() && button(workspace.observer.is_on_ground() ? "Another site" : "Land", -FLT_MIN))
    land_on(workspace, around->landmark);
  if (button(fmt::format("{}  Leave orbit", icon::kGlobe), -FLT_MIN)) workspace.observer.leave_orbit();
  if (body.landed(workspace.scene().camera.altitude / body.radius_km) > 0)
    draw_landscape(context, body.layer);
}

void draw_earlier_bookmarks(Context& context) {
  Workspace& workspace = context.workspace;
  const std::vector<Bookmark> earlier = workspace.kept_bookmarks.elsewhere();
  for (size_t index = 0; index < earlier.size(); ++index) {
    ImGui::PushID(-1 - int(index));
    const Bookmark& bookmark = earlier[index];
    if (draw_picture_of(context, bookmark)) visit_bookmark(workspace, bookmark);
    ImGui::SameLine(0, em(0.3F));
    const float width = ImGui::GetContentRegionAvail().x - 2 * ImGui::GetFrameHeight();
    const float buttons_start = ImGui::GetCursorPosX() + width;
    context.fonts.need(bookmark.name);
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(fitted(bookmark.name, width - em(0.2F)).c_str());
    ImGui::SameLine(buttons_start);
    std::vector<Bookmark>& own = workspace.scene().bookmarks;
    if (icon_button(icon::kPlus, "Add to this scene and its tour", own.size() < limits::kBookmarks) &&
        std::find(own.begin(), own.end(), bookmark) == own.end())
      own.push_back(bookmark);
    ImGui::SameLine(0, 0);
    if (icon_button(icon::kTrash, "Remove")) forget_earlier_bookmark(workspace, bookmark);
    ImGui::PopID();
  }
}

void draw_bookmarks(Context& context) {
  Workspace& workspace = context.workspace;
  std::vector<Bookmark>& bookmarks = workspace.scene().bookmarks;
  std::optional<Bookmark> visited;
  for (size_t index = 0; index < bookmarks.size(); ++index) {
    ImGui::PushID(int(index));
    Bookmark& bookmark = bookmarks[index];
    if (draw_picture_of(context, bookmark)) visited = bookmark;
    if (index + 1 == bookmarks.size() && std::exchange(workspace.has_new_bookmark, false))
      ImGui::SetScrollHereY();
    ImGui::SameLine(0, em(0.3F));
    ImGui::SetNextItemWidth(-2 * ImGui::GetFrameHeight() - em(0.2F));
    set_row_label("Bookmark's name");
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
  if (visited) visit_bookmark(workspace, *visited);
  draw_earlier_bookmarks(context);
  note(!workspace.kept_bookmarks.elsewhere().empty()
           ? "Those with a + are from earlier visits to this sky. Add them to film a tour through them."
       : bookmarks.size() < 2 ? "Bookmarks are here whenever you are in this sky. With two or more, Export "
                                "can film a tour through them."
                              : "Export can film a tour through these, from the top down.");
  const auto has_other_seed = [&](const Bookmark& one) {
    return !one.seed.empty() && one.seed != workspace.scene().seed;
  };
  if (bookmarks.size() >= 2 && std::any_of(bookmarks.begin(), bookmarks.end(), has_other_seed))
    note(
        "Some were made under another seed, which a click brings back. A tour films them all under the "
        "present one.");
}

}  // namespace

void PlacesPanel::draw_nearby(Context& context) {
  constexpr size_t kListed = 6;
  Workspace& workspace = context.workspace;
  // In a drift or under the autopilot, the list changes now and then, but never under the pointer.
  constexpr double kSecondsPerList = 8;
  const bool is_due = workspace.observer.moves_endlessly()
                          ? nearby_.empty() || (ImGui::GetTime() > searched_at_ + kSecondsPerList &&
                                                !ImGui::IsWindowHovered())
                          : workspace.observer.at_rest();
  if (is_due && !ImGui::IsAnyItemActive() && searched_scene_ != workspace.observer.at_last_rest()) {
    searched_at_ = ImGui::GetTime();
    searched_scene_ = workspace.observer.at_last_rest();
    nearby_ = sights_nearby(searched_scene_, kListed);
  }
  heading("Nearby");
  const glm::vec2 size = thumbnail_size(2);
  const bool current =
      searched_scene_.seed == workspace.scene().seed && searched_scene_.layers == workspace.scene().layers;
  for (size_t index = 0; index < nearby_.size(); ++index) {
    const Landmark& sight = nearby_[index];
    if (index % 2 == 1) ImGui::SameLine();
    ImGui::PushID(int(index));
    if (thumbnail_button(sight.name, picture_from(context, searched_scene_, sight.view), size) && current)
      workspace.observer.fly_to(sight);
    ImGui::PopID();
    tooltip(sight.description.title + ". Click to fly there.");
  }
  if (button(fmt::format("{}  Next sight", icon::kRocket), size.x)) fly_to_next_sight(workspace);
  ImGui::SameLine();
  if (button(fmt::format("{}  Autopilot", icon::kCompass), size.x)) toggle_autopilot(workspace);
}

void PlacesPanel::draw(Context& context) {
  Workspace& workspace = context.workspace;
  ImGui::BeginChild("places");
  const bool shows_nearby = has_sights(workspace.scene()) && !search_.draw(context);
  draw_camera(context);
  if (shows_nearby) draw_nearby(context);
  heading("Go to");
  if (!workspace.observer.camera.flying()) destination_.reset();
  const View before = destination_.value_or(workspace.observer.at_last_rest().view);
  View typed = before;
  View origin;
  View home = workspace.observer.home_view(workspace.document.home());
  double roll = workspace.scene().roll, home_roll = workspace.document.home().roll, level = 0;
  const RowSource rows{view_parameters(typed, roll), view_parameters(home, home_roll),
                       view_parameters(origin, level)};
  for (const Parameter& parameter : rows.now) {
    // A camera has a roll of its own, above.
    if (parameter.key != "roll" || !workspace.scene().camera.used()) parameter_row(context, parameter, rows);
  }
  workspace.scene().roll = roll;
  if (typed != before) workspace.observer.fly_to(destination_.emplace(typed));
  note("Type a value and press Enter to fly there. Any number of digits will do, as will 1e300.");
  if (button(fmt::format("{}  Make this view Home", icon::kHome), -FLT_MIN))
    workspace.document.set_home(TimedView::of(workspace.scene()));

  heading("Bookmarks");
  if (main_button(fmt::format("{}  Bookmark this view", icon::kPlus))) add_bookmark(workspace);
  draw_bookmarks(context);
  ImGui::EndChild();
}

}  // namespace sky::ui
