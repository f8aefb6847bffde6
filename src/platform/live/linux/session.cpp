// The session that the program runs in: its display, its state, and leaving its terminal.
#include <SDL.h>
#include <dbus/dbus.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <utility>

#include "platform/live/linux/stages.hpp"
#include "world/error.hpp"

namespace sky {
namespace {

bool is_detached = false;

struct BusObject {
  const char *service, *path, *interface;
};

/// A boolean property of a service on the system bus. Empty if that does not answer.
std::optional<bool> system_property(const BusObject& object, const char* name) {
  using BusMessage = std::unique_ptr<DBusMessage, decltype(&dbus_message_unref)>;
  constexpr int kPatienceMilliseconds = 200;
  static DBusConnection* const bus = dbus_bus_get(DBUS_BUS_SYSTEM, nullptr);
  if (bus == nullptr) return std::nullopt;
  dbus_connection_set_exit_on_disconnect(bus, FALSE);
  const BusMessage question(
      dbus_message_new_method_call(object.service, object.path, DBUS_INTERFACE_PROPERTIES, "Get"),
      &dbus_message_unref);
  if (!question) return std::nullopt;
  dbus_message_append_args(question.get(), DBUS_TYPE_STRING, &object.interface, DBUS_TYPE_STRING, &name,
                           DBUS_TYPE_INVALID);
  const BusMessage answer(
      dbus_connection_send_with_reply_and_block(bus, question.get(), kPatienceMilliseconds, nullptr),
      &dbus_message_unref);
  DBusMessageIter variant, inside;
  if (!answer || dbus_message_iter_init(answer.get(), &variant) == 0 ||
      dbus_message_iter_get_arg_type(&variant) != DBUS_TYPE_VARIANT)
    return std::nullopt;
  dbus_message_iter_recurse(&variant, &inside);
  if (dbus_message_iter_get_arg_type(&inside) != DBUS_TYPE_BOOLEAN) return std::nullopt;
  dbus_bool_t value = FALSE;
  dbus_message_iter_get_basic(&inside, &value);
  return value != 0;
}

void send_to_nowhere(int stream) {
  const int nowhere = open("/dev/null", O_RDWR | O_CLOEXEC);
  if (nowhere < 0) return;
  dup2(nowhere, stream);
  close(nowhere);
}

}  // namespace

bool has_live_wallpaper() { return true; }

DesktopStage open_desktop_stage(bool wants_stills, bool over_icons) {
  // Under Wayland there is usually an X server too, but none of its windows can be a background.
  const char* wayland = std::getenv("WAYLAND_DISPLAY");
  return wayland != nullptr && *wayland != 0 ? open_wayland_stage(wants_stills)
                                             : open_x11_stage(wants_stills, over_icons);
}

bool is_session_away() {
  constexpr BusObject kSession{"org.freedesktop.login1", "/org/freedesktop/login1/session/auto",
                               "org.freedesktop.login1.Session"};
  return system_property(kSession, "LockedHint") == true || system_property(kSession, "Active") == false;
}

bool is_on_battery() {
  constexpr BusObject kPower{"org.freedesktop.UPower", "/org/freedesktop/UPower", "org.freedesktop.UPower"};
  // Without UPower, SDL reads what the kernel says of the batteries.
  const std::optional<bool> answer = system_property(kPower, "OnBattery");
  return answer ? *answer : SDL_GetPowerInfo(nullptr, nullptr) == SDL_POWERSTATE_ON_BATTERY;
}

std::vector<Screen> screens_of_desktop() {
  try {
    return open_desktop_stage(true, false).screens;
  } catch (const Failure&) {
    return {};
  }
}

void detach_process() {
  std::array<int, 2> ends{};
  const pid_t child = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
  if (child < 0) throw Failure("a new process could not be started");
  if (child == 0) {
    setsid();
    dup2(ends[1], STDERR_FILENO);
    for (const int end : ends) close(end);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO}) send_to_nowhere(stream);
    is_detached = true;
    return;
  }
  close(ends[1]);
  for (char letter = 0; read(ends[0], &letter, 1) == 1; std::fputc(letter, stderr)) {
    if (letter == 0) std::_Exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  std::_Exit(WIFEXITED(status) ? WEXITSTATUS(status) : 1);
}

void detached_is_ready() {
  if (!std::exchange(is_detached, false)) return;
  std::fputc(0, stderr);
  send_to_nowhere(STDERR_FILENO);
}

Path own_program() {
  std::error_code error;
  const Path program = std::filesystem::read_symlink("/proc/self/exe", error);
  return error || !std::filesystem::exists(program, error) ? "starfield" : program;
}

}  // namespace sky
