#include "ui/panels/sight_card.hpp"

#include <fmt/format.h>

#include "catalogue/address.hpp"
#include "catalogue/family_tree.hpp"
#include "catalogue/main_sight.hpp"
#include "editor/exchange.hpp"
#include "editor/travel.hpp"
#include "editor/words/clock_words.hpp"
#include "editor/words/figure_words.hpp"
#include "ui/sharing.hpp"
#include "ui/widgets/control_list.hpp"
#include "ui/widgets/fonts.hpp"
#include "ui/widgets/widgets.hpp"
#include "visiting/in_view.hpp"

namespace sky::ui {
namespace {

constexpr float kFactIndent = 6.8F;  // In the heights of the font, as is the next.
constexpr float kCardWidth = 16;

/// Where a sight is in the scene's view, or in the sky of its camera. It is empty if it is not in that sky.
std::optional<BodyInView> place_of(const Scene& scene, const Landmark& sight) {
  const std::optional<Neighbourhood> around = Neighbourhood::around(scene);
  return around ? find_in_sky(scene, *around, sight)
                : BodyInView{"", sight.centre_in(scene), sight.radius_in(scene)};
}

/// Rings a sight, and returns the ring's radius in the window.
float ring_sight(const BodyInView& seen, const Viewport& viewport, ImU32 color) {
  const float radius = float(seen.radius * viewport.size.y) + em(0.6F);
  draw_ring(viewport.to_window(seen.centre), radius, color);
  return radius;
}

void draw_address(Workspace& workspace, const std::string& address) {
  ImGui::AlignTextToFramePadding();
  ImGui::TextDisabled("Address");
  ImGui::SameLine(em(kFactIndent));
  text(fitted(address, em(kCardWidth - kFactIndent) - ImGui::GetFrameHeight(), true));
  ImGui::SameLine(0, em(0.2F));
  if (!icon_button(icon::kCopy, "Copy the address\nPlaces finds it, and commands take it after --at."))
    return;
  ImGui::SetClipboardText(address.c_str());
  workspace.notices.post("Copied the address");
}

/// Lists a sun's planets, belt and comets, a planet's moons, or a belt's largest rocks. The one under the
/// pointer is ringed on the sky.
void draw_satellites(Workspace& workspace, const Scene& scene, const Landmark& sight,
                     const Viewport& viewport) {
  const bool is_belt = sight.description.class_name == "belt";
  if (sight.family != Family::kSun && sight.family != Family::kPlanet && !is_belt) return;
  const size_t most = is_belt ? 5 : Systems::kMostPlanets + 3;
  const std::vector<Landmark> satellites = children_of(scene, sight, most);
  if (satellites.empty()) return;
  ImGui::Separator();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const Landmark& satellite : satellites) {
    if (link_row(satellite.name, satellite.description.title, em(kCardWidth)))
      workspace.observer.fly_to(satellite);
    const std::optional<BodyInView> seen = ImGui::IsItemHovered() ? place_of(scene, satellite) : std::nullopt;
    if (seen && seen->radius < 1) ring_sight(*seen, viewport, IM_COL32_WHITE);
  }
  ImGui::PopStyleVar();
  ImGui::Spacing();
}

/// Null if the view is at the sight already.
const char* flight_label(Workspace& workspace, const Landmark& sight) {
  if (workspace.observer.rests_on(subject_of(workspace.scene(), sight)))
    return view_with_children(workspace.scene(), sight) != sight.view ? "Show its planets" : nullptr;
  return workspace.observer.rests_on(system_of(workspace.scene(), sight)) ? "Fly to the sun" : "Fly there";
}

void draw_flight_buttons(Workspace& workspace, const Landmark& sight) {
  if (workspace.observer.moves_by_itself()) return;
  const Scene& scene = workspace.scene();
  bool is_first = true;
  const auto offer = [&](const std::string& label, const char* tip) {
    if (!std::exchange(is_first, false)) ImGui::SameLine(0, em(0.25F));
    const bool pressed = button(label);
    if (tip != nullptr) tooltip(tip);
    return pressed;
  };
  const bool is_body = can_be_visited(scene, sight);
  const bool is_here = is_body && scene.camera.used() && scene.camera.body == address_of(scene, sight);
  const bool has_landed = is_here && workspace.observer.is_on_ground();
  const char* flight = is_here ? nullptr : flight_label(workspace, sight);
  if (flight != nullptr && offer(fmt::format("{}  {}", icon::kRocket, flight), nullptr))
    workspace.observer.fly_to(sight);
  // A camera flies to another world as a camera anyway.
  const bool can_orbit =
      has_landed || (is_body && !is_here && (!scene.camera.used() || sight.family == Family::kSun));
  if (can_orbit && offer(fmt::format("{}  Orbit", icon::kGlobe),
                         "Be there: turn its globe, tilt to its horizon, and see its own sky."))
    workspace.observer.visit(sight);
  if (is_here && !has_landed && offer(fmt::format("{}  Leave orbit", icon::kGlobe), nullptr))
    workspace.observer.leave_orbit();
  if (can_land_on(scene, sight) &&
      offer(has_landed ? "Another site" : "Land", "Flies down to a scenic place, at a good hour.  (G)"))
    land_on(workspace, sight);
}

/// Says whether Sprite was pressed.
bool draw_ways_to_take_it(Context& context, const Landmark& sight) {
  const float gap = em(0.25F);
  const float width = (em(kCardWidth) - 2 * gap) / 3.2F;
  if (button("Keep", width)) keep_as_layer(context.workspace, sight);
  tooltip("Makes it a layer of its own, to move, resize and tune.");
  ImGui::SameLine(0, gap);
  const bool wants_sprite = button("Sprite", width);
  tooltip("Exports it alone on a clear ground: a still, one whole turn, or maps for a 3D globe.");
  ImGui::SameLine(0, gap);
  if (button("Copy link", 1.2F * width)) copy_link(context, &sight);
  tooltip("Copies one line of text that leads here.");
  return wants_sprite;
}

}  // namespace

void draw_ring(glm::vec2 centre, float radius, ImU32 color) {
  ImDrawList& draw = *ImGui::GetBackgroundDrawList();
  draw.AddCircle(to_imgui(centre), radius, IM_COL32(0, 0, 0, 150), 32, em(0.26F));
  draw.AddCircle(to_imgui(centre), radius, color, 32, em(0.11F));
}

void draw_facts(const std::vector<std::pair<std::string, std::string>>& facts) {
  for (const auto& [name, value] : facts) {
    ImGui::PushTextWrapPos(em(kFactIndent));
    ImGui::TextDisabled("%s", name.c_str());
    list_control({"text", name});
    ImGui::PopTextWrapPos();
    ImGui::SameLine(em(kFactIndent));
    ImGui::PushTextWrapPos(em(kCardWidth + 1));
    text(value);
    ImGui::PopTextWrapPos();
  }
}

bool SightCard::draw_heading(const Landmark& sight, bool hides_sight) {
  const bool folded = folded_.value_or(hides_sight);
  const float room = em(kCardWidth) - ImGui::GetFrameHeight();
  const float left = ImGui::GetCursorPosX();
  ImGui::BeginGroup();
  ImGui::PushTextWrapPos(left + room);
  ImGui::PushFont(Fonts::bold());
  text(sight.name);
  ImGui::PopFont();
  ImGui::PushStyleColor(ImGuiCol_Text, kAccent);
  text(sight.description.title);
  ImGui::PopStyleColor();
  ImGui::PopTextWrapPos();
  ImGui::EndGroup();
  ImGui::SameLine(left + room);
  if (folded ? icon_button(icon::kUnfold, "Show the details") : icon_button(icon::kFold, "Hide the details"))
    folded_ = !folded;
  return folded;
}

void SightCard::draw_details(const Landmark& sight, const Layer& layer) {
  const Description& description = sight.description;
  if (!description.rarity.empty()) {
    ImGui::PushStyleColor(ImGuiCol_Text, kWarning);
    draw_facts({{"Rare", description.rarity}});
    ImGui::PopStyleColor();
  }
  auto facts = description.facts;
  if (!layer.parts().in_universe) facts.emplace_back("Layer", fitted(layer.name, em(14)));
  if (!description.figures) return draw_facts(facts);
  const auto figures = figure_rows(*description.figures);
  draw_facts(figures);
  std::erase_if(facts, [&](const auto& fact) {
    return std::any_of(figures.begin(), figures.end(),
                       [&](const auto& row) { return row.first == fact.first; });
  });
  if (shows_more_) draw_facts(facts);
  if (link_row(shows_more_ ? "Less" : "More", "", em(kCardWidth))) shows_more_ = !shows_more_;
}

bool SightCard::draw_next_eclipse(const Scene& scene, const Landmark& sight) {
  constexpr double kSecondsToAskAgain = 1000;  // If there was none.
  const Landmark* known = forecast_ ? forecast_->sight.in(scene) : nullptr;
  if (!forecast_ || known == nullptr || known->id != sight.id || scene.time < forecast_->made_at ||
      scene.time >= (forecast_->next ? forecast_->next->time : forecast_->made_at + kSecondsToAskAgain))
    forecast_ = Forecast{HeldSight(scene, sight), scene.time, next_eclipse_to_watch(scene, sight)};
  if (!forecast_->next) return false;
  const Eclipse& next = *forecast_->next;
  const bool pressed = button(fmt::format("{}  See its next eclipse", icon::kSun), em(kCardWidth));
  tooltip(
      fmt::format("A {} eclipse, when the clock reads {}. This goes to the place and the time to watch it.",
                  next.kind_name(), clock_text(next.time)));
  return pressed;
}

bool SightCard::draw(Context& context, const Viewport& viewport, glm::vec2 corner, float free_width) {
  Workspace& workspace = context.workspace;
  constexpr double kLargestRinged = 0.12;
  const Landmark* focus = workspace.observer.navigator.focus(workspace.scene());
  if (focus == nullptr) return false;
  const Landmark sight = *focus;  // The card's buttons change the focus.
  const Scene scene = workspace.shown();
  const Layer& layer = scene.layers[sight.layer];
  // The card of a camera's own body, and that of its galaxy, stay wherever the camera looks.
  const bool stays =
      scene.camera.used() && (sight.family == Family::kGalaxy ||
                              (can_be_reached(layer) && address_of(scene, sight) == scene.camera.body));
  const std::optional<BodyInView> seen =
      stays ? BodyInView{.address = "", .radius = kFramedRadius} : place_of(scene, sight);
  if (!seen || (!scene.camera.used() && !has_visible_size(scene, sight)) ||
      !viewport.outline().contains(seen->centre, seen->radius))
    return false;

  // A card beside a sun would cover its planets.
  const bool has_planets = sight.family == Family::kSun && !scene.camera.used();
  const double extent = has_planets ? seen->radius * sight.site_radius / kFramedRadius : seen->radius;
  if (extent < kLargestRinged && !workspace.observer.moves_by_itself()) {
    const glm::vec2 place = viewport.to_window(seen->centre);
    const float ring = ring_sight(*seen, viewport, kAccent);
    const glm::vec2 pivot = glm::step(glm::vec2(free_width, ImGui::GetIO().DisplaySize.y) * 0.5F, place);
    begin_panel("sight", place + (1.0F - 2.0F * pivot) * (0.75F * ring + em(0.2F)), pivot, {0, 0},
                ImGuiWindowFlags_None);
  } else {
    begin_panel("sight", corner, {0, 0}, {0, 0}, ImGuiWindowFlags_None);
  }
  // A flight puts its sight in the middle of the free width, and the card must leave that in view.
  const bool is_crowded = corner.x + em(kCardWidth + 3) > free_width / 2;
  if (!draw_heading(sight, is_crowded && extent >= kLargestRinged)) {
    draw_details(sight, layer);
    if (can_be_reached(layer)) {
      draw_address(workspace, address_of(scene, sight));
      draw_satellites(workspace, scene, sight, viewport);
    }
  }
  bool wants_sprite = false;
  if (can_be_reached(layer)) {
    draw_flight_buttons(workspace, sight);
    if (!workspace.observer.moves_by_itself() && draw_next_eclipse(scene, sight))
      watch_eclipse(workspace, sight);
    // In a flight, these would slide under the pointer, into the place of the button that began it.
    if (!workspace.observer.moves_by_itself() || workspace.observer.camera.drifting())
      wants_sprite = draw_ways_to_take_it(context, sight);
  }
  ImGui::End();
  return wants_sprite;
}

}  // namespace sky::ui
