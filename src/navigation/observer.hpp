#pragma once

#include "navigation/camera.hpp"
#include "navigation/framing.hpp"
#include "navigation/homing.hpp"
#include "navigation/playback.hpp"
#include "navigation/rider.hpp"
#include "navigation/sight_navigator.hpp"
#include "navigation/view_history.hpp"
#include "navigation/visitor.hpp"

namespace sky {

/// Moves the view and the time of a scene: by the user's gestures, in flights, under the autopilot, and along
/// with a body that orbits. All of these write straight into `Scene::view`, of which there is no second copy.
/// While the scene has a camera at a body, the same gestures move that, through a Visitor.
///
/// It needs no window, document or storage. A viewer passes input to `camera`, calls `advance`, and draws
/// `shown`.
class Observer {
 public:
  /// The scene must outlive this. Others may edit any of it, its view and its time too.
  explicit Observer(Scene& scene);

  Camera camera;
  Playback playback;
  SightNavigator navigator;
  /// It finds sites to land at, which needs GL. While it is null, an autopilot that lands waits.
  Surveyor* surveyor = nullptr;

  /// Lets time pass, and moves the view.
  void advance(double seconds, double drift_speed = 1);
  /// Call it in place of `advance` while the view does not move by itself, and the clock either stands
  /// still or is run in steps with `run_clock`.
  void stand_idle(double seconds);
  /// The part of `advance` that lets time pass.
  void run_clock(double seconds);
  /// Reacts to what others have done to the scene. It keeps the view at its body if an edit of the layers or
  /// of the time has moved that, and notes a changed view in the history. `advance` does this too, but a
  /// frame that is drawn in between would show the body out of place.
  void notice_edits();

  /// The scene with the running time. Where no bodies move, as when stars only twinkle, the scene itself
  /// keeps the time from which it started, since that is a setting there and not a part of the place.
  Scene shown() const;
  /// The present scene, but with its view and time held still while the user only watches bodies move. That
  /// suits whatever is slow to make anew.
  Scene at_last_rest() const;

  double time() const { return scene_.time + (scene_.time == left_at_.time ? seconds_run_ : 0); }
  /// Moves the clock, and the view with the body that it is near.
  void set_time(double time);
  /// Moves the clock by steps of a few seconds, which are longer while time runs faster.
  void skip_time(int steps) { set_time(time() + (is_on_ground() ? 0.5 : 5) * playback.rate() * steps); }

  bool moves_by_itself() const {
    return camera.moving() || navigator.on_autopilot() || visitor_.moving(scene_);
  }
  /// Whether the view keeps moving until it is stopped, in a drift or under the autopilot.
  bool moves_endlessly() const { return camera.drifting() || navigator.on_autopilot(); }
  bool at_rest() const { return !moves_by_itself() && !camera.dragging() && !tilt_from_; }
  /// Whether the user has moved the view since the last call, and not only a drift or the autopilot.
  bool take_steering() { return std::exchange(was_steered_, false) || is_steered(); }

  /// What the user should be told, such as that a camera has lost its body.
  Warnings take_warnings() { return std::exchange(warnings_, {}); }

  // Gestures that move the view at once. Points are in view heights from the centre, along the screen's axes.
  void drag(glm::dvec2 point, double timestamp);
  /// Starts a drag that tilts and turns a camera. In the flat view it hands over to one, and returns false if
  /// no body is at the point.
  bool grab_to_tilt(glm::dvec2 point);
  void release(double timestamp);
  /// What a double click does.
  void fly_toward(glm::dvec2 point);
  void pinch(double doublings, glm::dvec2 from, glm::dvec2 to, bool guided);
  /// Turns the picture anticlockwise, about the middle of what no panel covers.
  void roll_by(double degrees);
  /// That of the camera, or else that of the flat view.
  double roll() const { return scene_.camera.used() ? scene_.camera.roll : scene_.roll; }
  /// What a zoom in a universe is closing in on.
  const Homing& homing() const { return homing_; }

  void fly_to(const View& view) { fly_to(TimedView{view, scene_.time, {}, scene_.roll}); }
  void fly_to(const TimedView& goal);
  void fly_to(const Subject& subject) { fly_to(subject, scene_.roll); }
  void fly_to(const Subject& subject, double roll);
  /// A sun of a universe is shown with its planets. Asking for it again frames the sun itself.
  void fly_to(const Landmark& sight);
  /// Flies to a sight that `can_be_visited`, and hands over to a camera there.
  void visit(const Landmark& body);
  /// Whether the scene's camera is near the ground of a world.
  bool is_on_ground() const;
  /// Hands back to the flat view.
  void leave_orbit();
  /// The body that a camera is at, or else the one in the middle of the flat view, if there is one.
  std::optional<Landmark> body_at_hand() const;
  /// Returns false if there is none.
  bool fly_to_next_sight();
  void finish_flight();
  /// Throws InputError if the scene has no sights.
  void start_autopilot();
  void jump_to(const TimedView& place);
  /// Starts afresh from the scene's view and time, with no history, as for a scene that has just been opened.
  void restart();

  const ViewHistory& history() const { return history_; }
  void go_back();
  void go_forward();
  /// The view that shows now what `home` showed. If that is the opening subject, it is clear of the panel.
  View home_view(const TimedView& home) const;
  void go_home(const TimedView& home);

  /// Along the sky's axes. It is set along the screen's.
  UncoveredArea uncovered_area() const { return uncovered_area_.on_sky(scene_.roll); }
  /// If the view shows a subject, or is flying to one, it moves to keep that centred in the new area.
  void set_uncovered_area(const UncoveredArea& uncovered, bool glide);
  /// Moves the subject of a preset that has just been opened clear of the panel.
  void frame_opening_subject();
  /// The view, but with its subject in the middle again if it has been moved clear of the panel.
  View view_without_panel() const;
  /// Whether the view is where a flight to this subject ends.
  bool rests_on(const std::optional<Subject>& subject) const;
  /// Whether the view is this one, but for the rounding of a ride.
  bool is_at(const View& view) const;

 private:
  bool is_steered() const;
  Ride choose_ride() const;
  void move_clock_to(double time);
  void move_camera(double seconds, double drift_speed);
  void follow_autopilot(double seconds);
  void move_view(double seconds, double drift_speed);
  void move_visitor(double seconds, double drift_speed);
  /// Applies a gesture to the scene's camera.
  void steer_visitor(const Camera::Step& step);
  void hand_over(const Landmark& body);
  void hand_over_if_near(glm::dvec2 pointer);
  /// With `landing`, it goes on to that camera and time, and `eye` is not used.
  void fly_to_camera(const std::string& address, const std::optional<Eye>& eye,
                     const std::optional<TimedView>& landing = {});
  /// Does something to the flat view: at once, or when the camera has handed back.
  void in_flat_view(std::function<void()> action);
  /// Follows the camera's body through an edit, or falls back to the flat view if that has removed it.
  void check_camera();
  /// Notes a move of the view or the camera by this observer.
  void note_move();
  /// The view is about to move away from this place, or has just done so.
  void leave(const TimedView& place);
  void record_rest();
  void fly_to(const RidingView& goal);
  bool flies_to(const TimedView& goal) const;
  void step_through_history(bool forward);
  View framed_now(const Subject& subject) const { return framed(subject.at(scene_.time), uncovered_area()); }
  glm::dvec2 on_sky(glm::dvec2 point) const { return Roll(scene_.roll).to_sky(point); }

  Scene& scene_;
  double seconds_run_ = 0;  // Since the scene's own time, where no bodies move.
  // The view, the time and the layers as this last left them, by which it notices the edits of others.
  TimedView left_at_;
  std::vector<Layer> ridden_layers_;
  Rider rider_;
  Homing homing_;
  Visitor visitor_;
  std::string checked_seed_;  // The seed in which the camera's body was last found.
  Warnings warnings_;
  std::optional<glm::dvec2> tilt_from_;  // The pointer, during a drag that tilts.
  // What a journey that crosses between the flat view and a camera does next.
  std::function<void()> after_handing_back_, after_landing_;
  std::optional<TimedView> camera_goal_;    // The place that such a journey ends at, if that has a camera.
  std::optional<TimedView> after_passage_;  // A place on the ground that it goes on to, from orbit.
  RidingView flight_start_, flight_goal_;
  ViewHistory history_;
  bool has_moved_ = false;  // Away from the history's current entry. Riding does not count.
  bool was_steered_ = false;
  UncoveredArea uncovered_area_;
  std::optional<Subject> subject_;  // The last one that was flown to. The view may have left it since.
  std::optional<Subject> opening_subject_;
};

}  // namespace sky
