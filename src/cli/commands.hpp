#pragma once

#include "cli/arguments.hpp"

namespace sky {

/// Runs the command that `arguments` names. Throws InputError or Failure.
void run_command(const Arguments& arguments);

void export_sprites(const Arguments& arguments);
void run_desktop(const Arguments& arguments);
void run_screensaver(const Arguments& arguments);
void run_bench(const Arguments& arguments);
/// Throws Failure, after it has printed the report, if the check does not pass.
void run_check(const Arguments& arguments);
void list_parameters(const Arguments& arguments);

}  // namespace sky
