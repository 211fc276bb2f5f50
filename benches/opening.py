"""The web page, from opening to its first frame, beside an empty eframe app that is built the same way.

Usage, after scripts/web-page and scripts/web-page empty-page: scripts/try-page BINARY opening
"""

from pathlib import Path

from browser import PAGE, PageTest

# The panel is hidden in one animation frame, and the first picture is ready by the end of the next.
WATCH = """new MutationObserver(() => {
        if (document.getElementById("panel")?.hidden) requestAnimationFrame(() => setTimeout(() => (window.opened ??= performance.now())));
    }).observe(document, { subtree: true, attributes: true });"""


class Opening(PageTest):
    def milliseconds(self, file: Path) -> float:
        self.visit(before=WATCH, file=file)
        opened = self.page.wait_for_function("window.opened").json_value()
        self.page.close()
        return opened

    def runTest(self) -> None:
        rounds = [[self.milliseconds(file) for file in (PAGE, PAGE.with_name("empty-page.html"))] for _ in range(5)]
        ours, empty = map(min, zip(*rounds))
        print(f"{ours:.0f} ms beside {empty:.0f} ms: {ours / empty:.1f}×, target 2×")
