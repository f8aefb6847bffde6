// One surface for each output, on the background layer. SDL cannot make such a surface, so the sky is drawn
// off screen, and read back into memory that the compositor shares.
#include <sys/mman.h>
#include <unistd.h>

#include <map>

#include "platform/gl_window.hpp"
#include "platform/live/linux/stages.hpp"
#include "platform/live/linux/wayland_client.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

class SharedBuffer {
 public:
  SharedBuffer(wl_shm* memory, glm::ivec2 size) : size_(size) {
    static const wl_buffer_listener kListener{
        [](void* self, wl_buffer*) { static_cast<SharedBuffer*>(self)->is_free_ = true; }};
    const int file = memfd_create("starfield", MFD_CLOEXEC);
    if (file >= 0 && ftruncate(file, off_t(bytes())) == 0)
      pixels_ = mmap(nullptr, bytes(), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (pixels_ != MAP_FAILED) {
      const WaylandObject<wl_shm_pool> pool(wl_shm_create_pool(memory, file, int32_t(bytes())),
                                            wl_shm_pool_destroy);
      buffer_.reset(
          wl_shm_pool_create_buffer(pool.get(), 0, size.x, size.y, 4 * size.x, WL_SHM_FORMAT_XRGB8888));
      wl_buffer_add_listener(buffer_.get(), &kListener, this);
    }
    if (file >= 0) close(file);
    if (!buffer_) throw std::bad_alloc();
  }
  ~SharedBuffer() { munmap(pixels_, bytes()); }
  SharedBuffer(const SharedBuffer&) = delete;
  SharedBuffer& operator=(const SharedBuffer&) = delete;

  glm::ivec2 size() const { return size_; }
  bool is_free() const { return is_free_; }
  /// Fills it, from the bottom row up. It is then the compositor's until that lets go.
  wl_buffer* filled_with(const gl::Canvas& picture) {
    picture.bind();
    glReadPixels(0, 0, size_.x, size_.y, GL_BGRA, GL_UNSIGNED_BYTE, pixels_);
    is_free_ = false;
    return buffer_.get();
  }

 private:
  size_t bytes() const { return size_t{4} * size_t(size_.x) * size_t(size_.y); }

  glm::ivec2 size_;
  void* pixels_ = MAP_FAILED;
  WaylandObject<wl_buffer> buffer_{nullptr, wl_buffer_destroy};
  bool is_free_ = true;
};

class BackgroundSurface {
 public:
  BackgroundSurface(const WaylandClient& client, wl_output* output)
      : memory_(client.memory.get()),
        surface_(wl_compositor_create_surface(client.compositor.get()), wl_surface_destroy),
        viewport_(wp_viewporter_get_viewport(client.viewporter.get(), surface_.get()), wp_viewport_destroy),
        layer_(zwlr_layer_shell_v1_get_layer_surface(client.layer_shell.get(), surface_.get(), output,
                                                     ZWLR_LAYER_SHELL_V1_LAYER_BACKGROUND, "wallpaper"),
               zwlr_layer_surface_v1_destroy) {
    static const zwlr_layer_surface_v1_listener kListener{
        [](void* self, zwlr_layer_surface_v1* layer, uint32_t serial, uint32_t width, uint32_t height) {
          auto& own = *static_cast<BackgroundSurface*>(self);
          zwlr_layer_surface_v1_ack_configure(layer, serial);
          own.size_ = {width, height};
          own.needs_showing_ = true;
        },
        [](void* self, zwlr_layer_surface_v1*) {
          static_cast<BackgroundSurface*>(self)->size_ = {0, 0};
        }};
    zwlr_layer_surface_v1_add_listener(layer_.get(), &kListener, this);
    zwlr_layer_surface_v1_set_anchor(
        layer_.get(), ZWLR_LAYER_SURFACE_V1_ANCHOR_TOP | ZWLR_LAYER_SURFACE_V1_ANCHOR_BOTTOM |
                          ZWLR_LAYER_SURFACE_V1_ANCHOR_LEFT | ZWLR_LAYER_SURFACE_V1_ANCHOR_RIGHT);
    zwlr_layer_surface_v1_set_exclusive_zone(layer_.get(), -1);  // It reaches under the panels.
    const WaylandObject<wl_region> nowhere(wl_compositor_create_region(client.compositor.get()),
                                           wl_region_destroy);
    wl_surface_set_input_region(surface_.get(), nowhere.get());
    wl_surface_set_buffer_transform(surface_.get(), WL_OUTPUT_TRANSFORM_FLIPPED_180);
    wl_surface_commit(surface_.get());
  }
  BackgroundSurface(const BackgroundSurface&) = delete;
  BackgroundSurface& operator=(const BackgroundSurface&) = delete;

  /// A compositor asks for the next frame only of a surface that can be seen.
  bool wants_frame() const { return size_.x > 0 && size_.y > 0 && !awaited_frame_; }
  bool needs_showing() const { return needs_showing_ && wants_frame(); }

  void show(const gl::Canvas& picture) {
    static const wl_callback_listener kListener{[](void* self, wl_callback*, uint32_t) {
      static_cast<BackgroundSurface*>(self)->awaited_frame_.reset();
    }};
    if (!wants_frame()) return;
    buffers_.remove_if([&](const SharedBuffer& one) { return one.is_free() && one.size() != picture.size; });
    const auto free = std::find_if(buffers_.begin(), buffers_.end(), std::mem_fn(&SharedBuffer::is_free));
    SharedBuffer& buffer = free != buffers_.end() ? *free : buffers_.emplace_back(memory_, picture.size);
    wl_surface_attach(surface_.get(), buffer.filled_with(picture), 0, 0);
    wp_viewport_set_destination(viewport_.get(), size_.x, size_.y);
    wl_surface_damage(surface_.get(), 0, 0, size_.x, size_.y);
    awaited_frame_.reset(wl_surface_frame(surface_.get()));
    wl_callback_add_listener(awaited_frame_.get(), &kListener, this);
    wl_surface_commit(surface_.get());
    needs_showing_ = false;
  }

 private:
  wl_shm* memory_;
  std::list<SharedBuffer> buffers_;
  WaylandObject<wl_surface> surface_;
  WaylandObject<wp_viewport> viewport_;
  WaylandObject<zwlr_layer_surface_v1> layer_;
  WaylandObject<wl_callback> awaited_frame_{nullptr, wl_callback_destroy};
  glm::ivec2 size_{0};
  bool needs_showing_ = false;
};

class WaylandStage final : public Stage {
 public:
  explicit WaylandStage(std::unique_ptr<WaylandClient> client) : client_(std::move(client)) {}

  std::optional<State> update() override {
    if (!client_->dispatch()) return std::nullopt;
    State state;
    names_.clear();
    for (const WaylandClient::Output* output : client_->outputs()) {
      const BackgroundSurface& surface =
          surfaces_.try_emplace(output->name, *client_, output->output.get()).first->second;
      names_.push_back(output->name);
      state.outputs.push_back({output->screen(), surface.wants_frame()});
      state.needs_showing |= surface.needs_showing();
    }
    std::erase_if(surfaces_, [&](const auto& entry) {
      return std::find(names_.begin(), names_.end(), entry.first) == names_.end();
    });
    client_->flush();
    return state;
  }

  void show(const std::vector<gl::Canvas>& pictures) override {
    for (size_t index = 0; index < pictures.size(); ++index) {
      if (pictures[index].size.x > 0) surfaces_.at(names_[index]).show(pictures[index]);
    }
    client_->flush();
  }
  std::function<bool(bool)> second_context() override { return context_->second_context(); }

 private:
  std::unique_ptr<GlWindow> context_ = GlWindow::headless();
  std::unique_ptr<WaylandClient> client_;
  std::map<uint32_t, BackgroundSurface> surfaces_;
  std::vector<uint32_t> names_;  // Of the outputs of the last state.
};

}  // namespace

DesktopStage open_wayland_stage(bool wants_stills) {
  auto client = std::make_unique<WaylandClient>();
  if (!wants_stills && client->has_layer_shell()) return {std::make_unique<WaylandStage>(std::move(client))};
  DesktopStage none{.why_not = wants_stills ? "" : "this desktop lets no program draw behind its windows"};
  for (const WaylandClient::Output* output : client->outputs()) none.screens.push_back(output->screen());
  return none;
}

}  // namespace sky
