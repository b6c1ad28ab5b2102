"""The rows that time EM iterations."""

import numpy as np
from scipy.linalg import expm, logm

from . import hidden_data
from .bench import Bench
from .hidden_data import OBSERVATIONS, Model, Problem
from .hidden_peers import Deeptime, H2mm, Hmmlearn, Peer
from .outcome import Ratio, require_close

ITERATIONS = 30

# Of log-likelihood, at the end of the fit. One standard error in each of n parameters costs n / 2.
FIT_TOLERANCE = 3


def discrete_3(bench: Bench) -> Ratio:
    """EM for 3 states and 3 symbols, against deeptime"""
    problem = hidden_data.symbols(3)
    return race(bench, problem, Deeptime(problem), target=8, start_tolerance=1e-10)


def discrete_8(bench: Bench) -> Ratio:
    """EM for 8 states and 8 symbols, against deeptime"""
    problem = hidden_data.symbols(8)
    return race(bench, problem, Deeptime(problem), target=4, start_tolerance=1e-10)


def gaussian(bench: Bench) -> Ratio:
    """EM for 3 Gaussian levels, against hmmlearn"""
    problem = hidden_data.signal()
    # The product's likelihood is that of bins and not a density, so only the fitted models can be compared.
    return race(bench, problem, Hmmlearn(problem), target=3, start_tolerance=None)


def photons(bench: Bench) -> Ratio:
    """EM photon by photon for 3 states and 3 colours, against H2MM_C"""
    problem = hidden_data.photons()
    # The product rounds each gap to its grid.
    return race(bench, problem, H2mm(problem), target=2, start_tolerance=1e-4)


def photon_memory(bench: Bench) -> Ratio:
    """memory of the photon fit when one gap in a hundred is a million times as long"""
    problem = hidden_data.photons()
    gaps = np.diff(problem.ticks, prepend=0)
    gaps[:, 50::100] *= 1_000_000
    usual, long = (product_fit(bench, each)["allocated"][0] / 1e6 for each in (problem, problem.with_gaps(gaps)))
    note = f"set-up and one iteration allocate {usual:.1f} MB with the usual gaps and {long:.1f} MB with the long ones"
    return Ratio(long / usual, 2, [note], at_most=True)


def race(bench: Bench, problem: Problem, rival: Peer, target: float, start_tolerance: float | None) -> Ratio:
    def ours() -> tuple[float, dict]:
        printed = product_fit(bench, problem)
        return printed["iterations"][0] / ITERATIONS, printed

    def theirs() -> tuple[float, tuple[float, Model]]:
        # The difference leaves out what the peer does once, such as checking its input and the Viterbi pass.
        short, (few, _) = bench.timed(lambda: rival.fit(2))
        long, (many, model) = bench.timed(lambda: rival.fit(ITERATIONS))
        return (long - short) / (many - few), (long, model)

    (our_step, printed), (their_step, (their_whole, their_model)) = bench.in_turn(ours, theirs)
    notes = [
        f"million observations a second per iteration: timearrow {OBSERVATIONS / our_step / 1e6:.1f}, "
        f"{rival.name} {OBSERVATIONS / their_step / 1e6:.1f}",
        f"with the set-up, {ITERATIONS} iterations: {their_whole / (printed['set-up'][0] + printed['iterations'][0]):.1f}x",
    ]
    at_start = rival.log_likelihood(problem.start)
    if start_tolerance is not None:
        our_start = printed["log-likelihood"][0]
        require_close("log-likelihood at the start", our_start, at_start, start_tolerance * abs(at_start))
        notes.append(f"the log-likelihoods at the start differ by {abs(our_start / at_start - 1):.0e} of their size")
    our_gain, their_gain = (rival.log_likelihood(model) - at_start for model in (fitted(problem, printed), their_model))
    require_close("log-likelihood gained", our_gain, their_gain, FIT_TOLERANCE)
    notes.append(f"by the peer's likelihood, timearrow's fit gains {our_gain:.1f} and the peer's {their_gain:.1f}")
    return Ratio(their_step / our_step, target, notes)


def product_fit(bench: Bench, problem: Problem) -> dict[str, list[float]]:
    start = problem.start
    arrays = {"samples": problem.samples, "rates": start.transition, "emission": start.emission}
    if problem.ticks is not None:
        arrays |= {"ticks": problem.ticks, "rates": logm(start.transition)}
    for name, array in arrays.items():
        np.concatenate([array.shape, array.ravel()]).astype(">f8").tofile(bench.scratch / name)
    return bench.java("org.timearrow.estimators.hmm.EmTiming", problem.kind, bench.scratch, ITERATIONS)


def fitted(problem: Problem, printed: dict[str, list[float]]) -> Model:
    rates, emission = (np.reshape(printed[name], (len(problem.start.transition), -1)) for name in ("rates", "emission"))
    return Model(rates if problem.ticks is None else expm(rates), emission)
