import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from harness import ROOT, command, pixels

OFFLINE = ("--disable-quic --no-first-run --disable-background-networking --disable-component-update"
           " --disable-sync").split()


@contextmanager
def served_examples(folder, source="examples/three"):
    """Installs some pages and their packages in a folder, and gives its address."""
    shutil.copytree(ROOT / source, folder, dirs_exist_ok=True)
    command("npm", "install", "--no-audit", "--no-fund", cwd=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def chromium_screenshot(address):
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []  # Chromium will not start as root otherwise.
    command("chromium", "--headless", *as_root, *OFFLINE, f"--user-data-dir={Path.cwd() / 'profile'}",
            "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--window-size=640,480",
            "--virtual-time-budget=20000", "--screenshot=screenshot.png", address)
    return pixels("screenshot.png")
