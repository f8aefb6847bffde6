#include "render/software/software_nest_cache.hpp"

#include "render/cpu/row_sampler.hpp"
#include "render/software/nest_merge.hpp"
#include "tasks/executor.hpp"

namespace sky {

void SoftwareNestCache::merge(Shaders& /*shaders*/, std::vector<Slice> slices, std::vector<Field> fields,
                              double opacity, double blend) {
  const Grid& grid = field_.grid;
  std::vector<const Planes*> planes;
  planes.reserve(slices.size());
  for (const Slice& slice : slices) planes.push_back(&slices_.planes_of(slice));
  merged_.reshape(grid.size, ReadbackCache::Texels::kLight);
  for_each_band(grid, [&](const Grid& band, int first) {
    RowSampler sampler;
    Planes sum;
    sum.reshape(band.size);
    sum.clear();
    for (size_t slice = 0; slice < slices.size(); ++slice) {
      sampler.start(*planes[slice], fields[slice].grid, band);
      for (int y = 0; y < band.size.y; ++y)
        add_slice_row(sampler.row(y), nest_, slices[slice], sum.row(y), band.size.x);
    }
    if (mask_.used()) sampler.start(*mask_.sampled().planes, mask_.sampled().grid, band);
    for (int y = 0; y < band.size.y; ++y)
      finish_nest_row(sum.row(y), mask_.used() ? sampler.row(y) : RowBetween(), nest_, float(opacity),
                      float(blend), merged_.planes().row(first + y), band.size.x);
  });
}

}  // namespace sky
