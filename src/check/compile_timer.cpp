#include "check/compile_timer.hpp"

#include "scene/embedded.hpp"

namespace sky {

CompileTimer::CompileTimer(Shaders& shaders) {
  pixel_.reshape({1, 1}, GL_RGBA8);
  shaders.watch([this](std::string_view vertex, std::string_view fragment, bool is_new) {
    stop();
    if (!is_new) return;
    compiled_.emplace(vertex);
    running_ = *compiled_.emplace(fragment).first;
    wait_for_the_driver();
    start_ = std::chrono::steady_clock::now();
  });
}

void CompileTimer::wait_for_the_driver() const { gl::wait_for_draws(pixel_.canvas()); }

void CompileTimer::stop() {
  if (!running_) return;
  wait_for_the_driver();
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start_;
  if (taken.count() > slowest_.milliseconds) slowest_ = {*running_, taken.count()};
  running_.reset();
}

std::vector<std::string> CompileTimer::shaders(bool compiled) const {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_shaders()) {
    if (!file.name.ends_with(".glsl") && compiled_.contains(file.name) == compiled)
      names.emplace_back(file.name);
  }
  return names;
}

}  // namespace sky
