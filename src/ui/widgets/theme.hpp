// Colours, spacing and icons.
#pragma once

#include <imgui.h>

#include <glm/vec2.hpp>

namespace sky::ui {

inline constexpr ImU32 kAccent = IM_COL32(96, 178, 255, 255);
inline constexpr ImU32 kAccentFill = IM_COL32(70, 140, 225, 120);
inline constexpr ImU32 kWarning = IM_COL32(255, 176, 120, 255);

void apply_theme(float scale);

/// Lengths in the panels are multiples of the font's height, so they follow the interface's scale.
inline float em(float count = 1) { return count * ImGui::GetFontSize(); }
inline ImVec2 to_imgui(glm::vec2 point) { return {point.x, point.y}; }
inline glm::vec2 to_glm(ImVec2 point) { return {point.x, point.y}; }

/// Font Awesome 4. `kAll` tells the font which to load.
namespace icon {
inline constexpr const char* kMenu = "\uf0c9";
inline constexpr const char* kUndo = "\uf0e2";
inline constexpr const char* kRedo = "\uf01e";
inline constexpr const char* kMagic = "\uf0d0";
inline constexpr const char* kShuffle = "\uf074";
inline constexpr const char* kHome = "\uf015";
inline constexpr const char* kPlay = "\uf04b";
inline constexpr const char* kPause = "\uf04c";
inline constexpr const char* kPlane = "\uf1d8";
inline constexpr const char* kCamera = "\uf030";
inline constexpr const char* kGear = "\uf013";
inline constexpr const char* kHelp = "\uf128";
inline constexpr const char* kShown = "\uf06e";
inline constexpr const char* kHidden = "\uf070";
inline constexpr const char* kSolo = "\uf192";
inline constexpr const char* kPlus = "\uf067";
inline constexpr const char* kCopy = "\uf24d";
inline constexpr const char* kTrash = "\uf014";
inline constexpr const char* kUp = "\uf062";
inline constexpr const char* kDown = "\uf063";
inline constexpr const char* kClose = "\uf00d";
inline constexpr const char* kFolder = "\uf07b";
inline constexpr const char* kFile = "\uf016";
inline constexpr const char* kPicture = "\uf03e";
inline constexpr const char* kSidebar = "\uf1de";
inline constexpr const char* kCaution = "\uf071";
inline constexpr const char* kRocket = "\uf135";
inline constexpr const char* kCompass = "\uf14e";
inline constexpr const char* kLock = "\uf023";
inline constexpr const char* kMove = "\uf047";
inline constexpr const char* kGrid = "\uf00a";
inline constexpr const char* kBack = "\uf053";
inline constexpr const char* kForward = "\uf054";
inline constexpr const char* kGlobe = "\uf0ac";
inline constexpr const char* kSun = "\uf185";
inline constexpr const char* kSearch = "\uf002";
inline constexpr const char* kFold = "\uf106";
inline constexpr const char* kUnfold = "\uf107";
inline constexpr const char* kAll[] = {
    kSearch, kSun,   kLock,    kMove,    kGrid,    kBack, kForward, kRocket, kCompass, kMenu,
    kUndo,   kRedo,  kMagic,   kShuffle, kHome,    kPlay, kPause,   kPlane,  kCamera,  kGear,
    kHelp,   kShown, kHidden,  kSolo,    kPlus,    kCopy, kTrash,   kUp,     kDown,    kClose,
    kFolder, kFile,  kPicture, kSidebar, kCaution, kFold, kUnfold,  kGlobe};
}  // namespace icon

}  // namespace sky::ui
