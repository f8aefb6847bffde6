#pragma once

#include "platform/live/desktop.hpp"

namespace sky {

/// Both throw Failure if there is no such display.
DesktopStage open_x11_stage(bool wants_stills, bool over_icons);
DesktopStage open_wayland_stage(bool wants_stills);

}  // namespace sky
