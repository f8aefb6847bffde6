#pragma once

#include "catalogue/catalogue.hpp"
#include "editor/kept/visited_sights.hpp"
#include "tasks/stepped_task.hpp"

namespace sky {

/// Answers what is typed into Find: an address, the name of a visited sight, or plain words. The nearest
/// sights that words describe are sought in the background.
class FindResults {
 public:
  static constexpr size_t kListed = 6;

  /// A sight, and the scene whose picture shows why it was found.
  struct Match {
    Landmark sight;
    Scene picture;
  };

  /// It searches from the scene's view.
  FindResults(const Scene& scene, const VisitedSights& visited, const std::string& query);

  bool answers(const Scene& scene, const std::string& query) const {
    return query == query_ && scene.seed == scene_.seed && scene.layers == scene_.layers;
  }
  /// Call it in each frame.
  void poll();
  bool is_searching() const { return task_.has_value(); }
  void stop();

  /// Those that were asked for by name or by address.
  const std::vector<Landmark>& named() const { return named_; }
  const std::vector<Match>& nearest() const { return nearest_; }
  bool seeks_eclipses() const { return filter_.has_eclipse; }
  /// Why there is no match, or which words were left out. It may be empty.
  const std::string& remark() const { return remark_; }

 private:
  bool seeks_any_moon_of_planet() const;
  void add_match(const Landmark& sight);

  Scene scene_;
  std::string query_;
  std::vector<Landmark> named_;
  std::vector<Match> nearest_;
  SightFilter filter_;
  std::string remark_;
  std::optional<tasks::SteppedTask<std::vector<Landmark>>> task_;
};

}  // namespace sky
