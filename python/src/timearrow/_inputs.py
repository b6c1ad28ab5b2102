"""Turns what the user holds into files, so that Java reads it by the same rules as any other."""

from __future__ import annotations

import csv
import json
import numbers
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Union

import numpy as np

from ._errors import InputError
from ._scratch import Scratch

FilePath = Union[str, "os.PathLike[str]"]
Data = Union[FilePath, Iterable[Any]]
Scenario = Union[FilePath, Mapping[str, Any]]

ACCEPTED = "give a path, an array, a DataFrame, or a list of one of these"


def is_path(data: object) -> bool:
    return isinstance(data, (str, os.PathLike))


def absolute(path: FilePath) -> str:
    """Java stays in the folder where it was started, but Python may move."""
    return str(Path(os.path.expanduser(path)).absolute())


def paths(data: Data, name: str, scratch: Scratch) -> list[str]:
    """The files or folders of one data set. What is in memory is saved under this name."""
    if isinstance(data, (str, os.PathLike)):
        return [absolute(data)]
    if _is_pandas(data):
        return [_save_table(data, scratch.new(f"{name}.tsv"))]
    if isinstance(data, Mapping):
        return [_save_columns(data, name, scratch)]
    if isinstance(data, np.ndarray) and data.dtype != object:
        return [_save_array(data, name, scratch)]
    if not isinstance(data, Iterable) or isinstance(data, (bytes, set, frozenset)):
        raise InputError(f"{name}: {type(data).__name__} is not data; {ACCEPTED}")
    items = list(data)
    if not items:
        raise InputError(f"{name}: the list is empty; {ACCEPTED}")
    if all(map(is_path, items)) and not isinstance(data, np.ndarray):
        return [absolute(item) for item in items]
    if all(item is None or np.isscalar(item) for item in items):
        return [_save_array(items, name, scratch)]
    if all(map(_is_pandas, items)):
        folder = scratch.new(name)
        folder.mkdir()
        for number, table in enumerate(items):
            _save_table(table, folder / f"trace-{number:0{len(str(len(items)))}}.tsv")
        return [str(folder)]
    traces = [_plain(item, f"{name}[{number}]") for number, item in enumerate(items)]
    file = scratch.new(f"{name}.npz")
    np.savez(file, *traces)
    return [str(file)]


def scenario_file(scenario: Scenario, scratch: Scratch) -> str:
    """The path of a scenario, or of a file with the keys of a mapping. JSON is also YAML."""
    if isinstance(scenario, (str, os.PathLike)):
        return absolute(scenario)
    if not isinstance(scenario, Mapping):
        raise InputError(f"{type(scenario).__name__} is not a scenario; give a path, or a dict with its keys")
    keys = {key: _rooted(value) if key in ("data", "conditions") else value for key, value in scenario.items()}
    file = scratch.new("scenario.yaml")
    file.write_text(json.dumps(keys, indent=1, ensure_ascii=False, default=jsonable), encoding="utf-8")
    return str(file)


def jsonable(value: object) -> Any:
    """For json.dumps: what stands for a value that it does not know."""
    if isinstance(value, os.PathLike):
        return absolute(value)
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, (range, set)):
        return list(value)
    raise InputError(f"{type(value).__name__} is no value for a key; give numbers, text, lists or dicts")


def _rooted(data: Any) -> Any:
    """Paths in a file are relative to it, but those in a dict are meant from the current folder."""
    if isinstance(data, Mapping):
        return {key: _rooted(value) if key in ("path", "control") else value for key, value in data.items()}
    if isinstance(data, (list, tuple)):
        return [_rooted(item) for item in data]
    return absolute(data) if is_path(data) else data


def _is_pandas(data: object) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(data, (pandas.DataFrame, pandas.Series))


def _plain(values: Any, place: str) -> np.ndarray[Any, Any]:
    """An array that needs no pickle, with NaN for what is masked or None."""
    try:
        if isinstance(values, np.ma.MaskedArray):
            values = np.where(np.ma.getmaskarray(values), np.nan, values.data)  # type: ignore[no-untyped-call]
        array = np.asarray(values)
        if array.dtype == object:
            array = array.astype(str if all(isinstance(value, str) for value in array.flat) else float)
    except (TypeError, ValueError):
        raise InputError(f"{place}: this is no array of numbers or of names; {ACCEPTED}") from None
    if array.ndim == 0:
        raise InputError(f"{place}: {values!r} is not a trace; {ACCEPTED}")
    return array.astype(float) if array.dtype.kind == "f" and array.itemsize not in (4, 8) else array


def _save_array(values: Any, name: str, scratch: Scratch) -> str:
    file = scratch.new(f"{name}.npy")
    np.save(file, _plain(values, name))
    return str(file)


def _save_columns(columns: Mapping[Any, Any], name: str, scratch: Scratch) -> str:
    file = scratch.new(f"{name}.npz")
    arrays = {str(key): value if np.isscalar(value) else _plain(value, f"{name}[{key!r}]") for key, value in columns.items()}
    np.savez(file, **arrays)
    return str(file)


def _save_table(data: Any, file: Path) -> str:
    """Tabs and quotes leave the reader no doubt about the delimiter or the decimal mark."""
    pandas = sys.modules["pandas"]
    table = pandas.DataFrame(data)
    if isinstance(table.index, (pandas.TimedeltaIndex, pandas.DatetimeIndex)) and table.index.name is None:
        table = table.rename_axis("time")
    # trackpy keeps its frames both as the index and as a column.
    levels = [level for level in table.index.names if level is not None and level not in table.columns]
    table = table.reset_index(levels) if levels else table
    columns = []
    for label, column in table.items():
        if column.dtype.kind in "mM":
            since = column if column.dtype.kind == "m" else column - column.min()
            label, column = f"{label} (s)", since.dt.total_seconds()
        elif column.dtype == bool:
            column = column.astype(int)
        columns.append(column.rename(label).reset_index(drop=True))
    if not columns:
        raise InputError(f"{file.stem}: the table has no columns; {ACCEPTED}")
    table = pandas.concat(columns, axis=1)
    # A header of numbers would be read as a sample.
    named = not all(isinstance(label, numbers.Number) for label in table.columns)
    with open(file, "w", encoding="utf-8", newline="") as out:
        if named:
            header = csv.writer(out, delimiter="\t", quoting=csv.QUOTE_ALL, lineterminator=os.linesep)
            header.writerow(f"column {label}" if isinstance(label, numbers.Number) else label for label in table.columns)
        table.to_csv(out, sep="\t", header=False, index=False, na_rep="NaN")
    return str(file)
