#pragma once

#include "render/landing/ground_baker.hpp"
#include "render/landing/land_pictures.hpp"
#include "render/sights/image_textures.hpp"

namespace sky {

/// Draws the visited world as a landscape, with its air and its clouds, in front of all else that a camera
/// sees.
class LandPass {
 public:
  explicit LandPass(Shaders& shaders) : shaders_(shaders), pictures_(shaders) {}

  /// Bakes the ground around a camera that is low enough. It raises the eye of `vantage` to the ground of a
  /// lump.
  void find_ground(const Frame& frame, Vantage& vantage);
  /// For a frame in which the landscape shows. `sun_shares` are what moons and rings let through. It sets the
  /// exposure of `vantage`.
  void paint(const Frame& frame, Vantage& vantage, std::span<const glm::vec3> sun_shares,
             const std::optional<PlaceInGalaxy>& galaxy);
  /// What the ground, the air and the clouds let through of a sun. Call it after `paint`.
  glm::vec3 share_of_sun(const Frame& frame, const Vantage& vantage, const FarBody& sun);
  /// Whether the frame has nothing but ground in it.
  bool hides_all(const Frame& frame, const Vantage& vantage) const;

  /// Back to front.
  std::vector<Pass*> sheets() { return now_ ? pictures_.sheets() : std::vector<Pass*>(); }
  bool is_refining() const { return now_ && (!ground_.is_complete() || pictures_.is_refining()); }
  void drop_caches();

 private:
  LandRequest request_for(const Frame& frame, const Vantage& vantage) const;

  Shaders& shaders_;
  ImageTextures images_;
  GroundBaker ground_;
  LandPainter painter_;
  LandPictures pictures_;
  gl::Target shadow_;
  // Of this frame.
  Standpoint standpoint_;
  std::optional<LandMoment> now_;
};

}  // namespace sky
