#pragma once

#include <set>

#include "render/field/painter.hpp"
#include "render/layer_caches.hpp"
#include "render/sights/image_textures.hpp"
#include "render/sights/sight_batch.hpp"

namespace sky {

/// Paints any layer of sights, such as galaxies or planets, with the fragment shaders and the values that its
/// SightKind gives. A new kind of sight therefore needs nothing here: see sights/sight_kind.hpp.
class SightPainter : public Painter {
 public:
  std::optional<FieldTraits> traits(const Layer& layer) const override;
  void prepare(Shaders& shaders, const Frame& frame, const Layer& layer, GLenum format) override;
  bool is_blank(const Frame& frame, const Layer& layer, const Rect& rect) const override;
  gl::Canvas paint(Shaders& shaders, const Frame& frame, const Layer& layer, const Grid& grid,
                   const gl::Canvas& piece) override;
  bool add_starlight(const Frame& frame, const Layer& layer, const Grid& grid,
                     std::vector<Sprite>& sprites) override;
  std::vector<Limb> limbs(const Frame& frame, const Layer& layer) const override;
  bool is_still(const Frame& frame, const Layer& layer, const Rect& rect) const override;
  void drop_idle_caches() override { frames_until_look_.drop_idle(); }
  void drop_caches() override;

 private:
  /// Has the kind fill `values_`.
  SightShader shader_of(const SightKind& kind, const Sight& sight);
  void prepare_every_form(Shaders& shaders, const Layer& layer);
  void prepare_bodies_nearby(Shaders& shaders, const Frame& frame, const Layer& layer);
  /// Whether a sight is left out of this frame, because it is small and its shader is still being built.
  bool is_put_off(Shaders& shaders, const Frame& frame, const Sight& sight, const SightShader& shader);

  std::set<std::string_view> prepared_types_;
  GLenum format_ = GL_RGBA16F;          // Of cached fields.
  LayerCaches<int> frames_until_look_;  // For bodies nearby.
  ShaderValues values_;
  ImageTextures images_;
  SightBatch batch_;
};

}  // namespace sky
