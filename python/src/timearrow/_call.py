"""One command: its keywords as options of the command line, and its exit code as an exception."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import _inputs, _process
from ._errors import InputError, TimearrowError
from ._progress import Progress
from ._scratch import Scratch

BAD_INPUT = 2
PLURALS = {"estimators": "estimator"}
SPELLING = "In Python, both --key value and --set key=value are written key=value, with _ for - in the key."


@dataclass(frozen=True)
class Call:
    """A command with its inputs, which stay on disk for as long as it may be repeated."""

    command: str
    paths: list[str]
    options: Mapping[str, Any]
    scratch: Scratch
    quiet: bool = False
    sources: list[object] = field(default_factory=list)

    def execute(self, **more: Any) -> Progress:
        progress = Progress(self.quiet, self.scratch.hidden_in)
        options = {**self.options, **more}
        try:
            code = _process.execute(self.command, lambda known: [*self._words(options, known), "--", *self.paths], progress)
        finally:
            progress.erase()
        message = progress.failure.removeprefix("timearrow: ").split("\nSee 'timearrow ")[0].strip()
        if code == BAD_INPUT:
            raise InputError(f"{message}\n{SPELLING}" if "--" in message else message)
        if progress.failure:
            # After running out of memory, for one, the process is not to be trusted.
            _process.close()
            raise TimearrowError(message)
        if code != 0:
            warnings.warn("Part of the work failed; print the results for the causes.", RuntimeWarning, stacklevel=4)
        return progress

    def _words(self, options: Mapping[str, Any], known: Mapping[str, str]) -> list[str]:
        """A keyword is the option of its name if there is one, and otherwise a key for --set."""
        words = []
        for keyword, value in options.items():
            key = PLURALS.get(keyword, keyword).replace("_", "-")
            takes = known.get(f"--{key}")
            if value is None:
                continue
            if takes == "flag":
                words += [f"--{key}"] if value else []
            elif takes == "many":
                words += [f"--{key}={item}" for item in _each(key, value)]
            elif takes == "one" and not (key == "control" and isinstance(value, list)):
                words.append(f"--{key}={','.join(map(_text, value)) if _is_list(value) else _text(value)}")
            elif "--set" in known:
                words.append(f"--set={key}={_text(value)}")
            else:
                names = ", ".join(name[2:].replace("-", "_") for name in known)
                raise InputError(f"{self.command} has no option '{keyword}'; choose from {names}")
        return words


def _each(key: str, value: Any) -> list[str]:
    """The values of an option that may be repeated."""
    if isinstance(value, Mapping) and key == "estimator":
        return [f"{name}:{','.join(_each('', keys))}" if keys else name for name, keys in value.items()]
    if isinstance(value, Mapping):
        return [f"{str(name).replace('_', '-')}={_text(item)}" for name, item in value.items()]
    if _is_list(value):
        return [word for item in value for word in _each(key, item)]
    return [_inputs.absolute(value) if key == "plugins" else _text(value)]


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, Mapping)) and getattr(value, "ndim", 1) > 0


def _text(value: Any) -> str:
    if isinstance(value, os.PathLike):
        return _inputs.absolute(value)
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if _is_list(value):
        # Java splits settings at a comma before "key=", so an item may hold no bare "=".
        return json.dumps(list(value), ensure_ascii=False, default=_inputs.jsonable).replace("=", "\\u003d")
    return str(value)
