#include "render/renderer.hpp"

namespace sky {
namespace {

ptrdiff_t place_of(const Frame& frame, const Layer& layer) { return &layer - frame.scene.layers.data(); }

std::vector<const Layer*> drawn_layers(const Frame& frame) {
  const std::optional<size_t>& only = frame.shot.only_layer;
  const auto shows = [](const Layer& layer) { return layer.visible && layer.opacity > 0; };
  const auto is_backdrop = [&](const Layer& layer) {
    const Layer& own = frame.scene.layers[*only];
    const bool broad = layer.as<Nebula>() != nullptr || layer.as<Sun>() != nullptr;
    return &layer < &own && broad && shows(own) && own.blend != Blend::kMultiply;
  };
  std::vector<const Layer*> layers;
  for (const Layer& layer : frame.scene.layers) {
    if (shows(layer) && (!only || *only == size_t(place_of(frame, layer)) || is_backdrop(layer)))
      layers.push_back(&layer);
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
bool blends_plainly(const Layer& layer) {
  return (layer.blend == Blend::kNormal || layer.blend == Blend::kAdd) && reddening(layer) == 0;
}

/// How many layers from the front of the list can share one sheet.
size_t sheet_length(std::span<const Layer* const> layers) {
  const Layer& first = *layers.front();
  if (!blends_plainly(first) || first.as<StarNest>() != nullptr) return 1;
  bool opaque = false;
  size_t length = 0;
  for (const Layer* layer : layers) {
    const bool alike = is_stars(first) ? is_stars(*layer)
                                       : layer->as<Nebula>() != nullptr && length < Renderer::kNebulaeASheet;
    if (!alike || !blends_plainly(*layer) || (opaque && StarPass::has_dots(*layer))) break;
    opaque = opaque || StarPass::hides_stars(*layer);
    ++length;
  }
  return length;
}

std::vector<std::span<const Layer* const>> group_into_sheets(std::span<const Layer* const> layers) {
  std::vector<std::span<const Layer* const>> groups;
  for (; !layers.empty(); layers = layers.subspan(groups.back().size()))
    groups.push_back(layers.first(sheet_length(layers)));
  return groups;
}

std::string pass_name(std::span<const Layer* const> layers) {
  std::string name = is_stars(*layers.front()) ? "" : "shade ";
  for (const Layer* layer : layers) name.append(layer == layers.front() ? "" : " + ").append(layer->name);
  return name;
}

/// A software renderer draws on other cores while we generate stars. A GPU would only count the wait as work.
void let_gl_work() {
  if (gl::is_software_renderer()) glFlush();
}

bool wants_starlight(const Layer* layer) {
  return layer->as<Nebula>() != nullptr && layer->as<Nebula>()->starlight > 0;
}

/// The pixels to a texel of a layer's cache, or 0 if it has none.
double wanted_texel(const Layer& layer, double coarseness) {
  // Classic clouds are far smoother than filaments.
  if (const auto* nebula = layer.as<Nebula>())
    return coarseness * (nebula->style == Nebula::Style::kClassic ? 1.5 : 1);
  const auto* nest = layer.as<StarNest>();
  return nest != nullptr ? nest->downsample * std::max(coarseness / Renderer::kUsualCoarseness, 1.0) : 0;
}

/// How much coarser than they want to be the caches must be, to fit the budget and the driver's textures.
double cache_thrift(const Frame& frame, double coarseness) {
  constexpr double kMostOversize = 1.4;  // A cache's side over that of the view.
  const double widening = gl::is_software_renderer() ? 2 : 1;
  double bytes = 0;
  double longest_side = 0;
  for (const Layer* layer : drawn_layers(frame)) {
    const double texel = wanted_texel(*layer, coarseness);
    if (texel == 0) continue;
    const glm::dvec2 texels = glm::dvec2(frame.grid.size) / texel + 32.0;
    const auto* nest = layer->as<StarNest>();
    bytes +=
        texels.x * texels.y * (nest != nullptr ? NestCache::bytes_a_texel(*nest) : NebulaCache::kBytesATexel);
    longest_side = std::max(longest_side, kMostOversize * std::max(texels.x, texels.y));
  }
  return std::max(
      {1.0, std::sqrt(widening * bytes / Renderer::kCacheBytes), longest_side / gl::largest_texture()});
}

}  // namespace

void Renderer::draw_settled(const Scene& scene, const Shot& shot, glm::ivec2 corner,
                            const gl::Canvas& canvas) {
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  draw({scene, shot, shot.tile(corner, canvas.size)}, canvas);
}

void Renderer::draw_in_tiles(const Scene& scene, const Shot& shot, const gl::Canvas& canvas) {
  for (glm::ivec2 corner(0); corner.y < shot.size.y; corner.y += kTile.y) {
    for (corner.x = 0; corner.x < shot.size.x; corner.x += kTile.x) {
      draw_settled(scene, shot, corner,
                   {canvas.framebuffer, glm::min(kTile, shot.size - corner), canvas.corner + corner});
      glFlush();
    }
  }
}

void Renderer::draw_moving(const Scene& scene, double coarseness, const gl::Canvas& canvas) {
  const Shot shot{canvas.size};
  const Frame frame{scene, shot, shot.tile({0, 0}, canvas.size), true};
  if (sleep_.slept()) drop_caches();
  gl::draw_plainly();
  timer_.start();
  try {
    update_caches(frame, coarseness);
    let_gl_work();
    draw(frame, canvas);
  } catch (...) {
    timer_.stop();
    drop_caches();  // One may be half filled.
    throw;
  }
  timer_.stop();
}

void Renderer::drop_caches() {
  nebulae_.clear();
  nests_.clear();
  stars_.drop_caches();
}

void Renderer::update_caches(const Frame& frame, double coarseness) {
  // Caches that no layer claims are dropped.
  auto old_nebulae = std::exchange(nebulae_, {});
  auto old_nests = std::exchange(nests_, {});
  const double thrift = cache_thrift(frame, coarseness);
  for (const Layer* layer : drawn_layers(frame)) {
    const ptrdiff_t place = place_of(frame, *layer);
    const double step = frame.grid.step * wanted_texel(*layer, coarseness) * thrift;
    if (const auto* nebula = layer->as<Nebula>()) {
      nebulae_.insert(old_nebulae.extract(place));
      nebulae_[place].update(shaders_, *nebula, frame.vantage(*layer), frame.grid.region(), step);
    } else if (const auto* nest = layer->as<StarNest>()) {
      nests_.insert(old_nests.extract(place));
      nests_[place].update(shaders_, *nest, frame.vantage(*layer), layer->opacity, frame.grid.region(), step);
    } else {
      continue;
    }
    timer_.mark(layer->name, true);
  }
}

Field Renderer::shade_nebulae(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                              gl::Target& target) {
  Grid grid = frame.grid;
  if (frame.moving) {
    const auto window = [&](const Layer* layer) { return nebulae_.at(place_of(frame, *layer)).window(); };
    grid = window(*std::min_element(layers.begin(), layers.end(), [&](auto* first, auto* second) {
      return window(first).step < window(second).step;
    }));
  }
  std::vector<Field> fields;
  std::vector<glm::vec4> strengths;
  for (const Layer* layer : layers) {
    const Nebula& nebula = *layer->as<Nebula>();
    strengths.emplace_back(layer->opacity, layer->blend == Blend::kAdd ? 0 : layer->opacity, nebula.starlight,
                           0);
    if (frame.moving) {
      fields.push_back(nebulae_.at(place_of(frame, *layer)).field());
      continue;
    }
    gl::Target& unlit = unlit_[fields.size()];
    unlit.reshape(grid.size, GL_RGBA32F);
    unlit.canvas().bind();
    draw_nebula(shaders_, nebula, frame.vantage(*layer), grid);
    fields.push_back({unlit.texture(), grid});
  }
  const bool lit = starlight && std::any_of(layers.begin(), layers.end(), wants_starlight);
  if (lit) fields.push_back(*starlight);
  target.reshape(grid.size, GL_RGBA32F);
  target.canvas().bind();
  shaders_
      .sampling("field/shade.frag", define_list("NEBULAE", "NEBULA", layers.size()) + define_if(lit, "LIT"),
                fields, grid)
      .set("field_extras", strengths);
  shaders_.draw_screen();
  return {target.texture(), grid};
}

Sheet Renderer::draw_sheet(const Frame& frame, Layers layers, const std::optional<Field>& starlight,
                           gl::Target& target) {
  const Layer& first = *layers.front();
  Sheet sheet{{target.texture(), frame.grid}};
  if (is_stars(first)) {
    sheet = stars_.draw(frame, layers, target);
  } else if (first.as<Nebula>() != nullptr) {
    sheet.field = shade_nebulae(frame, layers, starlight, target);
  } else if (frame.moving) {
    sheet = {nests_.at(place_of(frame, first)).field(), Sheet::Layout::kRoots};
  } else {
    draw_nest(shaders_, *first.as<StarNest>(), frame.vantage(first), first.opacity, frame.grid, unlit_[0],
              target);
  }
  // A layer's own picture leaves multiplying to whoever stacks it again.
  const bool left =
      first.blend == Blend::kMultiply && frame.shot.only_layer == size_t(place_of(frame, first));
  sheet.blend = blends_plainly(first) || left ? Blend::kNormal : first.blend;
  sheet.reddening = reddening(first);
  if (timer_.enabled && first.as<StarNest>() == nullptr) timer_.mark(pass_name(layers), !is_stars(first));
  let_gl_work();
  return sheet;
}

void Renderer::draw(const Frame& frame, const gl::Canvas& canvas) {
  const std::vector<const Layer*> layers = drawn_layers(frame);
  std::optional<Field> starlight;
  if (std::any_of(layers.begin(), layers.end(), wants_starlight)) {
    starlight = stars_.starlight(frame);
    timer_.mark("starlight");
  }
  const size_t apart = frame.shot.only_layer && !layers.empty() ? 1 : 0;
  std::vector<Layers> groups = group_into_sheets(Layers(layers).first(layers.size() - apart));
  if (apart > 0) groups.push_back(Layers(layers).last(apart));
  std::vector<Sheet> sheets;
  for (std::span<const Layers> rest = groups; !rest.empty();) {
    if (!sheets.empty()) sheets = {compositor_.flatten(frame, sheets)};
    const size_t first = sheets.size();
    const size_t count = std::min(rest.size(), Compositor::kSheetsAPass);
    sheets.resize(first + count);
    // Front to back, because the most stars are usually at the back, and GL can work while we make them.
    for (size_t index = count; index-- > 0;)
      sheets[first + index] = draw_sheet(frame, rest[index], starlight, sheets_[index]);
    rest = rest.subspan(count);
  }
  compositor_.develop(frame, sheets, canvas);
  timer_.mark("composite");
}

}  // namespace sky
