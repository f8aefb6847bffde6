// Everything that a key can do. The keyboard, the toolbar and the help all work from this one table.
#pragma once

#include <span>
#include <string>

namespace sky::ui {

enum class Command {
  kHome,
  kBack,
  kForward,
  kNewSeed,
  kSurprise,
  kVariations,
  kFind,
  kNextSight,
  kOrbit,
  kLand,
  kAutopilot,
  kLabels,
  kDrift,
  kPause,
  kSlower,
  kFaster,
  kEarlier,
  kLater,
  kBookmark,
  kPanels,
  kFullScreen,
  kScreenshot,
  kWallpaper,
  kHelp,
  kCheck,
  kOpen,
  kUnsavedWork,
  kSave,
  kSaveAs,
  kUndo,
  kRedo,
  kCopy,
  kCopyLink,
  kPaste,
  kSearch,
  kNextPanel,
  kRename,
  kDuplicate,
  kCopyLayer,
  kRemove,
  kQuit,
};

struct CommandInfo {  // NOLINT(clang-analyzer-optin.performance.Padding): this order reads best in the table.
  Command command;
  const char* keys;  ///< Modifiers, then SDL's name for the key.
  const char* label;
  bool while_typing = false;  ///< It works even in a text field or a dialog.
};

/// In the order of the enumerators.
inline constexpr CommandInfo kCommands[] = {
    {Command::kHome, "Home", "Return to the start"},
    {Command::kBack, "Alt+Left", "Back to the last view"},
    {Command::kForward, "Alt+Right", "Forward"},
    {Command::kNewSeed, "R", "Roll a new seed"},
    {Command::kSurprise, "Shift+R", "Surprise me with a new scene"},
    {Command::kVariations, "V", "Variations of this scene"},
    {Command::kFind, "F3", "Find a world or a sight", true},
    {Command::kNextSight, "N", "Fly to the next sight"},
    {Command::kOrbit, "O", "Orbit this body, or leave it"},
    {Command::kLand, "G", "Land, or go to another site"},
    {Command::kAutopilot, "Shift+Space", "Autopilot"},
    {Command::kLabels, "L", "Name sights and map stars"},
    {Command::kDrift, "Space", "Drift"},
    {Command::kPause, "P", "Pause time"},
    {Command::kSlower, "[", "Slow time down"},
    {Command::kFaster, "]", "Speed time up"},
    {Command::kEarlier, ",", "Step back in time"},
    {Command::kLater, ".", "Step on in time"},
    {Command::kBookmark, "B", "Bookmark this view"},
    {Command::kPanels, "Tab", "Hide or show the panels"},
    {Command::kFullScreen, "F11", "Full screen", true},
    {Command::kScreenshot, "F12", "Save a screenshot", true},
    {Command::kWallpaper, "Shift+F12", "Set as wallpaper"},
    {Command::kHelp, "F1", "Controls", true},
    {Command::kCheck, "Shift+F1", "Check the graphics…"},
    {Command::kOpen, "Ctrl+O", "Open…", true},
    {Command::kUnsavedWork, "Ctrl+Shift+O", "Unsaved work…"},
    {Command::kSave, "Ctrl+S", "Save", true},
    {Command::kSaveAs, "Ctrl+Shift+S", "Save as…", true},
    {Command::kUndo, "Ctrl+Z", "Undo"},
    {Command::kRedo, "Ctrl+Shift+Z", "Redo"},
    {Command::kCopy, "Ctrl+C", "Copy the scene as text"},
    {Command::kCopyLink, "Ctrl+K", "Copy a link to this view"},
    {Command::kPaste, "Ctrl+V", "Paste a link, scene or layer"},
    {Command::kSearch, "Ctrl+F", "Search all parameters", true},
    {Command::kNextPanel, "F6", "Keyboard to the next panel", true},
    {Command::kRename, "F2", "Rename the layer"},
    {Command::kDuplicate, "Ctrl+D", "Duplicate the layer"},
    {Command::kCopyLayer, "Ctrl+Shift+C", "Copy the layer"},
    {Command::kRemove, "Delete", "Remove the layer"},
    {Command::kQuit, "Ctrl+Q", "Quit", true},
};

inline const CommandInfo& info(Command command) { return kCommands[size_t(command)]; }

}  // namespace sky::ui
