#include "direction/riding.hpp"

#include <glm/geometric.hpp>

#include "catalogue/address.hpp"
#include "sights/sight_kind.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

bool moves(const Scene& scene, const Landmark& body) {
  const Layer& layer = scene.layers[body.layer];
  return body.orbit && layer.parts().animated && layer.parallax >= kLeastParallax;
}

/// How well a body fills the middle of the view. One that overflows the view counts for less, because it is
/// usually the backdrop to a smaller one.
double claim_to_view(const Sight& body) {
  constexpr double kMiddle = 0.15;  // Within about this distance of the centre, size alone decides.
  const double size = body.radius / kFramedRadius;
  const double gap = std::max(glm::length(body.centre) - body.radius, 0.0);
  return body.presence * std::min(size, 1 / std::sqrt(size)) / (kMiddle + gap);
}

/// As `body_to_ride`, but the body may be holding still.
std::optional<Landmark> main_orbiter(const Scene& scene) {
  constexpr double kLeastRiddenRadius = 0.02;
  constexpr double kLeastRiddenOrbit = 0.7;  // A semi-major axis, in view heights.
  std::optional<SeenSight> best;
  for (const SeenSight& seen : sights_in(scene, Rect::of_picture({16, 9}), kLeastRiddenRadius)) {
    if (body_radius(scene.layers[seen.layer], seen.sight) == 0) continue;
    if (!best || claim_to_view(seen.sight) > claim_to_view(best->sight)) best = seen;
  }
  if (!best || best->sight.parent == 0) return std::nullopt;
  Landmark body(scene, best->layer, best->sight, scene.view);
  if (glm::length(body.orbit.value_or(Orbit()).major) < kLeastRiddenOrbit) return std::nullopt;
  return body;
}

/// Where the middle of a body's system is in the scene's view.
glm::dvec2 site_on_screen(const Scene& scene, const Landmark& body) {
  const glm::dvec2 offset = kind_of(scene.layers[body.layer])->single_placing(body.framed).centre;
  return body.centre_in(scene) + offset * body.radius_in(scene) / kFramedRadius;
}

}  // namespace

std::optional<Landmark> body_to_ride(const Scene& scene) {
  const std::optional<Landmark> body = scene.bodies_move() ? main_orbiter(scene) : std::nullopt;
  return body && moves(scene, *body) ? body : std::nullopt;
}

View view_after_edit(const std::vector<Layer>& layers_before, const Scene& edited) {
  constexpr double kSamePlace = 1e-3;
  Scene before = edited;
  before.layers = layers_before;
  const std::optional<Landmark> was =
      before.bodies_move() || edited.bodies_move() ? main_orbiter(before) : std::nullopt;
  if (!was || !can_be_reached(before.layers[was->layer])) return edited.view;
  try {
    const Landmark now = sight_at(edited, address_of(before, *was));
    const double radius = was->radius_in(before);
    const glm::dvec2 moved = now.centre_in(edited) - was->centre_in(before);
    const bool site_stays = glm::distance(site_on_screen(edited, now), site_on_screen(before, *was)) <
                            kSamePlace * radius * was->site_radius;
    if (now.id != was->id || !site_stays || glm::length(moved) < kSamePlace * radius) return edited.view;
    return edited.view.panned(moved / edited.layers[now.layer].parallax);
  } catch (const InputError&) {
    return edited.view;  // The edit has removed the body.
  }
}

Ride::Ride(const Scene& scene) {
  if (const std::optional<Landmark> body = body_to_ride(scene)) *this = Ride(scene, *body);
}

Ride::Ride(const Scene& scene, const Landmark& body) {
  if (moves(scene, body)) followed_ = std::make_shared<const Followed>(Followed{scene, body});
}

bool Ride::holds_in(const Scene& scene) const {
  return !followed_ || (followed_->scene.seed == scene.seed && followed_->scene.layers == scene.layers);
}

View Ride::carry(const View& view, double from, double to, double weight) const {
  if (!followed_ || from == to) return view;
  const View before = followed_->body.view_at(followed_->scene, from);
  const View after = followed_->body.view_at(followed_->scene, to);
  const glm::dvec2 moved = weight * before.locate(after.x, after.y);
  if (moved == glm::dvec2(0)) return view;
  // The step is taken at the body's own zoom, where its length fits a double however far the view has zoomed.
  View carried = View{view.x, view.y, before.zoom}.panned(moved);
  carried.zoom = view.zoom;
  return carried;
}

RidingView RidingView::in(Scene scene, const TimedView& start) {
  start.put_in(scene);
  return {start, Ride(scene)};
}

}  // namespace sky
