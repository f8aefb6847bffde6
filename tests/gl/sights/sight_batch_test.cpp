#include "render/sights/sight_batch.hpp"

#include "gl_test.hpp"
#include "render/field/painter.hpp"

namespace sky {
namespace {

using BatchOfSights = GlTest;

TEST_F(BatchOfSights, MayHaveMoreValuesThanTheVertexAttributesHold) {
  constexpr glm::ivec2 kSize(96, 48);
  const Layer layer = scene_of("planets", {"class=barren"}).layers.at(0);
  const auto two_worlds = [&](size_t padding) {
    std::vector<std::string> names;
    names.reserve(padding);
    for (size_t index = 0; index < padding; ++index) names.push_back("unused" + std::to_string(index));
    const gl::Canvas piece = canvas(kSize, GL_RGBA32F);
    clear_field(piece);
    SightBatch batch;
    for (const uint64_t id : {1U, 2U}) {
      ShaderValues values;
      for (const std::string& name : names) values.add(name.c_str(), 7);
      const Sight sight{.id = id, .centre = {double(id) - 1.5, 0}, .radius = 0.45};
      const SightShader shader = kind_of(layer)->paint(sight, values);
      batch.add(sight, shader, values, Shot{kSize}.tile({0, 0}, kSize), piece);
    }
    batch.draw(shaders, piece);
    return Picture(kSize);
  };
  const Picture plain = two_worlds(0);
  EXPECT_GT(plain.mean(), 0.005);
  for (const size_t padding : {size_t{23}, size_t{101}})
    EXPECT_LT(largest_difference(two_worlds(padding), plain), 1e-4) << padding;
}

}  // namespace
}  // namespace sky
