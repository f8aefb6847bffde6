// Through the XDG desktop portal, which GNOME, KDE and others offer on the session bus.
#include "platform/wallpaper.hpp"

#if __has_include(<dbus/dbus.h>)
#include <dbus/dbus.h>
#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "tasks/executor.hpp"

namespace sky {
namespace {

using Message = std::unique_ptr<DBusMessage, decltype(&dbus_message_unref)>;

void close_connection(DBusConnection* connection) {
  dbus_connection_close(connection);
  dbus_connection_unref(connection);
}

/// Without this check, libdbus would start a bus of its own, on which no desktop listens.
bool has_session_bus() {
  const char* folder = std::getenv("XDG_RUNTIME_DIR");
  std::error_code ignored;
  return std::getenv("DBUS_SESSION_BUS_ADDRESS") != nullptr ||
         (folder != nullptr && std::filesystem::is_socket(Path(folder) / "bus", ignored));
}

/// Where a desktop has no portal of its own for wallpapers, GTK's stands in. That changes GNOME's setting and
/// reports success, whether or not anything shows that setting.
bool shows_gnomes_background() {
  const char* desktops = std::getenv("XDG_CURRENT_DESKTOP");
  return desktops != nullptr && std::string_view(desktops).find("GNOME") != std::string_view::npos;
}

void add_option(DBusMessageIter& options, const char* key, char type, const void* value) {
  const std::string signature(1, type);
  DBusMessageIter option, variant;
  dbus_message_iter_open_container(&options, DBUS_TYPE_DICT_ENTRY, nullptr, &option);
  dbus_message_iter_append_basic(&option, DBUS_TYPE_STRING, &key);
  dbus_message_iter_open_container(&option, DBUS_TYPE_VARIANT, signature.c_str(), &variant);
  dbus_message_iter_append_basic(&variant, type, value);
  dbus_message_iter_close_container(&option, &variant);
  dbus_message_iter_close_container(&options, &option);
}

/// SetWallpaperFile(parent window, file, options). Null if the file cannot be opened. It asks for a preview,
/// since the portal would otherwise ask for a permission, and remember a "Deny" for good.
Message request_for(const Path& picture) {
  Message request(
      dbus_message_new_method_call("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                   "org.freedesktop.portal.Wallpaper", "SetWallpaperFile"),
      &dbus_message_unref);
  const int file = request ? open(picture.c_str(), O_RDONLY | O_CLOEXEC) : -1;
  if (file < 0) return {nullptr, &dbus_message_unref};
  const char* parent = "";
  const char* place = "background";
  const dbus_bool_t yes = TRUE;
  DBusMessageIter arguments, options;
  dbus_message_iter_init_append(request.get(), &arguments);
  dbus_message_iter_append_basic(&arguments, DBUS_TYPE_STRING, &parent);
  dbus_message_iter_append_basic(&arguments, DBUS_TYPE_UNIX_FD, &file);
  close(file);  // The message has a copy.
  dbus_message_iter_open_container(&arguments, DBUS_TYPE_ARRAY, "{sv}", &options);
  add_option(options, "set-on", DBUS_TYPE_STRING, &place);
  add_option(options, "show-preview", DBUS_TYPE_BOOLEAN, &yes);
  dbus_message_iter_close_container(&arguments, &options);
  return request;
}

/// The portal first replies that it has the request, and signals the result once the user has answered.
WallpaperAnswer wait_for_result(DBusConnection* bus, dbus_uint32_t request) {
  using namespace std::chrono_literals;
  using Clock = std::chrono::steady_clock;
  constexpr int kPollMilliseconds = 100;
  for (Clock::time_point deadline = Clock::now() + 10s; Clock::now() < deadline && !tasks::is_cancelled();) {
    const Message message(dbus_connection_pop_message(bus), &dbus_message_unref);
    if (!message) {
      if (dbus_connection_read_write(bus, kPollMilliseconds) == 0) return WallpaperAnswer::kNone;
    } else if (dbus_message_get_reply_serial(message.get()) == request) {
      if (dbus_message_get_type(message.get()) == DBUS_MESSAGE_TYPE_ERROR) return WallpaperAnswer::kNone;
      deadline = Clock::now() + 2min;
    } else if (dbus_message_is_signal(message.get(), "org.freedesktop.portal.Request", "Response") != 0) {
      dbus_uint32_t response = 1;
      dbus_message_get_args(message.get(), nullptr, DBUS_TYPE_UINT32, &response, DBUS_TYPE_INVALID);
      if (response != 0) return response == 1 ? WallpaperAnswer::kCancelled : WallpaperAnswer::kRefused;
      return shows_gnomes_background() ? WallpaperAnswer::kSet : WallpaperAnswer::kUnconfirmed;
    }
  }
  return WallpaperAnswer::kNone;
}

}  // namespace

WallpaperAnswer set_desktop_wallpaper(const Path& picture) {
  if (!has_session_bus()) return WallpaperAnswer::kNone;
  const std::unique_ptr<DBusConnection, decltype(&close_connection)> bus(
      dbus_bus_get_private(DBUS_BUS_SESSION, nullptr), &close_connection);
  const Message request = request_for(picture);
  if (!bus || !request) return WallpaperAnswer::kNone;
  dbus_connection_set_exit_on_disconnect(bus.get(), FALSE);
  dbus_bus_add_match(bus.get(), "type='signal',interface='org.freedesktop.portal.Request',member='Response'",
                     nullptr);
  dbus_uint32_t serial = 0;
  if (dbus_connection_send(bus.get(), request.get(), &serial) == 0) return WallpaperAnswer::kNone;
  return wait_for_result(bus.get(), serial);
}

}  // namespace sky
#else
sky::WallpaperAnswer sky::set_desktop_wallpaper(const Path& /*picture*/) { return WallpaperAnswer::kNone; }
#endif
