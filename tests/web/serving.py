"""Serves the site on this machine."""
import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from harness import ROOT


class SiteHandler(SimpleHTTPRequestHandler):
    def __init__(self, *arguments):
        super().__init__(*arguments, directory=ROOT / "build-web")

    def log_message(self, *_):
        pass


@contextmanager
def served(handler=SiteHandler):
    """Gives the site's address. It is in a folder of the host, as it usually is."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/site/"
        finally:
            server.shutdown()
