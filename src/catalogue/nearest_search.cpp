#include "catalogue/nearest_search.hpp"

#include <glm/geometric.hpp>
#include <map>
#include <span>

#include "catalogue/family_tree.hpp"
#include "sights/resolved_scene.hpp"
#include "sights/sight_kind.hpp"
#include "tasks/executor.hpp"
#include "world/flight.hpp"

namespace sky {
namespace {

/// See LayerView::effort.
constexpr double kEffortToFindAny = 1.2e8, kEffortToFindAll = 8e9;

/// Whether a layer may have any sight that the filter allows.
bool may_have(const Layer& layer, const SightFilter& filter) {
  const std::vector<Family> own = kind_of(layer)->families(), wanted = filter.families();
  return wanted.empty() ||
         std::find_first_of(own.begin(), own.end(), wanted.begin(), wanted.end()) != own.end();
}

/// The scene as seen from well inside the nearest spiral, where there is some of everything. It is empty
/// unless the search is for things that live in galaxies.
std::optional<Scene> seen_from_a_spiral(const Scene& scene, const std::vector<size_t>& layers,
                                        const SightFilter& filter) {
  constexpr size_t kGalaxiesTried = 12;
  constexpr double kDoublingsIn = 9;
  const auto lives_in_galaxies = [&](size_t index) {
    const Layer& layer = scene.layers[index];
    const Layer* galaxies = scene.galaxies_around(layer);
    return galaxies != nullptr && galaxies != &layer && layer.scatter()->lives_in_galaxies();
  };
  if (filter.families().empty() || layers.empty() ||
      !std::all_of(layers.begin(), layers.end(), lives_in_galaxies))
    return std::nullopt;
  std::vector<Landmark> near = nearest_sights(scene, kGalaxiesTried, {Family::kGalaxy});
  std::erase_if(near, [&](const Landmark& galaxy) {
    return &scene.layers[galaxy.layer] != scene.galaxies_around(scene.layers[layers.front()]) ||
           galaxy.view.zoom + kDoublingsIn > kMaxZoom;
  });
  if (near.empty()) return std::nullopt;
  // Only a spiral has everything, since nebulae, open clusters and hot stars are born in arms.
  const auto spiral = std::find_if(near.begin(), near.end(), [](const Landmark& galaxy) {
    return galaxy.description.class_name.ends_with("spiral");
  });
  const View& whole = (spiral != near.end() ? *spiral : near.front()).view;
  Scene inside = scene;
  inside.view = whole.panned({0.06, 0.04}).zoomed_to(whole.zoom + kDoublingsIn);
  return inside;
}

}  // namespace

/// Looks at all the scattered sights within a flight of some length from one view, and goes round again with
/// a longer flight until it has found enough. It gives up if it has found none for `effort`. Once it is known
/// that there are some, it may take longer to find the rest.
class NearestSearch::Sweep {
 public:
  Sweep(const NearestSearch& search, Scene from, double effort)
      : search_(search), scene_(std::move(from)), limit_(effort) {
    // A mask may leave none to find.
    for (const size_t index : search.scattered_)
      most_rounds_ = scene_.layers[index].mask.used() ? 14 : most_rounds_;
  }

  const View& view() const { return scene_.view; }
  const std::vector<Candidate>& found() const { return found_; }

  /// Returns false once it has ended.
  bool step() {
    if (examined_here_ < sights_.size()) {
      examine_some();
    } else if (!slices_.empty() && spent_ <= limit_) {
      gather(slices_.back());
      slices_.pop_back();
    } else {
      return start_round();
    }
    return true;
  }

 private:
  /// The sights of one layer whose framing views are within half a doubling of each other.
  struct Slice {
    size_t layer;
    int half_doublings;         ///< From the height of the scene's view to the least of theirs.
    int strip = 0, strips = 1;  ///< One that is too large for a step is cut into strips.
  };

  double most_length() const {
    constexpr double kWidening = 0.4;  // It about doubles the sights within reach.
    return round_ * kWidening;
  }

  bool start_round() {
    constexpr size_t kMostExamined = 300'000;
    constexpr double kEffortAStrip = 5e5;
    if (this_round_.size() >= found_.size() || spent_ <= limit_) found_ = this_round_;
    if (!found_.empty()) limit_ = kEffortToFindAll;
    if (++round_ > most_rounds_ || found_.size() >= search_.count_ || examined_ >= kMostExamined ||
        spent_ > limit_)
      return false;
    const auto efforts = std::exchange(efforts_, {});
    this_round_.clear();
    slices_.clear();
    examined_ = 0;
    const int steps = int(std::ceil(2 * Flight::doublings_within(most_length())));
    for (const size_t layer : search_.scattered_) {
      for (int step = -steps; step < steps; ++step) {
        // Each round adds finer slices, which are like the finest of the round before.
        const auto known = efforts.lower_bound({layer, step});
        const int strips = known != efforts.end() && known->first.first == layer
                               ? 1 + int(known->second / kEffortAStrip)
                               : 1;
        for (int strip = 0; strip < strips; ++strip) slices_.push_back({layer, step, strip, strips});
      }
    }
    std::reverse(slices_.begin(), slices_.end());
    return true;
  }

  void gather(const Slice& slice) {
    const SightFilter& filter = search_.filter_;
    const Layer& layer = scene_.layers[slice.layer];
    const double least_height = std::exp2(slice.half_doublings / 2.0),
                 most_height = std::exp2((slice.half_doublings + 1) / 2.0);
    if (scene_.view.zoom - std::log2(most_height) > kMaxZoom ||
        scene_.view.zoom - std::log2(least_height) < -kMaxZoom)
      return;
    // Inside a galaxy there is no other for dozens of doublings, and a flight of that length reaches more
    // empty cells than could ever be looked at. So galaxies of each size are sought only within so many of
    // their framing views.
    const double most_views = scene_.galaxies_around(layer) == &layer
                                  ? 7 * std::sqrt(double(std::max<size_t>(search_.count_, 20)))
                                  : INFINITY;
    const double reach =
        std::min(layer.parallax * Flight::reach_within(most_length(), least_height, most_height),
                 most_views * most_height);
    Search search{Rect().grown(reach), kFramedRadius * least_height, kFramedRadius * most_height, false};
    const auto edge = [&](int strip) { return reach * (2.0 * strip / slice.strips - 1); };
    search.rect.low.y = edge(slice.strip);
    search.rect.high.y = edge(slice.strip + 1);
    search.wants_belts =
        filter.classes.empty() || std::count(filter.classes.begin(), filter.classes.end(), "belt") > 0;
    LayerView layer_view = view_of(scene_, layer);
    layer_view.effort = &spent_;
    const double spent_before = spent_;
    const std::vector<Family> families = filter.families();
    sights_ = families.empty() ? sights_of(layer_view, search) : std::vector<Sight>();
    for (const Family family : families) {
      search.family = family;
      // A kind need not leave out those of other families.
      for (const Sight& sight : sights_of(layer_view, search)) {
        if (families.size() == 1 || layer_view.kind->family(sight) == family) sights_.push_back(sight);
      }
    }
    std::erase_if(sights_, [&](const Sight& sight) {
      return (slice.strip > 0 && sight.centre.y < search.rect.low.y) ||
             (slice.strip + 1 < slice.strips && sight.centre.y >= search.rect.high.y);
    });
    efforts_[{slice.layer, slice.half_doublings}] += spent_ - spent_before;
    layer_ = slice.layer;
    most_radius_ = search.most_radius;
    examined_here_ = 0;
    examined_ += sights_.size();
  }

  void examine_some() {
    constexpr double kEffortOfDescribing = 1000;
    constexpr size_t kSightsAStep = 200;
    const Layer& layer = scene_.layers[layer_];
    for (const size_t end = std::min(examined_here_ + kSightsAStep, sights_.size()); examined_here_ < end;
         ++examined_here_) {
      const Sight& sight = sights_[examined_here_];
      if (search_.filter_.looks_closely()) spent_ += kEffortOfDescribing;
      const double height = sight.radius / kFramedRadius;
      const double length = Flight::length_to(glm::length(sight.centre) / layer.parallax, height);
      const bool in_range = std::abs(scene_.view.zoom - std::log2(height)) <= kMaxZoom;
      if (length <= most_length() && sight.radius < most_radius_ && in_range &&
          search_.filter_.allows(layer, sight))
        this_round_.push_back({length, layer_, sight, scene_.view});
    }
  }

  const NearestSearch& search_;
  Scene scene_;
  double limit_, spent_ = 0;
  int round_ = 0, most_rounds_ = 48;
  std::vector<Candidate> found_, this_round_;
  std::vector<Slice> slices_;  // Those that are left of this round, with the next one last.
  size_t examined_ = 0;        // In this round.
  std::map<std::pair<size_t, int>, double> efforts_;  // Of the slices of this round.
  // The slice at hand.
  std::vector<Sight> sights_;
  size_t layer_ = 0, examined_here_ = 0;
  double most_radius_ = 0;
};

NearestSearch::NearestSearch(Scene scene, size_t count, SightFilter filter)
    : scene_(std::move(scene)), count_(count), filter_(std::move(filter)) {}

NearestSearch::~NearestSearch() = default;

/// The single sight of a layer may be too far away for the scene's own view to locate, so it is looked for
/// from a view at its own place.
void NearestSearch::add_placed(size_t index) {
  const Layer& layer = scene_.layers[index];
  const View there = view_at_placement(layer);
  for (const Sight& sight :
       sights_of(view_of(scene_, layer, there), {Rect().grown(2 * layer.scatter()->radius)})) {
    if (!filter_.allows(layer, sight)) continue;
    const Flight flight(scene_.view, Landmark(scene_, index, sight, there).view);
    found_.push_back({flight.length(), index, sight, there});
  }
}

bool NearestSearch::sweep_a_spiral(Stage stage) {
  const std::optional<Scene> inside = seen_from_a_spiral(scene_, scattered_, filter_);
  if (!inside) return false;
  sweep_ = std::make_unique<Sweep>(*this, *inside, kEffortToFindAny);
  stage_ = stage;
  return true;
}

void NearestSearch::start() {
  for (size_t index = 0; index < scene_.layers.size(); ++index) {
    if (!can_be_reached(scene_.layers[index]) || !may_have(scene_.layers[index], filter_)) continue;
    scene_.layers[index].scatter()->single() ? add_placed(index) : scattered_.push_back(index);
  }
  if (scattered_.empty()) return finish_with({});
  // From between galaxies, millions of the things in them are about equally far away, which is more than
  // could be looked at.
  const bool is_narrow = !filter_.families().empty();
  if (is_narrow && whereabouts(scene_).empty() && sweep_a_spiral(Stage::kOnlyInSpiral)) return;
  sweep_ = std::make_unique<Sweep>(*this, scene_, is_narrow ? kEffortToFindAny : kEffortToFindAll);
  stage_ = Stage::kHere;
}

void NearestSearch::end_sweep() {
  std::vector<Candidate> swept = sweep_->found();
  if (stage_ == Stage::kOnlyInSpiral || stage_ == Stage::kInSpiral) {
    for (Candidate& one : swept) one.length += Flight(scene_.view, sweep_->view()).length();
  }
  // This place may have none, as an elliptical galaxy has no young stars. But if there are any at all, a
  // longer search here is worth making.
  if (stage_ == Stage::kHere && swept.empty() && sweep_a_spiral(Stage::kInSpiral)) return;
  if (stage_ != Stage::kInSpiral || swept.empty()) return finish_with(swept.empty() ? in_spiral_ : swept);
  in_spiral_ = swept;
  sweep_ = std::make_unique<Sweep>(*this, scene_, 4 * kEffortToFindAny);
  stage_ = Stage::kHereAtLength;
}

void NearestSearch::finish_with(const std::vector<Candidate>& scattered) {
  found_.insert(found_.end(), scattered.begin(), scattered.end());
  std::stable_sort(found_.begin(), found_.end(),
                   [](const Candidate& one, const Candidate& other) { return one.length < other.length; });
  stage_ = Stage::kDone;
}

std::optional<std::vector<Landmark>> NearestSearch::step() {
  if (stage_ == Stage::kStart) start();
  if (stage_ != Stage::kDone && !sweep_->step()) end_sweep();
  if (stage_ != Stage::kDone) return std::nullopt;
  std::vector<Landmark> nearest;
  for (const Candidate& candidate : std::span(found_).first(std::min(count_, found_.size()))) {
    tasks::throw_if_cancelled();
    nearest.emplace_back(scene_, candidate.layer, candidate.sight, candidate.seen_from);
  }
  return nearest;
}

std::vector<Landmark> nearest_sights(const Scene& scene, size_t count, const SightFilter& filter) {
  for (NearestSearch search(scene, count, filter);;) {
    tasks::throw_if_cancelled();
    if (std::optional<std::vector<Landmark>> found = search.step()) return *std::move(found);
  }
}

}  // namespace sky
