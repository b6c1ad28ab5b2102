"""Reads the tables that Java writes."""

from __future__ import annotations

import csv
import io
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import pandas

# A name such as "007" stays as it is.
NAMES = {"trace": str, "file": str, "condition": str, "label": str}
# Java puts an apostrophe before text that a spreadsheet would run as a formula.
GUARD = re.compile(r"^'(?=[\t\r\n]|\s*[=+\-@＝＋－＠])")


def frame(source: Path | bytes) -> pandas.DataFrame:
    pandas = library()
    table = pandas.read_csv(
        io.BytesIO(source) if isinstance(source, bytes) else source,
        dtype=NAMES, keep_default_na=False, na_values=[""], float_precision="round_trip", low_memory=False,
    )
    for name, column in table.items():
        if pandas.api.types.infer_dtype(column) == "string":
            table[name] = column.str.replace(GUARD, "", regex=True)
    return table


def library() -> Any:
    try:
        import pandas
    except ImportError:
        raise ImportError("timearrow needs pandas for tables: pip install pandas") from None
    return pandas


def state_paths(file: Path) -> dict[str, np.ndarray[Any, Any]]:
    """The state of every sample by trace, from traces.csv. Where there is none it is -1, or "" among named states."""
    states: dict[str, list[str]] = {}
    with open(file, encoding="utf-8", newline="") as lines:
        for row in csv.DictReader(lines):
            states.setdefault(row["trace"], []).append(row.get("state", ""))
    if all(re.fullmatch(r"(-?\d+)?", state) for state in set().union(*states.values())):
        return {GUARD.sub("", name): np.array([int(state or -1) for state in own]) for name, own in states.items()}
    return {GUARD.sub("", name): np.array([GUARD.sub("", state) for state in own]) for name, own in states.items()}
