"""Finds Java and the jars, and says what is wrong with them."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import JavaError

OLDEST = 17
REMEDY = f"install Java {OLDEST} or newer, and put it on the PATH or name its folder in JAVA_HOME"

OPTIONS = [
    # The process gives memory back once it is idle.
    *("-XX:MaxRAMPercentage=60", "-XX:MinHeapFreeRatio=10", "-XX:MaxHeapFreeRatio=50", "-XX:-UsePerfData"),
    # As in the launcher, the optimising compiler keeps to the hottest code; else it would take a core for many calls.
    *("-XX:Tier4InvocationThreshold=50000", "-XX:Tier4CompileThreshold=100000", "-XX:InlineSmallCode=1000"),
]


def command() -> list[str]:
    """What starts the server. Like the launcher, it honours JAVA_HOME and JAVA_OPTS."""
    return [
        _program(),
        *OPTIONS,
        *os.environ.get("JAVA_OPTS", "").split(),
        *("--module-path", str(_jars()), "--add-modules", "java.se,ALL-MODULE-PATH"),
        *("--module", "org.timearrow.runner/org.timearrow.runner.cli.Main", "serve"),
    ]


def environment() -> dict[str, str]:
    """Under the POSIX locale Java cannot open a file whose name is not ASCII."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    return {**os.environ, "LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else dict(os.environ)


def failure_to_start(java: str, output: str) -> JavaError:
    """The version is asked for only now, which spares every working Java a second start."""
    try:
        answer = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60).stderr
    except (OSError, subprocess.TimeoutExpired):
        answer = b""
    version = re.search(rb'version "(?:1\.)?(\d+)', answer)
    if version is None:
        return JavaError(f"{java} is no working Java; {REMEDY}. It said:\n{output}")
    if int(version[1]) < OLDEST:
        return JavaError(f"{java} is Java {int(version[1])}, which is too old; {REMEDY}")
    return JavaError(f"Java did not start; check JAVA_OPTS, or install timearrow again. It said:\n{output}")


def _program() -> str:
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if found is None:
        raise JavaError(f"there is no Java {f'in JAVA_HOME, which is {home}' if home else 'on the PATH'}; {REMEDY}")
    return os.path.abspath(found)


def _jars() -> Path:
    """Those of the wheel; or, for sources that were not installed, those of their package or checkout."""
    here = Path(__file__).resolve().parent
    home = here.parent.parent.parent
    for folder in (here / "lib", home / "lib", home / "distribution/target/quick/lib"):
        if any(folder.glob("timearrow-runner-*.jar")):
            return folder
    raise JavaError(f"there are no jars in {here / 'lib'}; install timearrow again, or in a checkout run ./timearrow")
