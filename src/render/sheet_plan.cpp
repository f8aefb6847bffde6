#include "render/sheet_plan.hpp"

namespace sky {
namespace {

bool shows(const Layer& layer) { return layer.visible && layer.opacity > 0; }

/// A sheet that holds only the part of `layer` that `pass` draws. The blend modes normal and add both give a
/// normal sheet, because the pass draws an added layer with no opacity. The two can thus share a sheet.
PlannedSheet sheet_for(Pass& pass, const Layer& layer, PassTraits traits) {
  const bool plain = layer.blend == Blend::kNormal || layer.blend == Blend::kAdd;
  traits.only_adds = traits.only_adds && plain;
  if (layer.blend != Blend::kNormal) traits.reddening = 0;
  return {&pass, {&layer}, traits, plain ? Blend::kNormal : layer.blend};
}

bool can_join(const PlannedSheet& sheet, const PlannedSheet& part) {
  const auto stacks_plainly = [](const PlannedSheet& own) {
    return own.blend == Blend::kNormal && own.traits.reddening == 0;
  };
  return sheet.pass == part.pass && sheet.lenses.size() == part.lenses.size() && stacks_plainly(sheet) &&
         stacks_plainly(part) && sheet.pass->shares_sheet(sheet.layers, *part.layers.front());
}

/// Puts a part on the last sheet if it can join that, and otherwise on a new one. The order of additions does
/// not matter, so a part that only adds light may also skip back over sheets that only add light.
void place(std::vector<PlannedSheet>& plan, const PlannedSheet& part) {
  for (auto sheet = plan.rbegin(); sheet != plan.rend(); ++sheet) {
    if (can_join(*sheet, part)) {
      sheet->layers.push_back(part.layers.front());
      sheet->traits.only_adds &= part.traits.only_adds;
      sheet->traits.takes_starlight |= part.traits.takes_starlight;
      sheet->traits.needs_gl |= part.traits.needs_gl;
      return;
    }
    if (!sheet->traits.only_adds || !part.traits.only_adds) break;
  }
  plan.push_back(part);
}

std::vector<PlannedSheet> parts_of(const Frame& frame, const Layer& layer, const Passes& passes) {
  std::vector<PlannedSheet> parts;
  for (const auto& pass : passes) {
    const std::optional<PassTraits> traits = pass->traits(layer);
    if (!traits || !shows(layer)) continue;
    PlannedSheet& part = parts.emplace_back(sheet_for(*pass, layer, *traits));
    if (!part.traits.soft) continue;
    // The margin holds the texels around the frame that a coarse sheet is filtered from.
    part.lenses = frame.lenses_before(layer, frame.grid.rect().grown(frame.moving() ? 0.05 : 0));
    // The CPU path bends only the caches of a moving frame.
    part.traits.needs_gl |= !part.lenses.empty() && !frame.moving();
  }
  return parts;
}

/// The plan for exporting the layer `own` alone: first the backdrop, which is the broad and smooth parts of
/// the layers `behind`, and then the layer's own sheets.
std::vector<PlannedSheet> plan_apart(const Frame& frame, std::span<const Layer> behind, const Layer& own,
                                     const Passes& passes) {
  std::vector<PlannedSheet> own_parts = parts_of(frame, own, passes);
  if (own_parts.empty()) return {};
  if (own.blend == Blend::kMultiply) {
    // The layer is exported as it is, and whoever stacks the exported layers does the multiplying.
    for (PlannedSheet& part : own_parts) part.blend = Blend::kNormal;
    return own_parts;
  }
  std::vector<PlannedSheet> plan;
  for (const Layer& layer : behind) {
    for (const PlannedSheet& part : parts_of(frame, layer, passes)) {
      if (part.traits.backdrop) place(plan, part);
    }
  }
  own_parts.front().ends_backdrop = true;
  plan.insert(plan.end(), own_parts.begin(), own_parts.end());
  return plan;
}

}  // namespace

std::string PlannedSheet::name() const {
  if (layers.empty()) return "camera";
  std::string joined;
  for (const Layer* layer : layers) joined.append(joined.empty() ? "" : " + ").append(layer->name);
  return joined;
}

bool any_takes_starlight(SheetPlan plan) {
  return std::any_of(plan.begin(), plan.end(),
                     [](const auto& sheet) { return sheet.traits.takes_starlight; });
}

std::vector<PlannedSheet> plan_sheets(const Frame& frame, const Passes& passes) {
  const std::span<const Layer> layers = frame.scene.layers;
  if (const std::optional<size_t> only = frame.shot.only_layer) {
    // The backdrop is needed only because the tone map makes a layer look different over different light.
    // Linear output has no tone map, and the pixels of a palette simply cover what is behind them.
    const size_t behind = frame.shot.output == Output::kLinear || frame.scene.image.has_palette() ? 0 : *only;
    return plan_apart(frame, layers.first(behind), layers[*only], passes);
  }
  std::vector<PlannedSheet> plan;
  for (const Layer& layer : layers) {
    for (const PlannedSheet& part : parts_of(frame, layer, passes)) place(plan, part);
  }
  return plan;
}

}  // namespace sky
