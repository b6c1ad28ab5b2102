"""What a user would write to fit three FRET levels to a folder of traces."""

import sys
from pathlib import Path

import numpy as np
import pandas
from hmmlearn.hmm import GaussianHMM

traces = [pandas.read_csv(file, sep="\t")[["FRET E"]] for file in sorted(Path(sys.argv[1]).glob("*.txt"))]
model = GaussianHMM(3, n_iter=100, implementation="scaling", init_params="")
model.startprob_, model.transmat_ = np.full(3, 1 / 3), 0.1 + 0.7 * np.eye(3)
model.means_, model.covars_ = np.array([[0.2], [0.5], [0.8]]), np.full((3, 1), 0.01)
model.fit(pandas.concat(traces).to_numpy(), [len(trace) for trace in traces])
print(sorted(model.means_.ravel().tolist()))
