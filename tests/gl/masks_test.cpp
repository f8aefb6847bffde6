#include "gl_test.hpp"

namespace sky {
namespace {

using MaskedPictures = GlTest;

TEST_F(MaskedPictures, EveryLayerTypeIsGoneWhereItIsMaskedAndWholeWhereItIsNot) {
  for (const Layer& type : layer_types()) {
    Scene scene = scene_of(type.type(), {"mask=gradient", "mask_x=-3"});
    EXPECT_EQ(linear(scene, {96, 54}).mean(), 0) << type.type();
    scene.layers[0].mask.invert = true;
    const Picture whole = display(scene, {96, 54});
    scene.layers[0].mask = {};
    EXPECT_LE(largest_difference(whole, display(scene, {96, 54})), kOneLevel) << type.type();
  }
}

/// A vignette would keep the same share of the light all along a line of the mask.
TEST_F(MaskedPictures, ANebulaFraysAtTheEdge) {
  const Picture whole = linear(scene_of("nebula", {"coverage=0.7", "dust=0"}), {32, 540});
  const Picture masked = linear(scene_of("nebula", {"coverage=0.7", "dust=0", "mask=gradient"}), {32, 540});
  std::vector<double> shares;
  shares.reserve(540);
  for (int y = 0; y < 540; ++y)
    shares.push_back(Picture::level(masked.at(16, y)) / Picture::level(whole.at(16, y)));
  EXPECT_GT(quantile(shares, 0.9), 4 * quantile(shares, 0.1));
}

TEST_F(MaskedPictures, AreTheSameInMotion) {
  for (const char* type : {"nebula", "star_nest"}) {
    const Scene scene = scene_of(type, {"mask=disc", "mask_x=0.3", "mask_y=0.1"});
    EXPECT_GT(psnr(moving(scene, {480, 270}), display(scene, {480, 270})), 29) << type;
  }
}

}  // namespace
}  // namespace sky
