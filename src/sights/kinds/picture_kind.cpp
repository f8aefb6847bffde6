#include <fmt/format.h>

#include <numbers>

#include "sights/dice.hpp"
#include "sights/kinds/kinds.hpp"
#include "sights/placing/sites.hpp"

namespace sky {
namespace {

class PictureKind final : public SightKind {
 public:
  explicit PictureKind(const Pictures& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    if (settings_.image.empty()) return;
    // One that was placed stays until its single pixels fill the view.
    const ScatterRules rules{
        .first_site = 0.7, .appears = 0.004, .dissolves = settings_.scatter.single() ? 64 : 1.6};
    Search wanted = search;
    // The corners reach beyond the radius. A search of one level must not find the neighbours of a cell by
    // them.
    if (!search.level) wanted.overhang = std::max(search.overhang, std::numbers::sqrt2);
    scatter_sights(settings_.scatter, rules, layer_view, wanted, sights);
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kPicture}; }
  Family family(const Sight& /*sight*/) const override { return Family::kPicture; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& /*sight*/) const override {
    const ColorImage& image = settings_.image;
    if (image.empty()) return {"Picture", {}, "picture"};
    return {"Picture", {{"Pixels", fmt::format("{} × {}", image.width(), image.height())}}, "picture"};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {.id = sight.id, .centre = sight.centre, .radius = sight.radius, .angle = angle_of(sight)};
  }

  bool is_solid() const override { return true; }
  double body_share(const Sight& /*sight*/) const override { return 0; }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const ColorImage& image = settings_.image;
    const glm::dvec2 half_size =
        glm::dvec2(image.width(), image.height()) / double(std::max(image.width(), image.height()));
    values.add("half_size", glm::vec2(half_size));
    values.add("hand", settings_.mirrored ? -1 : 1);
    values.add("smoothed", settings_.smooth ? 1 : 0);
    return {"picture/picture.frag", unit_vector(angle_of(sight) / 360), half_size};
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override { return glm::vec3(0); }

  double least_starry_radius(double /*least_flux*/) const override { return 0; }

  void add_stars(const Sight& /*sight*/, double /*least_flux*/, const Rect& /*rect*/,
                 std::vector<Star>& /*stars*/) const override {}

 private:
  /// In degrees. A single picture has exactly the stated one.
  double angle_of(const Sight& sight) const {
    Dice dice(sight.id, settings_.scatter.single() ? 0 : settings_.scatter.straying());
    return std::remainder(dice.around(settings_.angle, 180), 360);
  }

  const Pictures& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Pictures& settings) {
  return std::make_unique<PictureKind>(settings);
}

}  // namespace sky
