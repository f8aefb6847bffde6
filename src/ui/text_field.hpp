#pragma once

#include <optional>
#include <string>

namespace sky::ui {

/// Shows `current`, and gives the new text once the user has finished typing it. Esc takes the typing back.
std::optional<std::string> text_field(const char* label, const std::string& current);

}  // namespace sky::ui
