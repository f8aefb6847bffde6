#include <fmt/format.h>

#include "api/inside.hpp"
#include "catalogue/catalogue.hpp"
#include "formats/overrides.hpp"
#include "formats/scene_source.hpp"
#include "formats/scene_text.hpp"
#include "scene/limits.hpp"
#include "sights/resolved_scene.hpp"
#include "stars/star_source.hpp"
#include "visiting/visit.hpp"

namespace starfield {
namespace {

double within(const char* name, double value, double limit) {
  if (std::abs(value) <= limit) return value;
  throw Error(fmt::format("{} is {}; it must be from {} to {}", name, value, -limit, limit));
}

glm::dvec2 offset(double right, double up) {
  return {within("right", right, 1e300), within("up", up, 1e300)};
}

}  // namespace

View::View() : data_(std::make_shared<const Data>()) {}

View::View(std::string_view x, std::string_view y, double zoom)
    : View(translated([&] {
        return Inside::wrap(
            {sky::Coordinate::parse(x), sky::Coordinate::parse(y), within("zoom", zoom, sky::kMaxZoom)});
      })) {}

std::string View::x() const { return data_->view.x.text(); }
std::string View::y() const { return data_->view.y.text(); }
double View::zoom() const { return data_->view.zoom; }
View View::panned(double right, double up) const {
  return Inside::wrap(data_->view.panned(offset(right, up)));
}

View View::zoomed(double doublings, double right, double up) const {
  return Inside::wrap(
      data_->view.zoomed_to(zoom() + within("doublings", doublings, 2 * sky::kMaxZoom), offset(right, up)));
}

bool View::operator==(const View& other) const { return data_->view == other.data_->view; }

Scene::Scene() : Scene(std::make_shared<const Data>(Data{sky::load_preset("default")})) {}
Scene::Scene(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Scene Scene::load(std::string_view source) {
  return Scene(std::make_shared<const Data>(Data{translated([&] { return sky::load_scene(source).scene; })}));
}

Scene Scene::parse(std::string_view text) {
  return Scene(
      std::make_shared<const Data>(Data{translated([&] { return sky::read_scene(text, "scene"); })}));
}

std::string Scene::text() const { return sky::write_scene(data_->scene); }
View Scene::view() const { return Inside::wrap(data_->scene.view); }
double Scene::time() const { return data_->scene.time; }

void Scene::set_view(const View& view) {
  auto changed = std::make_shared<Data>(*data_);
  changed->scene.view = Inside::of(view);
  changed->scene.camera = {};
  data_ = changed;
}

void Scene::visit(std::string_view address) {
  auto changed = std::make_shared<Data>(*data_);
  translated([&] { sky::visit(changed->scene, address); });
  data_ = changed;
}

void Scene::set_time(double seconds) {
  auto changed = std::make_shared<Data>(*data_);
  changed->scene.time = within("time", seconds, sky::limits::kSeconds);
  data_ = changed;
}

void Scene::set(std::string_view assignment) {
  auto changed = std::make_shared<Data>(*data_);
  translated([&] {
    sky::apply_setting(changed->scene, assignment);
    changed->scene.check_limits();
  });
  data_ = changed;
}

std::vector<std::string> Scene::layer_names() const {
  std::vector<std::string> names;
  for (const sky::Layer& layer : data_->scene.layers) names.push_back(layer.name);
  return names;
}

std::vector<Star> Scene::stars(int width, int height) const {
  translated([&] { data_->scene.check_picture({width, height}, sky::limits::kFrameWork); });
  const std::lock_guard lock(data_->maps->mutex);
  std::vector<Star> stars;
  sky::for_each_star(data_->scene, {width, height}, data_->maps->store, [&](const sky::ListedStar& star) {
    stars.push_back({size_t(star.layer - data_->scene.layers.data()), star.id, star.pixel.x, star.pixel.y,
                     star.brightness, star.temperature().value_or(0)});
  });
  return stars;
}

std::vector<Sight> Scene::sights(int width, int height) const {
  const sky::Scene& scene = data_->scene;
  translated([&] { scene.check_picture({width, height}, sky::limits::kFrameWork); });
  std::vector<Sight> sights;
  const sky::PictureOutline outline = scene.outline({width, height});
  for (const auto& [layer, seen] : sky::sights_in(scene, outline.bounds())) {
    const sky::Landmark landmark(scene, layer, seen, scene.view);
    const glm::dvec2 pixel = outline.pixel_of(seen.centre);
    sights.push_back({layer, seen.id, seen.parent, landmark.name, std::string(scene.layers[layer].type()),
                      landmark.description.title, pixel.x, pixel.y, seen.radius * height,
                      Inside::wrap(landmark.view)});
  }
  return sights;
}

Map Scene::map(std::string_view layer) const {
  sky::Scene scene = data_->scene;
  const sky::Layer& chosen = *translated([&] {
    if (!layer.empty()) sky::show_only(scene, {std::string(layer)});
    return &sky::only_map(scene);
  });
  const sky::StarMap& settings = *chosen.as<sky::StarMap>();
  const std::lock_guard lock(data_->maps->mutex);
  const sky::MapStore::Map placed = data_->maps->store.wait_for(settings.recipe, view_of(scene, chosen).salt);
  Map map{settings.recipe.width, settings.recipe.height, {}, {}};
  placed->for_each_star(placed->star_count, [&](size_t number, glm::dvec2 place) {
    const sky::Star star = placed->star(number);
    map.systems.push_back({star.id, placed->names[number], place.x, place.y, star.brightness,
                           settings.look.temperature_of(star.id)});
  });
  for (const sky::Lane& lane : placed->lanes.at(settings.lanes))
    map.lanes.push_back({lane.from, lane.to, lane.length});
  return map;
}

}  // namespace starfield
