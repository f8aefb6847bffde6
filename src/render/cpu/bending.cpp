#include "render/cpu/bending.hpp"

#include "render/cpu/row_sampler.hpp"
#include "render/lensing/lens_blocks.hpp"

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
  const Grid& grid = draw_list.grid;
  flattened.reshape(grid.size);
  flattened.clear();
  RowSampler sampler;
  RowSampler starlight_sampler;
  for (const DrawList::Part& part : draw_list.parts) {
    const bool is_lit = starlight.planes != nullptr && part.strength.starlight > 0;
    if (is_lit) starlight_sampler.start(*starlight.planes, starlight.grid, grid);
    sampler.start(part.texels->planes(), part.grid, grid);
    for (int y = 0; y < grid.size.y; ++y)
      shade_row(sampler.row(y), is_lit ? starlight_sampler.row(y) : RowBetween(), part.strength,
                flattened.row(y), grid.size.x);
  }
}

void bend_planes(const CpuField& unbent, const Lenses& lenses, const Grid& grid, Planes& bent) {
  RowSampler sampler;
  sampler.start(*unbent.planes, unbent.grid, grid);
  for (int y = 0; y < grid.size.y; ++y) copy_row(sampler.row(y), bent.row(y), grid.size.x);
  const glm::dvec2 last = glm::dvec2(unbent.grid.size) - 1.001;
  for_each_bent_texel(
      lenses, grid, true, [&](glm::ivec2 texel, glm::dvec2 /*image*/, const LensSource& source) {
        const glm::dvec2 place = glm::clamp(unbent.grid.texel(source.place) - 0.5, glm::dvec2(0), last);
        const glm::ivec2 corner(place);
        const glm::vec2 share(place - glm::dvec2(corner));
        const Row below = unbent.planes->row(corner.y, corner.x);
        const Row above = unbent.planes->row(corner.y + 1, corner.x);
        const Row result = bent.row(texel.y, texel.x);
        for (int channel = 0; channel < Planes::kChannels; ++channel) {
          *result[channel] = glm::mix(glm::mix(below[channel][0], below[channel][1], share.x),
                                      glm::mix(above[channel][0], above[channel][1], share.x), share.y);
        }
      });
}

}  // namespace sky
