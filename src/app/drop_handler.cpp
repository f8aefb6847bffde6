#include "app/drop_handler.hpp"

#include "editor/exchange.hpp"

namespace sky {

bool DropHandler::handle(const SDL_Event& event, Workspace& workspace) {
  switch (event.type) {
    case SDL_DROPFILE: open_dropped(workspace, to_path(event.drop.file)); break;
    case SDL_DROPTEXT: text_.append(event.drop.file).append("\n"); break;
    case SDL_DROPCOMPLETE:
      if (!text_.empty()) paste(workspace, std::exchange(text_, {}), "the dropped text");
      break;
    default: return false;
  }
  SDL_free(event.drop.file);
  return true;
}

}  // namespace sky
