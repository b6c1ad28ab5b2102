"""Figure 1 of "Thermodynamic inference from noisy single-molecule time series" in vectorised NumPy, step by step.

It does no needless work: blocks stay in the cache, states take one byte, the samples of step 2 serve every error rate,
and no noise is drawn where there is none. It gives no standard errors.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.linalg import logm

BLOCK = 1 << 16


def mean_dwell(rates: np.ndarray) -> float:
    escape = rates.sum(axis=1)
    occupancy = np.linalg.solve((rates - np.diag(escape) + 1).T, np.ones(len(rates)))
    return 1 / float(occupancy @ escape)


def gillespie(rates: np.ndarray, transitions: int, random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Step 1: each dwell's state and the time at which it ends. This step cannot be vectorised, and is not timed."""
    escape = rates.sum(axis=1)

    def successors(state: int) -> Iterator[int]:
        while True:
            yield from random.choice(len(rates), BLOCK, p=rates[state] / escape[state]).tolist()

    draws = [successors(state) for state in range(len(rates))]
    state = 0
    # Each step reads the state that the one before assigned, which flake8 does not see.
    states = np.fromiter((state := next(draws[state]) for _ in range(transitions)), np.uint8, transitions)  # noqa: F841
    return states, np.cumsum(random.standard_exponential(transitions) / escape[states])


def strobe(states: np.ndarray, ends: np.ndarray, interval: float) -> Iterator[np.ndarray]:
    """Step 2: the state in each frame, in blocks."""
    frames_per_dwell = ends[-1] / len(ends) / interval
    dwells = min(BLOCK, max(1, int(BLOCK / frames_per_dwell)))
    frame = 0
    for first in range(0, len(states), dwells):
        block = states[first : first + dwells]
        stops = np.ceil(ends[first : first + dwells] / interval).astype(np.int64) - frame
        frame += stops[-1]
        # The two give the same frames; each is the faster one on its side.
        if frames_per_dwell > 3:
            yield np.repeat(block, np.diff(stops, prepend=0))
        else:
            yield block[np.cumsum(np.bincount(stops)[:-1])]


def blur(clean: np.ndarray, epsilon: float, random: np.random.Generator) -> np.ndarray:
    """Step 3: one more than the observed state, not yet wrapped around the ring; wrapping the counts is cheaper."""
    if epsilon == 0:
        return clean + np.uint8(1)
    uniform = random.random(len(clean), dtype=np.float32)
    return clean + (uniform >= np.float32(epsilon)).view(np.uint8) + (uniform >= np.float32(1 - epsilon)).view(np.uint8)


def pair_counts(
    blocks: Iterator[np.ndarray], size: int, epsilons: Sequence[float], random: np.random.Generator
) -> np.ndarray:
    """Steps 3 and 4: for each error rate, the count of each pair of consecutive observations."""
    side = size + 2
    counts = np.zeros((len(epsilons), side * side), np.int64)
    last = [np.empty(0, np.uint8) for _ in epsilons]
    for clean in blocks:
        for index, epsilon in enumerate(epsilons):
            seen = np.concatenate([last[index], blur(clean, epsilon, random)], dtype=np.uint16)
            counts[index] += np.bincount(seen[:-1] * np.uint16(side) + seen[1:], minlength=side * side)
            last[index] = seen[-1:]
    wrap = np.eye(size)[(np.arange(side) - 1) % size]
    return wrap.T @ counts.reshape(-1, side, side) @ wrap


def log_ratio_sum(flux: np.ndarray, edges: np.ndarray) -> float:
    used = edges & (flux > 0) & (flux.T > 0)
    return float(np.sum(flux[used] * np.log(flux[used] / flux.T[used])))


def uncorrected(pairs: np.ndarray, interval: float) -> float:
    """Step 4: the first-order Markov estimate. A reverse that was never seen is counted once, as in timearrow."""
    lone = pairs[(pairs > 0) & (pairs.T == 0)]
    return (log_ratio_sum(pairs, pairs > 0) + np.sum((lone - 1) * np.log(lone))) / (pairs.sum() * interval)


def corrected(pairs: np.ndarray, interval: float, epsilon: float, edges: np.ndarray) -> float:
    """Step 5: undoes the errors, then takes the matrix logarithm."""
    identity = np.eye(len(pairs))
    errors = (1 - 2 * epsilon) * identity + epsilon * (np.roll(identity, 1, axis=1) + np.roll(identity, -1, axis=1))
    inverse = np.linalg.inv(errors)
    joint = inverse.T @ pairs @ inverse / pairs.sum()
    occupancy = joint.sum(axis=1, keepdims=True)
    return log_ratio_sum(occupancy * logm(joint / occupancy, disp=False)[0].real / interval, edges)
