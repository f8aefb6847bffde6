#include "ui/export/export_form.hpp"

#include "export/tables.hpp"
#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "world/error.hpp"

namespace sky::ui {
namespace {

constexpr const char* kAboutQuality = "Higher is truer, and makes a larger file";

void declare_picture_format(Parameters& parameters, ExportForm::PictureFormat& format) {
  parameters.choice("format", format, {"PNG", "PNG, 16 bits", "EXR", "JPEG", "WebP"},
                    "PNG is sRGB; EXR is linear light in half floats, with no tone map");
}

Path frame_pattern(const Path& folder) {
  std::string pattern;
  for (const char letter : to_text(folder)) pattern.append(letter == '%' ? 2 : 1, letter);
  return to_path(pattern) / "%04d.png";
}

/// Calls `visit` with each parameter of each kind, under a name of its own.
void for_each_choice(ExportForm& form,
                     const std::function<void(const std::string&, const Parameter&)>& visit) {
  using Kind = ExportForm::Kind;
  const Kind chosen = form.kind;
  for (const Kind kind : {Kind::kPicture, Kind::kLayers, Kind::kFilm, Kind::kStars, Kind::kSkybox}) {
    form.kind = kind;
    for (const Parameter& parameter : parameters_of(form))
      visit(std::string(parameter.key) + (parameter.key == "format" ? std::to_string(int(kind)) : ""),
            parameter);
  }
  form.kind = chosen;
  Parameters own;
  own.choice("kind", form.kind, {"picture", "layers", "film", "stars", "skybox"}, "");
  visit("kind", own.find("kind"));
}

}  // namespace

std::map<std::string, std::string> ExportForm::remembered() const {
  std::map<std::string, std::string> choices;
  ExportForm copy = *this;
  for_each_choice(copy, [&](const std::string& name, const Parameter& parameter) {
    choices[name] = format_value(parameter.get());
  });
  return choices;
}

void ExportForm::recall(const std::map<std::string, std::string>& choices) {
  for_each_choice(*this, [&](const std::string& name, const Parameter& parameter) {
    try {
      if (choices.contains(name)) parameter.set(parse_value(parameter, choices.at(name)));
    } catch (const InputError&) {
      // Settings are never worth a refusal.
    }
  });
}

void ExportForm::declare_alpha(Parameters& parameters) {
  parameters.when(can_be_transparent() && !splits());
  parameters.add("transparent", transparent, "Leaves empty space transparent");
  parameters.when(splits() || (transparent && can_be_transparent()));
  parameters.choice(
      "blending", blending, {"sRGB", "linear light"},
      "What your engine blends in: most 2D engines in sRGB; Unity, Bevy and 3D in linear light");
  parameters.when(true);
}

void ExportForm::declare_skybox(Parameters& parameters) {
  parameters.choice("shape", sky_shape,
                    {"panorama", "cube, six files", "cube, as a cross", "cube, as a strip"},
                    "A panorama is equirectangular; a cube's faces lie as OpenGL has them");
  parameters.when(sky_shape == SkyShape::kPanorama);
  parameters.add("panorama_height", panorama_height, {1, limits::kPictureSide / 2.0, "px", Scale::kLog},
                 "A panorama is twice as wide as it is high");
  parameters.when(sky_shape != SkyShape::kPanorama);
  parameters.add("face_size", face_size, {1, limits::kPictureSide, "px", Scale::kLog},
                 "The side of one face");
  parameters.label({{"panorama_height", "Height"}});
  parameters.when(true);
  declare_picture_format(parameters, sky_format);
  parameters.when(is_lossy());
  parameters.add("quality", quality, {1, 100}, kAboutQuality);
  parameters.when(can_be_transparent());
  parameters.add("split_layers", split_sky, "A transparent skybox for each layer, and layers.json");
  declare_alpha(parameters);
}

void ExportForm::declare(Parameters& parameters) {
  if (kind == Kind::kSkybox) return declare_skybox(parameters);
  constexpr Range kSide{1, limits::kPictureSide, "px", Scale::kLog};
  if (kind == Kind::kStars) {
    parameters.choice("list", table, {"stars in the frame", "a map's named stars", "a map's lanes"},
                      "A map is listed whole, in its own units");
  }
  parameters.when(is_framed());
  parameters.add("width", width, kSide, "A wider picture shows more of the same sky");
  parameters.add("height", height, kSide, "The picture always spans the view's height");
  parameters.add("keep_shape", keep_shape, "The width and the height change together");
  parameters.when(true);
  if (kind == Kind::kStars)
    return parameters.choice("format", table_format, {"CSV", "JSON"}, "A row or an object for each");
  if (kind == Kind::kPicture) declare_picture_format(parameters, picture_format);
  if (kind == Kind::kFilm)
    parameters.choice("format", film_format, {"MP4", "WebM", "PNG frames", "GIF", "WebP"},
                      "All but PNG frames need ffmpeg");
  parameters.when(is_lossy());
  parameters.add("quality", quality, {1, 100}, kAboutQuality);
  parameters.when(true);
  if (kind == Kind::kLayers) parameters.add("16_bits", deep_layers, "16 bits a channel in place of 8");
  declare_alpha(parameters);
  if (kind != Kind::kFilm)
    return parameters.add("tileable", tileable,
                          "Repeats on both axes with no seam; the window shows it repeated");
  parameters.add("draft", draft, "The viewer's moving quality, which is far faster");
  declare_motion(parameters);
}

void ExportForm::declare_motion(Parameters& parameters) {
  parameters.group("Motion");
  parameters.choice(
      "path", motion, {"steady", "tour of bookmarks", "autopilot"},
      "A steady pan and zoom from this view, a flight through the bookmarks, or one from sight to sight");
  parameters.when(motion != Motion::kAutopilot);
  parameters.add("loop", loop, "The last frame leads into the first, with no jump");
  parameters.when(motion != Motion::kTour);
  parameters.add("length", length, {0.1, 3600, "s", Scale::kLog}, "Length of the film");
  parameters.when(true);
  parameters.add("shutter", shutter, FilmSettings::kShutter,
                 "Draws fast stars out into streaks, over this share of a frame");
  parameters.label({{"shutter", "Star streaks"}});
  parameters.add("frame_rate", fps, {1, FilmSettings::kFps.max, "fps", Scale::kLog}, "Frames a second");
  parameters.when(motion == Motion::kSteady);
  parameters.add("zoom_rate", zoom_rate, {-2, 2, "doublings/s"}, "Positive flies inward");
  parameters.add("pan_right", pan_x, {-1, 1, "heights/s"}, "How fast the camera moves to the right");
  parameters.add("pan_up", pan_y, {-1, 1, "heights/s"}, "How fast the camera moves up");
}

void ExportForm::follow(const PictureSettings& picture) {
  tileable = picture.tileable;
  if (!tileable) return;
  kind = Kind::kPicture;
  width = picture.size.x;
  height = picture.size.y;
  picture_format = picture.sixteen_bits ? PictureFormat::kPng16 : PictureFormat::kPng;
  deep_layers = picture.sixteen_bits;
  transparent = picture.transparent;
}

ExportForm::PictureFormat ExportForm::still_format() const {
  if (kind == Kind::kPicture) return picture_format;
  if (kind == Kind::kSkybox) return sky_format;
  return kind == Kind::kLayers && deep_layers ? PictureFormat::kPng16 : PictureFormat::kPng;
}

bool ExportForm::is_lossy() const {
  if (kind == Kind::kFilm) return film_format != FilmFormat::kFrames;
  return still_format() == PictureFormat::kJpeg || still_format() == PictureFormat::kWebp;
}

bool ExportForm::can_be_transparent() const {
  if (kind == Kind::kFilm)
    return !draft && film_format != FilmFormat::kMp4 && film_format != FilmFormat::kGif;
  return (kind == Kind::kPicture || kind == Kind::kSkybox) && still_format() != PictureFormat::kJpeg;
}

std::string ExportForm::extension() const {
  if (kind == Kind::kFilm) return std::array{".mp4", ".webm", "", ".gif", ".webp"}[size_t(film_format)];
  if (kind == Kind::kStars) return table_format == TableFormat::kCsv ? ".csv" : ".json";
  return stills().makes_folder() ? "" : stills().extension;
}

StillSettings ExportForm::stills() const {
  StillSettings settings{
      .split_layers = splits(),
      .extension = std::array{".png", ".png", ".exr", ".jpg", ".webp"}[size_t(still_format())]};
  if (kind != Kind::kSkybox) return settings;
  settings.projection = sky_shape == SkyShape::kPanorama ? Projection::kPanorama : Projection::kCube;
  if (sky_shape == SkyShape::kCross) settings.layout = CubeLayout::kCross;
  if (sky_shape == SkyShape::kStrip) settings.layout = CubeLayout::kStrip;
  return settings;
}

Shot ExportForm::shot() const {
  Shot shot{.size = {width, height},
            .transparent = transparent && can_be_transparent(),
            .tileable = repeats(),
            .draft = draft && kind == Kind::kFilm};
  if (extension() == ".mp4" || extension() == ".webm") shot.size += shot.size % 2;
  if (is_lossy()) shot.quality = quality;
  if (still_format() == PictureFormat::kPng16) shot.output = Output::kDisplay16;
  if (shot.transparent || splits()) shot.blending = blending;
  if (kind == Kind::kSkybox)
    shot.size = sky_shape == SkyShape::kPanorama ? panorama_height * glm::ivec2(2, 1) : glm::ivec2(face_size);
  return shot;
}

FilmSettings ExportForm::film() const {
  FilmSettings film;
  film.tour = motion == Motion::kTour;
  film.autopilot = motion == Motion::kAutopilot;
  if (!film.tour) film.frames = std::max(int(std::lround(length * fps)), 1);
  film.fps = fps;
  film.pan = {pan_x, pan_y};
  film.zoom_rate = zoom_rate;
  film.loop = loop && !film.autopilot;
  film.shutter = shutter;
  return film;
}

std::string ExportForm::objection(const Scene& scene) const {
  try {
    scene.check_picture(shot().size);
    if (kind == Kind::kStars && !is_framed()) only_map(scene);
    if (kind != Kind::kFilm && kind != Kind::kStars) check_stills(stills().extension, shot(), stills());
    if (kind == Kind::kFilm && !extension().empty())
      check_video(extension(), shot(), fps, film().frames.value_or(1));
  } catch (const InputError& error) {
    return error.what();
  }
  if (kind != Kind::kFilm) return "";
  if (motion == Motion::kAutopilot && !has_sights(scene)) return kNoSights;
  return motion == Motion::kTour && scene.bookmarks.size() < 2
             ? "a tour needs at least two bookmarks; add them in Places"
             : "";
}

std::unique_ptr<Job> ExportForm::start(Studio& studio, const Scene& scene, const Path& path) const {
  if (kind == Kind::kStars && !is_framed()) {
    const MapTable wanted = table == Table::kLanes ? MapTable::kLanes : MapTable::kNamedStars;
    return export_table(path, [scene, wanted](MapStore& maps, sky::TableFormat format, const TextSink& sink) {
      write_map(scene, only_map(scene), wanted, maps, format, sink);
    });
  }
  if (kind == Kind::kStars) {
    scene.check_picture({width, height});
    return export_table(
        path, [scene, size = shot().size](MapStore& maps, sky::TableFormat format, const TextSink& sink) {
          write_stars(scene, size, maps, format, sink);
        });
  }
  if (kind == Kind::kFilm)
    return export_film(studio, scene, shot(), film(),
                       film_format == FilmFormat::kFrames ? frame_pattern(path) : path);
  return export_stills(studio, scene, shot(), stills(), path);
}

}  // namespace sky::ui
