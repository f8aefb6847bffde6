#include "render/renderer.hpp"

namespace sky {
namespace {

ptrdiff_t place_of(const Frame& frame, const Layer& layer) { return &layer - frame.scene.layers.data(); }

std::vector<const Layer*> drawn_layers(const Frame& frame) {
  std::vector<const Layer*> layers;
  for (const Layer& layer : frame.scene.layers) {
    const bool chosen = !frame.shot.only_layer || *frame.shot.only_layer == size_t(place_of(frame, layer));
    if (layer.visible && layer.opacity > 0 && chosen) layers.push_back(&layer);
  }
  return layers;
}

double reddening(const Layer& layer) {
  const auto* nebula = layer.as<Nebula>();
  const bool dusty = nebula != nullptr && nebula->style == Nebula::Style::kFilament && nebula->dust > 0;
  return dusty && layer.blend == Blend::kNormal ? nebula->reddening : 0;
}

bool is_stars(const Layer& layer) { return layer.as<Nebula>() == nullptr && layer.as<StarNest>() == nullptr; }

/// Whether plain blending within a sheet does all that the layer needs.
bool blends_plainly(const Layer& layer) { return (layer.blend == Blend::kNormal || layer.blend == Blend::kAdd) && reddening(layer) == 0; }

/// How many layers from the front of the list can share one sheet.
size_t sheet_length(std::span<const Layer* const> layers) {
  const Layer& first = *layers.front();
  if (!blends_plainly(first) || first.as<StarNest>() != nullptr) return 1;
  bool opaque = false;
  size_t length = 0;
  for (const Layer* layer : layers) {
    const bool alike = is_stars(first) ? is_stars(*layer) : layer->as<Nebula>() != nullptr;
    if (!alike || !blends_plainly(*layer) || (opaque && StarPass::has_dots(*layer))) break;
    opaque = opaque || StarPass::hides_stars(*layer);
    ++length;
  }
  return length;
}

bool wants_starlight(const Layer* layer) { return layer->as<Nebula>() != nullptr && layer->as<Nebula>()->starlight > 0; }

}  // namespace

void Renderer::draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner, const gl::Canvas& canvas) {
  timer_.start();
  draw({scene, shot, shot.tile(corner, canvas.size)}, canvas);
}

void Renderer::draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
  const Shot shot{canvas.size};
  const Frame frame{scene, shot, shot.tile({0, 0}, canvas.size), true};
  timer_.start();
  update_caches(frame, coarseness);
  glFlush();  // GL works on the caches while we generate stars.
  draw(frame, canvas);
}

void Renderer::update_caches(const Frame& frame, double coarseness) {
  // Caches that no layer claims are dropped.
  auto old_nebulae = std::exchange(nebulae_, {});
  auto old_nests = std::exchange(nests_, {});
  for (const Layer* layer : drawn_layers(frame)) {
    const ptrdiff_t place = place_of(frame, *layer);
    if (const auto* nebula = layer->as<Nebula>()) {
      // The margin lets a nebula be sampled on the texels of another.
      const double step = frame.grid.step * coarseness;
      nebulae_.insert(old_nebulae.extract(place));
      nebulae_[place].update(shaders_, *nebula, frame.vantage(*layer), frame.grid.region().grown(2 * step), step);
    } else if (const auto* nest = layer->as<StarNest>()) {
      const double step = frame.grid.step * nest->downsample * std::max(coarseness / kUsualCoarseness, 1.0);
      nests_.insert(old_nests.extract(place));
      nests_[place].update(shaders_, *nest, frame.vantage(*layer), layer->opacity, frame.grid.region(), step);
    } else {
      continue;
    }
    timer_.mark(layer->name);
  }
}

Field Renderer::shade_nebulae(const Frame& frame, Layers layers, const std::optional<Field>& starlight, gl::Target& target) {
  const Grid grid = frame.moving ? nebulae_.at(place_of(frame, *layers.front())).window() : frame.grid;
  target.reshape(grid.size, GL_RGBA32F);
  for (const Layer* layer : layers) {
    const Nebula& nebula = *layer->as<Nebula>();
    Field field;
    if (frame.moving) {
      field = nebulae_.at(place_of(frame, *layer)).field();
    } else {
      unlit_.reshape(grid.size, GL_RGBA32F);
      unlit_.canvas().bind();
      draw_nebula(shaders_, nebula, frame.vantage(*layer), grid);
      field = {unlit_.texture(), grid};
    }
    const bool lit = starlight && nebula.starlight > 0;
    const gl::Program& program = shaders_.screen("nebula_shade.frag", define_if(lit, "LIT"));
    program.set_texture("nebula", 0, field.texture);
    program.set("nebula_mapping", field.mapping(grid));
    if (lit) {
      program.set_texture("lights", 1, starlight->texture);
      program.set("lights_mapping", starlight->mapping(grid));
      program.set("starlight", nebula.starlight);
    }
    program.set("opacity", glm::vec2(layer->opacity, layer->blend == Blend::kAdd ? 0 : layer->opacity));
    target.canvas().bind();
    if (layer != layers.front()) gl::blend_over();
    shaders_.draw_screen();
    glDisable(GL_BLEND);
  }
  return {target.texture(), grid};
}

Sheet Renderer::draw_sheet(const Frame& frame, Layers layers, const std::optional<Field>& starlight) {
  const Layer& first = *layers.front();
  gl::Target& target = compositor_.next_target(frame);
  // A layer's own picture leaves its blend to whoever stacks it again.
  Sheet sheet{{}, blends_plainly(first) || frame.shot.only_layer ? Blend::kNormal : first.blend, reddening(first)};
  if (first.as<Nebula>() != nullptr) {
    sheet.field = shade_nebulae(frame, layers, starlight, target);
    return sheet;
  }
  if (is_stars(first)) {
    stars_.draw(frame, layers, target);
  } else if (frame.moving) {
    sheet.field = nests_.at(place_of(frame, first)).field();
    return sheet;
  } else {
    target.reshape(frame.grid.size, GL_RGBA32F);
    target.canvas().bind();
    draw_nest(shaders_, *first.as<StarNest>(), frame.vantage(first), first.opacity, frame.grid);
  }
  sheet.field = {target.texture(), frame.grid};
  return sheet;
}

void Renderer::draw(const Frame& frame, const gl::Canvas& canvas) {
  const std::vector<const Layer*> layers = drawn_layers(frame);
  std::optional<Field> starlight;
  if (std::any_of(layers.begin(), layers.end(), wants_starlight)) {
    starlight = stars_.starlight(frame);
    timer_.mark("starlight");
  }
  compositor_.start();
  for (Layers rest = layers; !rest.empty();) {
    const Layers shared = rest.first(sheet_length(rest));
    rest = rest.subspan(shared.size());
    compositor_.add(draw_sheet(frame, shared, starlight));
    glFlush();
    if (!timer_.enabled || shared.front()->as<StarNest>() != nullptr) continue;
    std::string name = is_stars(*shared.front()) ? "" : "shade ";
    for (const Layer* layer : shared) name.append(layer == shared.front() ? "" : " + ").append(layer->name);
    timer_.mark(name);
  }
  compositor_.finish(frame, canvas);
  timer_.mark("composite");
}

}  // namespace sky
