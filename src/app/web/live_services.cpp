// A page can be neither a wallpaper nor a screensaver.
#include "app/live_services.hpp"

namespace sky {

ui::LiveServices live_services() { return {}; }

}  // namespace sky
