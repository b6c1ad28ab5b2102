"""The row that times reading."""

from itertools import islice
from pathlib import Path

import numpy as np

from .bench import Bench
from .outcome import Ratio, peer, require_close

ROWS = 10_000_000
CHANNELS = ("donor", "acceptor")


def text_table(bench: Bench) -> Ratio:
    """a text table of 10^7 rows, against pandas.read_csv"""
    pandas, name = peer("pandas")
    table = bench.scratch / "fret.csv"
    write(table)
    head = bench.scratch / "head.csv"
    with table.open(encoding="ascii") as lines:
        head.write_text("".join(islice(lines, 20)), encoding="ascii")

    def ours() -> tuple[float, dict]:
        printed = bench.java("org.timearrow.benchmarks.ReadTiming", table, head)
        return printed["seconds"][0], printed

    (our_time, printed), (their_time, frame) = bench.in_turn(ours, lambda: bench.timed(lambda: pandas.read_csv(table)))
    require_close("rows", printed["samples"][0], len(frame), 0)
    for channel in CHANNELS:
        total = frame[channel].sum()
        require_close(f"sum of {channel}", printed[channel][0], total, 1e-11 * total)
    notes = [
        f"{table.stat().st_size / 1e6:.0f} MB: timearrow {our_time:.2f} s in a new JVM, {name} {their_time:.2f} s",
        "the row counts are equal, and the column sums agree to 1e-11",
    ]
    return Ratio(their_time / our_time, 1.5, notes)


def write(table: Path) -> None:
    random = np.random.default_rng(1)
    block = 100_000
    with table.open("w", encoding="ascii") as out:
        out.write(",".join(["time", *CHANNELS]) + "\n")
        for first in range(0, ROWS, block):
            acceptor = np.repeat(random.choice([250, 500, 750], block // 20), 20)
            columns = np.arange(first, first + block) / 100, random.normal(1000 - acceptor, 40), random.normal(acceptor, 40)
            out.write("%.2f,%.3f,%.3f\n" * block % tuple(np.column_stack(columns).ravel().tolist()))
