#include "render/nest/nest_slices.hpp"

#include <numbers>

#include "world/hash.hpp"

namespace sky {
namespace {

/// How many of the fractal's units one view height spans, on a slice at a distance of 1.
double spread(const StarNest& nest) { return nest.zoom / 2 / kReferenceAspect; }

WideFloat power_of_two(double exponent) {
  const double whole = std::floor(exponent);
  return WideFloat::of(exact_exp2(exponent - whole), int(whole));
}

/// A slice at `distance`, with the colour and fading that the published shader gives that distance.
Slice weighed(const StarNest& nest, double distance, double presence) {
  const double number = (distance - nest.start) / nest.stepsize;
  Slice slice;
  slice.haze = nest.fade * std::pow(nest.distfading, std::max(number, -1.0));
  slice.tint = glm::dvec3(distance, distance * distance, std::pow(distance, nest.blue_power)) *
               nest.brightness * slice.haze;
  slice.presence = presence;
  slice.shadow = std::min(presence, 1.0) * smooth(number - 6);
  return slice;
}

/// The camera's starting point in the fractal. With `wander`, the seed moves that along the path of Kali's
/// animation, which goes two units right for each unit up.
glm::dvec3 seeded_origin(const StarNest& nest, const LayerView& layer_view) {
  // The point also strays a little from that path, so that slices cut the same clusters in other places.
  constexpr double kStray = 0.2;
  const NestAxes axes = nest_axes(nest);
  Random random(mix_bits(~layer_view.salt));
  glm::dvec3 moved = (2.0 * axes.right + axes.up) * random.uniform(0, 1);
  moved += axes.up * random.uniform(-kStray, kStray);
  moved += axes.ahead * random.uniform(-kStray, kStray);
  return glm::dvec3(nest.origin_x, nest.origin_y, nest.origin_z) + nest.wander * moved;
}

/// Moves a slice by the camera's pan, and by the twinkle. The fractal is periodic, so only the remainder of
/// the pan is needed, which keeps the numbers small however far away the view is.
void follow_camera(Slice& slice, const StarNest& nest, const LayerView& layer_view) {
  constexpr double kTwinklesASecond = 12;
  const double period = 2 * nest.frequency_variation;
  const WideFloat world_period = WideFloat::of(period / slice.rate.mantissa, -slice.rate.exponent);
  const double shiver = nest.twinkle / 3 / kReferenceHeight * slice.extent;
  const auto along = [&](const Coordinate& place, double share, uint64_t axis) {
    if (share == 0) return 0.0;
    return place.on_grid(layer_view.parallax * share, world_period).fraction * period +
           share * shiver * wobble(hash(layer_view.salt, axis), layer_view.time * kTwinklesASecond);
  };
  const NestAxes axes = nest_axes(nest);
  for (int axis = 0; axis < 3; ++axis)
    slice.centre[axis] +=
        along(layer_view.view.x, axes.right[axis], 0) + along(layer_view.view.y, axes.up[axis], 1);
}

/// The slices of the endless mode, in which a zoom is a flight toward a plane. The camera is at the height
/// 2^-zoom above that plane, and slice k is fixed at the height 2^(-k/n), where n is `to_a_doubling`. Slices
/// fade in far ahead, and fade out just before the camera passes through them.
std::vector<Slice> endless_slices(const StarNest& nest, const LayerView& layer_view) {
  const double farthest = nest.start + nest.stepsize * nest.volsteps;
  const int count = std::max(nest.volsteps, 2);  // One slice must fade in while another fades out.
  const double to_a_doubling = count / exact_log2(1 + farthest / nest.flight);
  const double passed = layer_view.view.zoom * to_a_doubling;
  const glm::dvec3 origin = seeded_origin(nest, layer_view);
  std::vector<Slice> slices;
  for (int index = 1; index <= count; ++index) {
    const double number = std::floor(passed) + index;
    const double ahead = number - passed;
    const double distance = nest.flight * std::expm1(ahead / to_a_doubling * std::numbers::ln2);
    // Near slices are closer together than far ones, and each stands for the depth around it.
    const double thickness = (distance + nest.flight) * std::numbers::ln2 / to_a_doubling / nest.stepsize;
    Slice slice = weighed(nest, distance,
                          thickness * smooth(ahead / std::min(1.5, count / 2.0)) * smooth(count - ahead));
    if (slice.presence < 1e-6) continue;
    slice.id = int64_t(number);
    slice.extent = distance * spread(nest);
    slice.rate = power_of_two(number / to_a_doubling) * (nest.flight * spread(nest));
    Random random(hash(layer_view.salt, slice.id));
    const double period = 2 * nest.frequency_variation;
    const double x = random.uniform(0, period);
    const double y = random.uniform(0, period);
    // The depth stays in the range that the published slices pass through. Slices at other depths can cut
    // through one of the fractal's few blindingly bright cores.
    slice.centre = origin + glm::dvec3(x, y, nest.frequency_variation * random.uniform(0.18, 0.52));
    slices.push_back(slice);
  }
  return slices;
}

/// The slices of the classic mode. At a whole zoom, these are the evenly spaced slices of the published
/// shader. Between whole zooms they grow, and one after another each cross-fades to the slice that has its
/// distance at the next whole zoom.
std::vector<Slice> classic_slices(const StarNest& nest, const LayerView& layer_view) {
  constexpr double kTravel = 0.25;  // The origin moves this far for each view height of pan.
  constexpr double kHandover = 0.4;
  const double level = std::floor(layer_view.view.zoom);
  const glm::dvec3 origin = seeded_origin(nest, layer_view);
  const glm::dvec3 ahead = nest_axes(nest).ahead;
  std::vector<Slice> slices;
  for (int index = 0; index < nest.volsteps; ++index) {
    const double distance = nest.start + index * nest.stepsize;
    const double turn = (1 - kHandover) * std::fmod(0.5 + index * std::numbers::phi, 1.0);
    const double handed = smooth((layer_view.view.zoom - level - turn) / kHandover);
    for (const int next : {0, 1}) {
      Slice slice = weighed(nest, distance, next == 0 ? 1 - handed : handed);
      if (slice.presence == 0) continue;
      const int own_level = int(level) + next;
      slice.id = int64_t(own_level) * StarNest::kMaxSteps + index;
      slice.extent = distance * spread(nest) * std::exp2(own_level - layer_view.view.zoom);
      slice.rate = WideFloat::of(kTravel, own_level);
      slice.centre = origin + ahead * (distance / 2);
      if (own_level != 0)
        slice.centre.y += 2 * nest.frequency_variation * unit(hash(layer_view.salt, own_level));
      slices.push_back(slice);
    }
  }
  return slices;
}

}  // namespace

NestAxes nest_axes(const StarNest& nest) {
  const double cosine = exact_cos(nest.rotate / 360);
  const double sine = exact_sin(nest.rotate / 360);
  const glm::dvec2 level(exact_cos(nest.tilt / 360), -exact_sin(nest.tilt / 360));
  return {{level * cosine, -sine}, {-level.y, level.x, 0}, {level * sine, cosine}};
}

namespace {

std::vector<Slice> slices_seen(const StarNest& nest, const LayerView& layer_view) {
  std::vector<Slice> slices =
      (nest.mode == StarNest::Mode::kEndless ? endless_slices : classic_slices)(nest, layer_view);
  for (Slice& slice : slices) follow_camera(slice, nest, layer_view);
  return slices;
}

}  // namespace

/// In a film that loops, the slices of one loop earlier replace the present ones a few at a time, from the
/// nearest to the farthest.
std::vector<Slice> nest_slices(const StarNest& nest, const LayerView& layer_view) {
  // How long each slice takes to fade, as a share of the loop. With more slices fading at once, the change
  // would look like a dissolve between two pictures.
  constexpr double kOverlap = 0.12;
  constexpr int64_t kEarlierIdOffset = int64_t{1} << 40;
  if (!layer_view.loop || !(layer_view.cross_fades() || nest.parts().animated))
    return slices_seen(nest, layer_view);
  const double farthest = (nest.start + nest.stepsize * nest.volsteps) * spread(nest);
  std::vector<Slice> slices;
  for (const bool one_loop_earlier : {false, true}) {
    for (Slice slice : slices_seen(nest, one_loop_earlier ? layer_view.one_loop_earlier() : layer_view)) {
      const double handed = smooth(
          (layer_view.loop->progress * (1 + kOverlap) - std::min(slice.extent / farthest, 1.0)) / kOverlap);
      const double kept = one_loop_earlier ? handed : 1 - handed;
      slice.presence *= kept;
      slice.shadow *= kept;
      slice.id += one_loop_earlier ? kEarlierIdOffset : 0;
      if (kept > 0 || slices.empty()) slices.push_back(slice);
    }
  }
  std::stable_sort(slices.begin(), slices.end(),
                   [](const Slice& one, const Slice& other) { return one.extent < other.extent; });
  slices.resize(std::min(slices.size(), size_t{2} * StarNest::kMaxSteps));
  return slices;
}

}  // namespace sky
