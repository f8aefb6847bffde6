#pragma once

#include "direction/evening_on_ground.hpp"
#include "direction/orbital_moves.hpp"

namespace sky {

/// What the autopilot is to do with a camera at one world.
struct ExcursionPlan {
  std::vector<Move> moves;
  bool lands = false;
  double side = 1;  ///< See Staging.
};

/// The autopilot's stay at a world, as a function of time. It hands over from the flat view, makes its moves,
/// perhaps lands, and hands back. The scene's clock runs slower meanwhile, or the ground would race by.
class Excursion {
 public:
  /// The scene has the time at which it begins. It leaves out what would not fit into `most_seconds`, and a
  /// planetrise that would be dark.
  Excursion(const Scene& scene, const Landmark& world, ExcursionPlan plan, double most_seconds);

  /// 0 if nothing fits.
  double seconds() const { return parts_.empty() ? 0 : parts_.back().end; }
  /// The seconds of the scene that have passed by then.
  double clock_at(double seconds) const;

  /// Gives a frame its camera. The frame has its time, and the flat view that the excursion starts from and
  /// returns to.
  void place_camera(Scene& frame, double seconds, Surveyor& surveyor);

 private:
  struct Part {
    enum class Kind { kHandOver, kMove, kBlend, kOnGround, kHandBack } kind;
    double start, end;
    double pace;  // Of the clock.
    Move move = Move::kOrbit;
  };

  void add(Part::Kind kind, double seconds, double pace, Move move = Move::kOrbit);
  /// The eye of a move, or at the near end of a landing, even before or after its time.
  Eye eye_of(const Part& part, const Neighbourhood& around, double seconds, Surveyor& surveyor);

  std::string address_;
  Staging staging_;
  std::vector<Part> parts_;
  std::optional<EveningOnGround> evening_;
  double descent_starts_ = 0;
};

}  // namespace sky
