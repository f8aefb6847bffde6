#pragma once

#include <memory>
#include <vector>

#include "scene/layer.hpp"
#include "sights/shader_values.hpp"
#include "sights/sight.hpp"
#include "world/star.hpp"

namespace sky {

/// How a sight's markings move. From this, frames in between can be made of pictures that were painted a
/// moment apart. See Impostor.
struct SurfaceMotion {
  double speed = 0.07;  ///< Of the fastest, in radii a second when the layer's `motion` is 1: a turn in 90 s.
  double globe = 0;     ///< The radius of the globe that turns, in the sight's radii. It is 0 if none does.
  glm::dvec3 pole{0, 1, 0};  ///< Along the shader's axis, across it, and toward the viewer.
  double turns = 0;          ///< How far it has turned, anticlockwise around the pole.
  bool flat = false;         ///< The sight is no globe, but a disc that turns as a whole.
};

/// Which fragment shader paints a sight, and on what rectangle around its centre.
struct SightShader {
  const char* fragment;   ///< A file of shaders/ that includes sights/sight.glsl.
  glm::dvec2 axis{1, 0};  ///< The shader's points are measured along this direction on screen, and across it.
  glm::dvec2 reach{1};    ///< Half the rectangle's size, in the sight's radii. With 0, nothing is painted.
  SurfaceMotion motion{};
  glm::dvec2 hole{0};  ///< Half the axes of an ellipse in which it paints nothing, measured like `reach`.

  /// Whether all of a rectangle on screen lies in that ellipse.
  bool hole_holds(const Sight& sight, const Rect& rect) const;
};

/// All that the program knows about one kind of sight, for one layer's settings, which must outlive it.
/// Cards, flights, names, handles, tiles, skyboxes and loops are all built on these methods. All but one lack
/// a default, so the compiler says what a new kind lacks.
class SightKind {
 public:
  virtual ~SightKind() = default;

  /// Appends the sights that `search` asks for. Most kinds leave this to `scatter_sights`.
  virtual void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const = 0;
  /// A sight that is smaller than this shows only as a star, if at all, and is not painted.
  virtual double least_painted_radius() const = 0;

  /// All the families that it has sights of, with these settings. Only those of the first may have stars.
  virtual std::vector<Family> families() const = 0;
  virtual Family family(const Sight& sight) const = 0;
  /// What its card says.
  virtual Description describe(const Sight& sight) const = 0;
  /// Empty for a sight that orbits nothing.
  virtual std::optional<Orbit> orbit(const Sight& sight) const = 0;
  /// The site that holds a sight: what the layer must state to show it as its single one.
  virtual SinglePlacing single_placing(const Sight& sight) const = 0;

  /// Whether its sights hide what is behind them. The others only add light.
  virtual bool is_solid() const = 0;
  /// The radius of a sight's solid body over that of the whole sight, or 0.
  virtual double body_share(const Sight& sight) const = 0;

  /// Gives the shader all that it needs to paint a sight at the time of its clock. Sights that have the same
  /// shader must give the same names in the same order.
  virtual SightShader paint(const Sight& sight, ShaderValues& values) const = 0;
  /// How strongly a sight lights the gas around it, and in what colour.
  virtual glm::vec3 radiance(const Sight& sight) const = 0;

  /// A sight with a smaller radius than this has no star with `least_flux`. It is called only if the layer
  /// has a StarLook, as is `add_stars`.
  virtual double least_starry_radius(double least_flux) const = 0;
  /// Appends those of a sight's stars that lie in `rect`. It may leave out any with less than `least_flux`.
  virtual void add_stars(const Sight& sight, double least_flux, const Rect& rect,
                         std::vector<Star>& stars) const = 0;
  /// Appends the stars of all the layer's sights that lie in `rect`. A kind may have a quicker way than
  /// asking each sight.
  virtual void add_all_stars(const LayerView& layer_view, const Rect& rect, std::vector<Star>& stars) const;
};

/// Null for a layer without sights. Whoever has a LayerView has its kind there already.
std::unique_ptr<SightKind> kind_of(const Layer& layer);

/// Empty for a layer without sights.
std::vector<Sight> sights_of(const LayerView& layer_view, const Search& search);
/// The factor by which a layer speeds up the motion of its bodies.
double motion_of(const Layer& layer);
/// Whether a layer has sights that are solid.
bool has_bodies(const Layer& layer);
/// The radius of a sight's solid body in view heights, or 0.
double body_radius(const Layer& layer, const Sight& sight);

}  // namespace sky
