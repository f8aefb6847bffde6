#include "render/cpu/tile_stack.hpp"

#include "render/cpu/limbs.hpp"
#include "render/cpu/splat.hpp"

namespace sky {
namespace {

/// The part of a sheet's grid that is read when it is stretched over `pixels`, with `margin` more texels
/// around.
Grid patch_under(const Grid& sheet, const Grid& pixels, int margin) {
  const auto [low, high] = RowSampler::footprint(sheet, pixels);
  return {sheet.first + glm::dvec2(low - margin), sheet.step, high - low + 1 + 2 * margin, sheet.roll};
}

/// For a level sheet under rolled pixels: the texels onto which it is turned, before it is stretched.
Grid rolled_like(const Grid& pixels, const Grid& sheet) {
  const double step = std::max(sheet.step, pixels.step);
  return {step == pixels.step ? glm::fract(pixels.first) : glm::dvec2(0), step, {0, 0}, pixels.roll};
}

/// The part of a sheet that is read for some pixels. It has the sheet's roll.
Grid source_of(const Grid& sheet, const Grid& pixels, int margin) {
  if (sheet.roll == pixels.roll) return patch_under(sheet, pixels, margin);
  const Grid rolled = patch_under(rolled_like(pixels, sheet), pixels, margin);
  return Grid::covering(rolled.rect(), sheet.step, glm::fract(sheet.first) * sheet.step);
}

bool shows_in(const DrawList::Part& part, const Grid& patch) {
  const auto [low, high] = RowSampler::footprint(part.grid, patch);
  return part.texels->has_any(low, high);
}

/// Encodes light as sRGB, and clips it. It is the fit of shaders/common/color.glsl.
float to_display(float light) {
  light = std::clamp(light, 0.0F, 1.0F);
  if (light < 0.0031308F) return light * glsl::kSrgbSlope;
  const float root = std::sqrt(light);
  return -0.0620988965F + 1.2293166452F * root + 0.2534099741F * light +
         std::sqrt(root) * (0.1692779844F - 0.5330339463F * root - 0.0568717622F * light);
}

}  // namespace

void TileStack::start(const Grid& tile, glm::ivec2 corner, const ImageSettings& image) {
  image_ = &image;
  tile_ = tile;
  corner_ = corner;
  stack_.reshape(tile.size);
  stack_.clear();
  has_exact_ = false;
}

void TileStack::blend(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count) {
  if (draw_list.exact_colors && !std::exchange(has_exact_, true)) {
    exact_.reshape(tile_.size);
    exact_.clear();
  }
  draw_list.blends_in_srgb ? blend_in_srgb(row, draw_list, start, count)
                           : blend_light(row, draw_list, start, count);
}

void TileStack::blend_in_srgb(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count) {
  mixing_.reshape({count, 4});
  const Row sheet = mixing_.row(0), behind = mixing_.row(1), exact_behind = mixing_.row(2),
            dimmed = mixing_.row(3);
  const Row stack = stack_.row(start.y, start.x), exact = exact_.row(start.y, start.x);
  copy_row(row, sheet, count);
  copy_row({stack}, behind, count);
  copy_row({exact}, exact_behind, count);
  blend_light(row, draw_list, start, count);
  copy_row({stack}, dimmed, count);
  tone_map_row(behind, *image_, count);
  tone_map_row(dimmed, *image_, count);
  for (int x = 0; x < count; ++x) {
    const float alpha = sheet[3][x];
    if (alpha <= 0 || alpha >= 1) continue;
    for (int channel = 0; channel < 3; ++channel) {
      const float under = to_display(behind[channel][x] * behind[channel][x] + exact_behind[channel][x]);
      const float mixed = under + alpha * (to_display(sheet[channel][x] / alpha) - under);
      exact[channel][x] = to_linear_below_white(mixed) - dimmed[channel][x] * dimmed[channel][x];
    }
  }
}

void TileStack::blend_light(RowBetween row, const DrawList& draw_list, glm::ivec2 start, int count) {
  const CompositeSettings& settings = draw_list.compositing;
  const Row stack = stack_.row(start.y, start.x);
  if (!has_exact_) return blend_row(row, settings, stack, count);

  // A sheet gives its light to one of the two sums, and only dims the other.
  const Row exact = exact_.row(start.y, start.x);
  blend_row(row, settings, draw_list.exact_colors ? exact : stack, count);
  if (settings.blend == Blend::kMultiply) blend_row(row, settings, exact, count);
  if (settings.blend != Blend::kNormal) return;
  shadow_.reshape({count, 1});
  const Row shadow = shadow_.row(0);
  copy_row(row, shadow, count);
  for (int channel = 0; channel < 3; ++channel) std::fill_n(shadow[channel], count, 0.0F);
  blend_row({shadow}, settings, draw_list.exact_colors ? stack : exact, count);
  for (int x = 0; x < count; ++x)
    exact[3][x] = std::lerp(exact[3][x], draw_list.exact_colors ? 1.0F : 0.0F, shadow[3][x]);
}

void TileStack::draw_stars(const DrawList& draw_list, const TileStars& stars) {
  if (stars.dots.empty() && stars.sprites.empty()) return;
  // Stars that blend normally are drawn straight onto the stack. Other modes need a sheet of their own first.
  const bool apart = draw_list.compositing.blend != Blend::kNormal;
  if (apart) {
    sheet_.reshape(tile_.size);
    sheet_.clear();
  }
  splat_dots(stars.dots, corner_, apart ? sheet_ : stack_);
  for (const auto& [sprite, style] : stars.sprites)
    splat_sprite(*sprite, *style, corner_, apart ? sheet_ : stack_);
  for (int y = 0; apart && y < tile_.size.y; ++y) blend({sheet_.row(y)}, draw_list, {0, y}, tile_.size.x);
}

CpuField TileStack::shade(const DrawList& draw_list, const CpuField& starlight, const Grid& patch) {
  const auto is_lit = [&](const DrawList::Part& part) {
    return starlight.planes != nullptr && part.strength.starlight > 0;
  };
  const DrawList::Part& first = draw_list.parts.front();
  if (draw_list.parts.size() == 1 && limbs_.empty() && patch.roll == tile_.roll && !is_lit(first) &&
      first.strength.light == 1 && first.strength.dust == 1)
    return {&first.texels->planes(), first.grid};

  sheet_.reshape(patch.size);
  sheet_.clear();
  for (const DrawList::Part& part : draw_list.parts) {
    if (!shows_in(part, patch)) continue;
    if (is_lit(part)) starlight_sampler_.start(*starlight.planes, starlight.grid, patch);
    sampler_.start(part.texels->planes(), part.grid, patch);
    for (int y = 0; y < patch.size.y; ++y)
      shade_row(sampler_.row(y), is_lit(part) ? starlight_sampler_.row(y) : RowBetween(), part.strength,
                sheet_.row(y), patch.size.x);
  }
  return {&sheet_, patch};
}

CpuField TileStack::turn(const CpuField& level, const Grid& rolled) {
  turned_.reshape(rolled.size);
  const glm::vec2 step(rolled.roll.to_sky(glm::dvec2(rolled.step / level.grid.step, 0)));
  for (int y = 0; y < rolled.size.y; ++y)
    sample_line(*level.planes, level.grid.texel(rolled.centre_of({0, y})) - 0.5, step, turned_.row(y),
                rolled.size.x);
  return {&turned_, rolled};
}

void TileStack::draw_columns(const DrawList& draw_list, const CpuField& starlight, int first, int end) {
  const Grid pixels = tile_.part({0, {end - first, tile_.size.y}, {first, 0}});
  limbs_.clear();
  for (const Limb& limb : draw_list.limbs) {
    if (limb_crosses(limb, pixels.rect(), draw_list.grid.step)) limbs_.push_back(limb);
  }
  const int margin = limbs_.empty() ? 0 : kLimbMargin;
  CpuField coarse = shade(draw_list, starlight, source_of(draw_list.grid, pixels, margin));
  if (coarse.grid.roll != pixels.roll)
    coarse = turn(coarse, patch_under(rolled_like(pixels, draw_list.grid), pixels, margin));
  sampler_.start(*coarse.planes, coarse.grid, pixels);
  mended_.reshape({pixels.size.x, 1});
  for (int y = 0; y < pixels.size.y; ++y) {
    RowBetween row = sampler_.row(y);
    if (!limbs_.empty()) {
      copy_row(row, mended_.row(0), pixels.size.x);
      row = {mended_.row(0)};
      for (const Limb& limb : limbs_) sharpen_limb(limb, coarse, pixels, y, row.below);
    }
    blend(row, draw_list, {first, y}, pixels.size.x);
  }
}

void TileStack::draw_fields(const DrawList& draw_list, const CpuField& starlight) {
  // Most of a layer of sights is empty, so the tile is tested in columns of this width, and only runs of
  // columns that hold something are drawn. The width is a multiple of every vector width.
  constexpr int kColumn = 64;
  const auto is_used = [&](int x) {
    const Grid patch = source_of(
        draw_list.grid, tile_.part({0, {std::min(kColumn, tile_.size.x - x), tile_.size.y}, {x, 0}}), 0);
    return std::any_of(draw_list.parts.begin(), draw_list.parts.end(),
                       [&](const DrawList::Part& part) { return shows_in(part, patch); });
  };
  // A long run that slants across a level sheet would have a large patch around it, most of it unread.
  const int longest_run = draw_list.grid.roll == tile_.roll ? tile_.size.x : kColumn;
  for (int first = 0; first < tile_.size.x;) {
    int end = first;
    while (end < std::min(tile_.size.x, first + longest_run) && is_used(end)) end += kColumn;
    if (end > first) draw_columns(draw_list, starlight, first, std::min(end, tile_.size.x));
    first = end - first == longest_run ? end : end + kColumn;
  }
}

}  // namespace sky
