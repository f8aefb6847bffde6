#include "render/visiting/field_sheet.hpp"

#include "render/field/painter.hpp"

namespace sky {

Grid coarse_grid(const Frame& frame, double pixels) {
  return !frame.moving() || pixels <= 1 ? frame.grid
                                        : Grid::covering(frame.grid.rect(), pixels * frame.grid.step);
}

void FieldSheet::start(const Grid& grid, GLenum format) {
  grid_ = grid;
  const bool is_same = field_.size() == grid.size && field_.format() == format;
  field_.reshape(grid.size, format);
  if (!is_same) painted_ = {field_.canvas()};
  for (const gl::Canvas& piece : std::exchange(painted_, {})) clear_field(piece);
  is_read_ = false;
}

gl::Canvas FieldSheet::piece(const gl::Canvas& box) {
  const gl::Canvas own{field_.canvas().framebuffer, box.size, box.corner};
  const auto holds_it = [&](const gl::Canvas& other) {
    return glm::min(other.corner, own.corner) == other.corner &&
           glm::max(other.corner + other.size, own.corner + own.size) == other.corner + other.size;
  };
  if (std::none_of(painted_.begin(), painted_.end(), holds_it)) painted_.push_back(own);
  return own;
}

Sheet FieldSheet::draw(Shaders& shaders, const Frame& frame, double gain, gl::Target& target,
                       bool hides) const {
  const Field sheet = bind_sheet(frame, grid_, frame.format(), target);
  const std::array<Field, 1> fields{{{field_.texture(), grid_}}};
  shaders.sampling("field/shade.frag", define_list("LAYERS", "LAYER", 1), fields, grid_)
      .set("field_extras", glm::vec4(gain, hides ? 1 : 0, 0, 0));
  shaders.draw_screen();
  return {sheet};
}

DrawList FieldSheet::record(double gain, bool hides) {
  if (!std::exchange(is_read_, true)) {
    if (readback_.planes().size() != grid_.size) read_.clear();
    readback_.reshape(grid_.size, ReadbackCache::Texels::kField);
    const auto is_painted_again = [&](const gl::Canvas& old) {
      return std::any_of(painted_.begin(), painted_.end(), [&](const gl::Canvas& piece) {
        return piece.size == old.size && piece.corner == old.corner;
      });
    };
    for (const gl::Canvas& piece : std::exchange(read_, painted_)) {
      if (!is_painted_again(piece)) readback_.mark_dirty(piece, {});
    }
    for (const gl::Canvas& piece : painted_) readback_.mark_dirty(piece, piece);
    readback_.read_dirty();
  }
  return {.parts = {{&readback_, grid_, {.light = float(gain), .dust = hides ? 1.0F : 0.0F}}}, .grid = grid_};
}

}  // namespace sky
