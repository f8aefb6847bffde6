#pragma once

#include <span>
#include <string_view>

#include "sights/sight.hpp"

namespace sky {

/// A sort of sight that has a shape of its own. Scripts use the names, so those never change.
struct SightClass {
  Family family;
  std::string_view name;
  std::string_view title;
};

std::span<const SightClass> all_classes();

/// These throw InputError for an unknown name, and offer the nearest.
const SightClass& class_named(std::string_view name);
Family family_named(std::string_view name);

}  // namespace sky
