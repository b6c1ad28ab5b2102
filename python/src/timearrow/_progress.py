"""Shows the notices of a command, and a line that counts its work."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable

QUIET_SECONDS = 2
# In a log every line stays, so they come rarely.
LOG_SECONDS = 15
REDRAW_SECONDS = 0.5


class Progress:
    """Collects what one command prints, and passes it on to standard error unless told to be quiet."""

    def __init__(self, quiet: bool, rename: Callable[[str], str]) -> None:
        self.output = ""
        self.notices: list[str] = []
        self.failure = ""
        self._quiet = quiet or sys.stderr is None
        self._rename = rename
        self._redraws = not self._quiet and ("ipykernel" in sys.modules or sys.stderr.isatty())
        self._start = time.monotonic()
        self._due = self._start + (QUIET_SECONDS if self._redraws else LOG_SECONDS)
        self._state = ""
        self._drawn = 0

    def out(self, text: str) -> None:
        self.output += self._rename(text)

    def err(self, text: str) -> None:
        text = self._rename(text)
        if self.failure or text.startswith("timearrow: "):
            self.failure += text
        elif text.startswith("\r"):
            self._state = text.strip()
        elif not text.strip():
            self._state = ""
        elif not text.lstrip().startswith("Results and "):
            self.notices.append(text.strip())
            self.erase()
            self._write(text.strip() + "\n")

    def tick(self) -> None:
        now = time.monotonic()
        if now >= self._due:
            self._due = now + (REDRAW_SECONDS if self._redraws else LOG_SECONDS)
            line = "timearrow: " + (self._state or f"working, {now - self._start:.0f} s")
            self._write("\r" + line.ljust(self._drawn) if self._redraws else line + "\n")
            self._drawn = len(line) if self._redraws else 0

    def erase(self) -> None:
        if self._drawn:
            self._write("\r" + " " * self._drawn + "\r")
            self._drawn = 0

    def _write(self, text: str) -> None:
        if not self._quiet:
            print(text, end="", file=sys.stderr, flush=True)
