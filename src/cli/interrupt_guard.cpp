#include "cli/interrupt_guard.hpp"

#include "tasks/forced_exit.hpp"

namespace sky {

InterruptGuard::InterruptGuard(const std::string& name)
    : watchdog_([name, finished = finished_.get_future().share()] {
        constexpr std::chrono::milliseconds kPollingPeriod(50);
        constexpr std::chrono::milliseconds kTimeToUnwind(400);
        while (!Interruption::happened()) {
          if (finished.wait_for(kPollingPeriod) == std::future_status::ready) return;
        }
        if (finished.wait_for(kTimeToUnwind) == std::future_status::ready) return;
        report_error((name + ": cancelled").c_str());
        tasks::force_exit(1);
      }) {}

}  // namespace sky
