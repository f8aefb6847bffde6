// A screensaver's preview, in the window of another program.
#include "platform/gl_window.hpp"
#include "platform/live/stage.hpp"
#include "storage/windows/win32.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

/// A preview is small, so each frame is read back and painted onto the host. Wine shows nothing of a GL
/// window that is the child of another program's.
class HostedStage final : public Stage {
 public:
  explicit HostedStage(HWND host) : host_(host) {}

  std::optional<State> update() override {
    RECT inside{};
    if (GetClientRect(host_, &inside) == 0) return std::nullopt;
    const Screen screen{{0, 0}, glm::max(glm::ivec2(inside.right, inside.bottom), 1)};
    // Nothing tells it when the host has painted over it.
    return State{.outputs = {{screen, IsWindowVisible(host_) != 0}}, .needs_showing = true};
  }

  void show(const std::vector<gl::Canvas>& pictures) override {
    const glm::ivec2 size = pictures[0].size;
    if (size.x == 0) return;
    std::vector<uint32_t> pixels(size_t(size.x) * size_t(size.y));
    pictures[0].bind();
    glReadPixels(0, 0, size.x, size.y, GL_BGRA, GL_UNSIGNED_BYTE, pixels.data());
    BITMAPINFO format{};
    format.bmiHeader.biSize = sizeof format.bmiHeader;
    format.bmiHeader.biWidth = size.x;
    format.bmiHeader.biHeight = size.y;
    format.bmiHeader.biPlanes = 1;
    format.bmiHeader.biBitCount = 32;
    HDC surface = GetDC(host_);
    StretchDIBits(surface, 0, 0, size.x, size.y, 0, 0, size.x, size.y, pixels.data(), &format, DIB_RGB_COLORS,
                  SRCCOPY);
    ReleaseDC(host_, surface);
    SDL_PumpEvents();
  }

  std::function<bool(bool)> second_context() override { return context_->second_context(); }

 private:
  HWND host_;
  std::unique_ptr<GlWindow> context_ = GlWindow::headless();
};

}  // namespace

std::unique_ptr<Stage> hosted_stage(uint64_t host) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Windows gives a screensaver the handle as a number.
  HWND window = reinterpret_cast<HWND>(uintptr_t(host));
  if (IsWindow(window) == 0) throw InputError("there is no window with the id " + std::to_string(host));
  return std::make_unique<HostedStage>(window);
}

}  // namespace sky
