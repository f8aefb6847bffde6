#include "sights/universe/star_sites.hpp"

#include "sights/swarm.hpp"
#include "sights/universe/host_galaxies.hpp"

namespace sky {
namespace {

/// A star gives way to the systems of so many coarser levels. A smaller one is only a star beside their
/// planets.
constexpr int kLevelsThatClear = 9;
/// No star's site is larger than this, over the radius of its galaxy. So a galaxy that is framed shows only a
/// few faint stars, and they grow in number over the next three doublings.
constexpr double kLargestStarSite = 1.0 / 20;

/// Young stars are blue or white. Old ones are gold, with some red giants among them.
double shade_in(const Habitat& habitat, uint64_t id) {
  const double roll = unit_bits(id, 28, 12);
  const double spread = unit_bits(id, 0, 8);
  if (roll < habitat.youth) return 0.6 + 0.4 * spread;
  return roll > 0.86 ? 0.01 + 0.09 * spread : 0.14 + 0.32 * spread;
}

/// The share of the sites that hold a star. Even a galaxy's dark halo has a few.
double filled_share(const Habitat& habitat) {
  constexpr double kInTheHalo = 0.1;
  const double room = std::clamp((1 - habitat.relative_size / kLargestStarSite) / 0.85, 0.0, 1.0);
  return habitat.share * room * room * (kInTheHalo + (1 - kInTheHalo) * habitat.crowding);
}

/// Multiplies a star's light. While the view is filled by the glow of a galaxy, its stars must be brighter to
/// stand out from that, and they come down as the glow sinks: see GalaxyGas. They stay brighter in a bulge,
/// where they take over most of its light, and in a halo, where there is nothing else to see. A sun's disc is
/// never brightened.
double exposure_in(const Habitat& habitat, double size) {
  if (habitat.relative_size == 0) return 1;
  const double doublings = std::log2(size / habitat.relative_size);  // Of the galaxy's radius on screen.
  const double in_glow = smooth((6.5 - doublings) / 4);
  const double in_place =
      0.62 * smooth((habitat.crowding - 0.45) / 0.4) + 0.5 * smooth(1 - habitat.crowding / 0.2);
  return std::pow(StarSite::kMostExposure, smooth((doublings + 1) / 2.5) * std::max(in_glow, in_place) *
                                               smooth(std::log2(2 / size) / 4));
}

void find_on_level(const LayerView& layer_view, bool in_galaxies, double abundance, const Search& search,
                   int level, std::vector<Sight>& sites) {
  const std::shared_ptr<GalaxyField> field = GalaxyField::of(layer_view);
  const Lattice& lattice = field->lattices()[level];
  const double least_size = StarSite::kLeastSize * lattice.cell_size;
  const HostGalaxies hosts =
      in_galaxies ? HostGalaxies(layer_view, search.rect.grown(StarSite::kSystemShare * lattice.cell_size),
                                 least_size, lattice.cell_size)
                  : HostGalaxies(layer_view);
  if (hosts.empty()) return;
  SystemClearings clearings(field->lattices(), layer_view.salt, level - 1, kLevelsThatClear);
  const uint64_t salt = hash(layer_view.salt, level);

  for (const Rect& rect : hosts.parts_of(search.rect)) {
    const glm::i64vec2 first = lattice.cell_at(rect.low);
    const glm::i64vec2 last = lattice.cell_at(rect.high);
    for (int64_t row = first.y; row <= last.y; ++row) {
      const uint64_t row_salt = hash(salt, lattice.cell.y + uint64_t(row));
      for (int64_t column = first.x; column <= last.x; ++column) {
        const uint64_t bits = hash(row_salt, lattice.cell.x + uint64_t(column));
        const StarSite site(bits);
        const double size = site.size * lattice.cell_size;
        const double radius = StarSite::kSystemShare * size;
        const glm::dvec2 centre = lattice.position(column, row, site.centre);
        if (!search.reaches(centre, radius) || !rect.grown(radius).contains(centre)) continue;
        const uint64_t id = mix_bits(bits);
        const Habitat habitat = hosts.habitat_at(centre, size);
        if (unit_bits(id, 40, 24) >= abundance * filled_share(habitat) || clearings.overlap(centre, radius))
          continue;
        sites.push_back(
            {with_shade(id, shade_in(habitat, id)), centre, radius, exposure_in(habitat, size), level});
      }
    }
  }
}

}  // namespace

SystemClearings::SystemClearings(LatticeLevels& lattices, uint64_t star_salt, int finest, int levels) {
  for (int level = finest; level > finest - levels; --level)
    levels_.push_back({&lattices[level], hash(star_salt, level)});
}

bool SystemClearings::overlap(glm::dvec2 centre, double radius) {
  for (Level& level : levels_) {
    if (!level.cell.contains(centre)) {
      const Lattice& lattice = *level.lattice;
      const glm::i64vec2 cell = lattice.cell_at(centre);
      const StarSite site(cell_bits(level.salt, lattice, cell));
      level.cell = {lattice.position(cell.x, cell.y, {0, 0}), lattice.position(cell.x, cell.y, {1, 1})};
      level.centre = lattice.position(cell.x, cell.y, site.centre);
      level.radius = StarSite::kSystemShare * site.size * lattice.cell_size;
    }
    const glm::dvec2 gap = centre - level.centre;
    if (glm::dot(gap, gap) < (radius + level.radius) * (radius + level.radius)) return true;
  }
  return false;
}

void find_star_sites(const LayerView& layer_view, bool in_galaxies, double abundance, const Search& search,
                     std::vector<Sight>& sites) {
  const LevelRange levels(layer_view.view, search, StarSite::kSystemShare * StarSite::kLeastSize,
                          StarSite::kSystemShare);
  for (int level = levels.coarsest; level <= levels.finest; ++level)
    find_on_level(layer_view, in_galaxies, abundance, search, level, sites);
}

}  // namespace sky
