"""The row that times the Python package."""

import os
import sys
from pathlib import Path

from .bench import CHECKOUT, Bench, installed
from .outcome import Disagreement, Missing, Ratio


def repeated_call(bench: Bench) -> Ratio:
    """analyze of kinSoft level 2 called again from Python, against the command line"""
    if not bench.level2.is_dir():
        raise Missing(f"{bench.level2} is no folder; name it with --level2")
    installed()
    sys.path.insert(0, str(CHECKOUT / "python/src"))
    import timearrow

    def java_seconds() -> float:
        """The system counts a child's CPU time only once it has ended, so that of the warm one is looked up."""
        server = timearrow._process._server
        if server is None or not bench.cpu:
            return 0
        fields = Path(f"/proc/{server._java.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def call() -> tuple[float, list[dict]]:
        before = java_seconds()
        # Each call has a new output folder, so that no estimate is reused.
        seconds, result = bench.timed(lambda: timearrow.analyze(bench.level2, quiet=True))
        return seconds + java_seconds() - before, result.results

    first, _ = call()
    (command, printed), (warm, returned) = bench.in_turn(lambda: bench.results("analyze", bench.level2), call)
    timearrow.close()
    if printed != returned:
        raise Disagreement("Python and the command line give different results")
    note = f"a repeated call {warm:.1f} s, the first {first:.1f} s, the command line {command:.1f} s"
    return Ratio(warm / command, 0.5, [note], at_most=True)
