"""Stands in for logind and UPower on a private bus. The files `locked` and `battery` switch them."""
from pathlib import Path

import dbus.mainloop.glib
import dbus.service
from gi.repository import GLib

PROPERTIES = "org.freedesktop.DBus.Properties"


class Session(dbus.service.Object):
    @dbus.service.method(PROPERTIES, in_signature="ss", out_signature="v")
    def Get(self, interface, name):
        return {"LockedHint": Path("locked").exists(), "Active": True}[name]


class Power(dbus.service.Object):
    @dbus.service.method(PROPERTIES, in_signature="ss", out_signature="v")
    def Get(self, interface, name):
        return {"OnBattery": Path("battery").exists()}[name]


dbus.mainloop.glib.DBusGMainLoop(set_as_default=True)
bus = dbus.SystemBus()
kept = [dbus.service.BusName(f"org.freedesktop.{name}", bus) for name in ("login1", "UPower")]
kept += [Session(bus, "/org/freedesktop/login1/session/auto"), Power(bus, "/org/freedesktop/UPower")]
print("ready", flush=True)
GLib.MainLoop().run()
