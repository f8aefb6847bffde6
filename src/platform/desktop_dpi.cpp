#include "platform/desktop_dpi.hpp"

#include <SDL.h>

#include <memory>
#include <sstream>
#include <string>

namespace sky {
namespace {

/// Xlib is loaded at run time, as SDL loads it, so that the program also starts on systems without it.
std::string x_resources() {
  const std::unique_ptr<void, void (*)(void*)> xlib(SDL_LoadObject("libX11.so.6"), SDL_UnloadObject);
  if (!xlib) return {};
  const auto find = [&](const char* name) { return SDL_LoadFunction(xlib.get(), name); };
  const auto open = reinterpret_cast<void* (*)(const char*)>(find("XOpenDisplay"));
  const auto read = reinterpret_cast<char* (*)(void*)>(find("XResourceManagerString"));
  const auto close = reinterpret_cast<int (*)(void*)>(find("XCloseDisplay"));
  if (open == nullptr || read == nullptr || close == nullptr) return {};
  const std::unique_ptr<void, int (*)(void*)> display(open(nullptr), close);
  const char* resources = display ? read(display.get()) : nullptr;
  return resources != nullptr ? resources : "";
}

}  // namespace

std::optional<double> desktop_dpi() {
  constexpr std::string_view kKey = "Xft.dpi:";
  if (std::string_view(SDL_GetCurrentVideoDriver()) != "x11") return std::nullopt;
  std::istringstream lines(x_resources());
  for (std::string line; std::getline(lines, line);) {
    double dots = 0;
    if (line.starts_with(kKey) && std::istringstream(line.substr(kKey.size())) >> dots && dots > 0)
      return dots;
  }
  return std::nullopt;
}

}  // namespace sky
