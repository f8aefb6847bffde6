#pragma once

#include "scene/parameter.hpp"

namespace sky {

/// A parameter's unit as the panels word it. Declarations and the reference have a shorter name.
struct UnitWords {
  std::string_view brief;        ///< Beside the number on a slider.
  std::string_view explanation;  ///< A sentence for the tooltip. It is empty for a unit that needs none.
};

UnitWords unit_words(const Parameter& parameter);

}  // namespace sky
