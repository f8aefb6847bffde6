// Scenes that show one sight alone, to be drawn on a clear ground.
#pragma once

#include "catalogue/catalogue.hpp"
#include "sights/classes.hpp"

namespace sky {

/// A scene with one sight of a class, in a layer named "sprite". Each seed gives another sight.
Scene scene_of_class(const SightClass& wanted, const std::string& seed);

/// In degrees, as a layer of planets has them. What is empty stays as the sight has it.
struct SpriteLight {
  std::optional<double> angle{};
  std::optional<double> phase{};
};

/// One sight, without its sky and without what orbits it.
class SpriteScene {
 public:
  SpriteScene(const Scene& scene, const Landmark& sight, const SpriteLight& light = {});

  /// A classic planet or sun has only the side that is seen. This gives it the class that is most like it, so
  /// that it can turn and be mapped, and returns a sentence that says so.
  Warnings give_it_a_far_side();

  /// The scene in which it fills a picture of this size, `turns` of the way through one whole turn.
  Scene frame(glm::ivec2 size, double turns = 0) const;

  /// Whether it ends at a sharp edge. Anything else is a glow, which must be faded out within the picture.
  bool is_solid() const { return layer().as<Planets>() != nullptr && class_name_ != "comet"; }
  const Layer& layer() const { return scene_.layers.front(); }
  const ImageSettings& image() const { return scene_.image; }
  ImageSettings& image() { return scene_.image; }
  const std::string& name() const { return name_; }
  const std::string& class_name() const { return class_name_; }
  /// As a view at the origin and at zoom 0 has it.
  Sight sight() const;

  bool operator==(const SpriteScene&) const = default;

 private:
  /// The part of the sky that it takes up, in that view.
  Rect outline() const;

  Scene scene_;
  std::string name_;
  std::string class_name_;
};

}  // namespace sky
