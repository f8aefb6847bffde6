// `starfield check`: whether this machine's graphics driver draws Starfield rightly.
#include "check/driver_check.hpp"
#include "cli/commands.hpp"
#include "cli/interrupt_guard.hpp"
#include "cli/terminal.hpp"
#include "platform/gl_window.hpp"
#include "storage/atomic_file.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

CheckReport check_the_driver(const DriverCheck::Options& options) {
  std::unique_ptr<GlWindow> context;
  try {
    context = GlWindow::headless();
  } catch (const Failure& failure) {
    return {.system = options.system, .faults = {{"starting OpenGL", failure.what()}}};
  }
  DriverCheck check(options);
  run_with_progress(check, "check");
  return check.report();
}

}  // namespace

void run_check(const Arguments& arguments) {
  DriverCheck::Options options{SDL_GetPlatform(), arguments.only};
  if (arguments.output) {
    const Path folder = to_path(*arguments.output);
    make_folder(folder);
    options.keep_picture = [folder](const std::string& name, const std::string& png) {
      write_file(folder / name, png);
    };
  }
  const InterruptGuard interrupt_guard("check");
  const CheckReport report = check_the_driver(options);
  print(arguments.json ? report.json() : report.text());
  finish_printing();
  if (!report.passed()) throw Failure("this graphics driver does not draw Starfield rightly; see the report");
}

}  // namespace sky
