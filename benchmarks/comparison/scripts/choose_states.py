"""What a user would write to choose among 2 to 5 states for a table of photons, by the Bayesian criterion."""

import os
import sys

import H2MM_C
import numpy as np
import pandas

table = pandas.read_csv(sys.argv[1])
starts = np.flatnonzero(np.diff(table["trace"])) + 1
colours = np.split(table["detector"].to_numpy(np.uint8), starts)
ticks = np.split(np.rint(table["time (s)"].to_numpy() / 1e-7).astype(np.int64), starts)
fits = [
    H2MM_C.EM_H2MM_C(H2MM_C.factory_h2mm_model(states, 3), colours, ticks, print_func=None, num_cores=os.cpu_count())
    for states in range(2, 6)
]
print(min(fits, key=lambda fit: fit.bic).nstate)
