"""Shows an address in WebKitGTK, in a window that is all page, and saves what it downloads in a folder.
Asked for a file, it gives chosen.toml in that folder.

    webkit_window.py ADDRESS DOWNLOADS
"""
import sys
from pathlib import Path

import gi

gi.require_versions({"Gtk": "3.0", "WebKit2": "4.1"})
from gi.repository import Gtk, WebKit2  # noqa: E402  The versions must be chosen first.


def save_in_folder(download, name):
    download.set_destination(Path(sys.argv[2], name).as_uri())
    return True


def choose_file(_, request):
    request.select_files([str(Path(sys.argv[2], "chosen.toml"))])
    return True


view = WebKit2.WebView()
view.connect("run-file-chooser", choose_file)
view.get_context().connect("download-started",
                           lambda _, download: download.connect("decide-destination", save_in_folder))
view.load_uri(sys.argv[1])
window = Gtk.Window(title="Starfield", child=view)
window.fullscreen()
window.show_all()
view.grab_focus()
Gtk.main()
