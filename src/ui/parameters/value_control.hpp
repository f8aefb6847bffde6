#pragma once

#include "ui/context.hpp"

namespace sky::ui {

/// Draws the control that suits a parameter. It either changes `value`, or gives what the user typed.
std::optional<std::string> value_control(Context& context, const Parameter& parameter, Value& value);

}  // namespace sky::ui
