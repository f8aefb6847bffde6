#include "published/published.hpp"

#include "formats/files.hpp"
#include "scene/embedded.hpp"
#include "world/exact_math.hpp"
#include "world/hash.hpp"

#include <vector>

namespace sky {
namespace {

gl::Program load(const char* name) {
  return {std::string(find_embedded(embedded_shaders(), "common/screen.vert")),
          read_file(Path(PUBLISHED_FOLDER) / name, 1 << 20)};
}

}  // namespace

Published::Published(glm::ivec2 size, GLenum format)
    : copy_(load("copy.frag")),
      nest_(load("nest.frag")),
      nebula_(load("nebula.frag")),
      halo_(load("halo.frag")) {
  for (size_t index = 0; index < 2; ++index) {
    full_[index].reshape(size, format, gl::Sampling::kSmoothWrapped);
    full_[index].clear();
    small_[index].reshape(size * 2 / 5, format, gl::Sampling::kSmoothWrapped);
    small_[index].clear();
  }
  std::vector<glm::vec2> directions(size_t{256} * 256);
  Random random(1);
  for (glm::vec2& direction : directions) {
    const double turns = random.uniform();
    direction = glm::vec2(exact_cos(turns), exact_sin(turns)) * 0.5F + 0.5F;
  }
  gradients_.reshape({256, 256}, GL_RG8);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 256, 256, GL_RG, GL_FLOAT, directions.data());
}

void Published::run(const gl::Program& program, const gl::Target& source, const gl::Target& target) const {
  target.canvas().bind();
  program.set_texture("source", 0, source.texture());
  program.set("size", glm::vec2(target.size()));
  glBindVertexArray(vertices_.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void Published::copy() {
  copy_.use();
  run(copy_, full_[1], full_[0]);
}

void Published::star_nest(double origin_x, bool suppress_flicker, int only_slice) {
  std::swap(small_[0], small_[1]);
  nest_.use();
  nest_.set("origin", glm::vec3(origin_x, 0.5, 0.5));
  nest_.set("suppression", suppress_flicker ? 6.0 : 0.0);
  nest_.set("only_slice", only_slice);
  run(nest_, small_[1], small_[0]);
  copy_.use();
  run(copy_, small_[0], full_[0]);
}

void Published::space_scene(double offset) {
  nebula_.use();
  nebula_.set_texture("gradients", 1, gradients_.texture());
  for (int index = 0; index < 3; ++index) {
    std::swap(full_[0], full_[1]);
    nebula_.set("offset", glm::vec2(offset + 20 * index, 5));
    nebula_.set("color", glm::vec3(0.25 * index, 0.4, 0.9));
    run(nebula_, full_[1], full_[0]);
  }
  halo_.use();
  for (int index = 0; index < 6; ++index) {
    std::swap(full_[0], full_[1]);
    halo_.set("star",
              index < 5 ? glm::vec4(0.15 * index + 0.1, 0.3, 0, 544) : glm::vec4(0.7, 0.3, 0.035, 48));
    run(halo_, full_[1], full_[0]);
  }
}

}  // namespace sky
