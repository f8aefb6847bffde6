"""The site in a browser's real window, which is worked through xdotool just as the desktop's viewer is.

That needs no driver, of which Debian has none for Firefox. The page fills the screen, and relay.js sends
its lists of controls to the test's server.
"""
import json
import os
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path

from harness import ROOT, wait_for
from page import CHROMIUM_FLAGS, ON_MESA
from serving import SiteHandler, served
from viewer import Viewer

HERE = Path(__file__).parent
FIREFOX_PREFERENCES = {
    # It looks up no host, and sends nothing home.
    "network.dns.disabled": True, "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False, "datareporting.policy.dataSubmissionEnabled": False,
    "app.normandy.enabled": False, "browser.region.update.enabled": False,
    # Nothing opens over the page.
    "browser.aboutwelcome.enabled": False, "browser.preonboarding.enabled": False,
    "termsofuse.bypassNotification": True, "browser.shell.checkDefaultBrowser": False,
    "browser.download.alwaysOpenPanel": False, "browser.download.panel.shown": True,
    "browser.download.folderList": 2}


def chromium(address, home):
    (home / "profile/Default").mkdir(parents=True)
    settings = {"download": {"default_directory": str(home / "Downloads")}}
    (home / "profile/Default/Preferences").write_text(json.dumps(settings))
    return ("chromium", *ON_MESA, *CHROMIUM_FLAGS, "--kiosk", "--test-type",
            f"--user-data-dir={home}/profile", address)


def firefox(address, home):
    (home / "profile").mkdir()
    settings = FIREFOX_PREFERENCES | {"browser.download.dir": str(home / "Downloads")}
    (home / "profile/user.js").write_text(
        "".join(f"user_pref({json.dumps(key)}, {json.dumps(value)});\n" for key, value in settings.items()))
    return "firefox-esr", "--no-remote", "--kiosk", "--profile", home / "profile", address


def webkit(address, home):
    return "/usr/bin/python3", HERE / "webkit_window.py", address, home / "Downloads"


BROWSERS = {"chromium": chromium, "firefox": firefox, "webkit": webkit}


class BrowserViewer(Viewer):
    def _find_window(self):
        assert self.process.poll() is None, self.log.read_text()
        search = "xdotool search --onlyvisible --name Starfield"
        return subprocess.run(search.split(), env=self.env, capture_output=True, text=True).stdout.strip()

    def kill(self):
        os.killpg(self.process.pid, signal.SIGKILL)  # With all of its processes.
        self.process.wait()


def relaying_handler(receive):
    class Handler(SiteHandler):
        def reply(self, text):
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(text.encode())

        def do_GET(self):
            if "index.html" not in self.path:
                return super().do_GET()
            script = f"<script>{(HERE / 'relay.js').read_text()}</script></body>"
            return self.reply((ROOT / "build-web/site/index.html").read_text().replace("</body>", script))

        def do_POST(self):
            receive(self.path[1:], self.rfile.read(int(self.headers["Content-Length"])).decode())
            self.reply("")

    return Handler


@contextmanager
def browser_viewer(name, display, home, scene=""):
    """Gives the viewer once its sky has settled. In the end the page must not have complained."""
    heard = {"settled": [], "complaint": []}

    def receive(kind, text):
        if kind != "controls":
            return heard[kind].append(text)
        (home / "controls.part").write_text(text)
        (home / "controls.part").rename(home / viewer.list_name)

    (home / "Downloads").mkdir()
    with served(relaying_handler(receive)) as site:
        words = BROWSERS[name](f"{site}index.html?controls#{scene}", home)
        viewer = BrowserViewer(display, home, program=("setsid", *words))
        viewer.pictures = home / "Downloads"
        try:
            wait_for(lambda: heard["settled"] or heard["complaint"])
            assert heard["complaint"] == []
            viewer.wait_for_keyboard()
            yield viewer
        finally:
            viewer.kill()
    assert heard["complaint"] == []
