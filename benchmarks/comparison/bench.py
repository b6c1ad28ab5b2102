"""Starts the product and keeps the time."""

import functools
import json
import os
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkdtemp
from typing import TypeVar

from .outcome import Disagreement

CHECKOUT = Path(__file__).resolve().parents[2]
LAUNCHER = CHECKOUT / "distribution/src/bin/timearrow"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"

CAN_CONFINE = hasattr(os, "sched_setaffinity")

T = TypeVar("T")


def output_of(command: Sequence[object], environment: dict[str, str] | None = None) -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, env=os.environ | (environment or {}), capture_output=True, text=True)
    if done.returncode != 0:
        raise Disagreement(f"{words[0]} exited with {done.returncode}:\n{(done.stdout + done.stderr)[-2000:]}")
    return done.stdout


def launcher_options() -> list[str]:
    """The options that the product's launcher gives Java for long work."""
    return " ".join(re.findall(r"^(?:always|long)='(.*)'$", LAUNCHER.read_text(encoding="utf-8"), re.MULTILINE)).split()


def on_one_core(work: Callable[[], T]) -> T:
    """The processes that the work starts inherit the confinement."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        return work()
    finally:
        os.sched_setaffinity(0, cores)


@functools.cache
def class_path() -> str:
    return output_of([CHECKOUT / "benchmarks/classpath"]).strip()


@functools.cache
def installed() -> tuple[list[object], dict[str, str]]:
    """The built product's command and environment, without the checkout's search for stale sources."""
    output_of([CHECKOUT / "timearrow", "--version"])
    environment = {"TIMEARROW_HOME": str(CHECKOUT), "TIMEARROW_LIB": str(CHECKOUT / "distribution/target/quick/lib")}
    return ["sh", LAUNCHER], environment


@dataclass(frozen=True)
class Bench:
    scratch: Path
    repeats: int
    cpu: bool
    level2: Path

    def now(self) -> float:
        children = os.times()
        return time.process_time() + children.children_user + children.children_system if self.cpu else time.perf_counter()

    def timed(self, work: Callable[[], T]) -> tuple[float, T]:
        start = self.now()
        result = work()
        return self.now() - start, result

    def in_turn(self, *sides: Callable[[], tuple[float, T]]) -> list[tuple[float, T]]:
        """For each side its median time and its last result. Taking turns spreads any drift of the machine evenly."""
        rounds = [[side() for side in sides] for _ in range(self.repeats)]
        return [(statistics.median(seconds for seconds, _ in runs), runs[-1][1]) for runs in zip(*rounds)]

    def java(self, main_class: str, *arguments: object) -> dict[str, list[float]]:
        """Runs one of the product's timing programs in a new JVM; each line that it prints is a name and numbers."""
        clock = f"-Dclock={'cpu' if self.cpu else 'wall'}"
        lines = output_of([JAVA, *launcher_options(), clock, "-cp", class_path(), main_class, *arguments]).splitlines()
        return {name: [float(number) for number in numbers] for name, *numbers in map(str.split, lines)}

    def command(self, *arguments: object, java_options: str = "") -> tuple[float, str]:
        """Times a whole timearrow process."""
        launcher, environment = installed()
        return self.timed(lambda: output_of([*launcher, *arguments], environment | {"JAVA_OPTS": java_options}))

    def results(self, *arguments: object, java_options: str = "") -> tuple[float, list[dict]]:
        """Times run or analyze. The output folder is new, so that nothing is reused."""
        out = Path(mkdtemp(dir=self.scratch))
        seconds, _ = self.command(*arguments, "--out", out, java_options=java_options)
        return seconds, json.loads((out / "results.json").read_text(encoding="utf-8"))["results"]
