"""The built page in real Chromium. It is watched through its address, its spoken text and its downloads."""

import atexit
import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from urllib.parse import parse_qs, quote, urlsplit

from playwright.sync_api import expect, sync_playwright

PAGE = Path(os.environ["PIXELSTEP_PAGE"]).resolve()
BINARY = os.environ["PIXELSTEP_BINARY"]
LAPTOP = {"viewport": {"width": 1366, "height": 768}}
PHONE = {"viewport": {"width": 390, "height": 760}, "is_mobile": True, "has_touch": True}
# Long enough for a busy machine that draws without a graphics card.
PATIENCE = 60

expect.set_options(timeout=PATIENCE * 1000)
playwright = sync_playwright().start()
chromium = playwright.chromium.launch(
    executable_path=shutil.which("chromium"),
    args=["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
)
atexit.register(playwright.stop)
atexit.register(chromium.close)


def desktop(*arguments):
    return subprocess.run([BINARY, *arguments], capture_output=True, check=True).stdout


def link(problem, **fields):
    return "#" + "&".join(f"{name}={quote(str(value))}" for name, value in {"problem": problem, **fields}.items())


class PageTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def visit(self, fragment="", device=LAPTOP, before=None, file=PAGE, waits=True):
        """In a new profile. `before` is a script that runs before the page's own."""
        context = chromium.new_context(**device)
        self.addCleanup(context.close)
        context.set_default_timeout(PATIENCE * 1000)
        self.page = context.new_page()
        self.requests = []
        context.on("request", lambda request: self.requests.append(request.url))
        if before:
            self.page.add_init_script(before)
        self.page.goto(file.as_uri() + fragment)
        if waits:
            self.wait_for_window()

    def wait_for_window(self):
        expect(self.page.locator("#panel")).to_be_hidden()
        self.settle()

    def settle(self):
        self.page.evaluate("async () => { for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame) }")

    def says(self, words):
        expect(self.page.locator("#spoken")).to_contain_text(words)

    def fields(self):
        fragment = urlsplit(self.page.evaluate("location.href")).fragment
        return {name: values[0] for name, values in parse_qs(fragment).items()}

    def wait_until(self, has_happened):
        deadline = time.monotonic() + PATIENCE
        while not has_happened():
            self.assertLess(time.monotonic(), deadline, f"it did not happen; the address has {self.fields()}")
            self.page.wait_for_timeout(50)

    def has_address(self, **wanted):
        self.wait_until(lambda: all(self.fields().get(name) == value for name, value in wanted.items()))

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.settle()

    def click(self, x, y):
        self.page.mouse.move(x, y)
        self.settle()
        self.page.mouse.click(x, y)
        self.settle()

    def tap(self, x, y):
        self.touch([(x, y)])

    def touch(self, *moments):
        """Each moment lists where the fingers are."""
        session = self.page.context.new_cdp_session(self.page)

        def send(kind, fingers):
            points = [{"x": x, "y": y, "id": number} for number, (x, y) in enumerate(fingers)]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

        send("touchStart", moments[0])
        # One finger must not wait, or it would be a long touch.
        if len(moments[0]) > 1:
            self.settle()
        for fingers in moments[1:]:
            send("touchMove", fingers)
            self.settle()
        send("touchEnd", [])
        self.settle()

    def drop(self, name, text):
        self.page.evaluate(
            """([name, text]) => {
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([typeof text === "string" ? text : new Uint8Array(text)], name));
                document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }""",
            [name, text],
        )

    def downloaded(self, act):
        with self.page.expect_download() as download:
            act()
        path = self.folder / download.value.suggested_filename
        download.value.save_as(path)
        return path

    def stored(self, record):
        return self.page.evaluate("(record) => localStorage.getItem(`pixelstep/${record}`)", record) or ""
