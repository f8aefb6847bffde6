#include "sights/universe/star_sites.hpp"

#include <utility>

#include "sights/swarm.hpp"
#include "sights/universe/host_galaxies.hpp"
#include "sights/universe/star_blocks.hpp"
#include "sights/universe/universe.hpp"

namespace sky {
namespace {

/// A star gives way to the systems of so many coarser levels. A smaller one is only a star beside their
/// planets.
constexpr int kLevelsThatClear = 9;
/// No star's site is larger than this, over the radius of its galaxy. So a galaxy that is framed shows only a
/// few faint stars, and they grow in number over the next three doublings.
constexpr double kLargestStarSite = 1.0 / 20;

/// Coarser levels have few cells in view, and are not kept in StarBlocks.
constexpr double kLargestCellInBlocks = kFarStarSize / StarSite::kLeastSize;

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
class Exposure {
 public:
  double of(const FilledSite& site, double size) {
    if (site.relative_size == 0) return 1;
    // Thousands of stars in a row have the same galaxy.
    if (const double radius = size / site.relative_size;
        std::abs(radius - galaxy_radius_) > tolerance_ * radius) {
      galaxy_radius_ = radius;
      in_glow_ = smooth((6.5 - std::log2(radius)) / 4);
      grown_ = smooth((std::log2(radius) + 1) / 2.5);
    }
    const double in_place =
        0.62 * smooth((site.crowding - 0.45) / 0.4) + 0.5 * smooth(1 - site.crowding / 0.2);
    const double power = grown_ * std::max(in_glow_, in_place);
    if (size < kFarStarSize && tolerance_ > 0)
      return std::exp2(float(power * std::log2(StarSite::kMostExposure)));
    return std::pow(StarSite::kMostExposure, power * smooth(std::log2(2 / size) / 4));
  }

  /// A quick one is good to about a millionth.
  explicit Exposure(bool quick) : tolerance_(quick ? 1e-6 : 0) {}

 private:
  double tolerance_;
  double galaxy_radius_ = 0;  // On screen.
  double in_glow_ = 0;
  double grown_ = 0;
};

/// Tells which sites of one level hold a star, within a rectangle of one view.
class LevelSurvey {
 public:
  LevelSurvey(const LayerView& layer_view, bool in_galaxies, double abundance, int level, const Rect& rect)
      : field_(layer_view.universe->field_in(layer_view)),
        lattice_(field_->lattices()[level]),
        hosts_(in_galaxies ? HostGalaxies(layer_view, rect.grown(StarSite::kSystemShare * lattice_.cell_size),
                                          StarSite::kLeastSize * lattice_.cell_size, lattice_.cell_size)
                           : HostGalaxies(layer_view)),
        clearings_(field_->lattices(), layer_view.salt, level - 1, kLevelsThatClear),
        salt_(hash(layer_view.salt, level)),
        abundance_(abundance) {}

  const HostGalaxies& hosts() const { return hosts_; }

  /// Calls `found(site, centre)` for each star in the cells from `first` to `last`, of those for which
  /// `wanted(centre, size)` holds, with the centre on screen and the size in cells. Sites count from `first`.
  template <class Wanted, class Found>
  void find(glm::i64vec2 first, glm::i64vec2 last, const Wanted& wanted, const Found& found) {
    for (int64_t row = first.y; row <= last.y && !hosts_.empty(); ++row) {
      const uint64_t row_salt = hash(salt_, lattice_.cell.y + uint64_t(row));
      for (int64_t column = first.x; column <= last.x; ++column) {
        const uint64_t bits = hash(row_salt, lattice_.cell.x + uint64_t(column));
        const StarSite site(bits);
        const glm::dvec2 centre = lattice_.position(column, row, site.centre);
        if (!wanted(centre, site.size)) continue;
        const uint64_t id = mix_bits(bits);
        const double size = site.size * lattice_.cell_size;
        const Habitat habitat = hosts_.habitat_at(centre, size);
        if (unit_bits(id, 40, 24) >= abundance_ * filled_share(habitat) ||
            clearings_.overlap(centre, StarSite::kSystemShare * size))
          continue;
        found(FilledSite{with_shade(id, shade_in(habitat, id)),
                         glm::dvec2(column - first.x, row - first.y) + site.centre, site.size,
                         habitat.relative_size, habitat.crowding},
              centre);
      }
    }
  }

 private:
  std::shared_ptr<GalaxyField> field_;
  const Lattice& lattice_;
  HostGalaxies hosts_;
  SystemClearings clearings_;
  uint64_t salt_;
  double abundance_;
};

Sight sight_of(const FilledSite& site, glm::dvec2 centre, const Lattice& lattice, int level) {
  const double size = site.size * lattice.cell_size;
  return {site.id, centre, StarSite::kSystemShare * size, Exposure(false).of(site, size), level};
}

/// Whether any site of a level matches the search, whether or not it holds a star.
bool any_site_reaches(const Search& search, const Lattice& lattice, uint64_t level_salt) {
  const glm::i64vec2 first = lattice.cell_at(search.rect.low);
  const glm::i64vec2 last = lattice.cell_at(search.rect.high);
  for (glm::i64vec2 cell = first; cell.y <= last.y; ++cell.y) {
    for (cell.x = first.x; cell.x <= last.x; ++cell.x) {
      const StarSite site(cell_bits(level_salt, lattice, cell));
      if (search.reaches(lattice.position(cell.x, cell.y, site.centre),
                         StarSite::kSystemShare * (site.size * lattice.cell_size)))
        return true;
    }
  }
  return false;
}

void find_on_level(const LayerView& layer_view, bool in_galaxies, double abundance, const Search& search,
                   int level, const Lattice& lattice, std::vector<Sight>& sites) {
  // Most coarse levels have no site in view, and seeing that is far quicker than finding their galaxies.
  if (!any_site_reaches(search, lattice, hash(layer_view.salt, level))) return;
  LevelSurvey survey(layer_view, in_galaxies, abundance, level, search.rect);
  if (survey.hosts().empty()) return;
  for (const Rect& rect : survey.hosts().parts_of(search.rect)) {
    const auto wanted = [&](glm::dvec2 centre, double size) {
      const double radius = StarSite::kSystemShare * (size * lattice.cell_size);
      return search.reaches(centre, radius) && rect.grown(radius).contains(centre);
    };
    survey.find(lattice.cell_at(rect.low), lattice.cell_at(rect.high), wanted,
                [&](const FilledSite& site, glm::dvec2 centre) {
                  sites.push_back(sight_of(site, centre, lattice, level));
                });
  }
}

/// The same for a moving view, with the blocks that earlier frames have surveyed. It calls `found(site,
/// centre)`.
template <class Found>
void find_in_blocks(const LayerView& layer_view, bool in_galaxies, double abundance, const Search& search,
                    int level, const Lattice& lattice, StarBlocks& blocks, const Found& found) {
  constexpr int64_t kSide = StarBlocks::kSide;
  const double unit_radius = StarSite::kSystemShare * lattice.cell_size;
  const double least_size = std::max(search.least_radius / unit_radius, StarSite::kLeastSize);
  const glm::i64vec2 last = lattice.cell_at(search.rect.high);
  glm::i64vec2 first = lattice.cell_at(search.rect.low);
  first -= glm::i64vec2((lattice.cell + glm::u64vec2(first)) % uint64_t{kSide});
  std::optional<LevelSurvey> survey;
  for (glm::i64vec2 corner = first; corner.y <= last.y; corner.y += kSide) {
    for (corner.x = first.x; corner.x <= last.x; corner.x += kSide) {
      StarBlocks::Block& block = blocks.at(level, lattice.cell + glm::u64vec2(corner));
      if (least_size < block.least_size) {
        if (!survey)
          survey.emplace(layer_view, in_galaxies, abundance, level,
                         search.rect.grown(kSide * lattice.cell_size));
        // A survey goes down to smaller sites, which a zoom will soon need. How far differs from block to
        // block, so that they are not all surveyed in the same frame.
        const double ahead = 0.8 + 0.15 * unit(cell_bits(0, lattice, corner));
        const double surveyed = std::exchange(block.least_size, ahead * least_size);
        survey->find(
            corner, corner + (kSide - 1),
            [&](glm::dvec2, double size) { return size >= block.least_size && size < surveyed; },
            [&](const FilledSite& site, glm::dvec2) { block.sites.push_back(site); });
      }
      for (const FilledSite& site : block.sites) {
        if (site.size * unit_radius < search.least_radius) continue;
        const glm::dvec2 centre = lattice.position(corner.x, corner.y, site.centre);
        if (search.reaches(centre, site.size * unit_radius)) found(site, centre);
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
  const std::shared_ptr<GalaxyField> field = layer_view.universe->field_in(layer_view);
  StarBlocks* blocks =
      layer_view.moving ? &layer_view.universe->blocks_in(layer_view, in_galaxies, abundance) : nullptr;
  for (int level = levels.coarsest; level <= levels.finest; ++level) {
    const Lattice& lattice = field->lattices()[level];
    if (blocks != nullptr && lattice.cell_size < kLargestCellInBlocks) {
      find_in_blocks(layer_view, in_galaxies, abundance, search, level, lattice, *blocks,
                     [&](const FilledSite& site, glm::dvec2 centre) {
                       sites.push_back(sight_of(site, centre, lattice, level));
                     });
    } else {
      find_on_level(layer_view, in_galaxies, abundance, search, level, lattice, sites);
    }
  }
}

void add_far_stars(const LayerView& layer_view, bool in_galaxies, double abundance, double brightness,
                   const Rect& rect, std::vector<Star>& stars) {
  const double unit_flux = StarSite::kFluxOfUnitSize * brightness;
  const double least_size =
      std::max(StarSite::kFaintest,
               std::sqrt(layer_view.least_flux / (StarSite::kMostExposure * std::max(unit_flux, 1e-9))));
  const Search search{rect, StarSite::kSystemShare * least_size, StarSite::kSystemShare * kFarStarSize};
  const LevelRange levels(layer_view.view, search, StarSite::kSystemShare * StarSite::kLeastSize,
                          StarSite::kSystemShare);
  const std::shared_ptr<GalaxyField> field = layer_view.universe->field_in(layer_view);
  StarBlocks& blocks = layer_view.universe->blocks_in(layer_view, in_galaxies, abundance);
  Exposure exposure(true);
  for (int level = levels.coarsest; level <= levels.finest; ++level) {
    const Lattice& lattice = field->lattices()[level];
    const auto add = [&](const FilledSite& site, glm::dvec2 centre) {
      const double size = site.size * lattice.cell_size;
      const double flux =
          unit_flux * size * size * exposure.of(site, size) * smooth((size / StarSite::kFaintest - 1) / 0.8);
      if (flux >= layer_view.least_flux) add_star(site.id, centre, flux, rect, stars);
    };
    find_in_blocks(layer_view, in_galaxies, abundance, search, level, lattice, blocks, add);
  }
}

}  // namespace sky
