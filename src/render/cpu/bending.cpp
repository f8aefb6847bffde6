#include "render/cpu/bending.hpp"

#include "render/cpu/row_sampler.hpp"
#include "render/lensing/lens_tables.hpp"

namespace sky {

BentSheet::Inputs::Inputs(const DrawList& unbent, const CpuField& own_starlight, const Grid& bent_grid)
    : grid(bent_grid) {
  for (const DrawList::Part& part : unbent.parts)
    parts.emplace_back(part.texels->version(), part.grid, part.strength);
  if (own_starlight.planes == nullptr) return;
  const glm::ivec2 size = own_starlight.planes->size();
  for (int y = 0; y < size.y; ++y) {
    const Row row = own_starlight.planes->row(y);
    for (int channel = 0; channel < 3; ++channel)
      starlight.insert(starlight.end(), row[channel], row[channel] + size.x);
  }
}

bool shows_in(const DrawList& draw_list, const Rect& rect) {
  const Rect cached = rect.cut_to(draw_list.grid.rect());
  return !cached.empty() &&
         std::any_of(draw_list.parts.begin(), draw_list.parts.end(), [&](const DrawList::Part& part) {
           return part.texels->has_any(glm::floor(part.grid.texel(cached.low)),
                                       glm::floor(part.grid.texel(cached.high)));
         });
}

void flatten_fields(const DrawList& draw_list, const CpuField& starlight, Planes& flattened) {
  flattened.reshape(draw_list.grid.size);
  for_each_band(draw_list.grid, [&](const Grid& band, int first) {
    for (int y = 0; y < band.size.y; ++y) flattened.clear_row(first + y);
    RowSampler sampler;
    RowSampler starlight_sampler;
    for (const DrawList::Part& part : draw_list.parts) {
      const auto [low, high] = RowSampler::footprint(part.grid, band);
      if (!part.texels->has_any(low, high)) continue;
      const bool is_lit = starlight.planes != nullptr && part.strength.starlight > 0;
      if (is_lit) starlight_sampler.start(*starlight.planes, starlight.grid, band);
      sampler.start(part.texels->planes(), part.grid, band);
      for (int y = 0; y < band.size.y; ++y)
        shade_row(sampler.row(y), is_lit ? starlight_sampler.row(y) : RowBetween(), part.strength,
                  flattened.row(first + y), band.size.x);
    }
  });
}

void bend_planes(const CpuField& unbent, const Lenses& lenses, const Grid& grid, Planes& bent) {
  const SourceRows rows(lenses);
  for_each_band(grid, [&](const Grid& band, int first) {
    RowSampler sampler;
    sampler.start(*unbent.planes, unbent.grid, band);
    Planes sources;
    sources.reshape({band.size.x, 1});
    for (int y = 0; y < band.size.y; ++y) {
      copy_row(sampler.row(y), bent.row(first + y), band.size.x);
      if (!rows.find(band, y, sources.row(0))) continue;
      sample_at_offsets(*unbent.planes, unbent.grid.texel(band.centre_of({0, y})) - 0.5,
                        float(band.step / unbent.grid.step), float(1 / unbent.grid.step), sources.row(0),
                        bent.row(first + y), band.size.x);
    }
  });
}

}  // namespace sky
