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

}  // namespace sky
