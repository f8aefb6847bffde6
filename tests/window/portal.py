"""Stands in for the desktop portal on a private bus. It copies the wallpaper that it is given to a file."""
import os
import sys

import dbus.mainloop.glib
import dbus.service
from gi.repository import GLib

RESPONSE, COPY = int(sys.argv[1]), sys.argv[2]


class Portal(dbus.service.Object):
    @dbus.service.signal("org.freedesktop.portal.Request", signature="ua{sv}")
    def Response(self, response, results):
        pass

    @dbus.service.method("org.freedesktop.portal.Wallpaper", in_signature="sha{sv}", out_signature="o")
    def SetWallpaperFile(self, parent, file, options):
        assert options["set-on"] == "background" and options["show-preview"]
        with os.fdopen(file.take(), "rb") as given, open(COPY, "wb") as copy:
            copy.write(given.read())
        GLib.timeout_add(300, self.Response, RESPONSE, {})
        return "/org/freedesktop/portal/desktop"


dbus.mainloop.glib.DBusGMainLoop(set_as_default=True)
name = dbus.service.BusName("org.freedesktop.portal.Desktop", dbus.SessionBus())
portal = Portal(name, "/org/freedesktop/portal/desktop")
print("ready", flush=True)
GLib.MainLoop().run()
