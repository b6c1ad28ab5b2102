"""Simulated photons as the files that a lab would have."""

import struct
from pathlib import Path

import numpy as np

from . import hidden_data

TICK = 1e-7


def table(problem: hidden_data.Problem, folder: Path) -> Path:
    """One row for each photon of each burst."""
    assert problem.ticks is not None
    bursts = np.repeat(np.arange(len(problem.ticks)), problem.ticks.shape[1])
    rows = np.column_stack([bursts, problem.ticks.ravel() * TICK, problem.samples.ravel()])
    np.savetxt(folder / "photons.csv", rows, "%d,%.7f,%d", header="trace,time (s),detector", comments="")
    return folder / "photons.csv"


def stream(photons: int, folder: Path) -> Path:
    """One molecule on a driven ring of three states that last 20 photons, as a HydraHarp's T2 records."""
    random = np.random.default_rng(3)
    block, wrap = 1_000_000, 1 << 25
    path = folder / f"{photons}.ptu"
    with path.open("wb") as out:
        out.write(header(0))
        records, state, tick = 0, 0, 0
        for _ in range(photons // block):
            gaps = random.geometric(1 / hidden_data.TICKS_PER_GAP, block)
            turns = random.poisson(np.outer([0.75, 0.25], 0.05 * gaps / hidden_data.TICKS_PER_GAP))
            states, ticks = (state + np.cumsum(turns[0] - turns[1])) % 3, tick + np.cumsum(gaps)
            colours = hidden_data.draw(random, hidden_data.even(3, 0.2), states)
            overflows = np.flatnonzero(np.diff(ticks // wrap, prepend=tick // wrap))
            words = np.insert(colours << 25 | ticks % wrap, overflows, 0xFE000001)
            out.write(words.astype("<u4").tobytes())
            records, state, tick = records + len(words), states[-1], ticks[-1]
        out.seek(0)
        out.write(header(records))
    return path


def header(records: int) -> bytes:
    whole, real, empty = 0x10000008, 0x20000008, 0xFFFF0008
    return b"PQTTTR\0\0" + b"1.0.00\0\0" + b"".join([
        struct.pack("<32siIq", b"TTResultFormat_TTTRRecType", -1, whole, 0x01010204),
        struct.pack("<32siIq", b"TTResult_NumberOfRecords", -1, whole, records),
        struct.pack("<32siId", b"MeasDesc_GlobalResolution", -1, real, TICK),
        struct.pack("<32siId", b"MeasDesc_Resolution", -1, real, TICK),
        struct.pack("<32siIq", b"Header_End", -1, empty, 0),
    ])
