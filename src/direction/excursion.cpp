#include "direction/excursion.hpp"

#include "catalogue/address.hpp"

namespace sky {
namespace {

constexpr double kSecondsToHandOver = 5, kSecondsToBlend = 4.5, kLongestEvening = 54;
constexpr double kPaceInOrbit = 0.15, kPaceInHandover = 0.4;

}  // namespace

Excursion::Excursion(const Scene& scene, const Landmark& world, ExcursionPlan plan, double most_seconds)
    : address_(address_of(scene, world)), staging_(Neighbourhood::of(scene, address_), plan.side) {
  using enum Part::Kind;
  const auto fits = [&](double more) {
    return seconds() + kSecondsToBlend + more + 2 * kSecondsToHandOver <= most_seconds;
  };
  if (!shows_planetrise(Neighbourhood::of(scene, address_)))
    std::replace(plan.moves.begin(), plan.moves.end(), Move::kPlanetrise, Move::kLowPass);
  for (const Move move : plan.moves) {
    if (!fits(seconds_of(move))) break;
    parts_.empty() ? add(kHandOver, kSecondsToHandOver, kPaceInHandover)
                   : add(kBlend, kSecondsToBlend, kPaceInOrbit);
    add(kMove, seconds_of(move), kPaceInOrbit, move);
  }
  if (parts_.empty()) return;
  if (plan.lands && fits(kLongestEvening)) {
    add(kBlend, kSecondsToBlend, EveningOnGround::kPaceInFlight);
    descent_starts_ = seconds();
    Scene then = scene;
    then.time += clock_at(descent_starts_);
    const EveningOnGround& evening = evening_.emplace(then, address_);
    add(kOnGround, EveningOnGround::kDescentSeconds, EveningOnGround::kPaceInFlight);
    add(kOnGround, evening.stay_seconds(), evening.pace_of_stay());
    add(kOnGround, EveningOnGround::kAscentSeconds, EveningOnGround::kPaceInFlight);
  }
  add(kHandBack, kSecondsToHandOver, evening_ ? EveningOnGround::kPaceInFlight : kPaceInHandover);
}

void Excursion::add(Part::Kind kind, double length, double pace, Move move) {
  parts_.push_back({kind, seconds(), seconds() + length, pace, move});
}

double Excursion::clock_at(double seconds) const {
  double clock = 0;
  for (const Part& part : parts_)
    clock += part.pace * (std::clamp(seconds, part.start, part.end) - part.start);
  return clock;
}

Eye Excursion::eye_of(const Part& part, const Neighbourhood& around, double seconds, Surveyor& surveyor) {
  if (part.kind == Part::Kind::kMove)
    return eye_in_move(part.move, around, staging_, (seconds - part.start) / (part.end - part.start));
  EveningOnGround& evening = evening_.value();
  return Eye::of(
      seconds <= descent_starts_ ? evening.first_camera() : evening.camera_at(evening.seconds(), surveyor),
      around);
}

void Excursion::place_camera(Scene& frame, double seconds, Surveyor& surveyor) {
  // The camera turns only once the two skies have dissolved, or two globes would show.
  constexpr double kShareOfHandover = 0.5, kShareOfDissolve = 0.23;
  const Neighbourhood around = Neighbourhood::of(frame, address_);
  const auto part =
      std::find_if(parts_.begin(), parts_.end() - 1, [&](const Part& one) { return seconds < one.end; });
  const double share = (seconds - part->start) / (part->end - part->start);
  const auto eye = [&](ptrdiff_t later) { return eye_of(part[later], around, seconds, surveyor); };
  const auto from_flat_view = [&](const Eye& goal, double gone) {
    const Eye flat = eye_of_flat_view(frame, around);
    set_eye(frame, around, Passage{flat, goal}.at(smooth((gone - kShareOfDissolve) / (1 - kShareOfDissolve))),
            std::clamp(gone / kShareOfHandover, 0.0, 1.0));
  };
  switch (part->kind) {
    case Part::Kind::kHandOver: return from_flat_view(eye(1), share);
    case Part::Kind::kHandBack: return from_flat_view(eye(-1), 1 - share);
    case Part::Kind::kMove:
      // The search for a site is spread over the frames of the moves, which are the quickest.
      if (evening_) evening_->prepare(surveyor);
      return set_eye(frame, around, eye(0));
    case Part::Kind::kBlend: return set_eye(frame, around, Passage{eye(-1), eye(1)}.at(smooth(share)));
    case Part::Kind::kOnGround: break;
  }
  frame.camera = evening_.value().camera_at(seconds - descent_starts_, surveyor);
  frame.view = around.landmark.view;
}

}  // namespace sky
