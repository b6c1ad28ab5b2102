"""Simulated traces on disk."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _tables
from ._scratch import Scratch

if TYPE_CHECKING:
    import pandas


class Simulation:
    """A folder of simulated traces, which analyze, compare and inspect take as a path."""

    def __init__(self, folder: Path, scratch: Scratch) -> None:
        self.folder = folder
        self._scratch = scratch

    @property
    def files(self) -> list[Path]:
        """One for each trace. Those of a sweep are in a subfolder for each cell."""
        return sorted(self.folder.glob("trace-*.csv")) or sorted(self.folder.glob("cell-*/trace-*.csv"))

    @property
    def arrays(self) -> list[np.ndarray[Any, Any]]:
        """Each trace with the columns of its file, which for frames start with the time."""
        return [np.loadtxt(self._lines(file)[1:], delimiter=",", ndmin=2) for file in self.files]

    @property
    def tables(self) -> list[pandas.DataFrame]:
        """Each trace with the names of its columns."""
        return [_tables.frame("\n".join(self._lines(file)).encode()) for file in self.files]

    @staticmethod
    def _lines(file: Path) -> list[str]:
        return [line for line in file.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]

    def __fspath__(self) -> str:
        return str(self.folder)

    def __repr__(self) -> str:
        return f"{len(self.files)} simulated traces in {self.folder}"
