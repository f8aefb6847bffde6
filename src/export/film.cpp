#include "export/film.hpp"

#include <fmt/format.h>

#include "direction/body_paths.hpp"
#include "export/sequence_job.hpp"
#include "export/stills.hpp"
#include "export/writers/video_formats.hpp"
#include "scene/limits.hpp"
#include "sights/sight_kind.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

std::unique_ptr<CameraPath> path_of(const Scene& scene, const FilmSettings& settings, int frames,
                                    Surveyor* surveyor) {
  // The last frame of a film is at the end of its path, but that of a loop is one frame short of it.
  const double seconds = (settings.loop ? frames : std::max(frames - 1, 1)) / settings.fps;
  if (settings.tour) return tour_path(scene, seconds, settings.tour_options());
  if (settings.autopilot) return autopilot_path(scene, surveyor);
  if (settings.descends) return descent_path(scene, seconds);
  if (auto orbit = orbit_path(scene, settings.pan, settings.zoom_rate,
                              settings.loop ? std::optional(seconds) : std::nullopt))
    return orbit;
  const Ride ride =
      ride_from(scene, TimedView::of(scene), settings.loop ? std::optional(seconds) : std::nullopt);
  return cruise_path(scene, settings.pan, settings.zoom_rate, ride, settings.loop);
}

void check_draft(const Scene& scene, const Shot& shot, std::string_view extension) {
  if (shot.transparent || shot.output != Output::kDisplay8 || extension == ".exr")
    throw InputError("a draft is opaque and has 8 bits a channel; leave out --draft for any other film");
  if (std::max(shot.size.x, shot.size.y) > limits::kWindowSide)
    throw InputError(fmt::format("a draft has at most {} px a side", limits::kWindowSide));
  scene.check_picture(shot.size, limits::kFrameWork);
}

/// In seconds. It is infinite for a sight that does not turn as a whole.
double period_of_spin(const Layer& layer, Sight sight) {
  constexpr double kMoment = 0.1;
  const auto turns_at = [&](double time) {
    ShaderValues values;
    sight.clock = {time};
    return kind_of(layer)->paint(sight, values).motion.turns;
  };
  const double turns = turns_at(kMoment) - turns_at(0);
  return turns > 0 ? kMoment / turns : INFINITY;
}

}  // namespace

int frames_of(const Scene& scene, const FilmSettings& settings) {
  if (settings.frames) return *settings.frames;
  const double usual = settings.tour        ? seconds_of_tour(scene, settings.tour_options())
                       : settings.autopilot ? 60
                       : settings.descends  ? 20
                                            : 5;
  return int(std::min(std::ceil(usual * settings.fps), FilmSettings::kFrames.max));
}

Film::Film(Scene scene, const FilmSettings& settings, Surveyor* surveyor)
    : scene_(std::move(scene)),
      settings_(settings),
      frames_(frames_of(scene_, settings)),
      path_(path_of(scene_, settings, frames_, surveyor)) {}

double Film::time_at(int number) const {
  const double seconds = number / settings_.fps;
  return std::clamp(path_->time_at(seconds).value_or(scene_.time + seconds), -limits::kSeconds,
                    limits::kSeconds);
}

Scene Film::frame(int number) const {
  Scene scene = scene_;
  scene.time = time_at(number);
  scene.view = view_at(number);
  if (settings_.tour) scene.roll = 0;  // Its bookmarks have their own.
  if (settings_.shutter > 0) scene.blur = Blur::between(view_at(number - 1), scene.view, settings_.shutter);
  if (settings_.loop) scene.loop = loop_at(number, scene);
  path_->place_camera(scene, number / settings_.fps);
  if (scene.loop && path_->closes()) scene.loop->earlier_view = scene.loop->first = scene.view;
  return scene;
}

Loop Film::loop_at(int number, const Scene& frame) const {
  // Every orbit closes in a loop, so one loop earlier each body was where it is now.
  const auto view_of = [&](int other) { return path_->at(other / settings_.fps, frame.time); };
  const double seconds = frames_ / settings_.fps;
  return {view_of(number - frames_),
          frame.time - seconds,
          double(number) / frames_,
          view_of(0),
          scene_.time,
          seconds};
}

std::optional<SteadyMotion> Film::steady_motion(int number) const {
  if (const std::optional<double> rate = path_->zoom_rate())
    return SteadyMotion{scene_.view, *rate / settings_.fps};
  const auto has_settings = [](const Bookmark& bookmark) { return !bookmark.settings.empty(); };
  if (std::any_of(scene_.bookmarks.begin(), scene_.bookmarks.end(), has_settings)) return std::nullopt;
  // A flight is divided into stretches, each of which starts afresh. One that zooms fast would need a new key
  // for nearly every frame.
  constexpr int kFramesAStretch = 60;
  constexpr double kFastestZoom = 1.0 / 25;  // In doublings a frame.
  const int first = number - number % kFramesAStretch;
  const View start = view_at(first);
  double zoom = start.zoom;
  double travelled = 0;
  for (int later = first + kFramesAStretch / 4; later <= first + kFramesAStretch;
       later += kFramesAStretch / 4) {
    const int within = std::min(later, frames_ - 1);
    const double before = std::exchange(zoom, view_at(within).zoom);
    travelled += std::abs(zoom - before);
  }
  return travelled < kFastestZoom * kFramesAStretch ? std::optional(SteadyMotion{start, 0}) : std::nullopt;
}

std::optional<double> calm_loop_seconds(const Scene& scene, const FilmSettings& settings) {
  constexpr double kLeastRadius = 0.04, kMostHurry = 1.5;
  if (!settings.loop || settings.autopilot || (settings.tour && scene.bookmarks.size() < 2))
    return std::nullopt;
  const Film film(scene, settings);
  const Scene first = settings.tour ? film.frame(0) : scene;
  double largest = kLeastRadius, period = 0;
  for (const auto& [index, sight] : sights_in(first, Rect::of_picture({16, 9}), kLeastRadius)) {
    const Layer& layer = first.layers[index];
    const double radius = body_radius(layer, sight);
    if (const double own = radius > largest ? period_of_spin(layer, sight) : INFINITY; std::isfinite(own)) {
      largest = radius;
      period = own;
    }
  }
  return period > kMostHurry * film.frames() / settings.fps ? std::optional(std::round(period))
                                                            : std::nullopt;
}

Path frame_path(const Path& pattern, int number) {
  const std::string text = to_text(pattern);
  std::string path;
  int places = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t end = text.find_first_not_of("0123456789", at + 1);
    if (text[at] == '%' && end != std::string::npos && text[end] == 'd' && end - at <= 3) {
      path += fmt::format("{:0{}}", number, end == at + 1 ? 0 : std::stoi(text.substr(at + 1)));
      ++places;
      at = end;
    } else {
      path += text[at];
      if (text.compare(at, 2, "%%") == 0) ++at;
    }
  }
  if (places != 1)
    throw InputError(text + ": the name of a frame needs one place for its number, as in frames/%04d.png");
  return to_path(path);
}

std::unique_ptr<Job> export_film(OffscreenRenderer& offscreen, const Scene& scene, Shot shot,
                                 const FilmSettings& settings, const Path& path) {
  shot.zooming = settings.zoom_rate != 0 || settings.tour || settings.autopilot;
  const auto film = std::make_shared<const Film>(scene, settings, &offscreen.surveyor);
  const int first = settings.first;
  const int end = settings.end.value_or(film->frames());
  if (first >= end || end > film->frames()) {
    throw InputError(
        fmt::format("the range {}:{} is not within the film's 0:{}; its end is the first frame left out",
                    first, end, film->frames()));
  }
  scene.check_picture(shot.size);

  const std::string extension = extension_of(path);
  if (shot.draft) check_draft(scene, shot, extension);
  const bool numbered =
      extension == ".webp" ? to_text(path.filename()).find('%') != std::string::npos : is_picture(extension);
  if (numbered) {
    return std::make_unique<SequenceJob>(end - first, [&offscreen, film, shot, first, path](size_t index) {
      const Path file = frame_path(path, first + int(index));
      make_folder(file.parent_path());
      return export_still(offscreen, film->frame(first + int(index)), shot, file);
    });
  }
  if (video_format(extension) == nullptr)
    throw InputError(to_text(path) +
                     ": unknown extension; use .mp4, .webm, .mov, .gif, .webp, or frames/%04d.png");
  // ProRes always has 10 bits a channel.
  if (extension == ".mov" && !shot.draft) shot.output = Output::kDisplay16;
  check_video(extension, shot, settings.fps, end - first);
  const std::shared_ptr<ImageWriter> video = open_video(path, shot, scene.image, settings.fps);
  // A numbered picture must match a still of its scene exactly. A video may reuse nebulae from frame to
  // frame, which is faster.
  const auto make = [&offscreen, film, shot, first, end, video](size_t index) {
    const int number = first + int(index);
    Shot shared = shot;
    shared.steady = film->steady_motion(number);
    return std::make_unique<PictureJob>(
        offscreen, film->frame(number), shared, video, number + 1 == end,
        offscreen.headless ? PictureJob::Tiles::kLarge : PictureJob::Tiles::kUsual);
  };
  return std::make_unique<SequenceJob>(
      end - first, make, [&offscreen](const auto& /*blank*/) { offscreen.renderer.drop_caches(); });
}

}  // namespace sky
