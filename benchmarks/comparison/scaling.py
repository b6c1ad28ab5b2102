"""The rows that compare whole timearrow processes with each other."""

from collections.abc import Callable
from pathlib import Path

from .bench import CAN_CONFINE, Bench, on_one_core
from .outcome import Disagreement, Missing, Ratio, require_close

SCENARIOS = Path(__file__).resolve().parents[1] / "scenarios"


def sweep_threads(bench: Bench) -> Ratio:
    """a sweep on two threads, against one"""
    whole = SCENARIOS / "sweep.yaml"
    short = variant(bench, whole, "replicates: 48", "replicates: 12")
    return two_threads(bench, whole, short, "a quarter as long")


def fit_threads(bench: Bench) -> Ratio:
    """the hidden Markov fit of one large data set on two threads, against one"""
    whole = SCENARIOS / "large-fit.yaml"
    single = variant(bench, whole, "samples: 1e5, traces: 400", "samples: 4e7")
    return two_threads(bench, whole, single, "as a single trace")


def two_threads(bench: Bench, scenario: Path, other: Path, difference: str) -> Ratio:
    """Java compiles and collects garbage on a free core, so one thread is also timed without one."""

    def run(path: Path, threads: int) -> Callable[[], tuple[float, list[dict]]]:
        return lambda: bench.results("run", path, "--threads", threads)

    sides = [run(scenario, 1), run(scenario, 2), run(other, 1), run(other, 2)]
    if CAN_CONFINE:
        sides.append(lambda: on_one_core(run(scenario, 1)))
    (one, first), (two, second), (other_one, _), (other_two, _), *confined = bench.in_turn(*sides)
    if values(first) != values(second):
        raise Disagreement(f"the results of {scenario.name} depend on the number of threads")
    notes = [
        f"{one:.1f} s on one thread and {two:.1f} s on two, with identical results",
        *(f"{seconds / two:.2f}x against one thread that is confined to one core, {seconds:.1f} s" for seconds, _ in confined),
        f"{other_one / other_two:.2f}x {difference}, {other_one:.1f} s and {other_two:.1f} s",
    ]
    return Ratio(one / two, 1.7, notes)


def small_heap(bench: Bench) -> Ratio:
    """2x10^9 simulated samples in a heap of 256 MB, against a tenth as many"""
    whole = SCENARIOS / "long-trace.yaml"
    tenth = variant(bench, whole, "samples: 2e9", "samples: 2e8")
    (short, few), (long, many) = bench.in_turn(
        lambda: bench.results("run", tenth, "--threads", 1, java_options="-Xmx256m"),
        lambda: bench.results("run", whole, "--threads", 1, java_options="-Xmx256m"),
    )
    for row, rough, fine in zip(few, values(few), values(many)):
        if row["guarantee"] != "lower-bound":  # A learnt bound tightens with more data.
            require_close(row["label"], fine, rough, 5 * row["stderr"])
    labels = ", ".join(row["label"] for row in many)
    return Ratio(long / short, 12, [f"{labels}: {long:.1f} s, and {short:.1f} s for a tenth"], at_most=True)


def analyze(bench: Bench) -> Ratio:
    """the default analyze of kinSoft level 2, against inspect"""
    if not bench.level2.is_dir():
        raise Missing(f"{bench.level2} is no folder; name it with --level2")
    (inspecting, _), (analyzing, rows) = bench.in_turn(
        lambda: bench.command("inspect", bench.level2), lambda: bench.results("analyze", bench.level2, "--threads", 1)
    )
    labels = ", ".join(row["label"] for row in rows if row["value"] is not None)
    note = f"analyze ({labels}) {analyzing:.1f} s, inspect {inspecting:.2f} s"
    return Ratio(analyzing / inspecting, 30, [note], at_most=True)


def dimensions(bench: Bench) -> Ratio:
    """smooth-bound on 64 signals, against 4; the square of their number would be 256 times"""
    seconds = {name: numbers[0] for name, numbers in bench.java("org.timearrow.benchmarks.DimensionTiming").items()}
    note = ", ".join(f"{name} signals {time:.2f} s" for name, time in seconds.items())
    return Ratio(seconds["64"] / seconds["4"], 256, [note], at_most=True)


def variant(bench: Bench, scenario: Path, old: str, new: str) -> Path:
    text = scenario.read_text(encoding="utf-8")
    if old not in text:
        raise Disagreement(f"{scenario.name} no longer says {old}")
    changed = bench.scratch / scenario.name
    changed.write_text(text.replace(old, new), encoding="utf-8")
    return changed


def values(rows: list[dict]) -> list[float]:
    """The estimates. An estimator that declined did not do the work that was to be timed."""
    for row in rows:
        if row["value"] is None:
            raise Disagreement(f"{row['label']} gave no value: {' '.join(row['warnings'])}")
    return [row["value"] for row in rows]
