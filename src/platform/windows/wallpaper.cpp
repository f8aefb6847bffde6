#include "platform/wallpaper.hpp"

#include "storage/windows/win32.hpp"

namespace sky {

WallpaperAnswer set_desktop_wallpaper(const Path& picture) {
  std::wstring path = Path(picture).make_preferred().native();
  return SystemParametersInfoW(SPI_SETDESKWALLPAPER, 0, path.data(), SPIF_UPDATEINIFILE | SPIF_SENDCHANGE) !=
                 0
             ? WallpaperAnswer::kSet
             : WallpaperAnswer::kRefused;
}

}  // namespace sky
