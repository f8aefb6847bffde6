#pragma once

namespace sky {

/// How a live wallpaper or a screensaver moves.
enum class LiveMotion { kDrift, kTurn, kAutopilot, kStill };

/// The flags of the commands, in the same order.
inline constexpr const char* kLiveMotionFlags[] = {"--drift", "--turn", "--autopilot", "--still"};

}  // namespace sky
