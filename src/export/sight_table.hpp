#pragma once

#include "catalogue/catalogue.hpp"
#include "export/tables.hpp"

namespace sky {

/// Which sights to list.
struct SightQuery {
  size_t count = 20;
  SightFilter filter{};
  /// The children of this sight, in place of the nearest sights.
  std::optional<Landmark> within{};
  /// Those that show in a picture of this size, the largest first, in place of the nearest.
  std::optional<glm::ivec2> in_view{};
};

/// `name,kind,layer,x,y,zoom,title,id`. JSON adds each sight's address, parent, family, class, figures,
/// traits, orbit and facts. Both add `px`, `py` and `radius`, in pixels, for the sights of a picture. Returns
/// how many it has listed.
size_t write_sights(const Scene& scene, const SightQuery& query, TableFormat format, const TextSink& sink);

/// `time,kind,begins,ends,planet,moon`, for the next eclipses at a planet or a moon. Returns how many it has
/// listed.
size_t write_eclipses(const Scene& scene, const Landmark& sight, size_t count, TableFormat format,
                      const TextSink& sink);

/// `family,class,title`, for every class of sight.
void write_classes(TableFormat format, const TextSink& sink);

}  // namespace sky
