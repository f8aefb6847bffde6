#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <numeric>

#include "formats/overrides.hpp"
#include "formats/scene_source.hpp"
#include "stars/star_source.hpp"
#include "world/error.hpp"

namespace sky {

/// One default layer, with `settings` such as "depth=6" applied to it.
inline Scene scene_of(std::string_view type, std::initializer_list<std::string> settings = {}) {
  Scene scene;
  scene.layers = {make_layer(type)};
  for (const std::string& setting : settings) apply_setting(scene, std::string(type) + "." + setting);
  return scene;
}

inline View view_at(std::string_view x, double zoom) {
  return {Coordinate::parse(x), Coordinate::parse("0.37"), zoom};
}

/// Near, deep, high and far.
inline std::vector<View> far_flung_views() {
  return {view_at("0", 0),     view_at("0.1", 1000),       view_at("-7", -1000), view_at("1e12", 0.5),
          view_at("1e300", 0), view_at("-3e300", 3990.25), view_at("5", -3990)};
}

inline const std::vector<std::string> kEndlessStars{"fractal_stars", "parallax_stars", "point_stars",
                                                    "halo_stars"};

inline std::map<uint64_t, ListedStar> stars_by_id(const Scene& scene, glm::ivec2 size = {1920, 1080}) {
  MapStore maps;
  std::map<uint64_t, ListedStar> stars;
  for_each_star(scene, size, maps, [&](const ListedStar& star) { stars[star.id] = star; });
  return stars;
}

inline double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / double(values.size());
}

inline double quantile(std::vector<double> values, double share) {
  std::sort(values.begin(), values.end());
  return values[size_t(share * double(values.size() - 1))];
}

/// The message with which `action` refuses its input.
inline std::string refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

#define EXPECT_MENTIONS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, std::string(text))

class ScratchFolder {
 public:
  ScratchFolder() {
    std::string name = testing::TempDir() + "starfield-XXXXXX";
    path_ = mkdtemp(name.data());
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  Path operator/(const char* name) const { return path_ / name; }

 private:
  Path path_;
};

}  // namespace sky
