#include "landing/viewpoint.hpp"

#include "landing/land.hpp"
#include "landing/time_of_day.hpp"
#include "visiting/eye.hpp"
#include "world/shader_constants.hpp"

namespace sky {
namespace {

/// What a line of sight along one heading passes over. Angles are in radians.
struct Profile {
  double skyline = -1;
  double skyline_distance = 0;
  double sea = 0;                 // The angle that it fills.
  double middle = 0;              // That of the ground which is neither at one's feet nor lost in haze.
  std::vector<double> samples{};  // The distances of some of the ground that shows.
  double crests = 0;              // One behind another.
};

}  // namespace

class ViewpointSearch::Finder {
 public:
  Finder(const Scene& scene, const Neighbourhood& around, int number, WantedRegions wanted)
      : scene_(scene),
        around_(around),
        wanted_(std::move(wanted)),
        land_(Land::of(scene, around.visited())),
        random_(hash(around.visited().sight.id, number)),
        scale_(std::exp2(0.75 * (land_.finest_octave + 11))) {
    const WorldClass world_class = land_.ground.world_class;
    wants_shore_ = land_.has_sea && random_.chance(world_class == WorldClass::kTemperate ? 0.75 : 0.95);
    // Dunes lie on level ground.
    wants_relief_ = world_class != WorldClass::kDesert || random_.chance(0.75);
  }

  const std::optional<Viewpoint>& found() const { return found_; }

  bool is_ready(Surveyor& surveyor) const { return surveyor.prepare(scene_, around_.visited()); }

  void step(Surveyor& surveyor) {
    constexpr int kTries = 260, kTriesAStep = 10, kTop = glsl::kLandLevels - 1;
    const auto survey = [&](int level) {
      return surveyor.ground_around(scene_, around_.visited(), best_.second, level);
    };
    if (patches_.empty() && try_a_region(surveyor)) return;
    if (patches_.empty() && !wanted_.stays_close && !std::exchange(is_narrowed_, true)) {
      best_.second = most_rugged(survey(kTop - 3), 4).second;
    } else if (patches_.size() < 2) {
      patches_.push_back(survey(kTop - 3 - 2 * int(patches_.size())));
      centre_ = patches_.back().chart.place_of(best_.second);
      best_.first = -INFINITY;
    } else if (tried_ < kTries) {
      for (const int end = tried_ + kTriesAStep; tried_ < end; ++tried_) try_a_hilltop();
    } else if (patches_.size() < 4) {
      patches_.push_back(survey(kTop - 3 - 2 * int(patches_.size())));
    } else {
      const GroundPatch& near = patches_.back();
      found_ = rated(near.chart.up_at(top_near(near, near.chart.place_of(best_.second), 14)), 1);
    }
  }

 private:
  /// Returns false if enough have been tried.
  bool try_a_region(Surveyor& surveyor) {
    constexpr size_t kRegions = 10;
    const bool is_anywhere = wanted_.regions.empty();
    // An ocean has few islands.
    if (is_narrowed_ || regions_tried_ >= (!is_anywhere         ? wanted_.regions.size()
                                           : best_.first < 0.25 ? 6 * kRegions
                                                                : kRegions))
      return false;
    const WantedRegions::Region region =
        is_anywhere ? WantedRegions::Region{any_region()} : wanted_.regions[regions_tried_];
    ++regions_tried_;
    const GroundPatch patch = surveyor.ground_around(scene_, around_.visited(), region.up,
                                                     glsl::kLandLevels - (wanted_.stays_close ? 4 : 1));
    std::pair<double, glm::dvec3> place = most_rugged(patch, wanted_.stays_close ? 4 : 2);
    if (!is_anywhere && land_.cloud_amounts.x > 0)
      place.first *= 1 - 0.95 * smooth(surveyor.cloud_cover(scene_, around_.visited(), place.second) / 0.7);
    if (place.first > best_.first) std::tie(best_, heading_) = std::pair(place, region.heading);
    return true;
  }

  void try_a_hilltop() {
    const GroundPatch& middle = patches_[1];
    const glm::dvec2 place = top_near(middle, centre_ + 34 * middle.spacing * any_offset(), 1.5);
    const Viewpoint viewpoint = rated(middle.chart.up_at(place), 3);
    const double merit = heading_ ? viewpoint.merits[Viewpoint::nearest_heading(*heading_)]
                                  : *std::max_element(viewpoint.merits.begin(), viewpoint.merits.end());
    if (merit > best_.first) best_ = {merit, viewpoint.up};
  }

  glm::dvec2 any_offset() {
    const double turns = random_.uniform();
    return unit_vector(turns) * std::sqrt(random_.uniform());
  }

  glm::dvec3 any_region() {
    const double turns = random_.uniform(), side = random_.chance(0.5) ? 1 : -1;
    const NearBody& body = around_.visited();
    if (length_of_day(scene_, body)) {
      // Rings make their best arch over the middle latitudes.
      const double latitude =
          side * (body.world.value().ringed() ? random_.uniform(24, 40) : random_.uniform(0, 42));
      return local_axes(latitude, 360 * turns)[2];
    }
    // The sea of an eyeball world lies where its sun is high.
    const bool is_at_sea = land_.ground.world_class == WorldClass::kEyeball && random_.chance(0.06);
    const glm::dvec3 sun = around_.suns.front().direction * body.ground;
    const glm::dvec3 across = glm::normalize(glm::cross(sun, glm::dvec3(0.01, 1, 0.02)));
    const glm::dvec2 bearing = unit_vector(turns), rise = unit_vector(is_at_sea ? 0.11 : 0.014);
    return rise.y * sun + rise.x * (bearing.x * across + bearing.y * glm::cross(sun, across));
  }

  /// The place in the middle of a patch where the heights within so many texels differ most, and its merit.
  std::pair<double, glm::dvec3> most_rugged(const GroundPatch& patch, int reach) {
    constexpr int kMargin = 36;
    std::pair<double, glm::dvec3> best{-INFINITY, {}};
    const double luck = random_.uniform(0.6, 1);
    for (int y = kMargin; y < GroundPatch::kSide - kMargin; y += 2) {
      for (int x = kMargin; x < GroundPatch::kSide - kMargin; x += 2) {
        const glm::dvec2 place = patch.first + patch.spacing * glm::dvec2(x, y);
        double low = patch.height_at(place), high = low;
        for (int way = 0; way < 8; ++way) {
          const double height = patch.height_at(place + reach * patch.spacing * unit_vector(way / 8.0));
          low = std::min(low, height);
          high = std::max(high, height);
        }
        const double range = std::max(high - (land_.has_sea ? std::max(low, 0.0) : low), 0.0);
        const double rugged = wants_relief_ ? std::min(range, 3.5 * scale_) : 0.3 / (range + 0.1);
        const double merit = luck * random_.uniform(0.7, 1) * (rugged + 0.01) *
                             (wants_shore_ && (low > 0 || high < 0) ? 0.1 : 1);
        if (merit > best.first) best = {merit, patch.chart.up_at(place)};
      }
    }
    return best;
  }

  /// The highest place within so many texels.
  static glm::dvec2 top_near(const GroundPatch& patch, glm::dvec2 place, double reach) {
    constexpr int kSamples = 40;
    glm::dvec2 top = place;
    for (int index = 1; index <= kSamples; ++index) {
      const glm::dvec2 other = place + reach * patch.spacing * std::sqrt(double(index) / kSamples) *
                                           unit_vector(kGoldenTurn * index);
      if (patch.height_at(other) > patch.height_at(top)) top = other;
    }
    return top;
  }

  double height_at(glm::dvec3 up) const {
    for (size_t index = patches_.size() - 1;; --index) {
      const glm::dvec2 place = patches_[index].chart.place_of(up);
      if (index == 0 || patches_[index].holds(place)) return patches_[index].height_at(place);
    }
  }

  Profile profile_toward(glm::dvec3 up, glm::dvec3 way, double eye) const {
    constexpr double kBottom = -0.3, kBetweenSamples = 0.05;
    Profile profile{.skyline = kBottom};
    for (double far = patches_.back().spacing * 2; far < 50 * patches_[0].spacing; far *= 1.09) {
      const double height = height_at(glm::normalize(up + way * (far / glsl::kLandRadius)));
      const bool is_sea = land_.has_sea && height < 0;
      const double angle = ((is_sea ? 0 : height) - eye) / far - far / (2 * glsl::kLandRadius);
      if (angle <= profile.skyline) continue;
      const double filled = angle - profile.skyline;
      if (is_sea) profile.sea += filled;
      if (!is_sea && std::floor(angle / kBetweenSamples) != std::floor(profile.skyline / kBetweenSamples))
        profile.samples.push_back(far);
      if (!is_sea && far > 1.5 * scale_) profile.middle += filled / (1 + far / (40 * scale_));
      if (!is_sea && far > 1.5 * profile.skyline_distance && far > 1.5 * scale_) ++profile.crests;
      profile.skyline = angle;
      profile.skyline_distance = far;
    }
    return profile;
  }

  Viewpoint::Horizon horizon_at(glm::dvec3 up, const glm::dmat3& local) const {
    Viewpoint::Horizon horizon{};
    for (size_t index = 0; index < horizon.size(); ++index) {
      const glm::dvec2 bearing = unit_vector(double(index) / double(horizon.size()));
      horizon[index] =
          profile_toward(up, bearing.y * local[0] + bearing.x * local[1], height_at(up) + 0.02 * scale_)
              .skyline;
    }
    return horizon;
  }

  /// Only every `stride`th heading is looked at.
  Viewpoint rated(glm::dvec3 up, int stride) const {
    constexpr int kCount = Viewpoint::kHeadings, kHalfOfPicture = 4;
    const double altitude = (land_.has_sea || land_.steepest > 1 ? 0.17 : 0.11) * scale_;
    Viewpoint viewpoint{up, altitude / glsl::kLandRadius, !wants_relief_};
    const glm::dmat3 local = local_axes(degrees_of({std::hypot(up.x, up.z), up.y}), degrees_of({up.z, up.x}));
    const double eye = std::max(height_at(up), land_.has_sea ? 0.0 : -INFINITY) + altitude;
    std::array<Profile, kCount> profiles{};
    for (int index = 0; index < kCount; ++index) {
      const glm::dvec2 bearing = unit_vector(double(index) / kCount);
      profiles[size_t(index)] = index % stride != 0
                                    ? profiles[size_t(index - 1)]
                                    : profile_toward(up, bearing.y * local[0] + bearing.x * local[1], eye);
      viewpoint.skyline[size_t(index)] = profiles[size_t(index)].skyline;
      if (stride > 1) continue;
      for (const double far : profiles[size_t(index)].samples) {
        const glm::dvec3 there =
            glm::normalize(up + (bearing.y * local[0] + bearing.x * local[1]) * (far / glsl::kLandRadius));
        viewpoint.seen[size_t(index)].push_back(horizon_at(there, local));
      }
    }
    for (int index = 0; index < kCount; ++index) {
      double sea = 0, middle = 0, crests = 0, hemmed = 0, low = 1, high = -1;
      for (int side = -kHalfOfPicture; side <= kHalfOfPicture; ++side) {
        const Profile& one = profiles[size_t((index + side + kCount) % kCount)];
        const double share = 1.0 / (2 * kHalfOfPicture + 1);
        sea += share * one.sea;
        middle += share * one.middle;
        crests += share * std::min(one.crests, 4.0);
        hemmed += share * (1 - smooth(one.skyline_distance / (5 * scale_))) +
                  share * smooth((one.skyline - 0.11) / 0.1);
        low = std::min(low, one.skyline);
        high = std::max(high, one.skyline);
      }
      viewpoint.merits[size_t(index)] =
          0.55 * smooth(middle / 0.24) - smooth((-0.06 - low) / 0.15) + 0.1 * crests +
          0.35 * smooth((high + 0.01) / 0.11) + 0.15 * smooth((high - low) / 0.09) -
          0.4 * smooth((high - low - 0.15) / 0.15) - 0.7 * hemmed +
          (wants_shore_ ? 0.45 * smooth(sea / 0.11) * smooth(middle / 0.05) : 0);
    }
    return viewpoint;
  }

  Scene scene_;
  Neighbourhood around_;
  WantedRegions wanted_;
  Land land_;
  Random random_;
  double scale_;  // The size of its forms, over that of the Earth's.
  bool wants_shore_, wants_relief_;
  std::vector<GroundPatch> patches_;                   // From the widest to the finest.
  std::pair<double, glm::dvec3> best_{-INFINITY, {}};  // The merit of a place, and that place.
  std::optional<double> heading_;
  size_t regions_tried_ = 0;
  bool is_narrowed_ = false;  // To the most rugged part of the best region.
  glm::dvec2 centre_{0};      // Hilltops are tried around this place of the second patch.
  int tried_ = 0;
  std::optional<Viewpoint> found_;
};

BodyCamera Viewpoint::camera(const NearBody& body) const {
  return {body.address, degrees_of({std::hypot(up.x, up.z), up.y}), degrees_of({up.z, up.x}),
          std::round(1e4 * altitude * body.radius_km) / 1e4};
}

double Viewpoint::sunlit(size_t heading, double sun_heading, double sun_height) const {
  constexpr size_t kHalfOfPicture = 4, kWays = std::tuple_size_v<Horizon>;
  const double way = (sun_heading / 360 + 1) * kWays;
  double lit = 0.2, count = 1;
  for (size_t side = 0; side <= 2 * kHalfOfPicture; ++side) {
    for (const Horizon& horizon : seen[(heading + kHeadings + side - kHalfOfPicture) % kHeadings]) {
      const double in_the_way =
          std::lerp(horizon[size_t(way) % kWays], horizon[(size_t(way) + 1) % kWays], glm::fract(way));
      lit += smooth((glm::radians(sun_height) - in_the_way) / 0.04);
      ++count;
    }
  }
  return lit / count;
}

ViewpointSearch::ViewpointSearch(const Scene& scene, const Neighbourhood& around, int number,
                                 WantedRegions wanted)
    : finder_(std::make_unique<Finder>(scene, around, number, std::move(wanted))) {}

ViewpointSearch::~ViewpointSearch() = default;

void ViewpointSearch::step(Surveyor& surveyor) {
  if (!finder_->found() && finder_->is_ready(surveyor)) finder_->step(surveyor);
}

const Viewpoint& ViewpointSearch::finish(Surveyor& surveyor) {
  while (!finder_->found()) finder_->step(surveyor);
  return finder_->found().value();
}

}  // namespace sky
