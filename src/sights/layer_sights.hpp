// The sights of any layer. A type has them if its header declares `find_sights`, `describe_sight` and
// `single_placing`.
#pragma once

#include "scene/layer.hpp"
#include "sights/sight.hpp"

namespace sky {

/// Empty for a layer without sights.
std::vector<Sight> sights_of(const Layer& layer, const Vantage& vantage, const Search& search);
Description describe(const Layer& layer, const Sight& sight);
SinglePlacing single_placing_of(const Layer& layer, const Sight& sight);

/// Whether its sights are solid. Such a type declares `body_share`: the body's radius over the sight's.
bool has_bodies(const Layer& layer);
/// In view heights, or 0.
double body_radius(const Layer& layer, const Sight& sight);

}  // namespace sky
