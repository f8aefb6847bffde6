// How a user of this system gets the programs that Starfield may need.
#pragma once

namespace sky {

#ifdef _WIN32
inline constexpr const char* kHowToGetMesa = "put Mesa's opengl32.dll beside starfield.exe";
inline constexpr const char* kHowToGetFfmpeg = "put ffmpeg.exe beside starfield.exe or on the PATH";
#else
inline constexpr const char* kHowToGetMesa = "install Mesa with `sudo apt install libgl1-mesa-dri libegl1`";
inline constexpr const char* kHowToGetFfmpeg = "get it with `sudo apt install ffmpeg`";
#endif

inline constexpr const char* kNoDisplay =
    "there is no display to open a window on; run this from a desktop, or make a picture with `starfield "
    "render -o sky.png`";
inline constexpr const char* kExrNeedsDesktop =
    "EXR needs the desktop program; a PNG with 16 bits works here";
inline constexpr const char* kVideoNeedsDesktop =
    "video and GIF need the desktop program; PNG frames and sheets work here, and so do sprites as WebP";

}  // namespace sky
