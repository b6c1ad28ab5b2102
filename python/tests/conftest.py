"""Data with a known answer, made without the product."""

import subprocess
from pathlib import Path

import numpy as np
import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
DT = 0.125
QUICK = {"estimators": "held-out", "response": 0, "quiet": True}


def ring(drive, seed, traces=24, frames=300):
    """Three states that are left at 1/s, forward drive times as often as back; and their signal with a little noise."""
    random = np.random.default_rng(seed)
    back = DT / (drive + 1)
    states, signals = [], []
    for index in range(traces):
        size = frames + index
        steps = random.poisson(drive * back, size) - random.poisson(back, size)
        states.append((random.integers(3) + np.cumsum(steps)) % 3)
        signals.append(states[-1] + random.normal(0, 0.1, size))
    return states, signals


def entropy_production(drive):
    return (drive - 1) / (drive + 1) * np.log(drive)


def command_line(*arguments):
    subprocess.run([CHECKOUT / "timearrow", *map(str, arguments)], check=True, capture_output=True)


@pytest.fixture(scope="session")
def driven():
    return ring(8, seed=1)[1]


@pytest.fixture(scope="session")
def blank():
    return ring(1, seed=2)[1]
