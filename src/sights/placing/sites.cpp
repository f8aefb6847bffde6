#include "sights/placing/sites.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <span>

#include "sights/placing/looping_sights.hpp"
#include "sights/placing/site_lattice.hpp"
#include "sights/solid_bodies.hpp"
#include "world/hash.hpp"

namespace sky {
namespace {

/// At an abundance of 1, a type takes this share of the sites, and covers about 0.2% of each level.
constexpr double kUsualShare = 1.0 / 25;
/// A site gives way to those of this many coarser levels. Sights that are smaller still may lie within one.
constexpr int kLevelsKeptClear = 3;
constexpr double kGrowthToWhole = 3;
constexpr double kGrowthToGone = 4;

/// Only 60 bits of a cell's index count, so that those of its ancestors follow from the 64 that are known.
constexpr uint64_t kKnownBits = (1ULL << 60) - 1;

uint64_t row_bits(uint64_t salt, int level, uint64_t row) {
  return hash(hash(salt, level), row & kKnownBits);
}
uint64_t site_bits(uint64_t row, uint64_t column) { return hash(row, column & kKnownBits); }

bool is_taken(uint64_t bits, const Scatter& scatter, const ScatterRules& rules) {
  constexpr uint64_t kRanks = 1 << 20;
  const uint64_t rank = ((bits >> 44) - uint64_t(std::ceil(rules.first_site * kRanks))) % kRanks;
  return double(int64_t(rank)) < kUsualShare * scatter.abundance * kRanks;
}

bool is_crowded(const Site& site, uint64_t salt, int level, glm::u64vec2 cell) {
  for (int up = 1; up <= kLevelsKeptClear; ++up) {
    const uint64_t cells = 1ULL << up;
    const Site larger(site_bits(row_bits(salt, level - up, cell.y / cells), cell.x / cells));
    const glm::dvec2 gap = glm::dvec2(cell % cells) + site.centre - larger.centre * double(cells);
    if (glm::length(gap) < site.radius + larger.radius * double(cells)) return true;
  }
  return false;
}

double fading(double radius, double start) {
  const double left = 1 - smooth(std::log2(radius / start) / std::log2(kGrowthToGone));
  return left * left;  // The eye sees roughly the root of light.
}

bool is_born_here(const Sight& sight, const ScatterRules& rules, const HostGalaxies& hosts) {
  constexpr double kLargest = 1.0 / 80;  // Of its galaxy.
  const Habitat habitat = hosts.habitat_at(sight.centre, sight.radius);
  const double suitability = rules.suitability ? rules.suitability(sight.id, habitat) : habitat.crowding;
  return habitat.relative_size < kLargest && unit(mix_bits(sight.id)) < habitat.share * suitability &&
         !hosts.lies_in_a_system(sight);
}

void scatter_level(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                   const Search& search, int level, std::vector<Sight>& sights) {
  // The layers of a universe share their lattices.
  const Lattice lattice = layer_view.universe ? layer_view.universe->field_in(layer_view)->lattices()[level]
                                              : Lattice(layer_view, spacing_at(level));
  std::optional<HostGalaxies> hosts;  // They are slow to find, and most coarse levels have no site in view.
  const Rect rect = search.rect.grown((search.overhang - 1) * kMostSiteRadius * lattice.cell_size);
  const glm::i64vec2 first = lattice.cell_at(rect.low);
  const glm::i64vec2 last = lattice.cell_at(rect.high);
  layer_view.spend(double(last.x - first.x + 1) * double(last.y - first.y + 1));
  for (int64_t row = first.y; row <= last.y; ++row) {
    const uint64_t own_row = row_bits(layer_view.shared_salt, level, lattice.cell.y + uint64_t(row));
    for (int64_t column = first.x; column <= last.x; ++column) {
      const glm::u64vec2 cell = lattice.cell + glm::u64vec2(column, row);
      const uint64_t bits = site_bits(own_row, cell.x);
      if (!is_taken(bits, scatter, rules)) continue;
      const Site site(bits);
      const glm::dvec2 centre = lattice.position(column, row, site.centre);
      const double radius = site.radius * lattice.cell_size;
      if (!search.reaches(centre, radius) || is_crowded(site, layer_view.shared_salt, level, cell)) continue;
      if (scatter.in_galaxies && !hosts) {
        hosts.emplace(layer_view, search.rect, kLeastSiteRadius * lattice.cell_size,
                      kMostSiteRadius * lattice.cell_size);
        if (hosts->empty()) return;
      }
      const Sight sight{hash(layer_view.salt, bits), centre, radius, rules.presence(scatter, radius), level};
      if (!hosts || is_born_here(sight, rules, *hosts)) sights.push_back(sight);
    }
  }
}

void scatter_endlessly(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                       const Search& wanted, std::vector<Sight>& sights) {
  Search search = wanted;
  if (search.present_only) {
    search.least_radius = std::max(search.least_radius, rules.appears);
    search.most_radius = std::min(search.most_radius, rules.gone());
  }
  const LevelRange levels(layer_view.view, search, kLeastSiteRadius, kMostSiteRadius);
  for (int level = levels.coarsest; level <= levels.finest; ++level)
    scatter_level(scatter, rules, layer_view, search, level, sights);
}

void place_one(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
               const Search& search, std::vector<Sight>& sights) {
  const glm::dvec2 centre = layer_view.view.locate(scatter.place.x, scatter.place.y, layer_view.parallax);
  const double radius = scatter.radius * scatter.place.magnification(layer_view.view);
  const double presence = rules.presence(scatter, radius);
  if (search.reaches(centre, radius) && (presence > 0 || !search.present_only))
    sights.push_back({id_of_single(scatter, layer_view), centre, radius, presence});
}

}  // namespace

uint64_t id_of_single(const Scatter& scatter, const LayerView& layer_view) {
  return scatter.id.empty() ? layer_view.salt : scatter.kept_id();
}

double ScatterRules::gone() const { return solid ? kSolidBodyGone : kGrowthToGone * dissolves; }

double ScatterRules::presence(const Scatter& scatter, double radius, double share) const {
  constexpr double kLeastRadius = 1e-4;
  if (solid && radius > 1) return presence_of_solid_body(radius);
  if (scatter.single())
    return smooth(radius / kLeastRadius - 1) * fading(radius, std::max(dissolves, share * scatter.radius));
  const double come = smooth(std::log2(radius / appears) / std::log2(kGrowthToWhole));
  return come * come * fading(radius, dissolves);
}

void repeat_in_tiles(const Scatter& scatter, const LayerView& layer_view, const Search& search,
                     const SightFinder& find, std::vector<Sight>& sights) {
  constexpr double kMostRepeats = 4;
  LayerView plain = layer_view;
  plain.mask = nullptr;
  plain.loop.reset();
  plain.repeat = {0, 0};
  Search inside = search;
  inside.rect = {-layer_view.repeat / 2.0, layer_view.repeat / 2.0};
  if (!scatter.single())
    inside.most_radius = std::min({search.most_radius, layer_view.repeat.x, layer_view.repeat.y});
  std::vector<Sight> own;
  find(plain, inside, own);
  for (const Sight& sight : own) {
    if (!inside.rect.contains(sight.centre)) continue;
    const Rect reach = search.rect.grown(search.overhang * sight.radius);
    const glm::ivec2 first(
        glm::max(glm::ceil((reach.low - sight.centre) / layer_view.repeat), -kMostRepeats));
    const glm::ivec2 last(
        glm::min(glm::floor((reach.high - sight.centre) / layer_view.repeat), kMostRepeats));
    for (int row = first.y; row <= last.y; ++row) {
      for (int column = first.x; column <= last.x; ++column)
        sights.emplace_back(sight).centre += glm::dvec2(column, row) * layer_view.repeat;
    }
  }
}

void apply_mask(const Scatter& scatter, const LayerView& layer_view, std::vector<Sight>& sights,
                size_t first) {
  for (Sight& sight : std::span(sights).subspan(first)) {
    // A mask thins scattered sights out, and fades a single one.
    const double unmasked = layer_view.unmasked(sight.centre);
    sight.kept *= scatter.single() ? unmasked : thinned(sight.id, unmasked);
    sight.presence *= sight.kept;
  }
  sights.erase(std::remove_if(sights.begin() + ptrdiff_t(first), sights.end(),
                              [](const Sight& sight) { return sight.kept == 0; }),
               sights.end());
}

void arrange_sights(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                    const Search& search, const SightFinder& find, std::vector<Sight>& sights) {
  const size_t first = sights.size();
  const SightFinder find_in_picture = [&](const LayerView& from, const Search& wanted,
                                          std::vector<Sight>& found) {
    from.repeats() ? repeat_in_tiles(scatter, from, wanted, find, found) : find(from, wanted, found);
  };
  layer_view.cross_fades() ? find_looping_sights(layer_view, search, rules.prominent, find_in_picture, sights)
                           : find_in_picture(layer_view, search, sights);
  if (layer_view.cross_fades() && scatter.lives_in_galaxies())
    keep_to_still_galaxies(layer_view, search.rect, rules.size_in_galaxy, std::span(sights).subspan(first));
  if (layer_view.mask || layer_view.cross_fades()) apply_mask(scatter, layer_view, sights, first);
}

void scatter_sights(const Scatter& scatter, const ScatterRules& rules, const LayerView& layer_view,
                    const Search& search, std::vector<Sight>& sights) {
  const auto find = [&](const LayerView& from, const Search& wanted, std::vector<Sight>& found) {
    (scatter.single() ? place_one : scatter_endlessly)(scatter, rules, from, wanted, found);
  };
  arrange_sights(scatter, rules, layer_view, search, find, sights);
}

}  // namespace sky
