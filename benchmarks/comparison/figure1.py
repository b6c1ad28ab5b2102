"""The row that times the paper's Figure 1."""

from pathlib import Path

import numpy as np
import yaml

from . import numpy_paper
from .bench import CHECKOUT, Bench
from .outcome import Ratio, require_close

SCENARIOS = [CHECKOUT / f"scenarios/paper/figure1-{model}.yaml" for model in ("ring", "network")]
INTERVAL, EPSILON = "sampler.interval-in-dwells", "noise.epsilon"

# Each side has its own random numbers, so the two differ by 1.4 standard errors on average.
STANDARD_ERRORS = 7

# By label, interval and error rate.
Values = dict[tuple[str, float, float], float]


def whole_figure(bench: Bench) -> Ratio:
    """both scenarios of Figure 1 on two threads, against NumPy"""
    our_times, their_times, compared = zip(*(panel(bench, scenario) for scenario in SCENARIOS))
    notes = [
        f"{scenario.name}: timearrow {ours:.1f} s, NumPy {np.__version__} {theirs:.1f} s; {count} estimates agree"
        for scenario, ours, theirs, count in zip(SCENARIOS, our_times, their_times, compared)
    ]
    return Ratio(sum(their_times) / sum(our_times), 10, notes)


def panel(bench: Bench, path: Path) -> tuple[float, float, int]:
    scenario = yaml.safe_load(path.read_text(encoding="utf-8"))
    rates = rates_of(scenario["model"])
    jumps = numpy_paper.gillespie(rates, int(float(scenario["length"]["transitions"])), np.random.default_rng(1))
    (our_time, rows), (their_time, values) = bench.in_turn(
        lambda: bench.results("run", path, "--threads", 2),
        lambda: bench.timed(lambda: baseline(rates, jumps, scenario["sweep"])),
    )
    trusted = [row for row in rows if row["status"] == "ok" and key(row) in values]
    require_close("labels compared", len({row["label"] for row in trusted}), 2, 0)
    for row in trusted:
        require_close(str(key(row)), row["value"], float(values[key(row)]), STANDARD_ERRORS * row["stderr"])
    return our_time, their_time, len(trusted)


def key(row: dict) -> tuple[str, float, float]:
    return row["label"], row["cell"][INTERVAL], row["cell"][EPSILON]


def baseline(rates: np.ndarray, jumps: tuple[np.ndarray, np.ndarray], sweep: dict) -> Values:
    random = np.random.default_rng(2)
    states, ends = jumps
    dwell = numpy_paper.mean_dwell(rates)
    values = {}
    for dwells in sweep[INTERVAL]:
        interval = dwells * dwell
        counts = numpy_paper.pair_counts(numpy_paper.strobe(states, ends, interval), len(rates), sweep[EPSILON], random)
        for epsilon, pairs in zip(sweep[EPSILON], counts):
            values["uncorrected", dwells, epsilon] = numpy_paper.uncorrected(pairs, interval)
            values["inverse", dwells, epsilon] = numpy_paper.corrected(pairs, interval, epsilon, rates > 0)
    return values


def rates_of(model: dict) -> np.ndarray:
    if model["type"] == "network":
        return np.array(model["rates"], float)
    forward, backward = (np.diag(np.resize(model[way], model["states"])) for way in ("forward", "backward"))
    return np.roll(forward, 1, axis=1) + np.roll(backward, -1, axis=1)
