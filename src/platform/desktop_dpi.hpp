#pragma once

#include <optional>

namespace sky {

/// The dpi that the user has chosen for an X11 desktop, from the resource Xft.dpi. SDL must be running.
std::optional<double> desktop_dpi();

}  // namespace sky
