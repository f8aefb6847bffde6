#include "scene/layer.hpp"

#include "scene/names.hpp"

namespace sky {
namespace {

template <size_t... Index>
std::vector<Layer> one_of_each(std::index_sequence<Index...> /*indices*/) {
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

bool Layer::scatters() const {
  return std::visit(
             [](const auto& own) {
               return requires { own.clustering; };
             },
             settings) ||
         (scatter() != nullptr && !scatter()->single());
}

bool Layer::animated() const {
  const auto moves = [](const auto& own) {
    if constexpr (requires { own.animated(); }) return own.animated();
    return false;
  };
  return std::visit(moves, settings) || (look() != nullptr && look()->twinkle > 0);
}

bool Layer::diffuse() const {
  return std::visit(
      [](const auto& own) {
        return requires { own.kDiffuse; };
      },
      settings);
}

bool Layer::placed() const {
  return std::visit(
             [](const auto& own) {
               return requires { own.place; };
             },
             settings) ||
         (scatter() != nullptr && scatter()->single());
}

Placement* Layer::placement() {
  return std::visit(
      [](auto& own) -> Placement* {
        if constexpr (requires { own.place; }) return &own.place;
        if constexpr (requires { own.scatter; }) return own.scatter.single() ? &own.scatter.place : nullptr;
        return nullptr;
      },
      settings);
}

const StarLook* Layer::look() const {
  return std::visit(
      [](const auto& own) -> const StarLook* {
        if constexpr (requires { own.look; }) return &own.look;
        return nullptr;
      },
      settings);
}

const Glare* Layer::glare() const {
  return std::visit(
      [](const auto& own) -> const Glare* {
        if constexpr (requires { own.glare; }) return &own.glare;
        return nullptr;
      },
      settings);
}

const Scatter* Layer::scatter() const {
  return std::visit(
      [](const auto& own) -> const Scatter* {
        if constexpr (requires { own.scatter; }) return &own.scatter;
        return nullptr;
      },
      settings);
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
