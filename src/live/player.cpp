#include "live/player.hpp"

#include <fmt/format.h>

#include "formats/links/link.hpp"
#include "platform/live/desktop.hpp"

namespace sky {

using namespace std::chrono_literals;

Player::Player(Stage& stage, const Scene& scene, const PlayerSettings& settings)
    : stage_(stage), settings_(settings), sky_(scene, settings.motion, surveyor_) {
  // Only the autopilot meets new classes of bodies as it goes.
  if (settings.motion == LiveMotion::kAutopilot) shaders_.prepare_in(stage.second_context());
}

void Player::follow_screens(const Stage::State& state) {
  std::vector<Screen> screens;
  screens.reserve(state.outputs.size());
  for (const Stage::Output& output : state.outputs) screens.push_back(output.screen);
  std::list<ScreenPicture> before = std::exchange(pictures_, {});
  for (const Screen& screen : screens) {
    const PicturePart part = part_on(screen, bounds_of(screens));
    const auto same = std::find_if(before.begin(), before.end(),
                                   [&](const ScreenPicture& one) { return one.part == part; });
    if (same != before.end()) {
      pictures_.splice(pictures_.end(), before, same);
    } else {
      pictures_.emplace_back(shaders_, maps_, part)
          .renderer.set_live(settings_.motion == LiveMotion::kAutopilot);
    }
  }
}

void Player::watch_power_and_session() {
  if (Clock::now() < next_look_) return;
  next_look_ = Clock::now() + 3s;
  is_on_battery_ = settings_.on_battery != PlayerSettings::OnBattery::kRun && is_on_battery();
  is_away_ = !settings_.is_screensaver && is_session_away();
}

bool Player::rests() const {
  return !sky_.moves() || (is_on_battery_ && settings_.on_battery == PlayerSettings::OnBattery::kRest);
}

void Player::draw_settled(ScreenPicture& picture) {
  picture.renderer.drop_caches();
  picture.renderer.draw_in_tiles(sky_.scene(), {picture.part.whole}, picture.part.corner,
                                 picture.target.canvas());
}

void Player::draw_moving(ScreenPicture& picture) {
  // A drift paints only the strips that come into view, so a GPU can afford the full resolution. On a
  // software renderer, finer caches would take hundreds of MB.
  const bool is_fine = !gl::capabilities().software && settings_.motion != LiveMotion::kAutopilot;
  const double coarseness =
      is_fine ? 1
              : std::clamp(kUsualCoarseness * picture.part.whole.y / kReferenceHeight, 1.0, kUsualCoarseness);
  picture.renderer.draw_moving(sky_.scene(), coarseness, picture.part, picture.target.canvas());
}

void Player::advance_sky(Clock::time_point now) {
  const PicturePart& part = pictures_.front().part;
  const double longest_step = settings_.speed * (settings_.is_screensaver ? 3 : 0.6) / kReferenceHeight;
  const double seconds = std::chrono::duration<double>(now - std::exchange(last_frame_, now)).count();
  if (frames_ > 0) sky_.advance(seconds * settings_.speed, longest_step, double(part.whole.x) / part.whole.y);
}

void Player::show() {
  std::vector<gl::Canvas> canvases;
  for (const ScreenPicture& picture : pictures_)
    canvases.push_back(picture.is_drawn ? picture.target.canvas() : gl::Canvas());
  stage_.show(canvases);
  gl::check_errors();
}

std::optional<std::chrono::duration<double>> Player::run_once() {
  constexpr double kSlowingOnBattery = 4;
  const std::optional<Stage::State> state = stage_.update();
  if (!state) return std::nullopt;
  follow_screens(*state);
  watch_power_and_session();
  const Clock::time_point now = Clock::now();

  std::vector<ScreenPicture*> due;
  auto output = state->outputs.begin();
  for (ScreenPicture& picture : pictures_) {
    if (!(output++)->is_seen || is_away_) continue;
    last_seen_ = now;
    if (rests() ? !picture.is_settled : now >= next_frame_ || !picture.is_drawn) due.push_back(&picture);
  }
  if (!due.empty() && !rests()) advance_sky(now);
  for (ScreenPicture* picture : due) {
    picture->target.reshape(picture->part.size, GL_RGBA8, gl::Sampling::kNearest);
    rests() ? draw_settled(*picture) : draw_moving(*picture);
    picture->is_drawn = true;
    picture->is_settled = rests();
  }
  if (!pictures_.empty() && (!due.empty() || state->needs_showing)) show();

  const double processor_time = processor_seconds();
  if (!due.empty()) {
    ++frames_;
    pacing_.note_frame(processor_time - std::exchange(processor_time_, processor_time));
    const double slowing = is_on_battery_ ? kSlowingOnBattery : 1;
    next_frame_ = now + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(
                            slowing * pacing_.interval(settings_.max_fps, settings_.share_of_core)));
  }
  // A Wayland output counts as unseen until the compositor has shown its last frame, which takes a moment.
  const Clock::duration while_idle = now - last_seen_ < 100ms ? 8ms : 250ms;
  const Clock::duration longest = settings_.is_screensaver ? 30ms : 250ms;
  if (rests()) return longest;
  return std::min(longest,
                  next_frame_ > now ? std::max(next_frame_ - Clock::now(), Clock::duration(0)) : while_idle);
}

std::string Player::status() const {
  const char* state = is_away_                         ? "paused, since the session is locked"
                      : Clock::now() - last_seen_ > 1s ? "paused, since it cannot be seen"
                      : !sky_.moves()                  ? "still"
                      : rests()                        ? "resting on battery"
                      : is_on_battery_                 ? "slowed on battery"
                                                       : "moving";
  return fmt::format("{}; screens: {}; frames drawn: {}\n{}\n", state, pictures_.size(), frames_,
                     write_link(sky_.scene()));
}

}  // namespace sky
