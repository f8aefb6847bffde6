// One function for each layer type whose content is sights. Each is defined in that kind's *_kind.cpp.
#pragma once

#include "sights/sight_kind.hpp"

namespace sky {

std::unique_ptr<SightKind> make_kind(const Galaxies& settings);
std::unique_ptr<SightKind> make_kind(const Clusters& settings);
std::unique_ptr<SightKind> make_kind(const Shells& settings);
std::unique_ptr<SightKind> make_kind(const Systems& settings);
std::unique_ptr<SightKind> make_kind(const Planets& settings);
std::unique_ptr<SightKind> make_kind(const BlackHoles& settings);
std::unique_ptr<SightKind> make_kind(const Pictures& settings);

}  // namespace sky
