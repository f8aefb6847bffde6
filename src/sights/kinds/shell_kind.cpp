#include "sights/kinds/kinds.hpp"
#include "sights/kinds/shell.hpp"
#include "sights/sites.hpp"
#include "sights/swarm.hpp"
#include "world/oklch.hpp"

namespace sky {
namespace {

// The light of the star in the middle, in white squares with the shell's radius as their side.
constexpr double kWhiteDwarf = 2e-4;
constexpr double kNeutronStar = 3e-5;

class ShellKind final : public SightKind {
 public:
  explicit ShellKind(const Shells& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    // A supernova's star is massive and dies young, in the arm where it was born. Any old star can leave a
    // ring.
    const auto suitability = [this](uint64_t id, const Habitat& habitat) {
      return Shell(settings_, id).form == Shells::Form::kRemnant ? 1.3 * habitat.gas
                                                                 : 0.5 * std::sqrt(habitat.crowding);
    };
    scatter_sights(settings_.scatter, {.first_site = 0.4, .appears = 0.012, .suitability = suitability},
                   layer_view, search, sights);
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kNebula}; }
  Family family(const Sight& /*sight*/) const override { return Family::kNebula; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    const Shell shell(settings_, sight.id);
    const char* threads = shell.threads > 1.1 ? "tangled" : shell.threads > 0.4 ? "fine" : "few";
    if (shell.form == Shells::Form::kRemnant)
      return {"Supernova remnant",
              {{"Shape", "a torn bubble"}, {"Threads", threads}, {"Heart", "a neutron star"}},
              "veil"};
    const char* shape = shell.form == Shells::Form::kBipolar ? "two lobes"
                        : shell.squash < 0.85                ? "an oval ring"
                                                             : "a round ring";
    return {"Planetary nebula",
            {{"Shape", shape}, {"Threads", threads}, {"Heart", "a white dwarf"}},
            shell.form == Shells::Form::kBipolar ? "bipolar" : "ring"};
  }

  SinglePlacing single_placing(const Sight& sight) const override {
    return {sight.id, sight.centre, sight.radius};
  }

  bool is_solid() const override { return false; }
  double body_share(const Sight& /*sight*/) const override { return 0; }

  SightShader paint(const Sight& sight, ShaderValues& values) const override {
    const Shell shell(settings_, sight.id);
    const auto light = [&](const Color& color, double turns) {
      return to_linear(hue_turned(color, turns)) * float(settings_.brightness);
    };
    values.add("squash", shell.squash);
    values.add("turbulence", shell.turbulence);
    values.add("threads", shell.threads);
    values.add("hollow", shell.hollow);
    values.add("excitation", shell.excitation);
    values.add("inner_color", light(settings_.inner_color, 1.6 * shell.hue_turn));
    values.add("rim_color", light(settings_.rim_color, -0.4 * shell.hue_turn));
    values.add("outer_color", light(settings_.outer_color, -0.6 * shell.hue_turn));
    if (shell.form == Shells::Form::kRemnant) return {"shell/remnant.frag", shell.axis, {1, shell.squash}};
    if (shell.form == Shells::Form::kBipolar) return {"shell/bipolar.frag", shell.axis, {1, 0.8}};
    return {"shell/ring.frag", shell.axis};
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override {
    return to_linear(settings_.inner_color) * float(settings_.radiance * settings_.brightness);
  }

  double least_starry_radius(double least_flux) const override { return radius_for(least_flux, kWhiteDwarf); }

  void add_stars(const Sight& sight, double /*least_flux*/, const Rect& rect,
                 std::vector<Star>& stars) const override {
    const double light =
        Shell(settings_, sight.id).form == Shells::Form::kRemnant ? kNeutronStar : kWhiteDwarf;
    add_star(sight.id, sight.centre, light * flux_of_square(sight) * sight.presence, rect, stars);
  }

 private:
  const Shells& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Shells& settings) { return std::make_unique<ShellKind>(settings); }

}  // namespace sky
