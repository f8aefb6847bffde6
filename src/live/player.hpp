#pragma once

#include <chrono>
#include <list>

#include "export/picture_job.hpp"
#include "live/live_sky.hpp"
#include "live/pacing.hpp"
#include "platform/live/stage.hpp"
#include "platform/process.hpp"

namespace sky {

struct PlayerSettings {
  enum class OnBattery { kSlow, kRest, kRun };

  LiveMotion motion = LiveMotion::kDrift;
  double speed = 1;
  double max_fps = 20;
  double share_of_core = 0.08;
  OnBattery on_battery = OnBattery::kSlow;
  /// A screensaver is watched, and so keeps to real time with larger steps. It also runs while the session is
  /// locked.
  bool is_screensaver = false;
};

/// Plays a scene on a stage. It has no panels, takes no input, and stores nothing.
class Player {
 public:
  /// The stage must outlive it. Throws InputError if the scene cannot move as the settings say.
  Player(Stage& stage, const Scene& scene, const PlayerSettings& settings);

  /// Draws a frame if one is due and can be seen. Returns how long to sleep, or nothing once the stage has
  /// gone.
  std::optional<std::chrono::duration<double>> run_once();
  /// What it is doing and how many frames it has drawn, and on a second line a link to what it shows.
  std::string status() const;

 private:
  using Clock = std::chrono::steady_clock;

  /// Each screen has caches of its own, at its own scale.
  struct ScreenPicture {
    ScreenPicture(Shaders& shaders, MapStore& maps, const PicturePart& own)
        : part(own), renderer(shaders, maps) {}

    PicturePart part;
    Renderer renderer;
    gl::Target target;
    bool is_drawn = false;
    bool is_settled = false;
  };

  void follow_screens(const Stage::State& state);
  void watch_power_and_session();
  bool rests() const;
  void draw_settled(ScreenPicture& picture);
  void draw_moving(ScreenPicture& picture);
  void advance_sky(Clock::time_point now);
  void show();

  Stage& stage_;
  PlayerSettings settings_;
  Shaders shaders_;
  MapStore maps_;
  GlSurveyor surveyor_{shaders_};
  LiveSky sky_;
  std::list<ScreenPicture> pictures_;  // One for each output of the stage.
  Pacing pacing_;
  Clock::time_point last_frame_, next_frame_, next_look_;
  double processor_time_ = processor_seconds();
  bool is_on_battery_ = false;
  bool is_away_ = false;
  Clock::time_point last_seen_;
  uint64_t frames_ = 0;
};

}  // namespace sky
