#include "render/lensing/sheet_bender.hpp"

#include "render/cpu/row_sampler.hpp"
#include "render/lensing/lens_tables.hpp"

namespace sky {
namespace {

/// A grid that holds `sources`, with its corner a whole number of 2x2 blocks from the point `corner`, which
/// is in texels. Star Nest works in such blocks, and all tiles must have the same ones.
Grid in_whole_blocks(const Rect& sources, double step, glm::dvec2 corner, const Roll& roll) {
  const Rect rect = roll.to_screen(sources);
  const glm::dvec2 first = corner + 2.0 * glm::floor((rect.low / step - 1.0 - corner) / 2.0);
  return {first, step, 2 * glm::ivec2(glm::ceil((rect.high / step + 1.0 - first) / 2.0)), roll};
}

Frame unbent_on(const Frame& frame, const Grid& grid) {
  Frame source = frame;
  source.grid = grid;
  source.lenses = nullptr;
  return source;
}

/// The texels of a cached sheet that cover the frame.
Grid window_of(const Grid& cached, const Frame& frame) {
  return Grid::covering(frame.grid.rect(), cached.step, glm::fract(cached.first) * cached.step);
}

void map_quickly(const Lenses& lenses, const Grid& grid, std::vector<glm::vec4>& offsets) {
  const SourceRows rows(lenses);
  Planes sources;
  sources.reshape({grid.size.x, 1});
  const Row row = sources.row(0);
  for (int y = 0; y < grid.size.y; ++y) {
    if (!rows.find(grid, y, row)) continue;
    glm::vec4* const texels = &offsets[size_t(y) * size_t(grid.size.x)];
    for (int x = 0; x < grid.size.x; ++x) texels[x] = {row[0][x], row[1][x], row[2][x], 0};
  }
}

void map_exactly(const Lenses& lenses, const Grid& grid, std::vector<glm::vec4>& offsets) {
  for_each_band(grid, [&](const Grid& band, int first) {
    const Lenses near = lenses.within(band.rect());
    for (glm::ivec2 texel(0, first); texel.y < first + band.size.y && !near.empty(); ++texel.y) {
      for (texel.x = 0; texel.x < grid.size.x; ++texel.x) {
        const LensSource source = near.source_of(grid.centre_of(texel));
        offsets[size_t(texel.y) * size_t(grid.size.x) + size_t(texel.x)] = {
            grid.roll.to_screen(source.place - grid.centre_of(texel)), source.secondary, 0};
      }
    }
  });
}

}  // namespace

Frame SheetBender::source_frame(const Frame& frame, const PlannedSheet& planned) {
  if (planned.lenses.empty()) return frame;
  // The frame is widened in steps, so that its grid seldom changes.
  const double texels = std::ceil(1.0 / 32 / frame.grid.step);
  const Rect rect = frame.grid.rect();
  const Rect sources = planned.lenses.sources_of(rect).whole();
  const auto widening = [&](glm::dvec2 beyond) {
    return texels * glm::ceil(glm::max(beyond / frame.grid.step - 0.01, 0.0) / texels);
  };
  const glm::dvec2 before = widening(rect.low - sources.low);
  const glm::dvec2 after = widening(sources.high - rect.high);
  return unbent_on(
      frame, {frame.grid.first - before, frame.grid.step, frame.grid.size + glm::ivec2(before + after)});
}

Sheet SheetBender::draw_unbent(const Frame& source, const PlannedSheet& planned, gl::Target& target) {
  const std::optional<Field> starlight =
      planned.traits.takes_starlight ? starlight_.draw(shaders_, source, passes_) : std::nullopt;
  return planned.pass->draw(source, planned.layers, starlight, target);
}

Field SheetBender::map_sources(const Lenses& lenses, const Grid& grid, bool moving) {
  if (moving && mapped_ && mapped_->second == grid && mapped_->first.bends_like(lenses))
    return {map_.texture(), grid};
  mapped_.reset();
  offsets_.assign(size_t(grid.size.x) * size_t(grid.size.y), glm::vec4(0));
  moving ? map_quickly(lenses, grid, offsets_) : map_exactly(lenses, grid, offsets_);
  map_.reshape(grid.size, GL_RGBA32F);
  gl::bind_texture(0, map_.texture());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, grid.size.x, grid.size.y, GL_RGBA, GL_FLOAT, offsets_.data());
  if (moving) mapped_.emplace(lenses, grid);
  return {map_.texture(), grid};
}

Sheet SheetBender::draw(const Frame& frame, const PlannedSheet& planned,
                        const std::optional<Field>& starlight, gl::Target& target, gl::Target& unbent) {
  if (frame.ray_map != nullptr) {
    bent_rays_.aim(frame.shot.sphere_camera.value(), frame.ray_map->radius(), frame.grid, planned.lenses);
    Frame source = unbent_on(frame, frame.grid);
    source.ray_map = &bent_rays_;
    return planned.pass->draw(source, planned.layers, starlight, target);
  }
  const double step = frame.grid.step;
  Grid grid = frame.grid;
  Grid map_grid = frame.grid;
  Sheet primary;
  Sheet secondary;
  if (frame.moving()) {
    primary = secondary = draw_unbent(source_frame(frame, planned), planned, unbent);
    if (primary.field.grid.size == glm::ivec2(1)) return primary;  // It is blank.
    grid = window_of(primary.field.grid, frame);
    // The map is made on the CPU, so it is kept coarse. It is smooth everywhere but at the shadow.
    const Rect mapped = frame.grid.rect().grown(3 * grid.step).joined(frame.grid.rect().grown(0.03));
    map_grid = Grid::covering(mapped, std::max(step, 1.0 / 216));
  } else {
    // Secondary images squeeze a view or two of sky into a narrow ring, so their sources are drawn coarsely.
    const double coarse = std::max(2 * step, 1.0 / 720);
    const SourceBounds sources = planned.lenses.sources_of(grid.rect());
    if (sources.primary)
      primary = draw_unbent(unbent_on(frame, in_whole_blocks(*sources.primary, step, grid.first, grid.roll)),
                            planned, unbent);
    secondary =
        sources.secondary
            ? draw_unbent(unbent_on(frame, in_whole_blocks(*sources.secondary, coarse, {0, 0}, grid.roll)),
                          planned, secondary_)
            : primary;
    if (!sources.primary) primary = secondary;
  }
  const std::array fields{map_sources(planned.lenses, map_grid, frame.moving()), primary.field,
                          secondary.field};
  std::vector<glm::vec4> inverse_sizes;
  inverse_sizes.reserve(fields.size());
  for (const Field& field : fields)
    inverse_sizes.emplace_back(1.0 / (field.grid.step * glm::dvec2(field.grid.size)), 0, 0);
  const Field bent = bind_sheet(frame, grid, planned.traits.has_limbs ? frame.format() : GL_RGBA32F, target);
  shaders_.sampling("field/bend.frag", "", fields, grid).set("field_extras", inverse_sizes);
  shaders_.draw_screen();
  return {bent, primary.roots};
}

DrawList SheetBender::record(const Frame& frame, const PlannedSheet& planned, BentSheet& bent) {
  const Frame source = source_frame(frame, planned);
  DrawList unbent = planned.pass->record(source, planned.layers);
  const std::vector<Rect> areas = planned.lenses.areas();
  // A layer of sights is mostly empty, and then there is nothing to bend.
  if (std::none_of(areas.begin(), areas.end(), [&](const Rect& area) { return shows_in(unbent, area); }))
    return unbent;
  const CpuField starlight = planned.traits.takes_starlight ? starlight_.splat(source, passes_) : CpuField();
  const Grid grid = window_of(unbent.grid, frame);
  // While the user watches a black hole, only its disc changes.
  BentSheet::Inputs inputs(unbent, starlight, grid);
  if (inputs != bent.inputs || !planned.lenses.bends_like(bent.lenses)) {
    flatten_fields(unbent, starlight, unbent_);
    bend_planes({&unbent_, unbent.grid}, planned.lenses, grid, bent.texels.planes_to_fill(grid.size));
    bent.inputs = std::move(inputs);
    bent.lenses = planned.lenses;
  }
  std::erase_if(unbent.limbs, [&](const Limb& limb) {
    return !planned.lenses.within(Rect{limb.centre, limb.centre}.grown(limb.radius)).empty();
  });
  return {.parts = {{&bent.texels, grid}},
          .grid = grid,
          .limbs = unbent.limbs,
          .compositing = unbent.compositing};
}

}  // namespace sky
