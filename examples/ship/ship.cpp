// A ship that flies over a scene made in the viewer. Left and right turn it, and up speeds it.
//
//   ship [SCENE [FRAMES]]
//
// With FRAMES it flies that long, saves its last frame as ship.bmp, and ends.
#define GL_GLEXT_PROTOTYPES
#include <SDL.h>
#include <SDL_opengl.h>

#include <cmath>
#include <cstdio>
#include <starfield/render.hpp>

namespace {

constexpr int kWidth = 960;
constexpr int kHeight = 540;

constexpr const char* kShipVertices = R"(#version 330 core
uniform float heading;
out float shade;
const vec2 kHull[6] = vec2[](vec2(8, 0), vec2(-3, 0), vec2(-6, 5), vec2(8, 0), vec2(-3, 0), vec2(-6, -5));
void main() {
  shade = gl_VertexID < 3 ? 1.0 : 0.7;
  vec2 turned = mat2(cos(heading), sin(heading), -sin(heading), cos(heading)) * kHull[gl_VertexID];
  gl_Position = vec4(turned * vec2(0.009, 0.016), 0, 1);
})";
constexpr const char* kShipPixels = R"(#version 330 core
in float shade;
out vec4 color;
void main() { color = vec4(shade * vec3(0.4, 1.0, 0.6), 1); })";

/// The game's own GL state is set once. Drawing the sky does not disturb it.
GLint prepare_ship() {
  const GLuint program = glCreateProgram();
  for (const char* source : {kShipVertices, kShipPixels}) {
    const GLuint shader = glCreateShader(source == kShipVertices ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  glUseProgram(program);
  GLuint vertices = 0;
  glGenVertexArrays(1, &vertices);
  glBindVertexArray(vertices);
  return glGetUniformLocation(program, "heading");
}

void save_frame() {
  SDL_Surface* frame = SDL_CreateRGBSurfaceWithFormat(0, kWidth, kHeight, 24, SDL_PIXELFORMAT_RGB24);
  for (int row = 0; row < kHeight; ++row) {
    glReadPixels(0, kHeight - 1 - row, kWidth, 1, GL_RGB, GL_UNSIGNED_BYTE,
                 static_cast<char*>(frame->pixels) + std::ptrdiff_t{row} * frame->pitch);
  }
  SDL_SaveBMP(frame, "ship.bmp");
  SDL_FreeSurface(frame);
}

void play(SDL_Window* window, starfield::Scene scene, int frames) {
  constexpr double kStep = 1.0 / 60;
  starfield::Renderer sky(SDL_GL_GetProcAddress);
  const GLint heading_uniform = prepare_ship();
  double heading = 0;
  for (int frame = 1; !SDL_QuitRequested(); ++frame) {
    const Uint8* keys = SDL_GetKeyboardState(nullptr);
    heading += 3 * kStep * (keys[SDL_SCANCODE_LEFT] - keys[SDL_SCANCODE_RIGHT]);
    const double distance = (keys[SDL_SCANCODE_UP] != 0 ? 1 : 0.3) * kStep;
    scene.set_view(scene.view().panned(distance * std::cos(heading), distance * std::sin(heading)));
    scene.set_time(scene.time() + kStep);

    sky.draw(scene);
    glUniform1f(heading_uniform, float(heading));
    glDrawArrays(GL_TRIANGLES, 0, 6);
    if (frame == frames) break;
    SDL_GL_SwapWindow(window);
  }
  if (frames > 0) save_frame();
  std::printf("x = %s, with %zu stars in view\n", scene.view().x().c_str(),
              scene.stars(kWidth, kHeight).size());
}

}  // namespace

int main(int count, char** words) {
  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
  SDL_Window* window = SDL_CreateWindow("Ship", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, kWidth,
                                        kHeight, SDL_WINDOW_OPENGL);
  try {
    if (SDL_GL_CreateContext(window) == nullptr) throw starfield::Error(SDL_GetError());
    SDL_GL_SetSwapInterval(1);
    play(window, starfield::Scene::load(count > 1 ? words[1] : "quiet"), count > 2 ? SDL_atoi(words[2]) : 0);
  } catch (const starfield::Error& error) {
    std::fprintf(stderr, "ship: %s\n", error.what());
    return 1;
  }
  SDL_Quit();
  return 0;
}
