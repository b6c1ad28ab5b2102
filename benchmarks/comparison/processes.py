"""The rows that time whole commands, as a user waits for them, and report their peak memory."""

import functools
import json
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile, mkdtemp

import numpy as np

from . import hidden_data, photon_files, reading
from .bench import CHECKOUT, Bench, installed, output_of
from .outcome import Disagreement, Missing, Ratio, peer, require_close

SCRIPTS = Path(__file__).resolve().parent / "scripts"


@dataclass(frozen=True)
class Ended:
    megabytes: float
    text: str


Side = Callable[[], tuple[float, Ended]]


def process(bench: Bench, command: Sequence[object], environment: dict[str, str]) -> tuple[float, Ended]:
    def work() -> Ended:
        with TemporaryFile("w+") as out, TemporaryFile("w+") as err:
            child = subprocess.Popen(list(map(str, command)), env=os.environ | environment, stdout=out, stderr=err)
            _, child.returncode, usage = os.wait4(child.pid, 0)
            out.seek(0)
            err.seek(0)
            if child.returncode != 0:
                raise Disagreement(f"{command[1]} failed:\n{err.read()[-2000:]}")
            return Ended(usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3), out.read())

    return bench.timed(work)


def analysis(bench: Bench, *arguments: object, released: bool = False, java_options: str = "") -> Side:
    """Its text is results.json. The output folder is new each time, so that nothing is reused."""
    launcher, environment = release(bench) if released else installed()

    def side() -> tuple[float, Ended]:
        out = Path(mkdtemp(dir=bench.scratch))
        command = [*launcher, "analyze", *arguments, "--out", out]
        seconds, ended = process(bench, command, environment | {"JAVA_OPTS": java_options})
        return seconds, Ended(ended.megabytes, (out / "results.json").read_text(encoding="utf-8"))

    return side


def script(bench: Bench, name: str, data: Path) -> Side:
    return lambda: process(bench, [sys.executable, SCRIPTS / name, data], {})


@functools.cache
def release(bench: Bench) -> tuple[list[object], dict[str, str]]:
    """The commit in .ci/api-baseline, built from this checkout's history."""
    home = bench.scratch / "release"
    output_of(["git", "clone", "--quiet", "--no-checkout", CHECKOUT, home])
    output_of(["git", "-C", home, "checkout", "--quiet", (CHECKOUT / ".ci/api-baseline").read_text().split()[-1]])
    output_of([home / "timearrow", "--version"])
    environment = {"TIMEARROW_HOME": str(home), "TIMEARROW_LIB": str(home / "distribution/target/quick/lib")}
    return ["sh", home / "distribution/src/bin/timearrow"], environment


def beside(bench: Bench, ours: Side, theirs: Side, name: str, target: float) -> tuple[Ratio, str, str]:
    ours()  # The first analysis after a build also stores its classes.
    (our_time, our_end), (their_time, their_end) = bench.in_turn(ours, theirs)
    note = (
        f"timearrow {our_time:.2f} s and {our_end.megabytes:.0f} MB, "
        f"{name} {their_time:.2f} s and {their_end.megabytes:.0f} MB"
    )
    return Ratio(our_time / their_time, target, [note], at_most=True), our_end.text, their_end.text


def level2(bench: Bench) -> Path:
    if not bench.level2.is_dir():
        raise Missing(f"{bench.level2} is no folder; name it with --level2")
    return bench.level2


def fit_of(results: str) -> dict:
    return next(row for row in json.loads(results)["results"] if row["label"].split(":")[0] == "hmm")


def whole_fit(bench: Bench) -> Ratio:
    """reading kinSoft level 2 and fitting 3 states, against a script with pandas and hmmlearn"""
    name = f"{peer('pandas')[1]} with {peer('hmmlearn.hmm')[1]}"
    ours = analysis(bench, level2(bench), "--estimator", "hmm:states=3")
    ratio, results, levels = beside(bench, ours, script(bench, "fit_levels.py", level2(bench)), name, 1.0)
    for own, other in zip(fit_of(results)["details"]["levels"], json.loads(levels), strict=True):
        require_close("a level", own, other, 0.03)
    return ratio


def against_release(bench: Bench, data: Path, target: float) -> Ratio:
    ratio, now, then = beside(bench, analysis(bench, data), analysis(bench, data, released=True), "the release", target)
    require_close("hmm", fit_of(now)["value"], fit_of(then)["value"], fit_of(then)["stderr"])
    return ratio


def whole_frames(bench: Bench) -> Ratio:
    """the default analysis of kinSoft level 2, against the last release"""
    return against_release(bench, level2(bench), 0.6)


def whole_photons(bench: Bench) -> Ratio:
    """the default analysis of 10^6 photons, against the last release"""
    return against_release(bench, photon_files.table(hidden_data.photons(), bench.scratch), 0.5)


def photon_states(bench: Bench) -> Ratio:
    """hmm on 10^6 photons, against H2MM_C choosing among 2 to 5 states"""
    name = peer("H2MM_C")[1]
    data = photon_files.table(hidden_data.photons(), bench.scratch)
    ours = analysis(bench, data, "--estimator", "hmm")
    ratio, results, states = beside(bench, ours, script(bench, "choose_states.py", data), name, 0.02)
    require_close("the number of states", np.size(fit_of(results)["details"]["occupancy"]), int(states), 0)
    return ratio


def many_frames(bench: Bench) -> Ratio:
    """the resident memory of the default analysis of 10^7 frames, against 1 GB"""
    reading.write(bench.scratch / "fret.csv")
    ((seconds, ended),) = bench.in_turn(analysis(bench, bench.scratch / "fret.csv"))
    return Ratio(ended.megabytes / 1000, 1, [f"{seconds:.1f} s and {ended.megabytes:.0f} MB"], at_most=True)


def many_photons(bench: Bench) -> Ratio:
    """the default analysis of 10^8 photons in a heap of 512 MB, against a tenth as many"""
    sides = [
        analysis(bench, photon_files.stream(count, bench.scratch), java_options="-Xmx512m") for count in (10**7, 10**8)
    ]
    (short, few), (long, many) = bench.in_turn(*sides)
    require_close("hmm", fit_of(many.text)["value"], fit_of(few.text)["value"], 5 * fit_of(few.text)["stderr"])
    note = f"{long:.1f} s and {many.megabytes:.0f} MB; {short:.1f} s and {few.megabytes:.0f} MB for a tenth"
    return Ratio(long / short, 10, [note], at_most=True)
