"""Sets timearrow beside the plain formulas of published methods, on recordings whose entropy production is known."""

import argparse
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import linalg, signal

CHECKOUT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(CHECKOUT / "python/src"))
import timearrow  # noqa: E402

IDEAL = {"response": 0, "exposure": 0, "quiet": True}
Random = np.random.Generator


@dataclass(frozen=True)
class Outcome:
    """In kB/s. The estimate is None where timearrow gives only a limit."""

    truth: float
    published: float
    estimate: float | None
    limit: float
    found: bool


def estimate_of(result: timearrow.Analysis, estimator: str) -> timearrow.Fields:
    return next(row for row in result.results if row.label == estimator)


def steady_paths(random: Random, drift: np.ndarray, diffusion: np.ndarray, dt: float, traces: int, frames: int) -> np.ndarray:
    """Exact samples of dx = drift x dt + sqrt(2 diffusion) dW, as traces x frames x coordinates."""
    covariance = linalg.solve_continuous_lyapunov(drift, -2 * diffusion)
    propagator = linalg.expm(drift * dt)
    zero = np.zeros(len(drift))
    paths = random.multivariate_normal(zero, covariance - propagator @ covariance @ propagator.T, (traces, frames))
    paths[:, 0] = random.multivariate_normal(zero, covariance, traces)
    for frame in range(1, frames):
        paths[:, frame] += paths[:, frame - 1] @ propagator.T
    return paths


def force_inference(paths: np.ndarray, dt: float) -> float:
    """Stochastic force inference on a linear basis, less its bias of 2 kB for each free coefficient."""
    size = paths.shape[2]
    steps = np.diff(paths, axis=1).reshape(-1, size)
    middles = (paths[:, 1:] + paths[:, :-1]).reshape(-1, size) / 2
    duration = len(steps) * dt
    areas = steps.T @ middles / duration
    diffusion = steps.T @ steps / (2 * duration)
    rate = np.trace(linalg.solve(diffusion, areas) @ linalg.solve(np.cov(middles.T), areas.T))
    return float(rate - size * (size - 1) / duration)


def by_arrow(truth: float, paths: np.ndarray, dt: float, **options: object) -> Outcome:
    result = timearrow.analyze(list(paths), kind="vector", dt=dt, **IDEAL, **options)
    value = estimate_of(result, "smooth-bound").value
    return Outcome(truth, force_inference(paths, dt), value, result.verdict.at_least, result.verdict.finding == "irreversible")


def by_hidden_driving(truth: float, published: float, result: timearrow.Analysis) -> Outcome:
    hidden = result.verdict.hidden_driving
    return Outcome(truth, published, None, hidden.at_least or 0, hidden.found)


def chain(beads: int, random: Random) -> Outcome:
    """Unit springs between two walls, and temperatures that fall from 10 to 1."""
    drift = -linalg.toeplitz(np.r_[2, -1, np.zeros(beads - 2)])
    diffusion = np.diag(np.linspace(10, 1, beads))
    covariance = linalg.solve_continuous_lyapunov(drift, -2 * diffusion)
    truth = np.trace(drift.T @ linalg.solve(diffusion, drift) @ covariance) + np.trace(drift)
    return by_arrow(truth, steady_paths(random, drift, diffusion, 0.01, 100, 4000), 0.01)


def oscillator(random: Random) -> Outcome:
    """Position and velocity at equilibrium."""
    paths = steady_paths(random, np.array([[0, 1], [-1, -0.5]]), np.diag([0, 0.5]), 0.1, 20, 2000)
    return by_arrow(0, paths, 0.1, odd=[2])


def waiting_times(dwells: np.ndarray) -> float:
    """The bound of Skinner and Dunkel from the more regular of two alternating states, interpolated in their function."""
    moments = [1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]
    gammas = [29.2, 15.7, 11.1, 8.70, 7.07, 5.91, 4.26, 3.10, 2.22, 1.52, 0.93, 0.43, 0]
    theta = min(np.mean(own**2) / np.mean(own) ** 2 for own in (dwells[::2], dwells[1::2]))
    return float(np.interp(theta, moments, gammas) / np.mean(dwells))


def dwell_table(dwells: np.ndarray) -> pd.DataFrame:
    return pd.DataFrame({"state": np.arange(len(dwells)) % 2, "duration (s)": dwells})


def on_off(random: Random) -> Outcome:
    """A ring of five states, of which one is seen."""
    forward, backward, jumps = 1, 0.0434, 100_000
    is_on = np.cumsum(np.where(random.random(jumps) < forward / (forward + backward), 1, -1)) % 5 == 0
    dwells = np.diff(np.cumsum(random.exponential(1 / (forward + backward), jumps))[:-1][np.diff(is_on)])
    truth = (forward - backward) * np.log(forward / backward)
    return by_hidden_driving(truth, waiting_times(dwells), timearrow.analyze(dwell_table(dwells), response=0, quiet=True))


def dead_time(random: Random) -> Outcome:
    """Two states at equilibrium, whose dwells are missed below 0.3 of their mean. timearrow is not told so."""
    true = random.exponential(1, 40_000)
    seen = np.flatnonzero(true >= 0.3)
    changes = seen[1:][np.diff(seen) % 2 == 1]
    dwells = np.diff((np.cumsum(true) - true)[changes])
    return by_hidden_driving(0, waiting_times(dwells), timearrow.analyze(dwell_table(dwells), quiet=True))


def motors(forward: float, backward: float, random: Random) -> Outcome:
    """Steps of 8 nm along a direction of each track's own, and 2 nm of noise."""
    tracks, frames, dt = 100, 500, 0.02
    along = 8 * np.cumsum(random.poisson(forward * dt, (tracks, frames)) - random.poisson(backward * dt, (tracks, frames)), 1)
    places = along * np.exp(2j * np.pi * random.random((tracks, 1))) + random.normal(0, 2, (tracks, frames, 2)) @ [1, 1j]
    # The uncertainty relation, on each track's distance from its start.
    distances = abs(places[:, -1] - places[:, 0])
    published = 2 * distances.mean() ** 2 / (distances.var(ddof=1) * (frames - 1) * dt)
    result = timearrow.analyze([np.c_[track.real, track.imag] for track in places], kind="position", dt=dt, **IDEAL)
    return by_hidden_driving((forward - backward) * np.log(forward / backward), published, result)


def dragged_bead(random: Random) -> Outcome:
    """A trap of 0.001 pN/nm at 500 nm/s, with a relaxation time of 20 ms."""
    stiffness, speed, relaxation, thermal, dt, frames = 0.001, 500, 0.02, 4.116, 1e-3, 50_000
    kept = np.exp(-dt / relaxation)
    noise = random.normal(0, np.sqrt(thermal / stiffness * (1 - kept**2)), frames + 1000)
    lag = speed * relaxation + signal.lfilter([1], [1, -kept], noise)[1000:]
    trap = speed * dt * np.arange(frames)
    published = np.mean(stiffness * (lag[1:] + lag[:-1]) / 2 * np.diff(trap - lag)) / (thermal * dt)
    table = pd.DataFrame({"x (nm)": trap - lag, "trap (nm)": trap})
    heat = estimate_of(timearrow.analyze(table, dt=dt, stiffness=stiffness, **IDEAL), "heat")
    return Outcome(speed**2 * relaxation * stiffness / thermal, published, heat.value, heat.ci_low, heat.ci_low > 0)


CASES: dict[str, Callable[[Random], Outcome]] = {
    "beads-5": partial(chain, 5),
    "beads-8": partial(chain, 8),
    "beads-32": partial(chain, 32),
    "oscillator": oscillator,
    "on-off": on_off,
    "dead-time": dead_time,
    "motors": partial(motors, 10, 0.0674),
    "idle-motors": partial(motors, 5, 5),
    "dragged-bead": dragged_bead,
}


def mean_and_spread(values: list[float | None]) -> str:
    return "" if None in values else f"{np.mean(values):.3g} ± {np.std(values, ddof=1):.2g}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"of {', '.join(CASES)}; by default all")
    parser.add_argument("--seeds", type=int, default=10, help="recordings of each case (10)")
    options = parser.parse_args()
    if set(options.cases) - set(CASES) or options.seeds < 2:
        parser.error(f"give at least 2 seeds, and cases among {', '.join(CASES)}")
    subprocess.run([CHECKOUT / "timearrow", "--version"], check=True)
    print("| Case | Truth | Published formula | timearrow | Its limit | Found |")
    for name in options.cases or CASES:
        runs = [CASES[name](np.random.default_rng(seed)) for seed in range(1, options.seeds + 1)]
        figures = [mean_and_spread([getattr(run, field) for run in runs]) for field in ("published", "estimate", "limit")]
        print(f"| `{name}` | {runs[0].truth:.3g} | {' | '.join(figures)} | {sum(run.found for run in runs)} |", flush=True)


if __name__ == "__main__":
    main()
