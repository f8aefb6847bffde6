#pragma once

#include <optional>
#include <vector>

#include "formats/files.hpp"

namespace sky {

/// The web page around the viewer. There the program's files lie in memory, where the user cannot see them,
/// so they come and go through the browser.
class Browser {
 public:
  virtual ~Browser() = default;

  /// A new folder, for the files of one export.
  virtual Path new_folder() = 0;
  /// Gives the user all finished files in the folder that holds `path`, as a zip if there are several, and
  /// removes them. Returns the name of what is downloaded. Throws Failure.
  virtual std::string download(const Path& path) = 0;
  /// Opens the browser's dialog for choosing a file.
  virtual void ask_for_upload(const std::vector<std::string>& extensions) = 0;
  /// The file that was chosen, once it has arrived.
  virtual std::optional<Path> take_upload() = 0;
  /// Asks for the clipboard's text, which the page will hand to the viewer.
  virtual void ask_for_clipboard() = 0;
  /// The browser, and the graphics device behind it as far as it tells, for a bug report.
  virtual std::string description() = 0;
  /// How many frames a second the browser asks for, as the page has measured.
  virtual int refresh_rate() = 0;
  /// Whether the home folder will be there at the next visit, as far as is known.
  virtual bool keeps_files() = 0;
};

/// Null on the desktop.
Browser* browser();

/// In a browser, a message names a file that comes or goes without its folder, which the user knows nothing
/// of.
inline std::string without_browser_folders(std::string message) {
  if (browser() == nullptr) return message;
  for (const std::string_view root : {"/uploads/", "/downloads/"}) {
    const size_t start = message.find(root);
    const size_t end = start != std::string::npos ? message.find('/', start + root.size()) : start;
    if (end != std::string::npos) message.erase(start, end + 1 - start);
  }
  return message;
}

/// Call it when the file or folder `path` is complete. In a browser, that starts its download. The result
/// tells the user what has become of it.
inline std::string hand_over(const Path& path) {
  return browser() != nullptr ? "Downloaded " + browser()->download(path) : "Saved " + to_text(path);
}

}  // namespace sky
