#pragma once

#include <map>
#include "export/film.hpp"
#include "export/stills.hpp"
#include "formats/pictures/picture_settings.hpp"
#include "ui/export/guides.hpp"
#include "ui/export/sprite_form.hpp"

namespace sky::ui {

/// The export panel's choices, and the job that they describe. It starts the same jobs as the commands do.
struct ExportForm {
  enum class Kind { kPicture, kLayers, kFilm, kStars, kSkybox, kSprite };
  enum class SkyShape { kPanorama, kFaces, kCross, kStrip };
  enum class PictureFormat { kPng, kPng16, kExr, kJpeg, kWebp };
  enum class FilmFormat { kMp4, kWebm, kFrames, kGif, kWebp, kProres };
  enum class TableFormat { kCsv, kJson };
  enum class Table { kStarsInFrame, kMap, kLanes, kWholeMap };
  enum class Motion { kSteady, kTour, kAutopilot, kDescent };

  static constexpr Range kLength{0.1, limits::kTourSeconds, "s", Scale::kLog};

  Kind kind = Kind::kPicture;
  glm::ivec2 still_size{1920, 1080};
  glm::ivec2 film_size{1920, 1080};
  /// A GIF is hardly compressed, so it has a size and a frame rate of its own, which start small.
  glm::ivec2 gif_size{384, 216};
  double gif_fps = 20;
  bool keep_shape = false;
  PictureFormat picture_format = PictureFormat::kPng;
  FilmFormat film_format = FilmFormat::kMp4;
  TableFormat table_format = TableFormat::kCsv;
  Table table = Table::kStarsInFrame;
  SkyShape sky_shape = SkyShape::kPanorama;
  PictureFormat sky_format = PictureFormat::kPng;
  int panorama_height = 2048;
  int face_size = 1024;
  bool split_sky = false;
  BlendSpace blending = BlendSpace::kSrgb;
  bool deep_layers = false;
  bool ten_bits = false;
  bool transparent = false;
  bool tileable = false;
  bool draft = false;
  int quality = 90;
  bool loop = false;
  double shutter = 0;
  Motion motion = Motion::kSteady;
  bool flow = false;
  double length = 10;
  double fps = 30;
  double pan_x = 0.02;
  double pan_y = 0;
  double zoom_rate = 0.15;
  /// If there are any, a picture is cut into a part for each, and `still_size` is that of their bounds.
  std::vector<Screen> screens{};
  Guides guides{};
  SpriteForm sprite{};  ///< It has a page of its own, and the methods below do not apply to it.

  /// Declares only the parameters that apply to the chosen kind of export.
  void declare(Parameters& parameters);

  /// Convert the choices for every kind of export to and from text, for the settings file. `recall` skips
  /// values that it cannot read.
  std::map<std::string, std::string> remembered() const;
  void recall(const std::map<std::string, std::string>& choices);

  /// Adopts the settings of an opened tileable picture, because its sky depends on them. Any other picture
  /// only turns tiling off.
  void follow(const PictureSettings& picture);

  bool is_gif() const { return kind == Kind::kFilm && film_format == FilmFormat::kGif; }
  glm::ivec2& size() { return is_gif() ? gif_size : kind == Kind::kFilm ? film_size : still_size; }
  glm::ivec2 size() const { return is_gif() ? gif_size : kind == Kind::kFilm ? film_size : still_size; }
  bool spans_screens() const {
    return kind == Kind::kPicture && !screens.empty() && !tileable && still_size == bounds_of(screens).size;
  }
  bool repeats() const { return tileable && (kind == Kind::kPicture || kind == Kind::kLayers); }
  /// Whether the export shows what the frame holds, at the form's size.
  bool is_framed() const {
    return kind != Kind::kSkybox && kind != Kind::kSprite &&
           (kind != Kind::kStars || table == Table::kStarsInFrame);
  }
  bool is_lossy() const;
  bool can_be_transparent() const;
  /// A video's sides are rounded up to even numbers.
  Shot shot() const;
  StillSettings stills() const;
  FilmSettings film() const;
  /// Empty when the export is a folder.
  std::string extension() const;
  /// What follows the scene's name in the name that is suggested, so that no two kinds share one.
  std::string name_ending() const;
  /// Whether the camera of the film has somewhere to go, so that it can be previewed.
  bool has_path(const Scene& scene) const { return path_refusal(scene).empty(); }
  /// Why this export would be refused. Empty if it can be made.
  std::string refusal_reason(const Scene& scene) const;
  /// A sentence on how large a GIF will be. Empty for any other export. Check `refusal_reason` first.
  std::string size_estimate(const Scene& scene) const;
  std::unique_ptr<Job> start(OffscreenRenderer& offscreen, const Scene& scene, const Path& path) const;

 private:
  void declare_skybox(Parameters& parameters);
  void declare_alpha(Parameters& parameters);
  void declare_motion(Parameters& parameters);
  bool can_have_ten_bits() const;
  std::string path_refusal(const Scene& scene) const;
  bool splits() const {
    return kind == Kind::kLayers || (kind == Kind::kSkybox && split_sky && can_be_transparent());
  }
  PictureFormat still_format() const;
};

}  // namespace sky::ui
