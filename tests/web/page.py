"""Drives the site in Chromium, through ChromeDriver."""
import base64
import io
import os
import shutil
import time
from pathlib import Path

import numpy as np
from control_list import ControlList
from harness import environment, scene_of, wait_for
from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

OFFLINE = ("--disable-quic --no-first-run --disable-background-networking --disable-component-update"
           " --disable-sync").split()
AS_ROOT = ["--no-sandbox"] if os.geteuid() == 0 else []  # Chromium will not start as root otherwise.
CHROMIUM_FLAGS = ["--disable-gpu-watchdog", *AS_ROOT, *OFFLINE]
# SwiftShader shares no code with the desktop's driver. Mesa is several times as fast.
ON_SWIFTSHADER = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
ON_MESA = ["--use-angle=gl", "--ignore-gpu-blocklist", "--enable-gpu"]
RIGHT_SHIFT = {"key": "Shift", "code": "ShiftRight", "windowsVirtualKeyCode": 16, "location": 2}
CONTROL_KEY = 2  # Among the modifiers of the DevTools protocol.


def start_chromium(backend, display):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for word in ["--headless", *backend, *CHROMIUM_FLAGS]:
        options.add_argument(word)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    service = Service(shutil.which("chromedriver"), env=environment(DISPLAY=display))
    driver = webdriver.Chrome(service=service, options=options)
    driver.set_script_timeout(300)
    return driver


class Page:
    """One tab, with nothing stored from earlier ones."""

    def __init__(self, driver, site):
        self.driver, self.site = driver, site
        self.downloads = Path.cwd() / "downloads"
        self.downloads.mkdir()
        driver.switch_to.new_window("tab")
        self.clear_storage()
        self.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        self.send("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        self.resize(960, 540)

    def clear_storage(self):
        self.send("Storage.clearDataForOrigin", origin=self.site.removesuffix("/site/"), storageTypes="all")

    def close(self):
        self.driver.close()
        self.driver.switch_to.window(self.driver.window_handles[0])

    def send(self, method, **arguments):
        return self.driver.execute_cdp_cmd(method, arguments)

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def before_scripts(self, script):
        self.send("Page.addScriptToEvaluateOnNewDocument", source=script)

    def resize(self, width, height, ratio=1, phone=False):
        self.send("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=ratio,
                  mobile=phone)
        self.send("Emulation.setTouchEmulationEnabled", enabled=phone, maxTouchPoints=5)

    def open(self, scene="", query="controls&paused"):
        self.driver.get("about:blank")
        self.driver.get(f"{self.site}index.html?{query}#{scene}")

    @property
    def state(self):
        return self.run("return document.body.dataset.state")

    @property
    def text(self):
        return self.run("return document.body.innerText")

    def settle(self):
        self.run("return new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        # The state is read only once, since news for the panels may unsettle the page again at any moment.
        assert wait_for(lambda: (state := self.state) in ("settled", "failed") and state) == "settled", \
            self.text

    def scene(self):
        """What the desktop program reads in the address, once the view has settled."""
        self.settle()
        return scene_of(self.driver.current_url)

    def complaints(self):
        """Warnings and errors in the console since the last call, but for the driver's advice on speed."""
        return [entry["message"] for entry in self.driver.get_log("browser")
                if entry["level"] in ("WARNING", "SEVERE") and "GPU stall" not in entry["message"]]

    def grab(self):
        data = base64.b64decode(self.send("Page.captureScreenshot")["data"])
        return np.asarray(Image.open(io.BytesIO(data)).convert("RGB"), dtype=float)

    def mouse(self, kind, x, y, **more):
        self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, **more)

    def drag(self, start, end):
        self.mouse("mouseMoved", *start)
        self.mouse("mousePressed", *start, button="left", clickCount=1)
        for point in np.linspace(start, end, 4)[1:] if start != end else []:
            self.mouse("mouseMoved", *point, button="left", buttons=1)
        if start != end:
            self.controls()
            time.sleep(0.3)  # A pointer that has stood still does not throw the view.
        self.mouse("mouseReleased", *end, button="left", clickCount=1)

    def touch(self, starts, ends):
        for step, points in enumerate(np.linspace(starts, ends, 5)):
            self.send("Input.dispatchTouchEvent", type="touchMove" if step else "touchStart",
                      touchPoints=[{"x": x, "y": y, "id": index} for index, (x, y) in enumerate(points)])
            if starts == ends:
                break
            self.controls()
        if starts != ends:
            time.sleep(0.3)
        self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def key(self, name, number, control=False, **more):
        code = f"Key{name.upper()}" if len(name) == 1 else name
        held = {"key": "Control", "code": "ControlLeft", "windowsVirtualKeyCode": 17, "location": 1}
        if control:
            self.send("Input.dispatchKeyEvent", type="rawKeyDown", modifiers=CONTROL_KEY, **held)
        for kind in ("rawKeyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, key=name, code=code, windowsVirtualKeyCode=number,
                      modifiers=CONTROL_KEY if control else 0, **(more if kind == "rawKeyDown" else {}))
        if control:
            self.send("Input.dispatchKeyEvent", type="keyUp", **held)

    def keys(self, keys):
        """By the names that xdotool has for them."""
        for key in keys.split():
            self.key(*{"Escape": ("Escape", 27), "Tab": ("Tab", 9), "space": ("Space", 32)}.get(key)
                     or (key, ord(key.upper())))

    def nudge_pointer(self):
        for place in (1, 2):
            self.mouse("mouseMoved", place, place)

    def lists_controls(self):
        """Whether a viewer runs in it that answers `control_list`."""
        return self.run("return 'starfieldFiles' in window") and self.state in ("moving", "settled")

    def control_list(self):
        """Of the viewer as it is once all earlier input has been handled."""
        for kind in ("rawKeyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, **RIGHT_SHIFT)
        table = wait_for(lambda: self.run("""
            const files = starfieldFiles;
            if (!files.analyzePath("/controls").exists) return null;
            const text = files.readFile("/controls", {encoding: "utf8"});
            files.unlink("/controls");
            return text;"""), pause=0.02)
        return ControlList.parse(table)

    def controls(self):
        return self.control_list().controls

    def says(self, words):
        return any(words in control.label for control in self.controls())

    def control(self, label, kind=None):
        controls = self.controls()
        found = [one for one in controls if one.label.split("  (")[0].lower() == label.lower()
                 and (one.kind == kind if kind else one.kind != "text")]
        assert found, [one.label for one in controls]
        return found[-1]

    def press(self, *labels):
        for label in labels:
            centre = self.control(label).centre
            self.drag(centre, centre)

    def download(self, pattern):
        return wait_for(lambda: next(self.downloads.glob(pattern), None))

    def drop(self, path):
        data = {"items": [], "files": [str(Path(path).resolve())], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.send("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)
