#pragma once

#include <optional>

namespace sky {

/// The dots an inch that the user has chosen for an X11 desktop, as Xft.dpi. SDL must be running.
std::optional<double> desktop_dpi();

}  // namespace sky
