"""The rows that compare whole timearrow processes with each other."""

from pathlib import Path

from .bench import Bench
from .outcome import Disagreement, Missing, Ratio, require_close

SCENARIOS = Path(__file__).resolve().parents[1] / "scenarios"


def sweep_threads(bench: Bench) -> Ratio:
    """a sweep on two threads, against one"""
    return two_threads(bench, SCENARIOS / "sweep.yaml")


def fit_threads(bench: Bench) -> Ratio:
    """the hidden Markov fit of one large data set on two threads, against one"""
    return two_threads(bench, SCENARIOS / "large-fit.yaml")


def two_threads(bench: Bench, scenario: Path) -> Ratio:
    (one, first), (two, second) = bench.in_turn(
        lambda: bench.results("run", scenario, "--threads", 1), lambda: bench.results("run", scenario, "--threads", 2)
    )
    if values(first) != values(second):
        raise Disagreement(f"the results of {scenario.name} depend on the number of threads")
    return Ratio(one / two, 1.7, [f"{one:.1f} s on one thread and {two:.1f} s on two, with identical results"])


def small_heap(bench: Bench) -> Ratio:
    """2x10^9 simulated samples in a heap of 256 MB, against a tenth as many"""
    whole = SCENARIOS / "long-trace.yaml"
    tenth = bench.scratch / "tenth.yaml"
    tenth.write_text(whole.read_text(encoding="utf-8").replace("samples: 2e9", "samples: 2e8"), encoding="utf-8")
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


def values(rows: list[dict]) -> list[float]:
    """The estimates. An estimator that declined did not do the work that was to be timed."""
    for row in rows:
        if row["value"] is None:
            raise Disagreement(f"{row['label']} gave no value: {' '.join(row['warnings'])}")
    return [row["value"] for row in rows]
