#include "ui/widgets/curve_editor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/geometric.hpp>

#include "scene/limits.hpp"
#include "ui/widgets/widgets.hpp"

namespace sky::ui {
namespace {

struct Graph {
  glm::vec2 origin;
  glm::vec2 size;
  double span;

  glm::vec2 to_screen(glm::dvec2 point) const { return origin + glm::vec2(point.x / span, -point.y) * size; }
  /// Converts a mouse position to a point of the curve, with x rounded to whole units and y to hundredths.
  glm::dvec2 to_curve(glm::vec2 mouse) const {
    const glm::dvec2 share = (mouse - origin) / size;
    return {std::round(std::clamp(share.x, 0.0, 1.0) * span),
            std::round(std::clamp(-share.y, 0.0, 1.0) * 100) / 100};
  }
};

std::optional<size_t> point_near(const Curve& curve, const Graph& graph, glm::vec2 mouse) {
  const auto distance = [&](glm::dvec2 point) { return glm::distance(graph.to_screen(point), mouse); };
  const auto nearest = std::min_element(curve.begin(), curve.end(), [&](auto first, auto second) {
    return distance(first) < distance(second);
  });
  return distance(*nearest) < em(0.6F) ? std::optional(size_t(nearest - curve.begin())) : std::nullopt;
}

void draw_graph(const Curve& curve, const Graph& graph, std::optional<size_t> lit) {
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  draw.AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ImGui::GetColorU32(ImGuiCol_FrameBg),
                     ImGui::GetStyle().FrameRounding);
  const auto line = [&](glm::dvec2 from, glm::dvec2 to, ImU32 color, float width) {
    draw.AddLine(to_imgui(graph.to_screen(from)), to_imgui(graph.to_screen(to)), color, width);
  };
  for (const double level : {0.0, 0.5, 1.0})
    line({0, level}, {graph.span, level}, ImGui::GetColorU32(ImGuiCol_Separator), 1);
  Curve whole = curve;
  whole.insert(whole.begin(), {0, curve.front().y});
  whole.insert(whole.end(), {{curve.back().x, 0}, {graph.span, 0}});
  for (size_t index = 1; index < whole.size(); ++index)
    line(whole[index - 1], whole[index], kAccent, em(0.12F));
  for (size_t index = 0; index < curve.size(); ++index) {
    draw.AddCircleFilled(to_imgui(graph.to_screen(curve[index])), em(index == lit ? 0.36F : 0.26F),
                         ImGui::GetColorU32(ImGuiCol_Text));
  }
  const std::string label = lit ? fmt::format("takes {:g} at distance {:g}", curve[*lit].y, curve[*lit].x)
                                : fmt::format("keeps neighbours away, out to {:g}", graph.span);
  draw.AddText({graph.origin.x + graph.size.x - ImGui::CalcTextSize(label.c_str()).x,
                graph.origin.y - graph.size.y - em(1.4F)},
               ImGui::GetColorU32(ImGuiCol_TextDisabled), label.c_str());
}

}  // namespace

void curve_editor(Curve& curve, const Range& range) {
  static std::optional<size_t> held;
  // The graph's scale is fixed during a drag, so that the point stays under the pointer.
  static double span = 0;
  const glm::vec2 size(std::max(ImGui::GetContentRegionAvail().x, em(2)), em(9));
  ImGui::InvisibleButton("curve", to_imgui(size));
  list_control({"slider", "Curve"});
  if (!ImGui::IsItemActive() || held >= curve.size()) held.reset();
  if (!held) span = std::min(std::ceil(curve.back().x * 1.25 / 20 + 0.01) * 20, range.max);
  const float margin = em(0.6F);
  const Graph graph{{ImGui::GetItemRectMin().x + margin, ImGui::GetItemRectMax().y - margin},
                    size - 2 * margin - glm::vec2(0, em(1.1F)),
                    span};
  const glm::vec2 mouse = to_glm(ImGui::GetMousePos());
  std::optional<size_t> near = ImGui::IsItemHovered() ? point_near(curve, graph, mouse) : std::nullopt;

  if (ImGui::IsItemActivated()) {
    held = near;
    if (!held && curve.size() < limits::kCurvePoints) {
      const glm::dvec2 point = graph.to_curve(mouse);
      const auto after =
          std::find_if(curve.begin(), curve.end(), [&](glm::dvec2 other) { return other.x > point.x; });
      held = size_t(after - curve.begin());
      curve.insert(after, point);
    }
  } else if (held && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 2)) {
    const glm::dvec2 point = graph.to_curve(mouse);
    curve[*held] = {std::clamp(point.x, *held > 0 ? curve[*held - 1].x : range.min,
                               *held + 1 < curve.size() ? curve[*held + 1].x : range.max),
                    point.y};
  } else if (near && !held && curve.size() > 1 && ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
    curve.erase(curve.begin() + ptrdiff_t(*near));
    near.reset();
  }
  draw_graph(curve, graph, held ? held : near);
  note("Drag a point, click to add one, right-click to remove one.");
}

}  // namespace sky::ui
