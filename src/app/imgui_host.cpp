#include "app/imgui_host.hpp"

#include <backends/imgui_impl_opengl3.h>
#if __has_include(<backends/imgui_impl_sdl2.h>)
#include <backends/imgui_impl_sdl2.h>
#else
#include <backends/imgui_impl_sdl.h>
#endif

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

namespace sky {
namespace {

/// Later versions queue input themselves.
constexpr bool kImGuiQueues = IMGUI_VERSION_NUM >= 18700;

/// Whether ImGui needs a frame to itself for this event. Plain letters reach it as text instead.
bool is_decisive(const SDL_Event& event) {
  if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) return true;
  if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP) return false;
  const SDL_Keycode key = event.key.keysym.sym;
  if (event.key.repeat != 0 || (key >= SDLK_LCTRL && key <= SDLK_RGUI)) return false;
  return key < SDLK_SPACE || key == SDLK_DELETE || (key & SDLK_SCANCODE_MASK) != 0 ||
         (event.key.keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
}

}  // namespace

ImGuiHost::ImGuiHost(const GlWindow& window) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // A resting window draws nothing.
  ImGui_ImplSDL2_InitForOpenGL(window.window(), window.context());
  ImGui_ImplOpenGL3_Init("#version 330 core");
}

ImGuiHost::~ImGuiHost() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplSDL2_Shutdown();
  ImGui::DestroyContext();
}

std::vector<SDL_Event> ImGuiHost::take_batch() {
  std::vector<SDL_Event> batch;
  const auto has = [&](Uint32 type) {
    return std::any_of(batch.begin(), batch.end(),
                       [&](const SDL_Event& event) { return event.type == type; });
  };
  while (!queue_.empty()) {
    const SDL_Event next = queue_.front();
    // A wheel turn belongs where the pointer was, text comes before the key that ends it, and the last move
    // of a drag must be seen while the button is still down.
    if (next.type == SDL_MOUSEMOTION && has(SDL_MOUSEWHEEL)) break;
    if (is_decisive(next) && has(SDL_TEXTINPUT)) break;
    if (next.type == SDL_MOUSEBUTTONUP && has(SDL_MOUSEMOTION) && ImGui::IsAnyItemActive()) break;
    batch.push_back(next);
    queue_.pop_front();
    if (is_decisive(next)) break;
  }
  return batch;
}

void ImGuiHost::feed(const SDL_Event& event) {
  if (event.type == SDL_MOUSEMOTION) mouse_ = {float(event.motion.x), float(event.motion.y)};
  if (event.type == SDL_MOUSEWHEEL) wheel_ += event.wheel.preciseY;
  if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
    mouse_ = {float(event.button.x), float(event.button.y)};
    const Uint32 bit = 1U << ((event.button.button - 1) & 31);
    buttons_ = event.type == SDL_MOUSEBUTTONDOWN ? buttons_ | bit : buttons_ & ~bit;
  }
  if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE && buttons_ == 0)
    mouse_ = {-FLT_MAX, -FLT_MAX};
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) modifiers_ = event.key.keysym.mod;
  // Tab hides the panels; ImGui would take it to enter a text field.
  if (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_TAB && !ImGui::GetIO().WantTextInput) return;
  ImGui_ImplSDL2_ProcessEvent(&event);
}

std::vector<SDL_Event> ImGuiHost::begin_frame(ui::Fonts& fonts, double scale) {
  std::vector<SDL_Event> batch = take_batch();
  for (const SDL_Event& event : batch) {
    feed(event);
    if (event.type == SDL_TEXTINPUT) fonts.need(event.text.text);
  }
  // The size changes only between drags, or the slider that sets it would run from the pointer.
  if (buttons_ == 0 && fonts.update(float(scale), float(window_.pixels().x) / float(window_.size().x)) &&
      ImGui::GetFrameCount() > 0) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
  }
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();

  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = std::max(io.DeltaTime, 1e-5F);
  io.DisplaySize = {float(window_.size().x), float(window_.size().y)};
  if (!kImGuiQueues) {
    // The back end reads the devices as they are now, and rounds the wheel. We give it the queue's moment.
    io.MousePos = mouse_;
    io.MouseDown[ImGuiMouseButton_Left] = (buttons_ & SDL_BUTTON_LMASK) != 0;
    io.MouseDown[ImGuiMouseButton_Right] = (buttons_ & SDL_BUTTON_RMASK) != 0;
    io.MouseDown[ImGuiMouseButton_Middle] = (buttons_ & SDL_BUTTON_MMASK) != 0;
    io.MouseWheel = std::exchange(wheel_, 0);
    io.KeyCtrl = (modifiers_ & KMOD_CTRL) != 0;
    io.KeyShift = (modifiers_ & KMOD_SHIFT) != 0;
  }
  ImGui::NewFrame();
  ImGui::GetCurrentContext()->DimBgRatio = 1;  // A resting window would leave the fade half done.
  return batch;
}

void ImGuiHost::end_frame() {
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace sky
