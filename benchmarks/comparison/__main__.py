"""The command line: runs the chosen rows and prints their ratios."""

import argparse
import sys
import tempfile
from pathlib import Path

from . import figure1, hidden_markov, processes, reading, scaling, warm_python
from .bench import CHECKOUT, Bench
from .outcome import Disagreement, Missing

ROWS = {
    "discrete-3": hidden_markov.discrete_3,
    "discrete-8": hidden_markov.discrete_8,
    "gaussian": hidden_markov.gaussian,
    "photons": hidden_markov.photons,
    "photon-memory": hidden_markov.photon_memory,
    "figure-1": figure1.whole_figure,
    "reading": reading.text_table,
    "sweep-threads": scaling.sweep_threads,
    "fit-threads": scaling.fit_threads,
    "small-heap": scaling.small_heap,
    "dimensions": scaling.dimensions,
    "analyze": scaling.analyze,
    "whole-fit": processes.whole_fit,
    "whole-frames": processes.whole_frames,
    "whole-photons": processes.whole_photons,
    "photon-states": processes.photon_states,
    "many-frames": processes.many_frames,
    "many-photons": processes.many_photons,
    "python": warm_python.repeated_call,
}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benchmarks/compare",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        description="Times timearrow against its peers. Exits with 1 if two sides disagree or a run fails.",
        epilog="rows:\n" + "\n".join(f"  {name:15}{row.__doc__}" for name, row in ROWS.items()),
    )
    parser.add_argument("rows", nargs="*", metavar="ROW", help="the rows to run; by default all")
    parser.add_argument("--repeats", type=int, default=3, help="runs of each side, of which the median counts (3)")
    parser.add_argument("--cpu", action="store_true", help="use CPU time, for a busy machine; threads then gain nothing")
    parser.add_argument(
        "--level2", type=Path, default=CHECKOUT.parent / "shared/data/kinsoft/level2",
        help="the folder of the kinSoft challenge's level 2 traces",
    )
    options = parser.parse_args()
    if unknown := [name for name in options.rows if name not in ROWS]:
        parser.error(f"no row {unknown[0]}; there are {', '.join(ROWS)}")
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    return options


def main() -> int:
    options = arguments()
    status = 0
    for name in options.rows or ROWS:
        with tempfile.TemporaryDirectory(prefix="timearrow-compare-") as scratch:
            try:
                text = str(ROWS[name](Bench(Path(scratch), options.repeats, options.cpu, options.level2)))
            except Missing as missing:
                text = f"missing: {missing}"
            except Disagreement as disagreement:
                text = f"FAILED: {disagreement}"
                status = 1
        print(f"{name:15}" + text.replace("\n", "\n" + " " * 15), flush=True)
    return status


sys.exit(main())
