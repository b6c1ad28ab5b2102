"""The three hidden Markov peers behind one interface."""

from typing import Protocol

import numpy as np

from .hidden_data import Model, Problem
from .outcome import peer


class Peer(Protocol):
    name: str

    def fit(self, iterations: int) -> tuple[int, Model]:
        """Runs EM from the problem's start. Returns the iterations that it made, and the model."""

    def log_likelihood(self, model: Model) -> float:
        """With every trace starting in the steady state."""


class Deeptime:
    def __init__(self, problem: Problem):
        self.hmm, self.name = peer("deeptime.markov.hmm")
        self.start = problem.start
        self.traces = list(problem.samples.astype(np.int32))

    def build(self, model: Model):
        return self.hmm.HiddenMarkovModel(model.transition, model.emission, model.occupancy())

    def fit(self, iterations: int) -> tuple[int, Model]:
        estimator = self.hmm.MaximumLikelihoodHMM(
            self.build(self.start), lagtime=1, reversible=False, accuracy=-np.inf, maxit=iterations
        )
        fitted = estimator.fit(self.traces).fetch_model()
        return len(fitted.likelihoods), Model(fitted.transition_model.transition_matrix, fitted.output_probabilities)

    def log_likelihood(self, model: Model) -> float:
        return self.build(model).compute_observation_likelihood(self.traces)


class Hmmlearn:
    def __init__(self, problem: Problem):
        self.hmm, self.name = peer("hmmlearn.hmm")
        self.start = problem.start
        self.data = problem.samples.reshape(-1, 1), [len(trace) for trace in problem.samples]

    def build(self, model: Model, iterations: int = 1):
        built = self.hmm.GaussianHMM(
            len(model.transition), implementation="scaling", init_params="", n_iter=iterations, tol=-np.inf
        )
        built.startprob_, built.transmat_ = model.occupancy(), model.transition
        built.means_, built.covars_ = model.emission[:, :1], model.emission[:, 1:] ** 2
        return built

    def fit(self, iterations: int) -> tuple[int, Model]:
        fitted = self.build(self.start, iterations).fit(*self.data)
        emission = np.column_stack([fitted.means_, np.sqrt(fitted.covars_.ravel())])
        return fitted.monitor_.iter, Model(fitted.transmat_, emission)

    def log_likelihood(self, model: Model) -> float:
        return self.build(model).score(*self.data)


class H2mm:
    def __init__(self, problem: Problem):
        self.h2mm, self.name = peer("H2MM_C")
        self.start = problem.start
        self.data = list(problem.samples.astype(np.uint8)), list(problem.ticks)

    def build(self, model: Model):
        return self.h2mm.h2mm_model(model.occupancy(), model.transition, model.emission)

    def fit(self, iterations: int) -> tuple[int, Model]:
        fitted = self.h2mm.EM_H2MM_C(self.build(self.start), *self.data, max_iter=iterations, print_func=None, num_cores=1)
        return fitted.niter, Model(fitted.trans, fitted.obs)

    def log_likelihood(self, model: Model) -> float:
        return self.h2mm.H2MM_arr(self.build(model), *self.data, num_cores=1).loglik
