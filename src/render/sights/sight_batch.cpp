#include "render/sights/sight_batch.hpp"

#include <utility>

#include "render/sights/sight_quad.hpp"
#include "sights/sight_noise.hpp"

namespace sky {
namespace {

constexpr const char* kFlatVertexShader = "sights/sight.vert";
constexpr int kFirstImageUnit = 0;  // Unit 2 has the rays of the sphere.

/// A seed for the sight's noise: the top 24 bits of its id, which is as many as a float holds exactly.
float salt_of(const Sight& sight) { return float(SightNoise::salt_of(sight.id)); }

}  // namespace

const std::string& SightBatch::declaration(const SightShader& shader, const ShaderValues& values) {
  const auto [entry, added] = declarations_.try_emplace(shader.fragment);
  if (added) entry->second = values.declaration();
  return entry->second;
}

void SightBatch::append(const Sight& sight, const SightShader& shader, const ShaderValues& values,
                        Textures textures, std::initializer_list<glm::vec4> placing) {
  declaration(shader, values);
  // Sights must be drawn back to front, so a sight normally joins only the last run. Specks seldom overlap,
  // so a speck may join an earlier run that has its shader, which saves draw calls.
  auto run = std::find_if(runs_.rbegin(), runs_.rend(), [&](const Run& one) {
    return one.fragment == shader.fragment && one.textures == textures;
  });
  const bool joins =
      run != runs_.rend() && run->uniforms.empty() && (run == runs_.rbegin() || sight.radius < kSpeck);
  const size_t vectors = placing.size() + (values.attributes().size() + 3) / 4;
  std::vector<float>& instances =
      (joins ? *run : runs_.emplace_back(Run{shader.fragment, textures, vectors, values.uniforms()}))
          .instances;
  for (const glm::vec4& vector : placing)
    instances.insert(instances.end(), {vector.x, vector.y, vector.z, vector.w});
  instances.insert(instances.end(), values.attributes().begin(), values.attributes().end());
  instances.resize((instances.size() + 3) / 4 * 4);
}

void SightBatch::add(const Sight& sight, const SightShader& shader, const ShaderValues& values,
                     const Grid& grid, const gl::Canvas& piece, Textures textures) {
  const double radius = sight.radius / grid.step;
  const glm::vec2 centre(grid.texel(sight.centre) - glm::dvec2(piece.corner));
  const glm::vec2 axis(grid.roll.to_screen(shader.axis) * radius);
  const glm::vec2 reach(shader.reach + 1 / radius);  // A texel more, for smooth edges.
  const glm::vec2 box(box_around(axis, reach));
  if (shader.reach.x == 0 || glm::clamp(centre, -box, glm::vec2(piece.size) + box) != centre) return;
  if (shader.hole_holds(sight, grid.part(piece).rect())) return;
  const Rect own{centre - box, centre + box};
  reached_ = reached_.value_or(own).joined(own);
  append(sight, shader, values, textures, {{centre, axis}, {reach, sight.presence, salt_of(sight)}});
}

void SightBatch::add_wrapped(const Sight& sight, const SightShader& shader, const ShaderValues& values,
                             RayMap& ray_map, Textures textures) {
  if (shader.reach.x == 0) return;
  const TangentFrame& tangent = sight.tangent.value();
  const glm::dvec2 reach = shader.reach + ray_map.grid().step / sight.radius;
  const glm::dvec3 axis = shader.axis.x * tangent.right + shader.axis.y * tangent.up();
  for (const glm::vec4& box : ray_map.boxes(tangent, glm::length(reach) * sight.radius)) {
    append(sight, shader, values, textures,
           {box,
            {reach, sight.presence, salt_of(sight)},
            {tangent.ahead, ray_map.radius() / sight.radius},
            {axis, 0}});
  }
}

gl::Canvas SightBatch::reached(const gl::Canvas& piece) const {
  const Rect part = reached_.value_or(Rect()).cut_to({{0, 0}, piece.size});
  const glm::ivec2 low(part.low);
  return {piece.framebuffer, glm::max(glm::ivec2(glm::ceil(part.high)) - low, 0), piece.corner + low};
}

void SightBatch::draw_run(const gl::Program& program, const Run& run, const gl::Canvas& piece) const {
  piece.bind();
  // Mesa lays out the attributes of a vertex array differently once it has been changed a few times, and a
  // software renderer would then compile the vertex shader again, in mid-flight. So each draw has a new one.
  const gl::VertexArray array;
  glBindVertexArray(array.name());
  glBindBuffer(GL_ARRAY_BUFFER, buffer_.name());
  blend_over_field();
  program.set_texture("image", kFirstImageUnit, run.textures[0]);
  program.set_texture("second_image", kFirstImageUnit + 1, run.textures[1]);
  program.set("piece_corner", glm::vec2(piece.corner));
  program.set("piece_size", glm::vec2(piece.size));
  if (!run.uniforms.empty()) program.set("more_values", run.uniforms);
  const size_t stride = run.vectors * sizeof(glm::vec4);
  const size_t bytes = run.instances.size() * sizeof(float);
  glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(bytes), run.instances.data(), GL_STREAM_DRAW);
  for (GLuint attribute = 0; attribute < run.vectors; ++attribute)
    gl::set_instanced_vector(attribute, stride);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, GLsizei(bytes / stride));
  glDisable(GL_BLEND);
}

void SightBatch::draw(Shaders& shaders, const gl::Canvas& piece, const RayMap* ray_map) {
  reached_.reset();
  for (const Run& run : std::exchange(runs_, {})) {
    const gl::Program& program =
        shaders.use(ray_map != nullptr ? "sphere/sight.vert" : kFlatVertexShader, run.fragment,
                    declarations_.at(run.fragment) + define_sphere(ray_map));
    if (ray_map != nullptr) ray_map->send(program);
    draw_run(program, run, piece);
  }
}

bool SightBatch::prepare(Shaders& shaders, const SightShader& shader, const ShaderValues& values,
                         GLenum format, bool urgent) {
  if (shader.reach.x == 0) return true;
  const std::string defines = declaration(shader, values) + define_sphere(nullptr);
  if (shaders.has(shader.fragment, defines)) return true;
  const auto rehearse = [shader, values, format](const gl::Program& program) {
    // These are like the textures of a ScrollingTexture, because a driver may compile for their kind.
    std::array<gl::Target, 2> targets;
    for (gl::Target& target : targets) {
      target.reshape({6, 6}, format, gl::Sampling::kSmoothWrapped);
      target.clear();
    }
    const gl::Canvas canvas = targets[0].canvas();
    SightBatch batch;
    batch.add({.radius = 1}, shader, values, {.size = canvas.size}, canvas,
              {targets[1].texture(), targets[1].texture()});
    batch.draw_run(program, batch.runs_.front(), canvas);
  };
  return shaders.prepare(kFlatVertexShader, shader.fragment, defines, rehearse, urgent);
}

}  // namespace sky
