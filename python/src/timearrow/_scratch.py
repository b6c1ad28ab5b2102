"""Temporary folders that last as long as something needs them."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from pathlib import Path


class Scratch:
    """A folder that is deleted with this object, or when Python ends."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="timearrow-")).resolve()
        weakref.finalize(self, _remove, self.path, os.getpid())

    def new(self, name: str) -> Path:
        """A path of this name that is not yet taken. Results are named after it."""
        folder, number = self.path, 1
        while (folder / name).exists():
            number += 1
            folder = self.path / str(number)
        folder.mkdir(exist_ok=True)
        return folder / name

    def hidden_in(self, text: str) -> str:
        """The text without the folder's name, which would tell the user nothing."""
        return text.replace(f"{self.path}{os.sep}", "")


def _remove(path: Path, owner: int) -> None:
    # A forked child has a copy of the object, but the folder is its parent's.
    if os.getpid() == owner:
        shutil.rmtree(path, ignore_errors=True)
