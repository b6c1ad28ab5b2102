"""What a run found."""

from __future__ import annotations

import dataclasses
import html
import json
import shutil
import tempfile
import webbrowser
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _inputs, _tables
from ._call import Call
from ._errors import InputError, TimearrowError
from ._fields import Condition, Fields, Verdict

if TYPE_CHECKING:
    import pandas

JSON = "results.json"
REPORT = "report.html"
# These are small, and are read at once, since a later run may replace them.
KEPT = (JSON, REPORT, "scenario.yaml", "results.csv", "comparison.csv", "molecules.csv")


class Results:
    """What a run found. Printed, it is the summary of the command line; in a notebook it shows the report."""

    def __init__(self, call: Call, folder: Path, files: dict[str, bytes], summary: str, notices: list[str]) -> None:
        self._call = call
        self._files = files
        #: The output folder. Unless it was given as out, it is deleted with this object.
        self.folder = folder
        #: What the command line prints.
        self.summary = summary
        #: Every guess that was made in reading, and every cut.
        self.notices = notices
        #: All of results.json.
        self.fields = Fields(json.loads(files[JSON]))

    @property
    def results(self) -> list[Fields]:
        """One entry for each cell, replicate and estimator, with its details."""
        return list(self.fields.get("results", []))

    @property
    def table(self) -> pandas.DataFrame:
        """The same without the details: results.csv."""
        return _tables.frame(self._files["results.csv"])

    @property
    def report(self) -> str:
        """The report, as a page of HTML that needs no other file."""
        return self._files[REPORT].decode()

    def save(self, folder: _inputs.FilePath) -> Path:
        """Writes the report, the tables and results.json into a folder that has none of them."""
        target = Path(_inputs.absolute(folder))
        for name in self._files:
            if (target / name).exists():
                raise InputError(f"{target / name}: this file is in the way; choose a new folder")
        target.mkdir(parents=True, exist_ok=True)
        for name, content in self._files.items():
            (target / name).write_bytes(content)
        return target

    def show(self) -> None:
        """Opens the report in a browser. Its copy stays, since the browser may read it after Python has ended."""
        with tempfile.NamedTemporaryFile(prefix="timearrow-", suffix=".html", delete=False) as page:
            page.write(self._files[REPORT])
        webbrowser.open(Path(page.name).as_uri())

    def __repr__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str:
        # A frame keeps the styles of the report and of the notebook apart. Notebooks that strip it still show the text.
        return (
            f'<iframe title="timearrow report" srcdoc="{html.escape(self.report)}" sandbox="allow-scripts allow-downloads" '
            'style="width: 100%; height: 45em; border: 0; resize: vertical"></iframe>'
            f"<details><summary>As text</summary><pre>{html.escape(self.summary)}</pre></details>"
        )


class Measured(Results):
    """What a run on measured data found."""

    _export: Path | None = None

    @property
    def molecules(self) -> pandas.DataFrame:
        """One row for each molecule, with its own arrow of time: molecules.csv."""
        table = self._files.get("molecules.csv", b"")
        if not table.startswith(b"trace,file,samples,kept,arrow"):
            raise TimearrowError("the output folder has a molecules.csv of your own, so none was written; choose another")
        return _tables.frame(table)

    @property
    def traces(self) -> pandas.DataFrame:
        """Every sample, whether the cleaning kept it, and its most likely state: traces.csv."""
        return _tables.frame(self._exported("traces.csv"))

    @property
    def dwells(self) -> pandas.DataFrame:
        """The stays in those states: dwells.csv."""
        return _tables.frame(self._exported("dwells.csv"))

    @property
    def paths(self) -> dict[str, np.ndarray[Any, Any]]:
        """For each trace by name, the most likely state of each sample; -1 where it was cut."""
        self._exported("dwells.csv")
        return _tables.state_paths(self._exported("traces.csv"))

    def _exported(self, name: str) -> Path:
        """These tables are as large as the data, so unless the run wrote them they are made on demand."""
        folder = self.folder if self._is_exported() else self._export or self._repeated()
        if not (folder / name).exists():
            raise TimearrowError("there are no states: they take a fit of hmm with two or more, or data that holds them")
        return folder / name

    def _is_exported(self) -> bool:
        """Whether the output folder has the tables of this very run."""
        written = (self.folder / ".timearrow-export").exists() and (self.folder / JSON).exists()
        return written and (self.folder / JSON).read_bytes() == self._files[JSON]

    def _repeated(self) -> Path:
        out = self._call.scratch.new("export")
        out.mkdir()
        if (self.folder / "cells").is_dir():
            shutil.copytree(self.folder / "cells", out / "cells")
        scenario = out / "scenario.yaml"
        lines = self._files[scenario.name].splitlines(keepends=True)
        scenario.write_bytes(b"".join(line for line in lines if not line.startswith(b"export:")) + b"export: true\n")
        plugins = {"plugins": self._call.options.get("plugins"), "threads": self._call.options.get("threads")}
        dataclasses.replace(self._call, command="run", paths=[str(scenario)], options=plugins, quiet=True).execute(out=out)
        if _hashes(json.loads((out / JSON).read_bytes())) != _hashes(self.fields):
            raise TimearrowError("the data has changed since it was analysed; analyse it again")
        self._export = out
        return out


def _hashes(document: Any) -> list[str]:
    return [file["sha256"] for file in document["provenance"]["inputs"]]


class Analysis(Measured):
    """The results for one data set."""

    @property
    def verdict(self) -> Verdict:
        """The finding, its p-value and the lower limit."""
        verdict: Verdict = self.fields.verdict
        return verdict

    @property
    def data(self) -> Fields:
        """How the data was understood, and what the cleaning left of it."""
        data: Fields = self.fields.data
        return data


class Comparison(Measured):
    """The results for several conditions."""

    @property
    def conditions(self) -> dict[str, Condition]:
        """Each by its name, with its verdict."""
        return {condition.name: condition for condition in self.fields.conditions}

    @property
    def comparison(self) -> pandas.DataFrame:
        """One row for each condition: comparison.csv."""
        return _tables.frame(self._files["comparison.csv"])


class Plan(Results):
    """The chance of detection against the amount of data and the frame time."""

    @property
    def chances(self) -> list[Fields]:
        """For each combination its traces, its dt, and the share of experiments that detected the driving."""
        return list(self.fields.plan)


def of(call: Call, out: _inputs.FilePath | None) -> Results:
    """Runs the command, and reads its output folder as the kind of results that it holds."""
    folder = call.scratch.new("results") if out is None else Path(_inputs.absolute(out))
    printed = call.execute(out=folder)
    files = {name: (folder / name).read_bytes() for name in KEPT if (folder / name).is_file()}
    fields = json.loads(files[JSON])
    kinds = {"verdict": Analysis, "conditions": Comparison, "plan": Plan}
    kind = next((kind for name, kind in kinds.items() if name in fields), Results)
    return kind(call, folder, files, printed.output.strip(), printed.notices)
