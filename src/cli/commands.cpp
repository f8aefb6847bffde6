#include "cli/commands.hpp"

#include <fmt/format.h>

#include "app/viewer.hpp"
#include "catalogue/address.hpp"
#include "catalogue/eclipses.hpp"
#include "cli/flags.hpp"
#include "cli/headless_export.hpp"
#include "cli/interrupt_guard.hpp"
#include "cli/terminal.hpp"
#include "editor/kept/preferences.hpp"
#include "export/screen_stills.hpp"
#include "export/sight_table.hpp"
#include "export/stills.hpp"
#include "export/tables.hpp"
#include "formats/links/link.hpp"
#include "formats/scene_text.hpp"
#include "formats/values.hpp"
#include "scene/names.hpp"
#include "sights/resolved_scene.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

void warn_about_maps(const Scene& scene, MapStore& maps) {
  for (const Layer& layer : scene.layers) {
    const auto* settings = layer.as<StarMap>();
    if (settings == nullptr || !layer.visible) continue;
    const MapStore::Map map = maps.wait_for(settings->recipe, view_of(scene, layer).salt);
    if (!map->warning.empty())
      fmt::print(stderr, "starfield: layer {}: {}\n", quote(layer.name), map->warning);
    if (!settings->recipe.image.empty() && settings->recipe.shape != MapRecipe::Shape::kImage)
      fmt::print(stderr, "starfield: layer {}: its image is used only with shape = \"image\"\n",
                 quote(layer.name));
  }
}

/// A tile's sky depends on its shape, so its PNG stands for its settings too. Any other is just a scene.
Shot usual_shot(const Arguments& arguments, Projection projection,
                const std::optional<PictureSettings>& picture) {
  if (projection == Projection::kPanorama) return {.size = {4096, 2048}};
  if (projection == Projection::kCube) return {.size = {1024, 1024}};
  if (arguments.command != "render" || arguments.screens || arguments.not_tileable || !picture ||
      !picture->tileable)
    return {};
  return {picture->size, picture->sixteen_bits ? Output::kDisplay16 : Output::kDisplay8, picture->transparent,
          true};
}

void export_pictures(const Arguments& arguments) {
  const LoadedScene loaded = scene_from(arguments);
  const Scene& scene = loaded.scene;
  const StillSettings stills = stills_from(arguments);
  // A landscape's strips go all the way round.
  const Shot shot = shot_from(arguments, stills.split_layers && scene.camera.used()
                                             ? Shot{{8192, 1080}}
                                             : usual_shot(arguments, stills.projection, loaded.picture));
  const Path path = to_path(*arguments.output);
  HeadlessExport headless(*arguments.output);
  OffscreenRenderer& offscreen = headless.offscreen();
  const std::unique_ptr<Job> job =
      arguments.command == "animate" ? export_film(offscreen, scene, shot, film_from(arguments), path)
      : arguments.screens
          ? export_screens(offscreen, scene, shot, screens_from(arguments), stills.extension, path)
          : export_stills(offscreen, scene, shot, stills, path);
  warn(format_warnings(scene,
                       stills.makes_folder() || arguments.screens ? stills.extension : extension_of(path)));
  if (shot.tileable && scene.roll != 0) warn(Warnings{kTileIsLevel});
  if (const auto calm = arguments.loop ? calm_loop_seconds(scene, film_from(arguments)) : std::nullopt)
    warn(
        Warnings{fmt::format("what turns in this view must go all the way round in one loop, and so will "
                             "spin fast; --seconds {} keeps its own pace",
                             *calm)});
  headless.run(*job);
  stills.projection == Projection::kFlat ? warn_about_maps(scene, offscreen.maps)
                                         : warn(skybox_warnings(scene));
}

void export_rows(const Arguments& arguments, const TableWriter& write) {
  if (arguments.output) {
    const Path path = to_path(*arguments.output);
    if (arguments.json && table_format(path) != TableFormat::kJson)
      throw InputError(*arguments.output + ": with --json, the name must end in .json");
    const InterruptGuard interrupt_guard(*arguments.output);
    return run_with_progress(*export_table(path, write), *arguments.output);
  }
  MapStore maps;
  write(maps, arguments.json ? TableFormat::kJson : TableFormat::kCsv, print);
}

MapTable map_table_from(const Arguments& arguments) {
  if (!arguments.lanes) return arguments.names ? MapTable::kNamedStars : MapTable::kStars;
  if (!arguments.names) return MapTable::kLanes;
  if (!arguments.json &&
      (!arguments.output || table_format(to_path(*arguments.output)) != TableFormat::kJson))
    throw InputError("--names with --lanes needs --json: a CSV file holds only one table");
  return MapTable::kWhole;
}

void export_stars(const Arguments& arguments) {
  const Scene scene = scene_from(arguments).scene;
  const glm::ivec2 size = shot_from(arguments).size;
  const Layer* map = arguments.command == "map" ? &only_map(scene) : nullptr;
  if (map == nullptr) scene.check_picture(size);
  if (map == nullptr && scene.camera.used())
    warn(Warnings{"these are the stars of the flat view, and not those of the camera's sky"});
  const MapTable table = map_table_from(arguments);
  export_rows(arguments, [&](MapStore& maps, TableFormat format, const TextSink& sink) {
    map != nullptr ? write_map(scene, *map, table, maps, format, sink)
                   : write_stars(scene, size, arguments.addresses, maps, format, sink);
    warn_about_maps(scene, maps);
  });
}

void export_sights(const Arguments& arguments) {
  const Scene scene = scene_from(arguments).scene;
  const glm::ivec2 size = shot_from(arguments).size;
  SightQuery query;
  if (arguments.in_view) {
    scene.check_picture(size, limits::kFrameWork);
    query.in_view = size;
    query.count = SIZE_MAX;
  }
  read_flag("--count", arguments.count, [&](const std::string& text) {
    query.count = size_t(parse_integer(text, {1, limits::kListedSights}));
  });
  query.filter = filter_from(arguments);
  read_flag("--within", arguments.within,
            [&](const std::string& text) { query.within = sight_at(scene, text); });
  if (!has_sights(scene)) warn(Warnings{kNoSights});
  export_rows(arguments, [&](MapStore& /*maps*/, TableFormat format, const TextSink& sink) {
    if (write_sights(scene, query, format, sink) > 0 || !has_sights(scene)) return;
    const bool is_narrowed = !query.filter.families().empty();
    warn(Warnings{fmt::format("there is {} {}", is_narrowed ? "none of that kind" : "no sight",
                              query.in_view  ? "in this view"
                              : query.within ? "within that one"
                                             : "anywhere near this view")});
  });
}

void export_eclipses(const Arguments& arguments) {
  const Scene scene = scene_from(arguments).scene;
  const Landmark sight = sight_at(scene, arguments.at.value());
  size_t count = 5;
  read_flag("--count", arguments.count, [&](const std::string& text) {
    count = size_t(parse_integer(text, {1, Eclipse::kMostListed}));
  });
  read_flag("--at", arguments.at, [&](const std::string& /*text*/) { check_for_eclipses(sight); });
  export_rows(arguments, [&](MapStore& /*maps*/, TableFormat format, const TextSink& sink) {
    if (write_eclipses(scene, sight, count, format, sink) == 0) warn(Warnings{why_no_eclipse(scene, sight)});
  });
}

void open_viewer(const Arguments& arguments) {
  Launch launch{scene_from(arguments)};
  launch.offer_recovery = !arguments.scene;
  launch.is_preset = !launch.start.file && !to_path(arguments.scene.value_or("")).has_extension() &&
                     !is_link(arguments.scene.value_or("")) && !arguments.x && !arguments.y &&
                     !arguments.zoom && !arguments.closer;
  launch.is_adjusted = arguments.seed || arguments.x || arguments.y || arguments.zoom || arguments.time ||
                       arguments.vary || arguments.at || arguments.visit || arguments.land ||
                       arguments.eclipse || arguments.closer || !arguments.kept.empty() ||
                       !arguments.settings.empty() || !arguments.only.empty();
  launch.panels = !arguments.no_ui;
  if (arguments.size) launch.window_size = window_size_from(arguments);
  if (arguments.screenshot_dir) launch.screenshot_folder = to_path(*arguments.screenshot_dir);
  launch.full_screen = arguments.full_screen;
  launch.drift = arguments.drift;
  launch.autopilot = arguments.autopilot;
  launch.hide_pointer = arguments.hide_pointer;
  if (launch.autopilot && !has_sights(launch.start.scene)) throw InputError(kNoSights);
  read_flag("--max-fps", arguments.max_fps,
            [&](const std::string& text) { launch.max_fps = parse_integer(text, Preferences::kMaxFps); });
  read_flag("--drift-speed", arguments.drift_speed, [&](const std::string& text) {
    launch.drift_speed = parse_number(text, Preferences::kDriftSpeed);
  });
  run_viewer(launch);
}

}  // namespace

void run_command(const Arguments& arguments) {
  const std::string& command = arguments.command;
  if (command == "render" || command == "animate") {
    export_pictures(arguments);
  } else if (command == "sprite") {
    export_sprites(arguments);
  } else if (command == "stars" || command == "map") {
    export_stars(arguments);
  } else if (command == "sights") {
    export_sights(arguments);
  } else if (command == "eclipses") {
    export_eclipses(arguments);
  } else if (command == "classes") {
    export_rows(arguments, [](MapStore& /*maps*/, TableFormat format, const TextSink& sink) {
      write_classes(format, sink);
    });
  } else if (command == "scene" || command == "link") {
    shot_from(arguments);  // A size changes nothing here, but a wrong one is still wrong.
    const Scene scene = scene_from(arguments).scene;
    print(command == "link" ? write_link(scene) + "\n" : write_scene(scene));
  } else if (command == "presets") {
    for (const std::string_view name : preset_names()) print(fmt::format("{}\n", name));
  } else if (command == "params") {
    list_parameters(arguments);
  } else if (command == "bench") {
    run_bench(arguments);
  } else if (command == "desktop") {
    run_desktop(arguments);
  } else if (command == "screensaver") {
    run_screensaver(arguments);
  } else if (command == "check") {
    run_check(arguments);
  } else {
    open_viewer(arguments);
  }
  finish_printing();
}

}  // namespace sky
