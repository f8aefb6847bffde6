#include "tasks/executor.hpp"

#include "catalogue/catalogue.hpp"
#include "support.hpp"

namespace sky {
namespace {

/// The parameter says whether there are threads.
class Executor : public testing::TestWithParam<bool> {
  void SetUp() override { tasks::use_threads(GetParam()); }
  void TearDown() override { tasks::use_threads(true); }
};
INSTANTIATE_TEST_SUITE_P(WithAndWithoutThreads, Executor, testing::Bool());

TEST_P(Executor, ATaskGivesItsResultOrItsError) {
  tasks::Task<std::thread::id> task([] { return std::this_thread::get_id(); });
  EXPECT_EQ(task.take() != std::this_thread::get_id(), GetParam());
  EXPECT_FALSE(task.pending());
  const tasks::Task<void> failing([] { throw InputError("no such sky"); });
  EXPECT_EQ(refusal([&] { failing.get(); }), "no such sky");
}

TEST_P(Executor, AParallelLoopVisitsEachIndexOnceAndNoWorkerIsUsedTwiceAtATime) {
  std::vector<int> visits(5000);
  std::vector<std::atomic<int>> busy(tasks::worker_count());
  std::atomic<int> clashes = 0;
  tasks::parallel_for(visits.size(), [&](size_t index, size_t worker) {
    clashes += busy.at(worker)++;
    ++visits[index];
    --busy.at(worker);
  });
  EXPECT_EQ(visits, std::vector<int>(visits.size(), 1));
  EXPECT_EQ(clashes, 0);
}

TEST_P(Executor, AStarMapIsTheSame) {
  const Scene scene = load_preset("strategy-map");
  const Layer& layer = only_map(scene);
  MapStore maps;
  const MapRecipe& recipe = layer.as<StarMap>()->recipe;
  EXPECT_EQ(maps.wait_for(recipe, 7)->names.size(), place_stars(recipe, 7).star_count);
}

/// Whether `work` gives up when it runs in a task that has been cancelled.
bool heeds_cancellation(const std::function<void()>& work) {
  bool gave_up = false;
  {
    const tasks::Worker worker([&] {
      while (!tasks::is_cancelled()) std::this_thread::yield();
      try {
        work();
      } catch (const tasks::Cancelled&) {
        gave_up = true;
      }
    });
  }
  return gave_up;
}

TEST(Cancellation, StopsEveryLongComputation) {
  PlacedMap map = place_stars(MapRecipe(), 1);
  EXPECT_TRUE(heeds_cancellation([] { place_stars(MapRecipe(), 1); }));
  EXPECT_TRUE(heeds_cancellation([&] { name_and_link(map); }));
  EXPECT_TRUE(heeds_cancellation([] { nearest_sights(load_preset("voyage"), 100); }));
  EXPECT_TRUE(heeds_cancellation([] {
    const tasks::Task<void> endless([] {
      for (;;) tasks::throw_if_cancelled();
    });
    endless.get();
  }));
  EXPECT_FALSE(heeds_cancellation([] {}));
}

}  // namespace
}  // namespace sky
