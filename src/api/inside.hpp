// What the public classes hide.
#pragma once

#include <mutex>
#include <starfield/core.hpp>

#include "stars/map_store.hpp"

namespace starfield {

struct View::Data {
  sky::View view;
};

struct Scene::Data {
  /// Copies of a scene share their placed maps.
  struct Maps {
    std::mutex mutex;
    sky::MapStore store;
  };

  sky::Scene scene;
  std::shared_ptr<Maps> maps = std::make_shared<Maps>();
};

struct Inside {
  static const sky::View& of(const View& view) { return view.data_->view; }
  static const sky::Scene& of(const Scene& scene) { return scene.data_->scene; }
  static Scene wrap(sky::Scene scene) {
    return Scene(std::make_shared<const Scene::Data>(Scene::Data{std::move(scene)}));
  }
  static View wrap(sky::View view) {
    View made;
    made.data_ = std::make_shared<const View::Data>(View::Data{std::move(view)});
    return made;
  }
};

/// Runs `action`, and lets only the public kind of error out.
template <class Action>
auto translated(Action action) {
  try {
    return action();
  } catch (const std::runtime_error& error) {
    throw Error(error.what());
  }
}

}  // namespace starfield
