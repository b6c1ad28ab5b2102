"""Simulated inputs of the hidden Markov rows. Each is a million observations, one trace to a row."""

from dataclasses import dataclass, replace

import numpy as np

OBSERVATIONS = 1_000_000

# The product cuts a trace of more than 8192 samples, which would change its likelihood a little.
TRACE_LENGTH = 8000
BURST_LENGTH = 200
TICKS_PER_GAP = 100


@dataclass(frozen=True)
class Model:
    """A transition matrix per frame or tick, and for each state its symbol probabilities, or its level and width."""

    transition: np.ndarray
    emission: np.ndarray

    def occupancy(self) -> np.ndarray:
        states = len(self.transition)
        return np.linalg.solve((self.transition - np.eye(states) + 1).T, np.ones(states))


@dataclass(frozen=True)
class Problem:
    kind: str
    samples: np.ndarray
    start: Model
    ticks: np.ndarray | None = None

    def with_gaps(self, gaps: np.ndarray) -> "Problem":
        return replace(self, ticks=np.cumsum(gaps, axis=1))


def symbols(states: int) -> Problem:
    """A jump every ten frames, and one symbol in five wrong."""
    random = np.random.default_rng(states)
    hidden = walk(random, driven_cycle(states, 0.1), np.ones((OBSERVATIONS // TRACE_LENGTH, TRACE_LENGTH)))
    start = Model(even(states, 0.2), even(states, 0.3))
    return Problem("symbols", draw(random, even(states, 0.2), hidden), start)


def signal() -> Problem:
    """A jump every ten frames, between levels 2.5 noise widths apart."""
    random = np.random.default_rng(1)
    hidden = walk(random, driven_cycle(3, 0.1), np.ones((OBSERVATIONS // TRACE_LENGTH, TRACE_LENGTH)))
    start = Model(even(3, 0.2), np.array([[-0.2, 0.5], [1.1, 0.5], [2.2, 0.5]]))
    return Problem("signal", hidden + random.normal(0, 0.4, hidden.shape), start)


def photons() -> Problem:
    """Bursts with a jump every twenty photons, and one colour in five wrong."""
    random = np.random.default_rng(2)
    gaps = random.geometric(1 / TICKS_PER_GAP, (OBSERVATIONS // BURST_LENGTH, BURST_LENGTH))
    hidden = walk(random, driven_cycle(3, 0.05 / TICKS_PER_GAP), gaps)
    start = Model(even(3, 0.1 / TICKS_PER_GAP), even(3, 0.3))
    return Problem("photons", draw(random, even(3, 0.2), hidden), start).with_gaps(gaps)


def even(states: int, leaving: float) -> np.ndarray:
    return np.where(np.eye(states, dtype=bool), 1 - leaving, leaving / (states - 1))


def driven_cycle(states: int, leaving: float) -> np.ndarray:
    return (even(states, leaving) + (1 - leaving) * np.eye(states) + leaving * np.roll(np.eye(states), 1, axis=1)) / 2


def draw(random: np.random.Generator, rows: np.ndarray, which: np.ndarray) -> np.ndarray:
    return (random.random(which.shape)[..., None] > rows.cumsum(axis=1)[which, :-1]).sum(axis=-1)


def walk(random: np.random.Generator, transition: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """The hidden state of each trace after each number of steps. A cycle's steady state is uniform."""
    states = len(transition)
    steps = steps.astype(int)
    powers = np.concatenate([np.linalg.matrix_power(transition, n) for n in range(steps.max() + 1)])
    state = random.integers(states, size=len(steps))
    hidden = np.empty(steps.shape, int)
    for t in range(steps.shape[1]):
        rows = powers[steps[:, t] * states + state]
        hidden[:, t] = state = draw(random, rows, np.arange(len(rows)))
    return hidden
