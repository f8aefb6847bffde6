#include "direction/director.hpp"

#include <algorithm>

#include "catalogue/family_tree.hpp"
#include "sights/sight_kind.hpp"
#include "sights/universe/home_galaxy.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

constexpr size_t kSubjectsBetweenCores = 20;  // About three journeys.

using Framing = Stop::Framing;

/// The sight with the highest score, or nothing if there are none.
std::optional<Landmark> best_of(const std::vector<Landmark>& sights,
                                const std::function<double(const Landmark&)>& score) {
  std::optional<Landmark> best;
  double highest = 0;
  for (const Landmark& sight : sights) {
    const double own = score(sight);
    if (!best || own > highest) std::tie(best, highest) = std::pair(sight, own);
  }
  return best;
}

/// From a planet toward its sun, on screen.
glm::dvec2 toward_sun(const Landmark& planet, const Landmark& sun) {
  return glm::normalize(planet.view.locate(sun.view.x, sun.view.y));
}

/// From 0 to 1. A planet on the near side of its orbit is lit from behind, but one that is squarely so is
/// nearly dark.
double crescent_of(const Landmark& planet, const Landmark& sun) {
  const double nearness = glm::dot(toward_sun(planet, sun), glm::normalize(planet.orbit.value().minor));
  return smooth(1 - std::abs(nearness - 0.35) / 0.65);
}

double reward_of_landing(const Description& planet) {
  return (planet.traits.has_all({Trait::kGround, Trait::kAir}) ? 0.45 : 0) +
         (planet.rarity.empty() ? 0 : 0.5);
}

/// How much a planet has to show: a moon to go on to, rings or seas, and a crescent.
double appeal_of(const Scene& scene, const Landmark& planet, const Landmark& sun) {
  const bool showy =
      planet.description.traits.has(Trait::kRings) || planet.description.class_name == "temperate";
  return (children_of(scene, planet, 1).empty() ? 0 : 1) + (showy ? 0.45 : 0) +
         (scene.autopilot_lands ? reward_of_landing(planet.description) : 0) + 0.4 * crescent_of(planet, sun);
}

double body_share_of(const Scene& scene, const Landmark& body) {
  return kind_of(scene.layers[body.layer])->body_share(body.framed);
}

}  // namespace

bool Director::can_direct(const Scene& scene) {
  return std::any_of(scene.layers.begin(), scene.layers.end(), [&](const Layer& layer) {
    const Layer* galaxies = scene.galaxies_around(layer);
    return layer.as<Systems>() != nullptr && can_be_reached(layer) && galaxies != nullptr &&
           can_be_reached(*galaxies);
  });
}

double Director::freshness(const Landmark& sight) const {
  for (size_t age = 0; age < shown_.size(); ++age) {
    if (shown_.at_age(age).class_name == sight.description.class_name)
      return double(age) / kSubjectsRemembered;
  }
  return 1;
}

Stop Director::remembered(Stop stop) {
  shown_.note(stop.subject);
  return stop;
}

glm::dvec2 Director::next_place() {
  side_ = -side_;
  const double across = random_.uniform(0.17, 0.27);
  return {side_ * across, random_.uniform(-0.08, 0.08)};
}

std::optional<Stop> Director::open_journey(const Scene& scene) {
  galaxy_to_enter_ = best_of(nearest_sights(scene, 24, {Family::kGalaxy}), [&](const Landmark& galaxy) {
    // A long stay needs gas and young stars.
    const bool is_barren = scene.autopilot_lands && galaxy.description.class_name == "elliptical";
    return 2 * freshness(galaxy) - (is_barren ? 1 : 0) - 0.6 * std::abs(galaxy.view.zoom - galaxy_zoom_) -
           0.3 * Flight(scene.view, galaxy.view).length() - (shown_.has_seen(galaxy) ? 100 : 0);
  });
  if (!galaxy_to_enter_) return std::nullopt;
  const glm::dvec2 place = next_place();
  return remembered({*galaxy_to_enter_, Framing::off_centre(place, -0.1), Framing::off_centre(place, 0.55)});
}

std::optional<Stop> Director::next(const Scene& scene, double seconds_left) {
  constexpr double kShortestJourney = 190;  // In seconds, with the way out of the last galaxy.
  if (shown_.size() == 0) plan_from_here(scene);
  if (const std::optional<Landmark> galaxy = std::exchange(galaxy_to_enter_, std::nullopt))
    plan_in_galaxy(scene, *galaxy);
  if (planned_.empty() && galaxy_to_leave_ && (suns_to_visit_-- > 0 || seconds_left < kShortestJourney)) {
    // The next sun is sought from among the stars, and not among those that lie between these planets.
    Scene above = scene;
    above.view = scene.view.zoomed_to(std::min(scene.view.zoom, galaxy_to_leave_->view.zoom + 8));
    if (random_.chance(0.4)) plan_nebula(above);
    plan_among_stars(above);
  }
  if (planned_.empty() && galaxy_to_leave_)
    plan_way_out(std::exchange(galaxy_to_leave_, std::nullopt).value());
  if (planned_.empty()) return open_journey(scene);
  Stop stop = std::move(planned_.front());
  planned_.pop_front();
  return stop;
}

void Director::plan_from_here(const Scene& scene) {
  constexpr double kAmongStars = 4;  // Doublings into a galaxy.
  const std::vector<Landmark> trail = whereabouts(scene);
  if (trail.empty() || trail.front().family != Family::kGalaxy ||
      scene.view.zoom < trail.front().view.zoom + kAmongStars)
    return;
  trail.size() > 1 ? plan_system(scene, trail[1]) : plan_among_stars(scene);
  plan_to_the_end(scene, trail.front());
}

void Director::plan_to_the_end(const Scene& scene, const Landmark& galaxy) {
  if (!scene.autopilot_lands) return plan_way_out(galaxy);
  galaxy_to_leave_ = galaxy;
  suns_to_visit_ = 1;
}

void Director::plan_in_galaxy(Scene scene, const Landmark& galaxy) {
  const Galaxies& settings = *scene.layers[galaxy.layer].as<Galaxies>();
  if (!settings.enterable) return;
  GalaxyMap map(settings, galaxy.id);
  const glm::dvec2 arm = richest_place(map);
  if (plan_core(scene, galaxy)) return plan_way_out(galaxy);
  // The stars come out during this stop. It starts nearer the core, which then slides out of the picture.
  planned_.push_back({galaxy, {0.8 * arm, 2.5}, {arm, 4.4}, 8});
  scene.view = Stop{galaxy, {arm, 7}}.view(scene, 0, scene.time);
  if (random_.uniform() < 0.6) plan_nebula(scene);
  plan_among_stars(scene);
  plan_to_the_end(scene, galaxy);
}

void Director::plan_nebula(Scene& scene) {
  const Family family = random_.uniform() < 0.65 ? Family::kNebula : Family::kCluster;
  const std::optional<Landmark> sight = best_of(nearest_sights(scene, 8, {family}), [&](const Landmark& one) {
    return 3 * freshness(one) - Flight(scene.view, one.view).length();
  });
  if (!sight || Flight(scene.view, sight->view).length() >= 6) return;
  const glm::dvec2 place = next_place();
  planned_.push_back(remembered({*sight, Framing::off_centre(place, -0.4), Framing::off_centre(place, 0.3)}));
  scene.view = planned_.back().view(scene, 1, scene.time);
}

bool Director::plan_core(Scene scene, const Landmark& galaxy) {
  scene.view = galaxy.view;
  const std::optional<SeenSight> core = homing_target(scene, {0, 0});
  if (!core || scene.layers[core->layer].as<BlackHoles>() == nullptr) return false;
  const Landmark hole(scene, core->layer, core->sight, scene.view);
  for (size_t age = 0; age < std::min(shown_.size(), kSubjectsBetweenCores); ++age) {
    if (shown_.at_age(age).family == Family::kBlackHole) return false;
  }
  // A bare hole needs gas behind it, and a bulge has little.
  if (shown_.size() < 3 || hole.description.class_name == "bare-hole") return false;
  const glm::dvec2 place = next_place();
  planned_.push_back(
      remembered({hole, Framing::off_centre(1.6 * place, -0.3), Framing::off_centre(-0.4 * place, 1.1), 11}));
  return true;
}

void Director::plan_among_stars(const Scene& scene) {
  const std::optional<Landmark> sun =
      best_of(nearest_sights(scene, 14, {Family::kSun}), [&](const Landmark& one) {
        double best_planet = -2;
        for (const Landmark& planet : children_of(scene, one, Systems::kMostPlanets, {Family::kPlanet}))
          best_planet = std::max(best_planet, freshness(planet) + appeal_of(scene, planet, one));
        return best_planet + freshness(one) - 0.4 * Flight(scene.view, one.view).length() -
               (shown_.has_seen(one) ? 100 : 0);
      });
  if (sun) plan_system(scene, *sun);
}

void Director::plan_system(const Scene& scene, const Landmark& sun) {
  const bool rare = freshness(sun) > 0.6;
  const double whole = view_with_children(scene, sun).zoom - sun.view.zoom;
  const glm::dvec2 place = 0.6 * next_place();
  planned_.push_back(
      remembered({sun, Framing::off_centre(place, whole - 0.1), Framing::off_centre(place, whole + 0.45),
                  scene.autopilot_lands ? 3.0 : 5.0}));
  if (rare)
    planned_.push_back({sun, Framing::off_centre(2.2 * place, -0.1), Framing::off_centre(3.0 * place, 0.7)});

  // A belt or a comet is seen on the way to the planet, unless one was shown lately.
  for (const Family family : {Family::kComet, Family::kAsteroid}) {
    std::vector<Landmark> found = children_of(scene, sun, 1, {family});
    if (family == Family::kAsteroid && !found.empty()) found = children_of(scene, found.front(), 1);
    if (found.empty() || freshness(found.front()) < 0.3) continue;
    // A comet's tails need the room on the side away from the sun.
    const glm::dvec2 sunward = toward_sun(found.front(), sun);
    const glm::dvec2 aside = (family == Family::kComet ? 1.0 : -0.6) * sunward * glm::dvec2(0.42, 0.26);
    planned_.push_back(
        remembered({found.front(), Framing::off_centre(aside, -0.7), Framing::off_centre(aside, -0.1)}));
  }

  const std::optional<Landmark> planet =
      best_of(children_of(scene, sun, Systems::kMostPlanets, {Family::kPlanet}),
              [&](const Landmark& one) { return freshness(one) + appeal_of(scene, one, sun); });
  if (!planet) return;
  if (scene.autopilot_lands) return plan_excursions(scene, *planet);
  const glm::dvec2 sunward = toward_sun(*planet, sun);
  const bool horizon = random_.uniform() < 0.6;
  plan_body(scene, *planet, sunward, horizon);
  const std::optional<Landmark> moon = best_of(children_of(scene, *planet, Systems::kMostMoons),
                                               [&](const Landmark& one) { return freshness(one); });
  if (moon) plan_body(scene, *moon, sunward, !horizon);
}

void Director::plan_body(const Scene& scene, const Landmark& body, glm::dvec2 sunward, bool horizon) {
  // A photographer leaves room on the side that the light comes from.
  const glm::dvec2 place = -sunward * glm::dvec2(0.26, 0.08) + glm::dvec2(0, random_.uniform(-0.03, 0.03));
  const double share = body_share_of(scene, body);
  const double wider = share < 0.7 ? 0.45 : -0.35;  // Rings are flat, and leave room to come closer.
  planned_.push_back(remembered(
      {body, Framing::off_centre(place, wider - 0.15), Framing::off_centre(1.2 * place, wider + 0.35)}));
  if (!horizon || !body.framed.round) return;
  // The camera slides along the lit limb, as near its top as the light allows.
  const double sun_bearing = std::atan2(sunward.x, sunward.y) / kTurn;  // In turns from the top.
  const double bearing = sun_bearing - std::clamp(sun_bearing, -0.12, 0.12);
  const auto along_limb = [&](double turns, double closer) {
    return Framing{share * (1 - 0.15 / std::exp2(closer)) * glm::dvec2(exact_sin(turns), exact_cos(turns)),
                   closer - std::log2(share)};
  };
  planned_.push_back({body, along_limb(bearing - 0.015, 2), along_limb(bearing + 0.015, 2.5), 7});
}

ExcursionPlan Director::excursion_at(const Landmark& world) {
  const Traits& traits = world.description.traits;
  const std::string& class_name = world.description.class_name;
  const bool has_sky = traits.has(Trait::kSeas) || class_name == "desert";
  const bool is_overcast = class_name == "veiled" || class_name == "hazy";
  ExcursionPlan plan{.moves = {}, .side = random_.chance(0.5) ? 1.0 : -1.0};
  plan.lands = traits.has(Trait::kGround) && !is_overcast && worlds_since_landing_ >= (has_sky ? 0 : 2);
  worlds_since_landing_ = plan.lands ? 0 : worlds_since_landing_ + 1;
  if (world.family == Family::kMoon) {
    plan.moves = {Move::kPlanetrise};
    return plan;
  }
  std::vector<Move> choices{Move::kOrbit};
  if (!is_overcast) choices.push_back(Move::kLowPass);
  if (traits.has(Trait::kAir) && class_name != "frozen") choices.insert(choices.end(), 2, Move::kSunrise);
  if (choices.size() > 1) std::erase(choices, last_move_);
  last_move_ = choices[size_t(random_.below(int(choices.size())))];
  plan.moves = {last_move_};
  // The moves come in the order in which they leave the day side.
  if (traits.has(Trait::kRings))
    plan.moves.insert(last_move_ == Move::kOrbit ? plan.moves.end() : plan.moves.begin(), Move::kRingSkim);
  else if (last_move_ != Move::kOrbit && !plan.lands)
    plan.moves.insert(plan.moves.begin(), Move::kOrbit);
  return plan;
}

void Director::plan_excursions(const Scene& scene, const Landmark& planet) {
  const auto plan = [&](const Landmark& world) {
    if (!world.framed.round) return;
    const glm::dvec2 place = 0.5 * next_place();
    planned_.push_back(remembered(
        {world, Framing::off_centre(place, -0.3), Framing::off_centre(place, 0.2), 6, excursion_at(world)}));
  };
  plan(planet);
  const std::optional<Landmark> moon =
      best_of(children_of(scene, planet, Systems::kMostMoons),
              [&](const Landmark& one) { return freshness(one) + (one.framed.round ? 1 : 0); });
  // A landing is the end of a visit.
  if (moon && worlds_since_landing_ > 0) plan(*moon);
}

void Director::plan_way_out(const Landmark& galaxy) {
  const glm::dvec2 place = next_place();
  planned_.push_back(
      remembered({galaxy, Framing::off_centre(place, -0.2), Framing::off_centre(place, -1.4), 4}));
}

}  // namespace sky
