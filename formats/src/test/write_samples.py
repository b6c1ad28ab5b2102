"""Writes the small binary files in resources/samples with the formats' own libraries: NumPy, SciPy, h5py and openpyxl."""
import datetime
import pathlib

import h5py
import numpy as np
import openpyxl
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


def variables():
    np.savez(OUT / "lengths.npz", states=[0, 1, 2, 2, 0], lengths=[3, 2])
    np.savez(OUT / "member.npz", signal=SIGNAL, dt=0.05, meta=np.array({"a": 1}, object))
    np.savez(OUT / "runs.npz", run1=SIGNAL, run2=-SIGNAL[:3])
    np.savez(OUT / "simulated.npz", traj_s=[1, 2, 1], Int_D=[3, 1, 2, 2], Int_A=[1, 3, 2, 2])
    np.save(OUT / "letters.npy", np.array(["C1", "O", "C2"]))
    np.save(OUT / "wide.npy", np.array([np.arange(10) / 4, np.arange(10) % 3 + 0.5]))
    rows = np.zeros(4, [("itr", [("loc", "f8", 3), ("eco", "i4")], 2), ("tim", "f8"), ("tid", "i4"), ("vld", "?")])
    rows["itr"]["loc"][:, 1, :2] = [[1, 2], [3, 4], [9, 9], [5, 6]]
    rows["tim"], rows["tid"], rows["vld"] = [0, 0.001, 0.002, 0.0045], 7, [True, True, False, True]
    np.save(OUT / "minflux.npy", rows)
    tracks = np.empty(2, object)
    tracks[:] = [np.array([[1.5, 2], [3, 4], [1, 0.5]]), np.array([[7.5, 8], [9, 1]])]
    savemat(OUT / "parameter.mat", {"tracks": tracks, "D": [0.1, 0.2], "timestep": 0.003})
    savemat(OUT / "cell-dt.mat", {"fret": [0.25, 0.5], "dt": np.array([[[], [], 1.0]], object)})
    halves = np.array([([3.0, 1], []), ([1.0, 2], [3.0, 2]), ([], [5.0, 5])], [("donor", "O"), ("acceptor", "O")])
    savemat(OUT / "halves.mat", {"m": halves})
    random = np.random.default_rng(1)
    spots = np.array([tuple(random.uniform(0, 99, (2, 5 + i % 4))) for i in range(24)], [("x", "O"), ("y", "O")])
    savemat(OUT / "by-frame.mat", {"frames": spots}, do_compression=True)


def containers():
    with h5py.File(OUT / "bluelake.h5", "w") as file:
        for name, values in ("Force 1x", SIGNAL), ("Force 2x", -SIGNAL):
            file["Force HF/" + name] = values
            file["Force HF/" + name].attrs.update({"Kind": "Continuous", "Sample rate (Hz)": 78125.0})
        file.create_group("Calibration/1/Force 2x").attrs["Sample rate (Hz)"] = 1e5
        stamps = 1_600_000_000_000_000_000 + 66_666_667 * np.arange(4)
        file["Distance/Distance 1"] = np.array(list(zip(stamps, SIGNAL + 10)), [("Timestamp", "i8"), ("Value", "f8")])
    with h5py.File(OUT / "packed.nc", "w") as file:
        file["time"], file["current"] = TIME, np.array([2, 4, -99, 6], "i2")
        file["time"].attrs["units"] = "ms since 2020-01-01"
        file["current"].attrs.update({"_FillValue": -99, "scale_factor": 0.25, "add_offset": 1})
    with h5py.File(OUT / "v73.mat", "w", userblock_size=512) as file:
        file["#refs#/a"], file["#refs#/b"] = [[1.5, 3, 1], [2, 4, 0.5]], [[7.5, 9], [8, 1]]
        file["tracks"] = np.array([[file["#refs#/a"].ref, file["#refs#/b"].ref]], h5py.ref_dtype)
        file["dt"], file["note"] = [[0.25]], np.array([[104], [105]], "u2")
        for name, kind in ("tracks", "cell"), ("dt", "double"), ("note", "char"):
            file[name].attrs["MATLAB_class"] = np.bytes_(kind)
    with open(OUT / "v73.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")
    with h5py.File(OUT / "swapped.hdf5", "w") as file:
        spot(file, "photon_data0", [2, 4], [0, 1], [[0], [1]])
        spot(file, "photon_data1", [1, 3], [0, 1], [[1], [0]])
    with h5py.File(OUT / "pixels.hdf5", "w") as file:
        spot(file, "photon_data", [2, 4, 6], [[3, 7], [2, 9], [3, 7]], [[[3, 7]], [[2, 9]]])


def workbooks():
    book = openpyxl.Workbook()
    for row in ["Bead 7, 25 °C"], [], ["time (s)", "note", "signal"], *zip(TIME, ["a, b", None, '"c', 5], SIGNAL):
        book.active.append(row)
    book.create_sheet("Notes").append(["measured on Monday"])
    book.save(OUT / "titled.xlsx")
    book = openpyxl.Workbook()
    book.active.title = "Cell 1"
    for sheet, states in (book.active, [0, 1, 2]), (book.create_sheet("it's 2"), [2, 1, 0]):
        sheet.append(["time", "state"])
        for row, state in enumerate(states):
            sheet.append([datetime.time(9, 0, 2 * row), state])
    book.save(OUT / "sheets.xlsx")


arrays()
photons()
variables()
containers()
workbooks()
