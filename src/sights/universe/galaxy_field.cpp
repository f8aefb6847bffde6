#include "sights/universe/galaxy_field.hpp"

#include "sights/placing/sites.hpp"
#include "sights/universe/star_sites.hpp"
#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// The search for larger galaxies ends here, at the edge of what a double holds. The chance that it gets so
/// far is about one in a million.
constexpr double kLargestCell = 1e250;
constexpr double kMostFilled = 0.7;

std::optional<Sight> placed_galaxy(const LayerView& layer_view) {
  Universe& universe = *layer_view.universe;
  if (!universe.galaxies) return std::nullopt;
  const Scatter& scatter = universe.galaxies->scatter;
  const View& view = layer_view.view;
  if (scatter.single()) {
    return Sight{id_of_single(scatter, {.view = view, .salt = universe.galaxy_salt}),
                 view.locate(scatter.place.x, scatter.place.y, layer_view.parallax),
                 scatter.radius * scatter.place.magnification(view)};
  }
  const double scale = std::exp2(view.zoom);
  if (scale > kLargestCell || scale < 1 / kLargestCell) return std::nullopt;
  const HomeGalaxy& home = universe.home();
  return Sight{home.id, view.locate({}, {}, layer_view.parallax) + scale * home.centre,
               scale * HomeGalaxy::kRadius};
}

}  // namespace

double least_handed_over(const LayerView& layer_view) {
  return layer_view.repeats() ? std::min(layer_view.repeat.x, layer_view.repeat.y) : 2.4;
}

double share_of_paint_handed_over(const LayerView& layer_view, double radius) {
  const double least = least_handed_over(layer_view);
  if (layer_view.repeats() || layer_view.on_sphere) return radius > least ? 1 : 0;
  return smooth(std::log2(radius / least) / std::log2(kPaintGone / least));
}

double depth_of_galaxy(const Galaxies& settings, double radii) {
  constexpr double kAtTheEdge = 16;
  return std::lerp(settings.depth, kAtTheEdge, smooth((radii - 0.7) / 0.3));
}

GalaxyField::GalaxyField(const LayerView& layer_view)
    : universe_(*layer_view.universe),
      lattices_(layer_view),
      web_(lattices_, universe_.galaxy_salt),
      placed_(placed_galaxy(layer_view)) {}

/// From -1 to 1, with features as large as the level's cells.
double GalaxyField::web_noise(int level, glm::dvec2 point) {
  const Lattice& lattice = lattices_[level];
  const uint64_t salt = hash(~universe_.galaxy_salt, level);
  // Each level has an offset of its own, or the corners of all would line up.
  const glm::dvec2 place = lattice.fraction + point / lattice.cell_size +
                           glm::dvec2(unit_bits(salt, 0, 16), unit_bits(salt, 16, 16));
  const glm::dvec2 corner = glm::floor(place);
  const glm::dvec2 ease(smooth(place.x - corner.x), smooth(place.y - corner.y));
  const auto value = [&](int64_t right, int64_t up) {
    return unit(cell_bits(salt, lattice, glm::i64vec2(corner) + glm::i64vec2(right, up)));
  };
  return 2 * glm::mix(glm::mix(value(0, 0), value(1, 0), ease.x), glm::mix(value(0, 1), value(1, 1), ease.x),
                      ease.y) -
         1;
}

Sight GalaxyField::candidate(int level, glm::i64vec2 cell, uint64_t bits) {
  const Lattice& lattice = lattices_[level];
  Site site(bits);
  if (universe_.galaxies.value().cosmic_web && web_.is_heart(level, cell)) {
    site.centre = web_.place_of_heart(level, cell);
    site.radius = kMostSiteRadius * (1 - 0.1 * unit(bits));
  }
  return {mix_bits(bits), lattice.position(cell.x, cell.y, site.centre), site.radius * lattice.cell_size, 1,
          level};
}

double GalaxyField::nearness_to_home(const Sight& candidate) const {
  return placed_ ? smooth(1.5 - glm::distance(candidate.centre, placed_->centre) / (8 * placed_->radius)) *
                       smooth(candidate.radius / placed_->radius * 16)
                 : 0;
}

bool GalaxyField::is_filled_in_web(Sight& candidate, glm::i64vec2 cell, double rank, double share) {
  constexpr double kInAVoid = 0.035, kInAFilament = 4.5;
  const int level = candidate.level.value();
  if (share > 0 && web_.is_heart(level, cell)) {
    candidate.id = with_role(candidate.id, GalaxyRole::kHeartOfCluster);
    return true;
  }
  const CosmicWeb::Place place = web_.at(level, candidate.centre);
  const bool is_stripped = unit_bits(candidate.id, 32, 8) < 0.9 * place.cluster;
  candidate.id = with_role(candidate.id, is_stripped ? GalaxyRole::kInCluster : GalaxyRole::kAlone);
  const double crowding =
      std::lerp(kInAVoid, kInAFilament,
                std::max(place.density, 0.3 * nearness_to_home(candidate) *
                                            smooth(candidate.radius / (placed_ ? placed_->radius : 1) * 6)));
  return rank < share * std::lerp(1.0, crowding, universe_.galaxies.value().grouping);
}

bool GalaxyField::is_filled(Sight& candidate, glm::i64vec2 cell, uint64_t bits) {
  constexpr double kUsualShare = 0.04;  // At an abundance of 1.
  constexpr double kMostCrowding = 4;
  const Galaxies& settings = universe_.galaxies.value();
  const double share = kUsualShare * settings.scatter.abundance;
  const double rank = unit_bits(bits, 44, 20);
  if (settings.cosmic_web) return is_filled_in_web(candidate, cell, rank, share);
  if (rank >= std::min(share * kMostCrowding, kMostFilled)) return false;
  // Filaments run where the sum of a few coarse levels is near zero. Neighbouring levels share most of that
  // sum, so small galaxies crowd where the large ones do.
  const int level = candidate.level.value();
  const double wide = web_noise(level - 5, candidate.centre);
  const double web = 0.35 * web_noise(level - 2, candidate.centre) +
                     0.6 * web_noise(level - 3, candidate.centre) + web_noise(level - 4, candidate.centre) +
                     wide;
  const double groups = smooth(0.5 + web_noise(level - 6, candidate.centre) + 0.5 * wide);
  const double in_web = (0.25 + 0.75 * groups) * smooth(1 - std::abs(web) / 0.7);
  const double crowding = std::lerp(0.12, kMostCrowding, std::max(in_web, 0.8 * nearness_to_home(candidate)));
  return rank < share * std::lerp(1.0, crowding, settings.grouping);
}

bool GalaxyField::hides(const Sight& larger, const Sight& smaller) const {
  const glm::dvec2 gap = (smaller.centre - larger.centre) / larger.radius;
  const double size = smaller.radius / larger.radius;
  if (std::abs(gap.x) > 1 + size || std::abs(gap.y) > 1 + size) return false;
  const double radii = glm::length(gap) - size;
  return radii < 1 && -std::log2(size) < depth_of_galaxy(universe_.galaxies.value(), radii);
}

bool GalaxyField::lies_in_a_system(const Sight& sight) {
  // From the systems that are as large as the sight, to those beside whose moons it is a speck.
  constexpr int kLevelsUp = 3, kLevels = 13;
  return universe_.star_salt &&
         SystemClearings(lattices_, *universe_.star_salt, sight.level.value() - kLevelsUp, kLevels)
             .overlap(sight.centre, sight.radius);
}

bool GalaxyField::is_hidden(int own_level, glm::dvec2 point,
                            const std::function<bool(const Sight&)>& hidden_by) {
  if (placed_ && hidden_by(*placed_)) return true;
  for (int level = own_level - int(universe_.galaxies.value().depth) - 1; level < own_level; ++level) {
    const Lattice& lattice = lattices_[level];
    if (lattice.cell_size > kLargestCell) continue;
    const glm::i64vec2 cell = lattice.cell_at(point);
    const uint64_t bits = cell_bits(hash(universe_.galaxy_salt, level), lattice, cell);
    Sight larger = candidate(level, cell, bits);
    if (hidden_by(larger) && is_filled(larger, cell, bits) && exists(larger)) return true;
  }
  return false;
}

bool GalaxyField::exists(const Sight& galaxy) {
  if (const auto known = exists_.find(galaxy.id); known != exists_.end()) return known->second;
  const bool hidden =
      lies_in_a_system(galaxy) || is_hidden(galaxy.level.value(), galaxy.centre,
                                            [&](const Sight& larger) { return hides(larger, galaxy); });
  return exists_[galaxy.id] = !hidden;
}

/// The hardest galaxy to hide is the smallest that the level has, in the corner that is farthest from the
/// larger one.
bool GalaxyField::is_all_hidden(const Rect& rect, int level) {
  const double cell_size = lattices_[level].cell_size;
  const Rect cells = rect.grown(2 * cell_size);
  const glm::dvec2 middle = (rect.low + rect.high) / 2.0;
  return is_hidden(level, middle, [&](const Sight& larger) {
    return hides(larger,
                 {.centre = farthest_corner(cells, larger.centre), .radius = kLeastSiteRadius * cell_size});
  });
}

void GalaxyField::find_on_level(const Search& search, int level, std::vector<Sight>& galaxies) {
  const Lattice& lattice = lattices_[level];
  const uint64_t salt = hash(universe_.galaxy_salt, level);
  const glm::i64vec2 first = lattice.cell_at(search.rect.low);
  const glm::i64vec2 last = lattice.cell_at(search.rect.high);
  // Within a galaxy, this saves looking at thousands of cells.
  constexpr int64_t kManyCells = 200;
  if ((last.x - first.x + 1) * (last.y - first.y + 1) > kManyCells && is_all_hidden(search.rect, level))
    return;
  for (glm::i64vec2 cell = first; cell.y <= last.y; ++cell.y) {
    for (cell.x = first.x; cell.x <= last.x; ++cell.x) {
      const uint64_t bits = cell_bits(salt, lattice, cell);
      Sight galaxy = candidate(level, cell, bits);
      if (!search.reaches(galaxy.centre, galaxy.radius) || (placed_ && hides(*placed_, galaxy))) continue;
      if (is_filled(galaxy, cell, bits) && exists(galaxy)) galaxies.push_back(galaxy);
    }
  }
}

void GalaxyField::find(const Search& search, std::vector<Sight>& galaxies) {
  if (placed_ && !search.level && search.reaches(placed_->centre, placed_->radius))
    galaxies.push_back(*placed_);
  if (!universe_.galaxies || universe_.galaxies->scatter.single()) return;
  const LevelRange levels(lattices_.view(), search, kLeastSiteRadius, kMostSiteRadius);
  for (int level = levels.coarsest; level <= levels.finest; ++level) find_on_level(search, level, galaxies);
}

}  // namespace sky
