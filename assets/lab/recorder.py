"""What a program has drawn and printed. The form is read in src/teach/lab/output.rs."""

import io
import sys
import time
from typing import Any

POINT, BLOCK, VERTEX, PAIRS, LISTS = "pbvrt"


class Done(BaseException):
    """The program waits for a user, or has written more than it may."""


class Recorder(io.TextIOBase):
    def __init__(self) -> None:
        self.out = sys.stdout.buffer
        self.start(0)

    def start(self, room: int) -> None:
        self.room = room
        self.seen: set = set()
        self.seen_at_poll = self.idle_polls = 0
        self.flushed = time.monotonic()

    def tell(self, line: str) -> None:
        self.out.write(f"\x01{line}\n".encode(errors="replace"))
        self.out.flush()

    def write(self, text: str) -> int:
        if self.room < 0:
            raise Done
        self.room -= self.out.write(text.encode(errors="replace"))
        if self.room < 0:
            self.tell("#")
        # Silence is taken for an endless loop.
        if time.monotonic() > self.flushed + 0.1:
            self.out.flush()
            self.flushed = time.monotonic()
        return len(text)

    def mark(self, channel: str, x: Any, y: Any) -> None:
        try:
            x, y = float(x), float(y)
        except (TypeError, ValueError, OverflowError):
            return
        self.seen.add((x, y))
        self.write(f"\x01{channel} {x:.9g} {y:.9g}\n")

    def poll(self) -> None:
        """Ends an event loop once it has stopped drawing anything new."""
        self.idle_polls = self.idle_polls + 1 if len(self.seen) == self.seen_at_poll else 0
        self.seen_at_poll = len(self.seen)
        if self.idle_polls > 2:
            raise Done


recorder = Recorder()
