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

#include "app/keyboard.hpp"
#include "gl/capabilities.hpp"

namespace sky {

ImGuiHost::ImGuiHost(const GlWindow& window) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // An idle window draws no frames to blink in.
#if IMGUI_VERSION_NUM >= 18700
  io.ConfigInputTrickleEventQueue = false;  // InputQueue spreads events over frames instead.
#endif
  ImGui_ImplSDL2_InitForOpenGL(window.window(), window.context());
  ImGui_ImplOpenGL3_Init(gl::capabilities().es ? "#version 300 es" : "#version 330 core");
}

ImGuiHost::~ImGuiHost() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplSDL2_Shutdown();
  ImGui::DestroyContext();
}

void ImGuiHost::feed(SDL_Event event) {
  touch_.handle(event);
  if (event.type == SDL_MOUSEMOTION) mouse_ = {float(event.motion.x), float(event.motion.y)};
  if (event.type == SDL_MOUSEWHEEL) wheel_ += event.wheel.preciseY;
  if (event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP) {
    mouse_ = {float(event.button.x), float(event.button.y)};
    const Uint32 bit = 1U << ((event.button.button - 1) & 31);
    buttons_ = event.type == SDL_MOUSEBUTTONDOWN ? buttons_ | bit : buttons_ & ~bit;
  }
  if (event.type == SDL_WINDOWEVENT && event.window.event == SDL_WINDOWEVENT_LEAVE && buttons_ == 0)
    mouse_ = {-FLT_MAX, -FLT_MAX};
  if (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) {
    modifiers_ = event.key.keysym.mod;
    if (event.key.keysym.sym == SDLK_TAB) return;  // keyboard_focus.cpp handles Tab.
    event.key.keysym = as_shortcut(event.key.keysym);
  }
  // Ctrl with a non-Latin letter also arrives as text, which must be dropped. Ctrl with Alt is AltGr, which
  // does type text.
  if (event.type == SDL_TEXTINPUT && (modifiers_ & KMOD_CTRL) != 0 && (modifiers_ & KMOD_ALT) == 0) return;
  ImGui_ImplSDL2_ProcessEvent(&event);
}

/// ImGui's SDL back end polls the live state of the mouse and keyboard, and version 1.86 rounds the wheel.
/// This replaces that state with the state after the events that the queue has delivered so far.
void ImGuiHost::apply_queued_device_state() {
  ImGuiIO& io = ImGui::GetIO();
#if IMGUI_VERSION_NUM >= 18700
  io.AddMousePosEvent(mouse_.x, mouse_.y);
#else
  io.MousePos = mouse_;
  io.MouseDown[ImGuiMouseButton_Left] = (buttons_ & SDL_BUTTON_LMASK) != 0;
  io.MouseDown[ImGuiMouseButton_Right] = (buttons_ & SDL_BUTTON_RMASK) != 0;
  io.MouseDown[ImGuiMouseButton_Middle] = (buttons_ & SDL_BUTTON_MMASK) != 0;
  io.MouseWheel = wheel_;
  io.KeyCtrl = (modifiers_ & KMOD_CTRL) != 0;
  io.KeyShift = (modifiers_ & KMOD_SHIFT) != 0;
  io.KeyAlt = (modifiers_ & KMOD_ALT) != 0;
  io.KeySuper = (modifiers_ & KMOD_GUI) != 0;
#endif
  wheel_ = 0;
}

void ImGuiHost::update_fonts(ui::Fonts& fonts, double scale) const {
#if IMGUI_VERSION_NUM >= 19200
  // This version of ImGui rasterises glyphs at the display's density, and uploads them, by itself.
  fonts.update(float(scale), 1);
#else
  const float density = float(window_.pixels().x) / float(window_.size().x);
  if (!fonts.update(float(scale), density) || ImGui::GetFrameCount() == 0) return;
  ImGui_ImplOpenGL3_DestroyFontsTexture();
  ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

std::vector<SDL_Event> ImGuiHost::begin_frame(ui::Fonts& fonts, double scale) {
  std::vector<SDL_Event> batch = queue_.take_batch({ImGui::IsAnyItemActive(), ui::focus_is_changing()});
  // Otherwise a tooltip would open where the last tap was.
  if (touch_.finger_is_lifted()) mouse_ = {-FLT_MAX, -FLT_MAX};
  ui::Key pressed = ui::Key::kNone;
  for (const SDL_Event& event : batch) {
    feed(event);
    if (event.type == SDL_TEXTINPUT) fonts.need(event.text.text);
    if (event.type == SDL_KEYDOWN && control_key(event.key) != ui::Key::kNone)
      pressed = control_key(event.key);
  }
  // Do not rescale during a drag, because the slider that sets the scale would move away from the pointer.
  if (buttons_ == 0) update_fonts(fonts, scale);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();

  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = std::max(io.DeltaTime, 1e-5F);
  io.DisplaySize = {float(window_.size().x), float(window_.size().y)};
  apply_queued_device_state();
  ImGui::NewFrame();
  touch_.update();
  ui::begin_keyboard_frame(pressed);
  // Dim the background of a dialog at once, because an idle window would stop partway through the fade.
  ImGui::GetCurrentContext()->DimBgRatio = 1;
  return batch;
}

void ImGuiHost::end_frame() {
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace sky
