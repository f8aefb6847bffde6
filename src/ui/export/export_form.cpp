// The job that the export form describes.
#include "ui/export/export_form.hpp"

#include <fmt/format.h>

#include "direction/body_paths.hpp"
#include "export/frame_rate.hpp"
#include "export/screen_stills.hpp"
#include "export/tables.hpp"
#include "export/writers/video_formats.hpp"
#include "storage/advice.hpp"
#include "storage/browser.hpp"
#include "world/error.hpp"

namespace sky::ui {
namespace {

Path frame_pattern(const Path& folder) {
  std::string pattern;
  for (const char letter : to_text(folder)) pattern.append(letter == '%' ? 2 : 1, letter);
  return to_path(pattern) / "%04d.png";
}

}  // namespace

void ExportForm::follow(const PictureSettings& picture) {
  tileable = picture.tileable;
  if (!tileable) return;
  kind = Kind::kPicture;
  still_size = picture.size;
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

/// ProRes always has them, so it is not asked.
bool ExportForm::can_have_ten_bits() const {
  return kind == Kind::kFilm && !draft &&
         (film_format == FilmFormat::kMp4 || (film_format == FilmFormat::kWebm && !transparent));
}

std::string ExportForm::extension() const {
  if (kind == Kind::kFilm)
    return std::array{".mp4", ".webm", "", ".gif", ".webp", ".mov"}[size_t(film_format)];
  if (kind == Kind::kStars)
    return table_format == TableFormat::kCsv && table != Table::kWholeMap ? ".csv" : ".json";
  return stills().makes_folder() || spans_screens() ? "" : stills().extension;
}

std::string ExportForm::name_ending() const {
  if (kind == Kind::kStars) return std::array{"-stars", "-systems", "-lanes", "-map"}[size_t(table)];
  if (spans_screens()) return "-screens";
  if (kind == Kind::kPicture) return fmt::format("{}-{}x{}", tileable ? "-tile" : "", size().x, size().y);
  return std::array{"", "-layers", "-film", "", "-skybox"}[size_t(kind)];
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
  Shot shot{.size = size(),
            .transparent = transparent && can_be_transparent(),
            .tileable = repeats(),
            .draft = draft && kind == Kind::kFilm};
  if (is_subsampled(extension())) shot.size += shot.size % 2;
  if (is_lossy()) shot.quality = quality;
  if (still_format() == PictureFormat::kPng16 || (ten_bits && can_have_ten_bits()))
    shot.output = Output::kDisplay16;
  if (shot.transparent || splits()) shot.blending = blending;
  if (kind == Kind::kSkybox)
    shot.size = sky_shape == SkyShape::kPanorama ? panorama_height * glm::ivec2(2, 1) : glm::ivec2(face_size);
  return shot;
}

FilmSettings ExportForm::film() const {
  FilmSettings film;
  film.tour = motion == Motion::kTour;
  film.flows = film.tour && flow;
  film.autopilot = motion == Motion::kAutopilot;
  film.descends = motion == Motion::kDescent;
  film.fps = is_gif() ? gif_fps : exact_frame_rate(fps);
  if (!film.tour) film.set_seconds(length);
  film.pan = {pan_x, pan_y};
  film.zoom_rate = zoom_rate;
  film.loop = loop && !film.autopilot && !film.descends;
  film.shutter = shutter;
  return film;
}

std::string ExportForm::path_refusal(const Scene& scene) const {
  if (motion == Motion::kAutopilot && !has_sights(scene)) return kNoSights;
  if (motion == Motion::kTour && scene.bookmarks.size() < (flow ? 1 : 2))
    return "a tour needs at least two bookmarks; press \"Add this view\" under the sky at each place";
  try {
    if (motion == Motion::kDescent) descent_path(scene, length);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

std::string ExportForm::refusal_reason(const Scene& scene) const {
  if (browser() != nullptr && kind == Kind::kFilm && film_format != FilmFormat::kFrames)
    return kVideoNeedsDesktop;
  if (browser() != nullptr && still_format() == PictureFormat::kExr) return kExrNeedsDesktop;
  if (std::string reason = kind == Kind::kFilm ? path_refusal(scene) : ""; !reason.empty()) return reason;
  try {
    scene.check_picture(shot().size);
    if (kind != Kind::kFilm && kind != Kind::kStars) check_camera_for(scene, shot(), stills());
    if (kind == Kind::kStars && !is_framed()) only_map(scene);
    if (kind != Kind::kFilm && kind != Kind::kStars) check_stills(stills().extension, shot(), stills());
    // Only a GIF has a limit on its length, and a tour's length takes time to work out.
    if (kind == Kind::kFilm && !extension().empty())
      check_video(extension(), shot(), film().fps, is_gif() ? frames_of(scene, film()) : 1);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

std::string ExportForm::size_estimate(const Scene& scene) const {
  if (!is_gif()) return "";
  const Range bytes = likely_gif_bytes(scene, shot(), frames_of(scene, film()));
  const int decimals = bytes.min < 1e6 ? 1 : 0;
  if (bytes.min < 1e5)
    return fmt::format("The file will be at most about {:.1f} MB.", std::max(bytes.max / 1e6, 0.1));
  return fmt::format("The file will be about {:.{}f} to {:.{}f} MB.", bytes.min / 1e6, decimals,
                     bytes.max / 1e6, decimals);
}

std::unique_ptr<Job> ExportForm::start(OffscreenRenderer& offscreen, const Scene& scene,
                                       const Path& path) const {
  if (kind == Kind::kStars && !is_framed()) {
    const MapTable wanted = table == Table::kMap     ? MapTable::kNamedStars
                            : table == Table::kLanes ? MapTable::kLanes
                                                     : MapTable::kWhole;
    return export_table(path, [scene, wanted](MapStore& maps, sky::TableFormat format, const TextSink& sink) {
      write_map(scene, only_map(scene), wanted, maps, format, sink);
    });
  }
  if (kind == Kind::kStars) {
    scene.check_picture(size());
    return export_table(
        path, [scene, size = shot().size](MapStore& maps, sky::TableFormat format, const TextSink& sink) {
          write_stars(scene, size, false, maps, format, sink);
        });
  }
  if (kind == Kind::kFilm)
    return export_film(offscreen, scene, shot(), film(),
                       film_format == FilmFormat::kFrames ? frame_pattern(path) : path);
  if (spans_screens()) return export_screens(offscreen, scene, shot(), screens, stills().extension, path);
  return export_stills(offscreen, scene, shot(), stills(), path);
}

}  // namespace sky::ui
