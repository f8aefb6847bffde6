#include "cli/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include <CLI/CLI.hpp>

#include "scene/names.hpp"
#include "sights/traits.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

CLI::Option* add_text(CLI::App& app, const std::string& name, const std::string& kind, Arguments::Text& text,
                      const std::string& help) {
  return app
      .add_option_function<std::string>(
          name, [&text](const std::string& value) { text = value; }, help)
      ->type_name(kind)
      ->multi_option_policy(name[0] == '-' ? CLI::MultiOptionPolicy::TakeLast
                                           : CLI::MultiOptionPolicy::Throw);
}

void add_scene_flags(CLI::App& app, Arguments& to) {
  add_text(
      app, "SCENE", "", to.scene,
      "A scene file, a picture that Starfield wrote, a link, a preset's name, random, surprise or wonder");
  add_text(app, "--seed", "TEXT", to.seed, "Any text; each seed is a different sky");
  CLI::Option* x =
      add_text(app, "--x", "X", to.x, "Centre of the view: a decimal of any length, exponent allowed");
  CLI::Option* y = add_text(app, "--y", "Y", to.y, "The same, upward");
  CLI::Option* zoom = add_text(app, "--zoom", "Z", to.zoom, "Doublings, from -4000 to 4000");
  add_text(app, "--roll", "DEGREES", to.roll, "Turn the picture anticlockwise");
  add_text(app, "--at", "ADDRESS", to.at, "The view that frames this sight; `sights --json` lists addresses")
      ->excludes(x, y, zoom);
  CLI::Option* visit =
      add_text(app, "--visit", "ADDRESS", to.visit, "A camera in orbit above this sun, planet, moon or rock")
          ->excludes(x, y, zoom);
  CLI::Option* land =
      add_text(app, "--land", "ADDRESS", to.land, "A camera at a scenic site of this world, at a good hour")
          ->excludes(x, y, zoom, visit);
  add_text(app, "--site", "N", to.site, "Which of its sites (1)")->needs(land);
  add_text(app, "--eclipse", "ADDRESS", to.eclipse,
           "A camera where this planet's or moon's next eclipse is best seen")
      ->excludes(x, y, zoom, visit, land);
  add_text(app, "--sun", "DEGREES", to.sun, "Go on until the camera's setting sun stands this high");
  add_text(app, "--look-at", "ADDRESS", to.look_at, "Aim the camera at this body");
  add_text(app, "--closer", "DOUBLINGS", to.closer, "Zoom in from there; less than 0 zooms out");
  add_text(app, "--time", "SECONDS", to.time, "The clock that drives orbits, drift and twinkle");
  add_text(app, "--size", "WxH", to.size, "Size in pixels (1920x1080), or of the viewer's window");
  CLI::Option* vary = add_text(app, "--vary", "N", to.vary, "The Nth variation of the scene");
  add_text(app, "--vary-amount", "0..1", to.vary_amount, "How far it strays (0.35)")->needs(vary);
  app.add_option("--set", to.settings, "Change a parameter; repeatable")
      ->type_name("LAYER.KEY=VALUE")
      ->allow_extra_args(false);
  app.add_option("--keep", to.kept, "Make this sight a layer of its own, named kept; repeatable")
      ->type_name("ADDRESS")
      ->allow_extra_args(false);
  app.add_option("--only", to.only, "Show this layer and hide the rest; repeatable")
      ->type_name("LAYER")
      ->allow_extra_args(false);
}

void add_picture_flags(CLI::App& app, Arguments& to, const std::string& output_help) {
  add_text(app, "-o,--output", "FILE", to.output, output_help)->required();
  add_text(app, "--depth", "8|16", to.depth, "Bits a channel in a PNG (8)");
  add_text(app, "--quality", "1..100", to.quality, "For JPEG, WebP, GIF and video");
  app.add_flag("--transparent", to.transparent, "Leave empty space transparent");
  add_text(app, "--blending", "srgb|linear", to.blending,
           "What the engine blends transparent pictures in (srgb)");
}

void add_table_flags(CLI::App& app, Arguments& to) {
  app.add_flag("--json", to.json, "JSON in place of CSV");
  add_text(app, "-o,--output", "FILE", to.output, "A .csv or .json file in place of standard output");
}

void add_sprite_flags(CLI::App& app, Arguments& to) {
  app.get_option("--size")->description("Size in pixels, or one side of a square (512); for maps, 2048x1024");
  add_text(app, "-o,--output", "FILE", to.output, "A .png, .webp, .gif or .exr file; a folder for maps")
      ->required();
  CLI::Option* at = app.get_option("--at");
  add_text(app, "--class", "CLASS", to.class_name, "A sight of this class; `starfield classes` lists them")
      ->excludes(at);
  add_text(app, "--family", "FAMILY", to.family, "A sight of any class of this family, such as planet")
      ->excludes(at);
  add_text(app, "--count", "N", to.count, "So many different ones, in numbered files")->excludes(at);
  CLI::Option* frames =
      add_text(app, "--frames", "N", to.frames, "One whole turn: a PNG sheet with its JSON, or an animation");
  add_text(app, "--fps", "N", to.fps, "Frames a second (15)")->needs(frames);
  add_text(app, "--columns", "N", to.columns, "Frames in each row of a sheet")->needs(frames);
  add_text(app, "--sheet-for", "ENGINE", to.sheet_for,
           "The sheet's JSON for aseprite (the usual), phaser or pixi")
      ->needs(frames);
  add_text(app, "--light", "DEGREES", to.light, "Where the light comes from: 0 is the right, and 90 above");
  add_text(app, "--phase", "DEGREES", to.phase, "0 is full, 90 half, and 150 a thin crescent");
  CLI::Option* colors =
      add_text(app, "--colors", "N", to.colors, "Pixel art, in so many colours that suit it");
  CLI::Option* palette =
      add_text(app, "--palette", "PALETTE", to.palette, "Pixel art, in a built-in palette or that of a file")
          ->excludes(colors);
  app.add_flag("--maps", to.maps, "A planet's flat maps for a 3D engine")->excludes(frames, colors, palette);
  add_text(app, "--depth", "8|16", to.depth, "Bits a channel in a PNG (8)");
  add_text(app, "--blending", "srgb|linear", to.blending, "What the engine blends in (srgb)");
}

void add_player_flags(CLI::App& app, Arguments& to, const std::string& usual_fps,
                      const std::string& usual_share) {
  app.remove_option(app.get_option("--size"));
  CLI::Option* drift = app.add_flag("--drift", to.drift, "Wander slowly around the view");
  CLI::Option* turn =
      app.add_flag("--turn", to.turn, "Keep the view while worlds turn; with none in view, the sky turns")
          ->excludes(drift);
  CLI::Option* autopilot =
      app.add_flag("--autopilot", to.autopilot, "Fly from sight to sight")->excludes(drift, turn);
  app.add_flag("--still", to.still, "Do not move at all")->excludes(drift, turn, autopilot);
  add_text(app, "--speed", "X", to.speed, "Times the usual speed, from 0.05 to 20");
  add_text(app, "--max-fps", "N", to.max_fps, "Draw at most so many frames a second (" + usual_fps + ")");
  add_text(app, "--cpu", "PERCENT", to.processor,
           "Of one core; it slows down to stay within that (" + usual_share + ")");
  add_text(app, "--on-battery", "slow|rest|run", to.on_battery, "What it does on battery (slow)");
}

void add_desktop_flags(CLI::App& app, Arguments& to) {
  add_player_flags(app, to, "20", "8");
  app.add_flag("--as-stills", to.as_stills, "Renew a still from time to time, as on GNOME");
  add_text(app, "--every", "MINUTES", to.every, "How often a still is renewed (15)");
  app.add_flag("--over-icons", to.over_icons, "On X11, cover a desktop's icons if it cannot get behind them");
  app.add_flag("--at-login", to.at_login, "Also start it at each login");
  app.add_flag("--detach", to.detach, "Return once it runs, and leave it running");
  CLI::Option* stop = app.add_flag("--stop", to.stop, "Stop it, at login too, and bring back what was there");
  app.add_flag("--status", to.status, "Say what it is doing, with a link to what it shows")->excludes(stop);
}

void add_screensaver_flags(CLI::App& app, Arguments& to) {
  add_player_flags(app, to, "30", "100");
  add_text(app, "--window-id", "ID", to.window_id, "Draw in this window, and not over all screens");
  app.add_flag("--root")->description("As XScreenSaver asks; the window is then that of XSCREENSAVER_WINDOW");
  app.add_flag("--register", to.register_screensaver, "Add it to XScreenSaver's list");
}

void add_commands(CLI::App& app, Arguments& to) {
  const auto command = [&](const std::string& name, const std::string& help,
                           const std::string& example) -> CLI::App& {
    return *app.add_subcommand(name, help)
                ->group("Commands")
                ->footer("Example:\n  starfield " + name + " " + example);
  };
  const auto scene_command = [&](const std::string& name, const std::string& help,
                                 const std::string& example) -> CLI::App& {
    CLI::App& made = command(name, help, example);
    add_scene_flags(made, to);
    return made;
  };

  CLI::App& render = scene_command("render", "Make a still picture, with no display",
                                   "emission --size 3840x2160 -o wallpaper.png");
  add_picture_flags(render, to, "A .png, .jpg, .webp or .exr file; a folder for a cube or split layers");
  CLI::Option* tileable = render.add_flag("--tileable", to.tileable, "Repeat on both axes with no seam");
  render
      .add_flag("--no-tileable", to.not_tileable, "Take only the scene from a tile's PNG, not its settings")
      ->excludes(tileable);
  render.add_flag("--split-layers", to.split_layers, "One transparent PNG for each layer, and layers.json");
  add_text(render, "--projection", "KIND", to.projection,
           "flat, or the whole sphere as a panorama or a cube");
  add_text(render, "--layout", "cross|strip", to.layout, "A cube in one file, in place of a folder of six");
  add_text(render, "--fov", "DEGREES", to.field_of_view,
           "How much of the sphere the flat view's height stands for (60)");
  add_text(render, "--format", "FORMAT", to.format,
           "png, exr, jpg or webp, for the pictures in a folder (png)");

  add_text(render, "--screens", "WxH+X+Y,...", to.screens,
           "One picture across these screens, as a folder of their parts")
      ->excludes("--size", "--tileable", "--split-layers", "--projection");

  CLI::App& animate = scene_command("animate", "Make a film", "--zoom-rate 0.5 --frames 300 -o dive.mp4");
  add_picture_flags(animate, to,
                    "An .mp4, .webm, .mov, .gif or .webp file, or frames such as frames/%04d.png");
  animate.get_option("--depth")->type_name("8|10|16")->description(
      "Bits a channel: 10 in MP4 or WebM, 16 in PNG (8)");
  add_text(animate, "--seconds", "S", to.seconds,
           "Length of the film (5; a tour's own pace; 60 of autopilot)")
      ->excludes(add_text(animate, "--frames", "N", to.frames, "The same, in frames"));
  add_text(animate, "--fps", "N", to.fps, "Frames a second (30)");
  CLI::Option* pan = add_text(animate, "--pan", "DX,DY", to.pan, "View heights a second");
  CLI::Option* zoom_rate = add_text(animate, "--zoom-rate", "R", to.zoom_rate, "Doublings a second");
  CLI::Option* tour =
      animate.add_flag("--tour", to.tour, "Fly through the scene's bookmarks")->excludes(pan, zoom_rate);
  animate.add_flag("--flow", to.flow, "Pass through the bookmarks that have no hold, without stopping")
      ->needs(tour);
  CLI::Option* loop = animate.add_flag("--loop", to.loop, "The last frame leads into the first");
  CLI::Option* autopilot = animate.add_flag("--autopilot", to.autopilot, "Fly from sight to sight")
                               ->excludes(pan, zoom_rate, tour, loop);
  animate.add_flag("--descend", to.descend, "With --land: from the whole world down to the site")
      ->excludes(pan, zoom_rate, tour, loop, autopilot);
  add_text(animate, "--shutter", "0..1", to.shutter,
           "Draw fast stars out, over this share of a frame's time");
  animate.add_flag("--draft", to.draft, "The viewer's moving quality, which is far faster");
  add_text(animate, "--range", "A:B", to.range, "Only the frames from A up to, and not including, B");

  add_sprite_flags(scene_command("sprite", "Make one planet, sun or other sight alone, for a game",
                                 "--class temperate --size 64 --colors 12 --frames 32 -o planet.png"),
                   to);

  add_desktop_flags(
      scene_command("desktop", "Show the sky as a live wallpaper", "home-world --turn --detach"), to);
  add_screensaver_flags(scene_command("screensaver", "Show the sky as a screensaver", "voyage --autopilot"),
                        to);

  CLI::App& stars = scene_command("stars", "List the stars in view", "fractal --zoom 1000 > stars.csv");
  stars.add_flag("--addresses", to.addresses, "Add a column with the address of each star's sun");
  add_table_flags(stars, to);
  CLI::App& map = scene_command("map", "List a whole star map", "star-map --set map.rule=loose --json");
  map.add_flag("--names", to.names, "Add a column with each star's name");
  map.add_flag("--lanes", to.lanes, "List the lanes; with --names, the whole map in one JSON object");
  add_table_flags(map, to);
  CLI::App& sights = scene_command("sights", "List the nearest galaxies, suns and other sights",
                                   "cosmos --family moon --count 5 --json");
  add_text(sights, "--count", "N", to.count, "How many to list (20, or all that are in view)");
  add_text(sights, "--family", "FAMILY", to.family,
           "Only a galaxy, cluster, nebula, black-hole, sun, planet, moon, asteroid or comet");
  add_text(sights, "--class", "CLASS", to.class_name,
           "Only sights of this class; `starfield classes` lists them");
  sights
      .add_option("--with", to.traits,
                  fmt::format("Only worlds with this trait; repeatable: {}", fmt::join(kTraitNames, ", ")))
      ->type_name("TRAIT")
      ->allow_extra_args(false);
  add_text(sights, "--find", "WORDS", to.find,
           "Only what these plain words describe, such as \"ringed earth\"")
      ->excludes("--family", "--class");
  add_text(sights, "--within", "ADDRESS", to.within, "That sight's children, in place of the nearest sights");
  sights.add_flag("--in-view", to.in_view, "Those that show in a picture of --size, with their pixels");
  add_table_flags(sights, to);
  CLI::App& eclipses = scene_command("eclipses", "List the next eclipses at a planet or a moon",
                                     "cosmos --at stars:2:-2:0/2 --count 3 --json");
  eclipses.get_option("--at")
      ->description("The planet or the moon; `sights --with moons --json` lists some")
      ->required();
  add_text(eclipses, "--count", "N", to.count, "How many to list (5)");
  add_table_flags(eclipses, to);
  add_table_flags(command("classes", "List every class of sight, with its family", "--json"), to);
  scene_command("scene", "Print a scene with every key", "random --seed orion > orion.toml");
  scene_command("link", "Print one line that holds a whole scene", "cosmos --seed orion --closer 3");
  command("presets", "List the presets", "");
  CLI::App& params = command("params", "List every parameter", "--json");
  params.add_flag("--markdown", to.markdown, "As the reference page of the manual")
      ->excludes(params.add_flag("--json", to.json, "As JSON"));

  CLI::App& bench =
      scene_command("bench", "Time the viewer's frames, off screen", "classic --motion zoom --json");
  add_text(bench, "--motion", "MOTION", to.motion,
           "pan: 8 px a frame; zoom: 1/60 doubling a frame; flight: the autopilot; watch: only time runs; "
           "descent, look: with --land, the way down, and a turn on the spot (pan)");
  add_text(bench, "--trace", "FILE", to.trace, "Save the time of each pass of each frame, as CSV");
  add_text(bench, "--frames", "N", to.frames, "Frames to time (240, or 2400 of a flight)");
  add_text(bench, "--last-frame", "FILE", to.last_frame,
           "Save the last moving frame, with its scene, as a PNG");
  bench.add_flag("--json", to.json, "As JSON");

  CLI::App& check =
      command("check", "Test this machine's graphics driver, in about a minute", "> report.txt");
  check.add_flag("--json", to.json, "As JSON");
  add_text(check, "-o,--output", "FOLDER", to.output,
           "Also save the small pictures that the driver has drawn");
  check.add_option("--only", to.only, "Only this picture, such as a class; repeatable")
      ->type_name("PICTURE")
      ->allow_extra_args(false);
}

/// Why the words were refused, and whose help would set them right.
std::string explain(const CLI::ParseError& error, const CLI::App& app, const Arguments& arguments) {
  const std::vector<std::string> extras = app.remaining(true);
  const bool unexpected = !extras.empty() && dynamic_cast<const CLI::ExtrasError*>(&error) != nullptr;
  const std::string cause = unexpected ? quote(extras.front()) + " was not expected" : error.what();
  if (!app.get_subcommands().empty())
    return cause + "; see `starfield " + app.get_subcommands().front()->get_name() + " --help`";
  if (unexpected && arguments.scene)
    return cause + " after " + quote(*arguments.scene) + ", which is not a command; see `starfield --help`";
  return cause + "; see `starfield --help`";
}

}  // namespace

std::optional<Arguments> parse_arguments(const std::vector<std::string>& words) {
  Arguments arguments;
  CLI::App app("Starfield: an endless procedural sky. With no command, it opens the viewer.", "starfield");
  app.allow_windows_style_options(false);  // A path may start with a slash there too.
  app.get_formatter()->column_width(28);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.set_version_flag("--version", "starfield " STARFIELD_VERSION);
  add_scene_flags(app, arguments);
  add_text(app, "--screenshot-dir", "DIR", arguments.screenshot_dir,
           "Where F12 saves (your pictures folder)");
  app.add_flag("--no-ui", arguments.no_ui, "Start with the panels hidden");
  app.add_flag("--fullscreen", arguments.full_screen, "Start in full screen");
  app.add_flag("--drift", arguments.drift, "Start drifting")
      ->excludes(app.add_flag("--autopilot", arguments.autopilot, "Start flying from sight to sight"));
  add_text(app, "--drift-speed", "X", arguments.drift_speed, "Times the usual speed");
  add_text(app, "--max-fps", "N", arguments.max_fps, "Draw at most so many frames a second");
  app.add_flag("--hide-pointer", arguments.hide_pointer, "Hide the pointer while the panels are hidden");
  add_commands(app, arguments);
  app.require_subcommand(0, 1);
  app.footer(
      "Examples:\n"
      "  starfield                                      explore the sky; F1 lists the keys\n"
      "  starfield random --seed orion                  a whole new scene\n"
      "  starfield render --size 3840x2160 -o sky.png   a wallpaper\n"
      "  starfield render quiet --tileable -o tile.png  a game background\n"
      "  starfield animate --zoom-rate 0.5 -o dive.mp4  a film\n"
      "  starfield render --help                        the flags of one command");
  // `help` and `help COMMAND` stand for --help, unless a scene file has that name.
  std::vector<const char*> line(words.size());
  std::transform(words.begin(), words.end(), line.begin(),
                 [](const std::string& word) { return word.c_str(); });
  if (std::error_code ignored;
      words.size() > 1 && words[1] == "help" && !std::filesystem::is_regular_file("help", ignored)) {
    line.erase(line.begin() + 1);
    line.push_back("--help");
  }
  // Older screensaver daemons give their flags with one dash.
  for (size_t index = 2; index < line.size() && words[1] == "screensaver"; ++index) {
    if (words[index] == "-root") line[index] = "--root";
    if (words[index] == "-window-id") line[index] = "--window-id";
  }
  try {
    app.parse(int(line.size()), line.data());
  } catch (const CLI::Success& answer) {
    app.exit(answer);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(explain(error, app, arguments));
  }
  if (!app.get_subcommands().empty()) {
    arguments.command = app.get_subcommands().front()->get_name();
    if (app.count("SCENE") > 0)
      throw InputError("the command goes before the scene, as in `starfield " + arguments.command +
                       " SCENE`");
  }
  return arguments;
}

}  // namespace sky
