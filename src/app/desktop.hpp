#pragma once

#include <SDL.h>

#include "ui/context.hpp"

namespace sky {

ui::DesktopServices desktop_services(SDL_Window* window, std::string link_prefix);

}  // namespace sky
