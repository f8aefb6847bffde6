#include <span>
#include "sights/kinds/kinds.hpp"
#include "sights/kinds/shell.hpp"
#include "sights/placing/sites.hpp"
#include "sights/swarm.hpp"
#include "world/oklch.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

// The light of the star in the middle, in white squares with the shell's radius as their side.
constexpr double kWhiteDwarf = 2e-4;
constexpr double kNeutronStar = 3e-5;
constexpr double kYoungGiant = 7e-4;

struct NebulaTraits {
  const char* class_name;
  const char* title;
  const char* shader;
  const char* shape;  // These two are for its card.
  const char* heart;
};

NebulaTraits traits_of(const Shell& shell) {
  using enum Shells::Form;
  switch (shell.form) {
    case kBipolar: return {"bipolar", "Planetary nebula", "shell/bipolar.frag", "two lobes", "a white dwarf"};
    case kRemnant:
      return {"veil", "Supernova remnant", "shell/remnant.frag", "a torn bubble", "a neutron star"};
    case kNested:
      return {"nested", "Planetary nebula", "shell/nested.frag", "shells within shells", "a white dwarf"};
    case kFilled:
      return {"filled", "Young supernova remnant", "shell/filled.frag", "a cage around a glow", "a pulsar"};
    case kBubble:
      return {"bubble", "Wind bubble", "shell/bubble.frag", "a thin sphere in a cloud", "one massive star"};
    case kPillars:
      return {"pillars", "Pillars of dust", "shell/pillars.frag", "columns with lit tips",
              "young stars above them"};
    case kDarkHead:
      return {"dark-head", "Dark nebula", "shell/dark_head.frag", "a dark head against a glow",
              "a hidden young star"};
    case kNursery:
      return {"nursery", "Star nursery", "shell/nursery.frag", "a wreath with a hollow", "a young cluster"};
    default:
      return {"ring", "Planetary nebula", "shell/ring.frag",
              shell.squash < 0.85 ? "an oval ring" : "a round ring", "a white dwarf"};
  }
}

/// The young stars that have carved a nebula: the middle of their group in its shader's axes, its radius, and
/// their number.
struct Carvers {
  glm::dvec2 middle;
  double spread;
  int count;
};

Carvers carvers_of(const Shell& shell) {
  if (shell.form == Shells::Form::kBubble) return {{glsl::kBubbleStarX, glsl::kBubbleStarY}, 0, 1};
  if (shell.form == Shells::Form::kDarkHead) return {{glsl::kBuriedStarX, glsl::kBuriedStarY}, 0, 1};
  return shell.form == Shells::Form::kPillars ? Carvers{{0.1, 0.58}, 0.3, 9} : Carvers{{0, 0}, 0.24, 26};
}

class ShellKind final : public SightKind {
 public:
  explicit ShellKind(const Shells& settings) : settings_(settings) {}

  void find(const LayerView& layer_view, const Search& search, std::vector<Sight>& sights) const override {
    // A supernova's star is massive and dies young, in the arm where it was born. Any old star can leave a
    // ring.
    const auto suitability = [this](uint64_t id, const Habitat& habitat) {
      const Shell shell(settings_, id);
      const bool young =
          shell.is_carved() || shell.form == Shells::Form::kRemnant || shell.form == Shells::Form::kFilled;
      return young ? 1.3 * habitat.gas : 0.5 * std::sqrt(habitat.crowding);
    };
    const size_t first = sights.size();
    scatter_sights(settings_.scatter, {.first_site = 0.4, .appears = 0.012, .suitability = suitability},
                   layer_view, search, sights);
    for (Sight& sight : std::span(sights).subspan(first))
      sight.gathers_gas = Shell(settings_, sight.id).is_carved();
  }

  double least_painted_radius() const override { return 0; }

  std::vector<Family> families() const override { return {Family::kNebula}; }
  Family family(const Sight& /*sight*/) const override { return Family::kNebula; }
  std::optional<Orbit> orbit(const Sight& /*sight*/) const override { return std::nullopt; }

  Description describe(const Sight& sight) const override {
    const Shell shell(settings_, sight.id);
    const char* threads = shell.threads > 1.1 ? "tangled" : shell.threads > 0.4 ? "fine" : "few";
    const NebulaTraits traits = traits_of(shell);
    return {traits.title,
            {{"Shape", traits.shape}, {"Threads", threads}, {"Heart", traits.heart}},
            traits.class_name};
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
    const double height = shell.form == Shells::Form::kRemnant   ? shell.squash
                          : shell.form == Shells::Form::kBipolar ? 0.8
                                                                 : 1;
    return {traits_of(shell).shader, shell.axis, {1, height}};
  }

  glm::vec3 radiance(const Sight& /*sight*/) const override {
    return to_linear(settings_.inner_color) * float(settings_.radiance * settings_.brightness);
  }

  double least_starry_radius(double least_flux) const override {
    return radius_for(least_flux, settings_.form < Shells::Form::kEvery ? kWhiteDwarf : kYoungGiant);
  }

  void add_stars(const Sight& sight, double /*least_flux*/, const Rect& rect,
                 std::vector<Star>& stars) const override {
    const Shell shell(settings_, sight.id);
    const double flux = flux_of_square(sight) * sight.presence;
    if (!shell.is_carved()) {
      const bool exploded = shell.form == Shells::Form::kRemnant || shell.form == Shells::Form::kFilled;
      return add_star(sight.id, sight.centre, (exploded ? kNeutronStar : kWhiteDwarf) * flux, rect, stars);
    }
    const Carvers carvers = carvers_of(shell);
    for (int rank = 0; rank < carvers.count; ++rank) {
      const uint64_t id = hash(sight.id, rank);
      const glm::dvec2 point = carvers.middle + carvers.spread * std::sqrt(unit_bits(id, 8, 16)) *
                                                    unit_vector(unit_bits(id, 24, 16));
      const glm::dvec2 on_screen = point.x * shell.axis + point.y * glm::dvec2(-shell.axis.y, shell.axis.x);
      add_star(id, sight.centre + sight.radius * on_screen,
               kYoungGiant * flux / (1 + 0.4 * rank * std::sqrt(rank)), rect, stars);
    }
  }

 private:
  const Shells& settings_;
};

}  // namespace

std::unique_ptr<SightKind> make_kind(const Shells& settings) { return std::make_unique<ShellKind>(settings); }

}  // namespace sky
