"""The commands. Any keyword that they do not name is the option of that name, or else a key of --set."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Union, cast

from . import _inputs, _results
from ._call import Call
from ._errors import InputError
from ._fields import Inspection
from ._inputs import Data, FilePath, Scenario
from ._results import Analysis, Comparison, Plan, Results
from ._scratch import Scratch
from ._simulation import Simulation

Estimators = Union[str, Sequence[str], Mapping[str, Mapping[str, Any]]]


def analyze(
    data: Data,
    *,
    kind: str | None = None,
    dt: float | None = None,
    response: float | None = None,
    control: Data | None = None,
    estimators: Estimators | None = None,
    out: FilePath | None = None,
    quiet: bool = False,
    **options: Any,
) -> Analysis:
    """Tests measured traces for an arrow of time.

    data: a file or folder, an array, a DataFrame, a dict of columns, or a list of paths, arrays or DataFrames.
    kind: what the samples are, such as "signal", "fret", "states" or "position"; by default it is guessed.
    dt: seconds from one frame to the next. Without it or a time column, rates are per frame.
    response: seconds for which the instrument remembers; 0 if it is ideal; by default it is estimated.
    control: a recording at equilibrium from the same instrument, in the same form as the data.
    estimators: such as ["held-out", "hmm:states=3"]; by default those that suit the data.
    out: a folder to keep the results in; by default a temporary one.
    quiet: prints neither notices nor progress.
    options: any other option of the command line, such as exposure=0.05, alpha=0.001 or columns={"donor": "I1"}.
    """
    scratch = Scratch()
    paths = _inputs.paths(data, "data", scratch)
    blank = None if control is None else _one(_inputs.paths(control, "control", scratch))
    options.update(kind=kind, dt=dt, response=response, control=blank, estimators=estimators)
    return cast(Analysis, _results.of(Call("analyze", paths, options, scratch, quiet, _kept(data, control)), out))


def compare(
    conditions: FilePath | Sequence[FilePath] | Mapping[Any, Data],
    *,
    dt: float | Sequence[float] | None = None,
    control: Data | None = None,
    out: FilePath | None = None,
    quiet: bool = False,
    **options: Any,
) -> Comparison:
    """Tests several conditions and sets them side by side. It takes the options of analyze.

    conditions: a dict from names to data; a list of paths; or a folder with a subfolder for each.
    dt: one for all, or one for each.
    control: data, or the name of one of the conditions.
    """
    scratch = Scratch()
    blank = None
    if isinstance(conditions, Mapping):
        if not conditions:
            raise InputError("there is no condition to compare; give two or more")
        files = {name: _inputs.paths(data, f"condition-{i + 1}", scratch) for i, (name, data) in enumerate(conditions.items())}
        paths = [path for own in files.values() for path in own]
        options["name"] = [str(name) for name, own in files.items() for _ in own]
        for name, data in conditions.items():
            if control is data or (isinstance(control, (str, int, float)) and control == name):
                blank = files[name]
        sources = _kept(*conditions.values(), control)
    else:
        listed = [conditions] if _inputs.is_path(conditions) else list(cast(Sequence[Any], conditions))
        if not all(map(_inputs.is_path, listed)):
            raise InputError('conditions in memory need names; give a dict, as in {"0 uM": blank, "5 uM": traces}')
        paths, sources = _inputs.paths(listed, "conditions", scratch), _kept(*listed, control)
    if blank is None and control is not None:
        blank = _inputs.paths(control, "control", scratch)
    options.update(dt=dt, control=blank and _one(blank))
    return cast(Comparison, _results.of(Call("compare", paths, options, scratch, quiet, sources), out))


def inspect(data: Data, **options: Any) -> Inspection:
    """Shows how data is understood, with every guess. It takes the data of analyze, and its options for reading."""
    scratch = Scratch()
    printed = Call("inspect", _inputs.paths(data, "data", scratch), options, scratch).execute(json=True)
    return Inspection(json.loads(printed.output))


def run(scenario: Scenario, *, out: FilePath | None = None, quiet: bool = False, **options: Any) -> Results:
    """Runs a scenario: a YAML file, or a dict with its keys. Running it again with the same out resumes it."""
    scratch = Scratch()
    return _results.of(Call("run", [_inputs.scenario_file(scenario, scratch)], options, scratch, quiet), out)


def simulate(scenario: Scenario, *, seed: int | None = None, out: FilePath | None = None, **options: Any) -> Simulation:
    """Makes the traces of a scenario: a YAML file, or a dict with its keys."""
    scratch = Scratch()
    folder = scratch.new("traces") if out is None else Path(_inputs.absolute(out))
    Call("simulate", [_inputs.scenario_file(scenario, scratch)], options, scratch).execute(seed=seed, out=folder)
    return Simulation(folder, scratch)


def plan(
    source: Results | Scenario,
    *,
    traces: int | Sequence[int] | None = None,
    dt: float | Sequence[float] | None = None,
    replicates: int | None = None,
    out: FilePath | None = None,
    quiet: bool = False,
    **options: Any,
) -> Plan:
    """Finds the chance of detection for each number of traces and frame time, by simulated experiments.

    source: results or their folder, whose fitted model is simulated; or a scenario with a model.
    replicates: the experiments for each combination.
    """
    scratch = Scratch()
    path = str(source.save(scratch.new("pilot"))) if isinstance(source, Results) else _inputs.scenario_file(source, scratch)
    options.update(traces=traces, dt=dt, replicates=replicates)
    return cast(Plan, _results.of(Call("plan", [path], options, scratch, quiet), out))


def _one(paths: list[str]) -> str | list[str]:
    return paths[0] if len(paths) == 1 else paths


def _kept(*inputs: object) -> list[object]:
    """The inputs whose files would vanish with them."""
    items = [item for each in inputs for item in (each if isinstance(each, (list, tuple)) else [each])]
    return [item for item in items if isinstance(item, Simulation)]
