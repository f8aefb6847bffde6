#include "storage/user_folders.hpp"

#include "storage/windows/win32.hpp"

// These need windows.h first.
#include <knownfolders.h>
#include <shlobj.h>

namespace sky {
namespace {

Path known_folder(const KNOWNFOLDERID& id) {
  wchar_t* text = nullptr;
  const bool found = SUCCEEDED(SHGetKnownFolderPath(id, KF_FLAG_DONT_VERIFY, nullptr, &text));
  const std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owner(text, &CoTaskMemFree);
  return found ? Path(text) : std::filesystem::temp_directory_path();
}

}  // namespace

Path home_folder() { return known_folder(FOLDERID_Profile); }
Path settings_folder() { return known_folder(FOLDERID_RoamingAppData) / "Starfield"; }
Path state_folder() { return known_folder(FOLDERID_LocalAppData) / "Starfield"; }
Path pictures_folder() { return known_folder(FOLDERID_Pictures); }
Path fallback_font() { return known_folder(FOLDERID_Fonts) / "msyh.ttc"; }

std::vector<Path> drives() {
  std::vector<Path> roots;
  for (char letter = 'A'; letter <= 'Z'; ++letter) {
    if ((GetLogicalDrives() >> (letter - 'A') & 1) != 0) roots.emplace_back(std::string{letter, ':', '\\'});
  }
  return roots;
}

}  // namespace sky
