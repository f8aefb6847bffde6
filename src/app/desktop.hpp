#pragma once

#include <SDL.h>

#include "ui/context.hpp"

namespace sky {

ui::Desktop desktop_of(SDL_Window* window);

}  // namespace sky
