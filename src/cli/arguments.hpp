#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sky {

/// The command line as it was typed. Values stay text, so that they are read by the rules of scene files.
struct Arguments {
  using Text = std::optional<std::string>;

  std::string command;  ///< Empty for the viewer.
  Text scene, seed, x, y, zoom, roll, time, size, at, visit, land, site, eclipse, sun, look_at, closer, vary,
      vary_amount;
  std::vector<std::string> settings, only, kept;

  Text screenshot_dir;
  bool no_ui = false;
  bool full_screen = false;
  bool drift = false;
  bool hide_pointer = false;
  Text max_fps, drift_speed;

  Text window_id, processor, on_battery, every, speed;
  bool turn = false;
  bool still = false;
  bool as_stills = false;
  bool over_icons = false;
  bool at_login = false;
  bool detach = false;
  bool stop = false;
  bool status = false;
  bool register_screensaver = false;

  Text output, depth, quality, blending, projection, layout, format, field_of_view, screens;
  bool transparent = false;
  bool tileable = false;
  bool not_tileable = false;
  bool split_layers = false;

  bool descend = false;
  Text seconds, frames, fps, pan, zoom_rate, range, shutter;
  bool loop = false;
  bool tour = false;
  bool flow = false;
  bool autopilot = false;
  bool draft = false;

  Text count, family, class_name, within, find;
  std::vector<std::string> traits;
  bool in_view = false;
  bool addresses = false;
  bool names = false;
  bool lanes = false;

  Text light, phase, palette, colors, columns, sheet_for;
  bool maps = false;

  Text motion, last_frame, trace;
  bool json = false;
  bool markdown = false;
};

/// Empty once --help or --version has been answered. Throws InputError.
std::optional<Arguments> parse_arguments(const std::vector<std::string>& words);

}  // namespace sky
