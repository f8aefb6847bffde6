#pragma once

#include "render/frame.hpp"
#include "render/sights/image_textures.hpp"
#include "render/software/impostor.hpp"

namespace sky {

/// An Impostor for each large body that one layer has in view.
class Impostors final : public StandIns {
 public:
  /// For a frame in which the whole field is painted again, on texels `step` apart. Only the view and the
  /// time may have changed since the last one.
  void update(Shaders& shaders, const Frame& frame, const Layer& layer, double step);
  void clear() { by_id_.clear(); }
  /// Has their shader built before it is needed.
  void prepare(Shaders& shaders) { Impostor::prepare(shaders, batch_); }

  bool add_for(const Sight& sight, SightBatch& batch, const Grid& grid,
               const gl::Canvas& piece) const override;

 private:
  std::map<uint64_t, Impostor> by_id_;
  SightBatch batch_;
  ImageTextures images_;
};

}  // namespace sky
