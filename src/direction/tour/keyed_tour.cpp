#include "direction/tour/keyed_tour.hpp"

#include "direction/tour/route.hpp"
#include "direction/tour/timetable.hpp"
#include "direction/tour/tour_clock.hpp"
#include "visiting/orbiting.hpp"

namespace sky {
namespace {

class KeyedTour final : public CameraPath {
 public:
  KeyedTour(const Scene& scene, const TourOptions& options, std::optional<double> seconds)
      : scene_(without_bookmarks(scene, options.loops ? seconds : std::nullopt)),
        bookmarks_(scene.bookmarks),
        options_(options),
        seconds_(seconds),
        keys_(find_keys()),
        plan_(plan_for(first_guess_of_times())) {
    // Where bodies move, the route depends on when it is flown, and that depends a little on the route.
    if (scene.bodies_move() && seconds) {
      plan_ = plan_for(plan_.route.times_by([this](size_t leg, double distance) {
        return plan_.clock.at(plan_.timetable.seconds_at(leg, distance));
      }));
    }
  }

  View at(double seconds, double time) const override {
    const auto [leg, share, distance] = plan_.timetable.at(seconds);
    if (share == 0) return keys_[leg].waypoint.flat.at(time);
    Scene then = scene_;
    then.time = time;
    return plan_.route.view_at(then, leg, distance);
  }
  void place_camera(Scene& frame, double seconds) const override {
    const auto [leg, share, distance] = plan_.timetable.at(seconds);
    share == 0 ? keys_[leg].waypoint.put_in(frame) : plan_.route.put_in(frame, leg, distance);
    blend_settings(frame, bookmarks_[leg].settings, bookmarks_[(leg + 1) % bookmarks_.size()].settings,
                   smooth(share));
  }
  std::optional<double> time_at(double seconds) const override { return plan_.clock.at(seconds); }
  double fastest_rate_of_time() const override { return plan_.clock.fastest_rate(); }
  bool closes() const override { return options_.loops; }
  std::vector<StopTimes> stops() const override { return plan_.timetable.stops(); }
  double seconds() const { return plan_.timetable.seconds(); }

 private:
  struct Plan {
    Route route;
    Timetable timetable;
    TourClock clock;
  };

  static Scene without_bookmarks(Scene scene, std::optional<double> loop_seconds) {
    scene.bookmarks.clear();
    if (loop_seconds) scene.loop = {scene.view, scene.time, 0, scene.view, scene.time, *loop_seconds};
    return scene;
  }

  size_t leg_count() const { return bookmarks_.size() - (options_.loops ? 0 : 1); }
  /// A loop must end as it began, so its clock runs steadily.
  bool keeps_time(size_t key) const { return bookmarks_[key].keeps_time && !options_.loops; }

  std::vector<Route::Key> find_keys() const {
    std::vector<Route::Key> keys;
    keys.reserve(bookmarks_.size());
    for (const Bookmark& bookmark : bookmarks_)
      keys.push_back({Waypoint::of(scene_, bookmark), !options_.flows || bookmark.hold > 0});
    keys.front().rests |= scene_.ease_in && !options_.loops;
    keys.back().rests |= scene_.ease_out && !options_.loops;
    return keys;
  }

  Route::Times first_guess_of_times() const {
    const auto time_of = [&](size_t key) { return keeps_time(key) ? bookmarks_[key].time : scene_.time; };
    Route::Times times;
    for (size_t leg = 0; leg < leg_count(); ++leg)
      times.push_back({time_of(leg), time_of((leg + 1) % keys_.size())});
    return times;
  }

  Plan plan_for(const Route::Times& times) const {
    Route route(scene_, keys_, times);
    std::vector<Timetable::Key> keys;
    std::vector<Timetable::Leg> legs;
    for (size_t index = 0; index < keys_.size(); ++index) {
      keys.push_back({bookmarks_[index].hold, route.rests_at(index)});
      if (index < leg_count())
        legs.push_back({route.length_of(index), bookmarks_[(index + 1) % keys_.size()].travel});
    }
    Timetable timetable(std::move(keys), legs);
    if (seconds_) timetable.fit(*seconds_, options_.fps);
    TourClock clock(scene_.time, moments_on(route, timetable));
    return {std::move(route), std::move(timetable), std::move(clock)};
  }

  std::vector<TourClock::Moment> moments_on(const Route& route, const Timetable& timetable) const {
    std::vector<TourClock::Moment> moments;
    std::optional<glm::dvec2> unseen;
    for (size_t key = 0; key < keys_.size(); ++key) {
      if (keeps_time(key)) {
        const bool is_on_ground = keys_[key].waypoint.kind == Waypoint::Kind::kGround;
        moments.push_back({timetable.stops()[key], bookmarks_[key].time, is_on_ground ? kPaceOnGround : 1,
                           std::exchange(unseen, std::nullopt)});
      }
      if (const auto part = key < leg_count() ? route.out_of_sight(key) : std::nullopt)
        unseen = {timetable.seconds_at(key, part->x), timetable.seconds_at(key, part->y)};
    }
    return moments;
  }

  Scene scene_;
  std::vector<Bookmark> bookmarks_;
  TourOptions options_;
  std::optional<double> seconds_;
  std::vector<Route::Key> keys_;
  Plan plan_;
};

}  // namespace

bool is_keyed(const Scene& scene, const TourOptions& options) {
  return options.flows ||
         std::any_of(scene.bookmarks.begin(), scene.bookmarks.end(), [](const Bookmark& one) {
           return one.camera.used() || one.flat_roll() != 0 || one.keeps_time || !one.settings.empty();
         });
}

std::unique_ptr<CameraPath> keyed_tour(const Scene& scene, const TourOptions& options, double seconds) {
  return std::make_unique<KeyedTour>(scene, options, seconds);
}

double seconds_of_keyed_tour(const Scene& scene, const TourOptions& options) {
  return KeyedTour(scene, options, std::nullopt).seconds();
}

}  // namespace sky
