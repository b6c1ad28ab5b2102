"""Writes the small binary files in resources/samples with the formats' own libraries: NumPy, SciPy and h5py."""
import pathlib

import h5py
import numpy as np
from scipy.io import savemat

OUT = pathlib.Path(__file__).parent / "resources" / "samples"
TIME = np.arange(4) * 0.5
SIGNAL = np.array([0.25, -1.5, 3.0, 2.5])


def arrays():
    table = np.column_stack([TIME, SIGNAL])
    np.save(OUT / "states.npy", np.array([2, 0, -1, 1, 2], ">i2"))
    np.save(OUT / "names.npy", np.array(["open", "shut", "open"]))
    np.save(OUT / "table.npy", table)
    np.save(OUT / "fortran.npy", np.asfortranarray(table.astype("f4")))
    np.save(OUT / "square.npy", np.arange(90, dtype="u1").reshape(9, 10) % 3)
    np.save(OUT / "stack.npy", np.array([[[300, 100], [100, 300]], [[200, 200], [400, 100]]], "u2"))
    np.save(OUT / "fields.npy", np.array(list(zip([0, 2, 4], [1, 0, 1])), [("time_ms", "<f8"), ("state", "i1")]))
    np.save(OUT / "pickled.npy", np.array([[1], [1, 2]], object))
    np.savez_compressed(OUT / "photons.npz", timestamps=np.array([5, 9, 20], "u8"), detectors=[1, 0, 1])
    cells = np.empty(2, object)
    cells[:] = [np.array([1.0, 2, 3]), np.array([3.0, 1])]
    savemat(OUT / "cells.mat", {"paths": cells, "dt": 0.25, "note": "text"}, do_compression=True)
    savemat(OUT / "vectors.mat", {"t": TIME, "signal": SIGNAL, "other": np.arange(3.0)})
    savemat(OUT / "unclear.mat", {"first": SIGNAL, "second": 2 * SIGNAL})
    savemat(OUT / "matrices.mat", {"time": TIME[:3], "donor": [[3, 1, 1], [2, 4, 0]], "acceptor": [[1, 3, 1], [2, 1, 5]]})
    molecules = np.array([([3.0, 1], [1.0, 3]), ([1.0, 0], [1.0, 2])], [("donor", "O"), ("acceptor", "O")])
    savemat(OUT / "structures.mat", {"molecule": molecules})


def spot(file, name, ticks, detectors, colours, **storage):
    group = file.create_group(name)
    group.create_dataset("timestamps", data=np.array(ticks, ">u8"), **storage)
    group.create_dataset("detectors", data=np.array(detectors, "u1"), **storage)
    group["timestamps_specs/timestamps_unit"] = 0.5
    for number, ids in enumerate(colours, 1):
        group[f"measurement_specs/detectors_specs/spectral_ch{number}"] = ids
    return group, group["measurement_specs"]


def photons():
    with h5py.File(OUT / "alex.hdf5", "w") as file:
        storage = dict(chunks=(3,), compression="gzip", shuffle=True, fletcher32=True)
        _, specs = spot(file, "photon_data", [10, 29, 30, 60, 89, 90, 115], [1, 0, 1, 0, 1, 0, 9], [[1], [0]], **storage)
        specs["alex_period"], specs["alex_offset"], specs["alex_excitation_period1"] = 100, 10, [80, 20]
        specs["detectors_specs/non_photon_id1"] = [9]
    with h5py.File(OUT / "pie.hdf5", "w", libver="latest") as file:
        group, specs = spot(file, "photon_data", [2, 4, 6, 8], [0, 1, 2, 3], [[0, 2], [1, 3]])
        group["nanotimes"] = np.array([100, 3000, 1999, 2050], "u2")
        specs["measurement_type"], specs["alex_excitation_period1"] = np.bytes_("smFRET-nsALEX"), [0, 2000]
        file["setup/detectors/id"], file["setup/detectors/tcspc_offset"] = [0, 1, 2, 3], [0, 0, 0, 100]
    with h5py.File(OUT / "spots.hdf5", "w") as file:
        spot(file, "photon_data0", [2, 4], [0, 1], [[0], [1]])
        spot(file, "photon_data1", [1, 3], [3, 2], [[2], [3]], chunks=(2,), fletcher32=True)
    with h5py.File(OUT / "smd.hdf5", "w") as file:
        file["set/data/raw"] = np.array([[[3, 1], [1, 3], [0, 0]], [[1, 1], [np.nan, np.nan], [0, 2]]], "f4")
        file["set/tMAVEN/pre_list"], file["set/tMAVEN/post_list"] = [0, 0], [2, 3]


arrays()
photons()
