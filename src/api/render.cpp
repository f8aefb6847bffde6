#include <starfield/render.hpp>

#include "api/inside.hpp"
#include "gl/state_guard.hpp"
#include "landing/site.hpp"
#include "render/landing/gl_surveyor.hpp"
#include "render/renderer.hpp"
#include "scene/limits.hpp"

namespace starfield {
namespace {

template <class Draw>
void draw_for_host(const sky::Scene& scene, Draw draw) {
  translated([&] {
    const sky::gl::StateGuard guard;
    const sky::gl::Canvas canvas = guard.canvas();
    if (canvas.size.x == 0 || canvas.size.y == 0) return;  // A minimised window.
    scene.check_picture(canvas.size, sky::limits::kFrameWork);
    draw(canvas);
  });
}

}  // namespace

struct Renderer::Data {
  sky::Shaders shaders;
  sky::MapStore maps;
  sky::Renderer renderer{shaders, maps};
};

Renderer::Renderer(Loader loader) : data_(std::make_unique<Data>()) {
  translated([&] { sky::gl::load(loader); });
}

Renderer::~Renderer() = default;
Renderer::Renderer(Renderer&& other) noexcept = default;
Renderer& Renderer::operator=(Renderer&& other) noexcept = default;

void Renderer::draw(const Scene& scene, double coarseness) {
  const bool allowed = coarseness >= 1 && coarseness <= 8;
  if (!allowed) throw Error("coarseness must be from 1 to 8");
  draw_for_host(Inside::of(scene), [&](const sky::gl::Canvas& canvas) {
    data_->renderer.draw_moving(Inside::of(scene), coarseness, canvas);
  });
}

Scene Renderer::land(const Scene& scene, std::string_view address, int site) {
  if (site < sky::SiteWish::kNumber.min || site > sky::SiteWish::kNumber.max)
    throw Error("site must be from 1 to 1000000");
  return translated([&] {
    const sky::gl::StateGuard guard;
    sky::GlSurveyor surveyor(data_->shaders);
    sky::Scene landed = Inside::of(scene);
    sky::land(landed, address, {site}, surveyor);
    return Inside::wrap(landed);
  });
}

void Renderer::draw_settled(const Scene& scene) {
  draw_for_host(Inside::of(scene), [&](const sky::gl::Canvas& canvas) {
    data_->renderer.draw_in_tiles(Inside::of(scene), {canvas.size}, canvas);
  });
}

}  // namespace starfield
