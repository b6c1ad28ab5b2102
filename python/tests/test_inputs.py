"""Each form of data is read as what it is, and bad input is refused with our message."""

import numpy as np
import pandas as pd
import pytest

import timearrow

VALUES = np.random.default_rng(1).normal(size=60)
TIMES = np.arange(60) * 0.05
HOLED = np.where(np.arange(60) == 30, np.nan, VALUES)
FRET = {"donor": 100 + VALUES, "acceptor": 50 - VALUES}
SPOTS = pd.DataFrame({"frame": np.arange(60) % 20, "particle": np.arange(60) // 20, "x": VALUES.cumsum(), "y": VALUES**2})

FORMS = {
    "array": (VALUES, {}, ("signal", 1, 60, None)),
    "numbers": (list(VALUES), {"dt": np.float64(0.5)}, ("signal", 1, 60, 0.5)),
    "half precision": (VALUES.astype(np.float16), {}, ("signal", 1, 60, None)),
    "ragged": ([VALUES[:20], list(VALUES[20:])], {}, ("signal", 2, 60, None)),
    "objects": (np.array([VALUES[:20], VALUES[20:]], dtype=object), {}, ("signal", 2, 60, None)),
    "generator": ((part for part in np.split(VALUES, 3)), {}, ("signal", 3, 60, None)),
    "rows": (VALUES.reshape(5, 12), {"traces": "rows"}, ("signal", 5, 60, None)),
    "tracks": (np.split(VALUES.reshape(30, 2).cumsum(0), 2), {"kind": "position"}, ("position", 2, 30, None)),
    "names": (np.array(["open", "shut", "shut"] * 20), {}, ("states", 1, 60, None)),
    "columns": (FRET, {}, ("fret", 1, 60, None)),
    "frame": (pd.DataFrame({"time (ms)": 1000 * TIMES, **FRET}), {}, ("fret", 1, 60, 0.05)),
    "frames": ([pd.DataFrame(FRET)[:25], pd.DataFrame(FRET)[25:]], {}, ("fret", 2, 60, None)),
    "roles": (pd.DataFrame({"a b": VALUES, "c, d": VALUES**2}), {"columns": {"signal": "c, d"}}, ("signal", 1, 60, None)),
    "unnamed": (pd.DataFrame(VALUES.reshape(20, 3)), {"traces": "columns"}, ("signal", 3, 60, None)),
    "trackpy": (SPOTS.set_index("frame", drop=False), {"dt": 2}, ("position", 3, 60, 2)),
    "two indices": (SPOTS.set_index(["particle", "frame"]), {}, ("position", 3, 60, None)),
    "series": (pd.Series(VALUES, index=pd.Index(TIMES, name="time")), {}, ("signal", 1, 60, 0.05)),
    "clock": (pd.Series(VALUES, index=pd.date_range("2020-01-01", periods=60, freq="250ms")), {}, ("signal", 1, 60, 0.25)),
    "dwells": (pd.DataFrame({"state": [0, 1, 2] * 20, "duration": VALUES**2}), {"time_unit": "ms"}, ("dwells", 1, 60, None)),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_data(form):
    data, options, expected = FORMS[form]
    seen = timearrow.inspect(data, **options)
    assert (seen.kind, seen.traces, seen.samples, seen.dt) == pytest.approx(expected)


@pytest.mark.parametrize("data", [HOLED, np.ma.masked_array(VALUES, np.isnan(HOLED)), pd.Series(HOLED)])
def test_values_arrive_exactly_and_a_missing_one_is_a_gap(data):
    seen = timearrow.inspect(data)
    (signal,) = seen["values"].values()
    assert signal.first == list(VALUES[:5])
    assert signal.mean == pytest.approx(np.nanmean(HOLED))
    assert seen.gaps == 1


@pytest.mark.parametrize("data, options, message", [
    ("no such folder", {}, "no such folder: cannot read it"),
    ([], {}, "the list is empty"),
    (3.5, {}, "float is not data"),
    ([VALUES, "a path"], {}, r"data\[1\]: 'a path' is not a trace"),
    ([VALUES, [1, [2, 3]]], {}, r"data\[1\]: this is no array"),
    (VALUES, {"dt": -1}, "--dt: .*-1"),
    (VALUES, {"kind": "signl"}, "signal"),
    (VALUES, {"bleching": False}, "bleaching"),
    (VALUES, {"estimators": ["markov", "nonesuch"]}, "unknown estimator type 'nonesuch'"),
    (np.zeros((30, 30)), {}, r"^data\.npy: it is not clear along which axis(.|\n)*In Python"),
])
def test_bad_input(data, options, message, tmp_path):
    with pytest.raises(timearrow.InputError, match=message):
        timearrow.analyze(data, out=tmp_path / "out", quiet=True, **options)
    assert not (tmp_path / "out").exists()


def test_bad_input_to_the_other_commands():
    with pytest.raises(ValueError, match="need names"):
        timearrow.compare([VALUES, VALUES])
    with pytest.raises(ValueError, match="run has no option 'sede'; choose from .*seed"):
        timearrow.run({}, sede=1)
    with pytest.raises(ValueError, match="unknown key 'modle'"):
        timearrow.simulate({"modle": "ring"})
