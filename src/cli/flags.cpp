#include "cli/flags.hpp"

#include <fmt/format.h>

#include <regex>
#include <sstream>

#include "catalogue/address.hpp"
#include "catalogue/search_words.hpp"
#include "cli/headless_surveyor.hpp"
#include "cli/terminal.hpp"
#include "compose/kept_sight.hpp"
#include "compose/variation.hpp"
#include "export/frame_rate.hpp"
#include "export/writers/video_formats.hpp"
#include "formats/overrides.hpp"
#include "formats/values.hpp"
#include "landing/eclipse_site.hpp"
#include "landing/site.hpp"
#include "landing/time_of_day.hpp"
#include "scene/limits.hpp"
#include "scene/names.hpp"
#include "scene/unicode.hpp"
#include "sights/classes.hpp"
#include "storage/atomic_file.hpp"
#include "visiting/orbiting.hpp"
#include "visiting/visit.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// The two sides of the first of `separators` that the text holds just once.
std::pair<std::string, std::string> split(const std::string& text,
                                          std::initializer_list<std::string_view> separators,
                                          std::string_view expected) {
  for (const std::string_view separator : separators) {
    const size_t at = text.find(separator);
    if (at != std::string::npos && at == text.rfind(separator))
      return {text.substr(0, at), text.substr(at + separator.size())};
  }
  throw InputError(fmt::format("expected {}", expected));
}

glm::ivec2 size_from(const Arguments& arguments, double largest, glm::ivec2 size = Shot().size) {
  read_flag("--size", arguments.size, [&](const std::string& text) {
    if ((stills_from(arguments).projection != Projection::kFlat || arguments.command == "sprite") &&
        text.find_first_not_of("0123456789") == std::string::npos) {
      // A skybox and a sprite have a usual shape, so the width is enough.
      const int width = parse_integer(text, {1, largest});
      size = {width, width / (size.x / size.y)};
      return;
    }
    const auto [width, height] = split(text, {"x", "X", "×"}, "WIDTHxHEIGHT, such as 1920x1080");
    size = {parse_integer(width, {1, largest}), parse_integer(height, {1, largest})};
  });
  return size;
}

/// The width over the height of the flat picture that is asked for.
double shape_from(const Arguments& arguments) {
  if (arguments.command == "sprite" || stills_from(arguments).projection != Projection::kFlat)
    return kReferenceAspect;
  const glm::dvec2 size = arguments.screens ? bounds_of(screens_from(arguments)).size
                                            : size_from(arguments, limits::kPictureSide);
  return size.x / size.y;
}

void assign(std::string_view key, const Arguments::Text& text, const Parameters& parameters) {
  const Parameter& parameter = parameters.find(key);
  read_flag("--" + std::string(key), text,
            [&](const std::string& value) { parameter.set(parse_value(parameter, value)); });
}

/// Whether a --set names one of the layers that --keep will add to `scene`.
bool sets_a_kept_layer(const Arguments& arguments, Scene scene, const std::string& setting) {
  for (size_t count = 0; count < arguments.kept.size(); ++count) {
    const std::string name = scene.unused_name("kept");
    if (fold_case(setting).starts_with(name + ".")) return true;
    scene.layers.emplace_back().name = name;
  }
  return false;
}

/// The camera comes last, since its body depends on all the layers.
void place_camera(const Arguments& arguments, double closer, Surveyor& surveyor, Scene& scene) {
  read_flag("--visit", arguments.visit, [&](const std::string& text) { visit(scene, text); });
  SiteWish wish{.shape = shape_from(arguments)};
  read_flag("--site", arguments.site,
            [&](const std::string& text) { wish.number = parse_integer(text, SiteWish::kNumber); });
  read_flag("--land", arguments.land, [&](const std::string& text) { land(scene, text, wish, surveyor); });
  read_flag("--eclipse", arguments.eclipse, [&](const std::string& text) {
    watch_next_eclipse(scene, sight_at(scene, text), wish.shape, surveyor);
  });
  warn(drop_lost_camera(scene));
  if (const std::optional<Neighbourhood> around = closer != 0 ? Neighbourhood::around(scene) : std::nullopt)
    scene.camera = lowered(Eye::of(scene.camera, *around), around->visited(), closer).camera(*around);
  // The aim depends on the camera's place, and a stated heading, pitch or roll overrides the aim.
  for (const bool aimed : {false, true}) {
    if (aimed) {
      read_flag("--sun", arguments.sun, [&](const std::string& text) {
        wait_for_sun(scene, parse_number(text, {-90, 90}));
      });
      read_flag("--look-at", arguments.look_at, [&](const std::string& text) { look_at(scene, text); });
      if (arguments.roll && scene.camera.used()) scene.camera.roll = scene.roll;
    }
    for (const std::string& setting : arguments.settings) {
      if (sets_the_camera(scene, setting))
        read_flag("--set", setting, [&](const std::string& text) { apply_setting(scene, text); });
    }
  }
}

const char* usual_preset(const Arguments& arguments) {
  const std::string& command = arguments.command;
  // Scripts that open the viewer at an address, and name no scene, have theirs from cosmos.
  if (command == "sprite" || (command.empty() && (arguments.at || !arguments.kept.empty()))) return "cosmos";
  if (command.empty() || command == "eclipses" || command == "desktop" || command == "screensaver")
    return "odyssey";
  return command == "map" ? "star-map" : "default";
}

}  // namespace

void read_flag(std::string_view flag, const Arguments::Text& text,
               const std::function<void(const std::string&)>& read) {
  try {
    if (text) read(*text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} {}: {}", flag, quote(*text), error.what()));
  }
}

LoadedScene scene_from(const Arguments& arguments) {
  Scene seeded;
  assign("seed", arguments.seed, parameters_of(seeded));
  const Arguments::Text seed = arguments.seed ? std::optional(seeded.seed) : std::nullopt;
  HeadlessSurveyor surveyor;
  LoadedScene loaded = arguments.scene ? load_scene(*arguments.scene, seed, shape_from(arguments), &surveyor)
                                       : LoadedScene{load_preset(usual_preset(arguments)), {}};
  warn(loaded.warnings);
  Scene& scene = loaded.scene;
  const Scene scene_before = scene;
  scene.seed = seed.value_or(scene.seed);
  assign("time", arguments.time, parameters_of(scene));
  assign("x", arguments.x, view_parameters(scene));
  assign("y", arguments.y, view_parameters(scene));
  assign("zoom", arguments.zoom, view_parameters(scene));
  read_flag("--roll", arguments.roll, [&](const std::string& text) {
    scene.roll = wrapped_degrees(parse_number(text, {-3600, 3600}));
    // A tour shows its bookmarks, and not the view.
    for (Bookmark& bookmark : scene.bookmarks)
      bookmark.camera.roll =
          arguments.tour ? wrapped_degrees(bookmark.camera.roll + scene.roll) : bookmark.camera.roll;
  });
  read_flag("--fov", arguments.field_of_view, [&](const std::string& text) {
    scene.image.field_of_view = parse_number(text, ImageSettings::kFieldOfView);
  });
  // An address holds only for the layers that gave it, so those are set before a sight is kept. The settings
  // of the kept layers must wait until after that.
  const auto apply_settings = [&](bool of_kept) {
    for (const std::string& setting : arguments.settings) {
      if (!sets_the_camera(scene, setting) && of_kept == sets_a_kept_layer(arguments, scene_before, setting))
        read_flag("--set", setting, [&](const std::string& text) { warn(apply_setting(scene, text)); });
    }
    scene.check_limits();
  };
  apply_settings(false);
  Varying varying;
  read_flag("--vary-amount", arguments.vary_amount,
            [&](const std::string& text) { varying.amount = parse_number(text, Varying::kAmount); });
  read_flag("--vary", arguments.vary, [&](const std::string& text) {
    const int number = parse_integer(text, Varying::kNumber);
    const Arguments::Text address = !arguments.at && !arguments.kept.empty() ? arguments.kept.front()
                                    : arguments.at                           ? arguments.at
                                    : arguments.visit                        ? arguments.visit
                                                                             : arguments.land;
    scene =
        address ? variation_keeping(scene, *address, number, varying) : variation_of(scene, number, varying);
  });
  read_flag("--at", arguments.at, [&](const std::string& text) { scene.view = sight_at(scene, text).view; });
  if (arguments.at || arguments.x || arguments.y || arguments.zoom) scene.camera = {};
  // A kept sight takes its place from the view. It may itself be the body to visit.
  if (!arguments.kept.empty() && arguments.visit && arguments.visit == arguments.kept.front())
    read_flag("--visit", arguments.visit,
              [&](const std::string& text) { scene.view = sight_at(scene, text).view; });
  double closer = 0;
  read_flag("--closer", arguments.closer, [&](const std::string& text) {
    closer = parse_number(text, {-2 * kMaxZoom, 2 * kMaxZoom});
    if (!arguments.visit && !arguments.land && !arguments.eclipse && !scene.camera.used())
      scene.view = scene.view.zoomed_to(scene.view.zoom + closer);
  });
  for (const std::string& address : arguments.kept)
    read_flag("--keep", address,
              [&](const std::string& text) { keep_sight(scene, sight_at(scene, text), "kept"); });
  apply_settings(true);
  place_camera(arguments, closer, surveyor, scene);
  if (!arguments.only.empty()) {
    try {
      warn(show_only(scene, arguments.only));
    } catch (const InputError& error) {
      throw InputError(fmt::format("--only: {}", error.what()));
    }
  }
  warn(scene.warnings());
  return loaded;
}

std::vector<Screen> screens_from(const Arguments& arguments) {
  // As xrandr prints it, a place to the left of the origin may be written "+-1920" or "-1920".
  static const std::regex kScreen(
      R"(\s*(\d+)[xX](\d+)(?:\+|(?=-))(-?\d+)(?:\+|(?=-))(-?\d+)(?:@([\d.]+))?\s*)");
  constexpr size_t kLongestText = 64;
  constexpr Range kSide{1, limits::kPictureSide}, kPlace{-limits::kPictureSide, limits::kPictureSide};
  std::vector<Screen> screens;
  read_flag("--screens", arguments.screens, [&](const std::string& text) {
    std::istringstream list(text + ",");
    for (std::string one; std::getline(list, one, ',');) {
      std::smatch parts;
      if (one.size() > kLongestText || !std::regex_match(one, parts, kScreen)) {
        throw InputError(fmt::format(
            "screen {} is not WIDTHxHEIGHT+X+Y, as in 1920x1080+0+0,1280x1024+1920+0", screens.size() + 1));
      }
      screens.push_back({{parse_integer(parts.str(3), kPlace), parse_integer(parts.str(4), kPlace)},
                         {parse_integer(parts.str(1), kSide), parse_integer(parts.str(2), kSide)},
                         parts[5].matched ? parse_number(parts.str(5), {0.25, 8}) : 1});
    }
  });
  return screens;
}

glm::ivec2 window_size_from(const Arguments& arguments) { return size_from(arguments, limits::kWindowSide); }

Shot shot_from(const Arguments& arguments, const Shot& usual, double longest_side) {
  Shot shot{.size = size_from(arguments, longest_side, usual.size),
            .output = usual.output,
            .transparent = arguments.transparent || usual.transparent,
            .tileable = arguments.tileable || usual.tileable,
            .draft = arguments.draft};
  read_flag("--depth", arguments.depth, [&](const std::string& text) {
    const std::string extension = extension_of(to_path(arguments.output.value_or("")));
    if (arguments.command == "animate" && is_subsampled(extension)) {
      if (extension == ".mov" && trim(text) != "10") throw InputError("ProRes always has 10 bits a channel");
      if (trim(text) != "8" && trim(text) != "10")
        throw InputError("a video has 8 bits a channel, or 10; use PNG frames for 16");
    } else if (trim(text) != "8" && trim(text) != "16") {
      throw InputError("the depth must be 8 or 16; only MP4, WebM and ProRes can have 10");
    }
    shot.output = trim(text) == "8" ? Output::kDisplay8 : Output::kDisplay16;
  });
  read_flag("--quality", arguments.quality, [&](const std::string& text) {
    shot.quality = parse_integer(text, {1, 100});
  });
  read_choice("--blending", arguments.blending, shot.blending, {"srgb", "linear"});
  if (arguments.blending && !shot.transparent && !arguments.split_layers)
    throw InputError("--blending needs --transparent or --split-layers: an opaque picture is not blended");
  return shot;
}

StillSettings stills_from(const Arguments& arguments) {
  StillSettings stills{.split_layers = arguments.split_layers};
  read_choice("--projection", arguments.projection, stills.projection, {"flat", "panorama", "cube"});
  read_choice("--layout", arguments.layout, stills.layout, {"faces", "cross", "strip"});
  read_flag("--format", arguments.format, [&](const std::string& text) {
    stills.extension = extension_of(to_path("picture." + std::string(trim(text))));
    if (!is_picture(stills.extension)) throw InputError("expected png, exr, jpg or webp");
    if (!stills.makes_folder() && !arguments.screens)
      throw InputError("it is for a folder of pictures; one picture's name gives its format");
  });
  if (arguments.layout && stills.projection != Projection::kCube)
    throw InputError("--layout needs --projection cube");
  if (arguments.field_of_view && stills.projection == Projection::kFlat)
    throw InputError("--fov needs --projection panorama or cube");
  return stills;
}

SightFilter filter_from(const Arguments& arguments) {
  SightFilter filter;
  read_flag("--family", arguments.family,
            [&](const std::string& text) { filter.family = family_named(text); });
  read_flag("--class", arguments.class_name, [&](const std::string& text) { filter.narrow_to_class(text); });
  read_flag("--find", arguments.find, [&](const std::string& text) {
    const SearchWords words = read_search_words(text);
    if (!words.filter)
      throw InputError("no word names a kind of sight; try \"earth with a big moon\" or \"black hole\"");
    for (const std::string& word : words.unknown)
      warn(Warnings{fmt::format("--find: {} is not a word that it knows, and is left out", quote(word))});
    filter = *words.filter;
  });
  for (const std::string& trait : arguments.traits)
    read_flag("--with", trait, [&](const std::string& text) { filter.narrow_to_trait(text); });
  return filter;
}

FilmSettings film_from(const Arguments& arguments) {
  FilmSettings film;
  film.tour = arguments.tour;
  film.flows = arguments.flow;
  film.autopilot = arguments.autopilot;
  film.descends = arguments.descend;
  film.loop = arguments.loop;
  read_flag("--shutter", arguments.shutter,
            [&](const std::string& text) { film.shutter = parse_number(text, FilmSettings::kShutter); });
  read_flag("--frames", arguments.frames,
            [&](const std::string& text) { film.frames = parse_integer(text, FilmSettings::kFrames); });
  read_flag("--fps", arguments.fps,
            [&](const std::string& text) { film.fps = parse_frame_rate(text, FilmSettings::kFps); });
  read_flag("--seconds", arguments.seconds, [&](const std::string& text) {
    film.set_seconds(parse_number(text, {0, FilmSettings::kFrames.max / film.fps}));
  });
  read_flag("--zoom-rate", arguments.zoom_rate,
            [&](const std::string& text) { film.zoom_rate = parse_number(text, FilmSettings::kZoomRate); });
  read_flag("--pan", arguments.pan, [&](const std::string& text) {
    const auto [x, y] = split(text, {";", ","}, "DX,DY, such as 0.1,0; with decimal commas, write 0,1;0");
    film.pan = {parse_number(x, FilmSettings::kPan), parse_number(y, FilmSettings::kPan)};
  });
  read_flag("--range", arguments.range, [&](const std::string& text) {
    const auto [first, end] = split(text, {":"}, "A:B, such as 0:100");
    if (!first.empty()) film.first = parse_integer(first, {0, FilmSettings::kFrames.max});
    if (!end.empty()) film.end = parse_integer(end, {0, FilmSettings::kFrames.max});
  });
  return film;
}

}  // namespace sky
