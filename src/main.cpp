// The edge of the program: here, and in the viewer's notices, errors become words.
#include "cli/commands.hpp"
#include "platform/process.hpp"
#include "world/error.hpp"

int main(int count, char** words) {
  const auto report = [](const char* message, int status) {
    sky::report_error(message);
    return status;
  };
  try {
    if (const auto arguments = sky::parse_arguments(sky::start_process(count, words)))
      sky::run_command(*arguments);
    return 0;
  } catch (const sky::InputError& error) {
    return report(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return report("there is not enough memory", 1);
  } catch (const std::exception& error) {
    return report(error.what(), 1);
  }
}
