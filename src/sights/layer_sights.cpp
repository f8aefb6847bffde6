#include "sights/layer_sights.hpp"

// The register of sights.
#include "sights/kinds/cluster.hpp"
#include "sights/kinds/galaxy.hpp"
#include "sights/kinds/planet.hpp"
#include "sights/kinds/shell.hpp"
#include "sights/kinds/system.hpp"

namespace sky {

std::vector<Sight> sights_of(const Layer& layer, const Vantage& vantage, const Search& search) {
  std::vector<Sight> sights;
  std::visit(
      [&](const auto& own) {
        if constexpr (requires { own.scatter; }) find_sights(own, vantage, search, sights);
      },
      layer.settings);
  return sights;
}

Description describe(const Layer& layer, const Sight& sight) {
  return std::visit(
      [&](const auto& own) {
        if constexpr (requires { own.scatter; }) return describe_sight(own, sight);
        return Description{};
      },
      layer.settings);
}

SinglePlacing single_placing_of(const Layer& layer, const Sight& sight) {
  return std::visit(
      [&](const auto& own) {
        if constexpr (requires { own.scatter; }) return single_placing(own, sight);
        return SinglePlacing{};
      },
      layer.settings);
}

bool has_bodies(const Layer& layer) {
  return std::visit(
      [](const auto& own) {
        return requires { body_share(own, Sight()); };
      },
      layer.settings);
}

double body_radius(const Layer& layer, const Sight& sight) {
  return std::visit(
      [&](const auto& own) {
        if constexpr (requires { body_share(own, sight); }) return body_share(own, sight) * sight.radius;
        return 0.0;
      },
      layer.settings);
}

}  // namespace sky
