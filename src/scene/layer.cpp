#include "scene/layer.hpp"

#include "scene/names.hpp"

namespace sky {
namespace {

template <size_t... Index>
std::vector<Layer> one_of_each(std::index_sequence<Index...> /*indices*/) {
  static_assert((LayerType<std::variant_alternative_t<Index, LayerSettings>> && ...));
  return {Layer(LayerSettings(std::in_place_index<Index>))...};
}

}  // namespace

void Layer::declare(Parameters& parameters) {
  std::visit([&](auto& own) { own.declare(parameters); }, settings);
  mask.declare(parameters);
  parameters.group("Layer");
  parameters.add("visible", visible, "Whether the layer is drawn");
  parameters.add("opacity", opacity, {0, 1}, "Fades the whole layer");
  parameters.choice("blend", blend, {"normal", "add", "screen", "multiply"},
                    "How the layer combines with those behind it");
  parameters.add("parallax", parallax, {0, 4, "×"}, "Pan speed; below 1 looks far away, above 1 near");
  parameters.add("shift_x", shift_x, "Slides the layer to the right, as a pan of so many world units would");
  parameters.add("shift_y", shift_y, "The same, upward; its mask stays where it is");
  parameters.add("locked", locked, "Keeps variations from changing the layer");
  parameters.add("seed", seed, "Any text; it is mixed with the scene's seed");
  parameters.label({{"parallax", "Nearness"}, {"shift_x", "Shift right"}, {"shift_y", "Shift up"}});
}

std::string_view Layer::type() const {
  return std::visit([](const auto& own) { return own.kType; }, settings);
}

std::string_view Layer::summary() const {
  return std::visit([](const auto& own) { return own.kSummary; }, settings);
}

double Layer::work() const {
  return std::visit([](const auto& own) { return own.work(); }, settings);
}

Content Layer::content() const {
  return std::visit([](const auto& own) { return own.kContent; }, settings);
}

LayerParts Layer::parts() const {
  return std::visit([](const auto& own) { return own.parts(); }, settings);
}

bool Layer::scatters() const { return parts().clustering != nullptr || (scatter() != nullptr && !placed()); }

bool Layer::animated() const { return parts().animated || twinkles(); }

const Worlds* Layer::worlds() const {
  if (const auto* systems = as<Systems>()) return &systems->worlds;
  return as<Planets>() != nullptr ? &as<Planets>()->worlds : nullptr;
}

const std::vector<Layer>& layer_types() {
  static const auto types = one_of_each(std::make_index_sequence<std::variant_size_v<LayerSettings>>());
  return types;
}

Layer make_layer(std::string_view type) {
  std::vector<std::string_view> names;
  for (const Layer& layer : layer_types()) names.push_back(layer.type());
  return layer_types()[match_name(type, names, "layer type")];
}

}  // namespace sky
