#include "sights/universe/cosmic_web.hpp"

#include <glm/geometric.hpp>

namespace sky {
namespace {

constexpr int kLevelsAWeb = 4;
constexpr int kLevelsToHeart = 3;
constexpr int64_t kHeartsACell = 1 << kLevelsToHeart;  // Along each side.

/// Like a Gaussian, but it ends at 2.
double hump(double widths) {
  const double left = std::max(1 - widths * widths / 4, 0.0);
  return left * left * left;
}

/// Like the sine of so many turns, and quicker.
double ripple(double turns) {
  const double half = 2 * glm::fract(turns) - 1;
  return 4 * half * (std::abs(half) - 1);
}

double richness_of(uint64_t bits) { return unit_bits(bits, 16, 8); }

}  // namespace

uint64_t CosmicWeb::bits_of(int web_level, glm::i64vec2 cell) {
  return cell_bits(hash(salt_, web_level), lattices_[web_level], cell);
}

glm::i64vec2 CosmicWeb::heart_in(uint64_t bits) {
  return {int64_t((bits & 255) % 7), int64_t((bits >> 8 & 255) % 7)};
}

bool CosmicWeb::is_heart(int level, glm::i64vec2 cell) {
  const int web_level = level - kLevelsToHeart;
  if (web_level % kLevelsAWeb != 0) return false;
  const Lattice& own = lattices_[level];
  const glm::dvec2 middle = own.position(cell.x, cell.y, {0.5, 0.5});
  const uint64_t bits = bits_of(web_level, lattices_[web_level].cell_at(middle));
  return glm::i64vec2((own.cell + glm::u64vec2(cell)) % uint64_t{kHeartsACell}) == heart_in(bits) &&
         richness_of(bits) > 1 - 0.7 * strength_of(web_level, middle);
}

glm::dvec2 CosmicWeb::place_of_heart(int level, glm::i64vec2 cell) {
  const int web_level = level - kLevelsToHeart;
  const glm::i64vec2 in_web =
      lattices_[web_level].cell_at(lattices_[level].position(cell.x, cell.y, {0.5, 0.5}));
  return glm::fract(double(kHeartsACell) * cluster_of(web_level, in_web).centre);
}

CosmicWeb::Cluster CosmicWeb::cluster_of(int web_level, glm::i64vec2 cell) {
  const uint64_t bits = bits_of(web_level, cell);
  const glm::dvec2 within = kMostSiteRadius + (1 - 2 * kMostSiteRadius) *
                                                  glm::dvec2(unit_bits(bits, 24, 8), unit_bits(bits, 32, 8));
  return {(glm::dvec2(heart_in(bits)) + within) / double(kHeartsACell),
          0.05 + 0.12 * richness_of(bits) * richness_of(bits)};
}

const CosmicWeb::Surroundings& CosmicWeb::surroundings_of(int web_level, glm::i64vec2 cell) {
  const auto [entry, is_new] = surroundings_.try_emplace({web_level, cell.x, cell.y});
  Surroundings& found = entry->second;
  if (!is_new) return found;
  const auto cluster_at = [&](glm::i64vec2 step) {
    Cluster cluster = cluster_of(web_level, cell + step);
    cluster.centre += glm::dvec2(step);
    return cluster;
  };
  const auto join = [&](glm::i64vec2 from, glm::i64vec2 to, double chance, Random& random) {
    const bool exists = random.chance(chance), is_wall = random.chance(0.2);
    const double bow = random.uniform(-0.17, 0.17), width = random.uniform(0.035, 0.065),
                 phase = random.uniform();
    const glm::dvec2 start = cluster_at(from).centre;
    if (exists)
      found.strands.push_back({start, cluster_at(to).centre - start, bow, is_wall ? 2 * width : width,
                               is_wall ? 0.7 : 1.1, phase});
  };
  for (glm::i64vec2 step(-1, -1); step.y <= 1; ++step.y) {
    for (step.x = -1; step.x <= 1; ++step.x) {
      found.clusters.push_back(cluster_at(step));
      Random random(bits_of(web_level, cell + step));
      const glm::i64vec2 right = step + glm::i64vec2(1, 0), up = step + glm::i64vec2(0, 1);
      join(step, right, 0.62, random);
      join(step, up, 0.62, random);
      random.chance(0.5) ? join(step, step + int64_t{1}, 0.55, random) : join(right, up, 0.55, random);
    }
  }
  // Only what can reach into the cell is kept.
  constexpr double kReach = 0.5;
  std::erase_if(found.strands, [](const Strand& strand) {
    const Rect box{glm::min(strand.start, strand.start + strand.way),
                   glm::max(strand.start, strand.start + strand.way)};
    return !box.grown(0.5 + kReach).contains({0.5, 0.5});
  });
  std::erase_if(found.clusters, [](const Cluster& cluster) {
    return !Rect{{0, 0}, {1, 1}}.grown(kReach).contains(cluster.centre);
  });
  return found;
}

CosmicWeb::Place CosmicWeb::in_web(int web_level, glm::dvec2 point, double blur) {
  const Lattice& lattice = lattices_[web_level];
  const glm::i64vec2 cell = lattice.cell_at(point);
  const glm::dvec2 own = (point - lattice.position(cell.x, cell.y, {0, 0})) / lattice.cell_size;
  const Surroundings& around = surroundings_of(web_level, cell);
  Place place;
  for (const Cluster& cluster : around.clusters)
    place.cluster = std::max(place.cluster, hump(glm::distance(own, cluster.centre) / cluster.radius));
  place.density = 1.3 * place.cluster;
  for (const Strand& strand : around.strands) {
    const glm::dvec2 offset = own - strand.start;
    const double squared = glm::dot(strand.way, strand.way), along = glm::dot(offset, strand.way) / squared;
    if (along < 0 || along > 1) continue;
    const double midway = 4 * along * (1 - along);
    const double off =
        (offset.x * strand.way.y - offset.y * strand.way.x) / std::sqrt(squared) - strand.bow * midway;
    if (std::abs(off) > 3 * strand.width + 2 * blur + 0.07) continue;
    // It wanders, and is beaded with groups. A dense spine runs down a thin sheath.
    const double wander = midway * (0.045 * ripple(1.4 * along + strand.phase) +
                                    0.018 * ripple(3.7 * along + 5 * strand.phase));
    const double beads = 0.5 + 0.5 * ripple(2.6 * along + 11 * strand.phase);
    const double widths = (off + wander) / (strand.width * (1.2 - 0.6 * midway + 0.3 * beads) + blur);
    place.density = std::max(place.density, strand.density * (1 - 0.55 * midway * (1 - beads)) *
                                                (0.68 * hump(1.7 * widths) + 0.32 * hump(widths)));
  }
  return place;
}

double CosmicWeb::strength_of(int web_level, glm::dvec2 point) {
  return std::lerp(0.3, 1.0, std::min(2 * in_web(web_level - kLevelsAWeb, point, 0.04).density, 1.0));
}

CosmicWeb::Place CosmicWeb::at(int level, glm::dvec2 point) {
  const int web_level = kLevelsAWeb * int(std::floor((level - kLevelsToHeart) / double(kLevelsAWeb)));
  Place place = in_web(web_level, point, 0);
  // A giant has few rivals.
  if (level == web_level + kLevelsToHeart) place.density *= 0.3 * (1 - place.cluster);
  if (place.density > 0) place.density *= std::sqrt(strength_of(web_level, point));
  return place;
}

glm::vec3 CosmicWeb::glow_at(glm::dvec2 point) {
  constexpr glm::vec3 kInFilament(0.011, 0.014, 0.032), kInCluster(0.085, 0.06, 0.04);
  // A web glows while its cells are from a seventh of a view to four views wide.
  constexpr double kLeastCell = 0.14, kDoublings = 5;
  const double doublings = lattices_.view().zoom + std::log2(kSiteSpacing / kLeastCell);
  glm::vec3 glow(0);
  for (int level = kLevelsAWeb * int(std::floor(doublings / kLevelsAWeb)); doublings - level < kDoublings;
       level -= kLevelsAWeb) {
    const double age = doublings - level, shown = smooth(age / 1.2) * smooth((kDoublings - age) / 2.2);
    const Place place = in_web(level, point, 0.006 / lattices_[level].cell_size);
    if (place.density > 0)
      glow += float(shown * std::sqrt(strength_of(level, point))) *
              glm::mix(float(std::min(place.density, 1.0)) * kInFilament, kInCluster,
                       float(std::pow(place.cluster, 4)));
  }
  return glow;
}

}  // namespace sky
