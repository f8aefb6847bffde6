#pragma once

#include <imgui.h>

#include <optional>
#include <string>

namespace sky::ui {

/// Shows `current`, and gives the new text once the user has finished typing it. Esc takes the typing back.
std::optional<std::string> text_field(const char* label, const std::string& current);
/// True from when a field is sent the focus until it has returned its text.
bool is_being_typed_in(ImGuiID field);

}  // namespace sky::ui
