#include "render/pass_timer.hpp"

#include <algorithm>

namespace sky {

void PassTimer::begin_pass() {
  began_ = std::chrono::steady_clock::now();
  if (gl::capabilities().timer_queries)
    glBeginQuery(GL_TIME_ELAPSED, frames_.back().queries.emplace_back().name());
}

void PassTimer::end_pass() {
  if (!gl::capabilities().timer_queries) return glFinish();
  glEndQuery(GL_TIME_ELAPSED);
}

void PassTimer::start() {
  constexpr size_t kMostUnanswered = 6;
  running_ = enabled && frames_.size() < kMostUnanswered;
  if (!running_) return;
  frames_.emplace_back();
  if (!gl::capabilities().timer_queries) glFinish();
  begin_pass();
}

void PassTimer::mark(std::string_view name, bool soft) {
  if (!running_) return;
  end_pass();
  // Without a flush, the end of the query could stay queued in the driver while the viewer waits for the
  // display, and that wait would be counted as part of the pass.
  if (soft) glFlush();
  const std::chrono::duration<double, std::milli> waited = std::chrono::steady_clock::now() - began_;
  frames_.back().passes.push_back({std::string(name), soft, waited.count()});
  begin_pass();
}

void PassTimer::stop() {
  if (std::exchange(running_, false)) end_pass();
}

std::vector<PassTimer::Timing> PassTimer::take() {
  if (frames_.empty()) return {};
  TimedFrame& frame = frames_.front();
  for (size_t index = 0; index < std::min(frame.passes.size(), frame.queries.size()); ++index) {
    GLuint answered = 0;
    glGetQueryObjectuiv(frame.queries[index].name(), GL_QUERY_RESULT_AVAILABLE, &answered);
    if (answered == 0) return {};
    GLuint nanoseconds = 0;
    glGetQueryObjectuiv(frame.queries[index].name(), GL_QUERY_RESULT, &nanoseconds);
    frame.passes[index].milliseconds = double(nanoseconds) / 1e6;
  }
  std::vector<Timing> passes = std::move(frame.passes);
  frames_.pop_front();
  return passes;
}

std::vector<PassTimer::Timing> summed_by_name(const std::vector<PassTimer::Timing>& steps) {
  std::vector<PassTimer::Timing> sums;
  for (const PassTimer::Timing& step : steps) {
    const auto sum = std::find_if(sums.begin(), sums.end(),
                                  [&](const PassTimer::Timing& one) { return one.name == step.name; });
    if (sum == sums.end()) {
      sums.push_back(step);
    } else {
      sum->milliseconds += step.milliseconds;
    }
  }
  return sums;
}

}  // namespace sky
