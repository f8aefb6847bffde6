// The export form's rows, as the panel shows them and the settings remember them.
#include "export/writers/video_formats.hpp"
#include "formats/values.hpp"
#include "scene/limits.hpp"
#include "ui/export/export_form.hpp"
#include "world/error.hpp"

namespace sky::ui {
namespace {

constexpr const char* kAboutQuality = "Higher is truer, and makes a larger file";

void declare_picture_format(Parameters& parameters, ExportForm::PictureFormat& format) {
  parameters.choice("format", format, {"PNG", "PNG, 16 bits", "EXR", "JPEG", "WebP"},
                    "PNG is sRGB; EXR is linear light in half floats, with no tone map");
}

/// The name under which the settings file keeps a parameter. Kinds share a name if they share the value.
std::string stored_name(const ExportForm& form, std::string_view key) {
  const bool is_size = key == "width" || key == "height";
  if (form.is_gif() && (is_size || key == "frame_rate")) return "gif_" + std::string(key);
  const bool own = key == "format" || (form.kind == ExportForm::Kind::kFilm && is_size);
  return std::string(key) + (own ? std::to_string(int(form.kind)) : "");
}

/// Calls `visit` with each parameter of each kind, and its stored name.
void for_each_choice(ExportForm& form,
                     const std::function<void(const std::string&, const Parameter&)>& visit) {
  using Kind = ExportForm::Kind;
  using FilmFormat = ExportForm::FilmFormat;
  const Kind chosen = form.kind;
  for (const Kind kind : {Kind::kPicture, Kind::kLayers, Kind::kStars, Kind::kSkybox}) {
    form.kind = kind;
    for (const Parameter& parameter : parameters_of(form)) visit(stored_name(form, parameter.key), parameter);
  }
  // A film's format decides which size and frame rate its parameters are bound to.
  form.kind = Kind::kFilm;
  visit(stored_name(form, "format"), parameters_of(form).find("format"));
  const FilmFormat chosen_format = form.film_format;
  for (const FilmFormat format : {FilmFormat::kMp4, FilmFormat::kGif}) {
    form.film_format = format;
    for (const Parameter& parameter : parameters_of(form)) {
      if (parameter.key != "format") visit(stored_name(form, parameter.key), parameter);
    }
  }
  form.film_format = chosen_format;
  form.kind = chosen;
  for (const Parameter& parameter : parameters_of(form.sprite)) {
    if (parameter.key != "subject") visit("sprite_" + std::string(parameter.key), parameter);
  }
  Parameters own;
  own.choice("kind", form.kind, {"picture", "layers", "film", "stars", "skybox", "sprite"}, "");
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
      // An invalid stored value is ignored.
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
    parameters.choice("list", table,
                      {"stars in the frame", "a map's named stars", "a map's lanes", "a whole map, as JSON"},
                      "A map is listed whole, in its own units");
  }
  parameters.when(is_framed());
  parameters.add("width", size().x, kSide, "A wider picture shows more of the same sky");
  parameters.add("height", size().y, kSide, "The picture always spans the view's height");
  parameters.add("keep_shape", keep_shape, "The width and the height change together");
  parameters.when(kind != Kind::kStars || table != Table::kWholeMap);
  if (kind == Kind::kStars)
    return parameters.choice("format", table_format, {"CSV", "JSON"}, "A row or an object for each");
  if (kind == Kind::kPicture) declare_picture_format(parameters, picture_format);
  if (kind == Kind::kFilm)
    parameters.choice("format", film_format, {"MP4", "WebM", "PNG frames", "GIF", "WebP", "ProRes"},
                      "ProRes is for video editors. All but PNG frames need ffmpeg");
  parameters.when(is_lossy());
  parameters.add("quality", quality, {1, 100}, kAboutQuality);
  parameters.when(can_have_ten_bits());
  if (kind == Kind::kFilm)
    parameters.add("10_bits", ten_bits,
                   "Dark gas and skies show no bands, but some players cannot open the file");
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
  parameters.choice("path", motion, {"steady", "tour of bookmarks", "autopilot", "descent"},
                    "A steady pan and zoom from this view, a flight through the bookmarks, one from sight to "
                    "sight, or the way "
                    "down to where you have landed");
  parameters.when(motion == Motion::kTour);
  parameters.add("flow", flow,
                 "Passes through the bookmarks at an even speed, and stops only at those with a hold");
  parameters.when(motion == Motion::kSteady || motion == Motion::kTour);
  parameters.add("loop", loop,
                 "The last frame leads into the first. Stars and sights fade over on the way; a longer loop "
                 "hides that better");
  parameters.when(motion != Motion::kTour);
  parameters.add("length", length, kLength, "Length of the film");
  parameters.when(true);
  parameters.add("shutter", shutter, FilmSettings::kShutter,
                 "Draws fast stars out into streaks, over this share of a frame");
  parameters.label({{"shutter", "Star streaks"}});
  parameters.add("frame_rate", is_gif() ? gif_fps : fps,
                 {1, is_gif() ? kFastestGif : FilmSettings::kFps.max, "fps", Scale::kLog}, "Frames a second");
  parameters.when(motion == Motion::kSteady);
  parameters.add("zoom_rate", zoom_rate, {-2, 2, "doublings/s"}, "Positive flies inward");
  parameters.add("pan_right", pan_x, {-1, 1, "heights/s"}, "How fast the camera moves to the right");
  parameters.add("pan_up", pan_y, {-1, 1, "heights/s"}, "How fast the camera moves up");
}

}  // namespace sky::ui
