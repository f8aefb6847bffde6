#pragma once

#include <map>

#include "ui/context.hpp"

namespace sky::ui {

/// The nearest sights, with thumbnails that are drawn one a frame while the view is at rest.
class NearbyList {
 public:
  void draw(Context& context);
  bool owes_pictures() const { return thumbnails_.size() < sights_.size(); }

 private:
  void look_around(const Scene& scene);
  void draw_next_thumbnail(Context& context);

  Scene scene_;
  std::vector<Landmark> sights_;
  std::map<uint64_t, gl::Target> thumbnails_;
  gl::SleepWatch sleep_;
};

}  // namespace sky::ui
