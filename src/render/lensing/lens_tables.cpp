#include "render/lensing/lens_tables.hpp"

namespace sky {
namespace {

double radius_at(int step, double least, double most) {
  return std::lerp(least, most,
                   std::pow(std::clamp(double(step), 0.01, kLensTableSteps - 1e-6) / kLensTableSteps, 2));
}

}  // namespace

ImageTable::ImageTable(const Lens& lens)
    : lens_(lens),
      centre_(lens.centre()),
      per_reach_(float(1 / lens.reach())),
      parallax_(lens.parallax() / lens.reach()),
      shadow_(float(lens.shadow() / lens.reach())) {
  const Lens centred = lens.centred();
  std::vector<LensImage> found;
  for (int step = 0; step <= kLensTableSteps; ++step) {
    const glm::dvec2 source(radius_at(step, 0, lens.reach()), 0);
    found.clear();
    centred.add_images(source, found);
    glm::vec4& images = images_.emplace_back(lens.shadow(), 0, -lens.shadow(), 0);
    for (const LensImage& image : found) {
      if (source.x < lens.shadow() && image.place == source) {
        gain_in_shadow_ = float(image.magnification);
      } else {
        images[image.place.x > 0 ? 0 : 2] = float(image.place.x);
        images[image.place.x > 0 ? 1 : 3] = float(image.magnification);
      }
    }
  }
}

SourceTable::SourceTable(const Lens& own) : lens(own) {
  const Lens centred = lens.centred();
  for (int step = 0; step <= kLensTableSteps; ++step) {
    const double radius = radius_at(step, lens.shadow(), lens.reach());
    scales.push_back(float(centred.source_of({radius, 0}).place.x / radius));
  }
}

SourceRows::SourceRows(const Lenses& lenses) {
  for (size_t index = 0; index < lenses.size(); ++index) tables_.emplace_back(lenses[index]);
}

bool SourceRows::find(const Grid& grid, int y, Row sources) const {
  const Rect row = grid.part({0, {grid.size.x, 1}, {0, y}}).rect();
  bool touched = false;
  for (const SourceTable& table : tables_) {
    if (!touched && !table.lens.touches(row)) continue;
    for (int channel = 0; !touched && channel < 3; ++channel)
      std::fill_n(sources[channel], grid.size.x, 0.0F);
    touched = true;
    add_lens_to_row(table, row.low + grid.step / 2, grid.step, sources, grid.size.x);
  }
  return touched;
}

}  // namespace sky
