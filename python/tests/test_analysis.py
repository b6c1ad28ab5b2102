"""The commands, and the objects that they return."""

import gc
import html
import json
import pickle
import sys

import numpy as np
import pytest
from conftest import DT, QUICK, command_line, entropy_production, ring

import timearrow

MOTOR = {
    "model": {"type": "ring", "states": 3, "forward": 2, "backward": 1},
    "sampler": {"type": "strobe", "interval": 0.01},
    "length": {"samples": 2000, "traces": np.int64(20)},
    "estimators": ["markov"],
}


@pytest.fixture(scope="module")
def result(driven):
    return timearrow.analyze(driven, kind="signal", dt=DT, exposure=0, quiet=True)


def test_arrays_give_the_numbers_of_the_command_line(result, driven, tmp_path):
    (tmp_path / "traces").mkdir()
    for index, trace in enumerate(driven):
        np.savetxt(tmp_path / f"traces/{index:02}.txt", trace)
    command_line("analyze", tmp_path / "traces", "--kind", "signal", "--dt", DT, "--exposure", 0, "--out", tmp_path / "out")
    expected = json.loads((tmp_path / "out/results.json").read_text())
    for field in ("finding", "p_value", "at_least", "at_least_ideal"):
        assert result.verdict[field] == expected["verdict"][field]
    assert [(row.label, row.value, row.stderr) for row in result.results] == [
        (row["label"], row["value"], row["stderr"]) for row in expected["results"]
    ]
    assert result.verdict.finding == "irreversible"
    assert 0 < result.verdict.at_least < entropy_production(8)


def test_tables_hold_the_results(result, driven):
    assert list(result.table.label) == [row.label for row in result.results]
    assert result.table.value[0] == result.results[0].value
    assert list(result.molecules.samples) == [len(trace) for trace in driven]
    assert result.data.traces == len(driven)


def test_decoded_paths_are_the_true_ones(result):
    truth = np.concatenate(ring(8, seed=1)[0])
    decoded = np.concatenate(list(result.paths.values()))
    assert np.mean(decoded == truth) > 0.99
    assert list(result.traces.state) == list(decoded)
    assert result.dwells.duration.sum() == pytest.approx(len(truth) * DT)


def test_paths_are_refused_once_the_files_have_changed(tmp_path):
    np.save(tmp_path / "states.npy", np.arange(300) // 7 % 3)
    found = timearrow.analyze(tmp_path / "states.npy", estimators="markov", quiet=True)
    np.save(tmp_path / "states.npy", np.arange(300) // 5 % 3)
    with pytest.raises(timearrow.TimearrowError, match="has changed"):
        found.paths


def test_results_outlast_a_later_run_in_their_folder(tmp_path):
    first, second = np.arange(300) // 7 % 3, np.arange(300) // 5 % 3
    found = timearrow.analyze(first, estimators="markov", export=True, out=tmp_path, quiet=True)
    timearrow.analyze(second, estimators="markov", export=True, out=tmp_path, quiet=True)
    assert list(*found.paths.values()) == list(first)


def test_a_notebook_gets_the_report_and_a_terminal_the_summary(result):
    assert html.escape(result.report) in result._repr_html_()
    assert "<svg" in result.report
    assert "held-out" in repr(result)
    assert repr(result.verdict).startswith(result.verdict.sentence)


def test_absent_fields_are_none_and_unknown_ones_an_error(result):
    assert result.verdict.control is None
    with pytest.raises(AttributeError, match="there are finding"):
        result.verdict.findings
    assert pickle.loads(pickle.dumps(result)).verdict == result.verdict


def test_only_tables_need_pandas(driven, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    found = timearrow.analyze(driven, dt=DT, **QUICK)
    assert found.verdict.finding == "irreversible"
    with pytest.raises(ImportError, match="pip install pandas"):
        found.table


def test_a_temporary_folder_goes_with_its_results_unless_they_are_saved(tmp_path):
    found = timearrow.run(MOTOR, quiet=True)
    folder = found.folder
    found.save(tmp_path / "kept")
    with pytest.raises(timearrow.InputError, match="in the way"):
        found.save(tmp_path / "kept")
    del found
    gc.collect()
    assert not folder.exists()
    assert (tmp_path / "kept/report.html").stat().st_size > 0


def test_a_control_in_memory(driven, blank):
    verdict = timearrow.analyze(driven, dt=DT, control=blank, **QUICK).verdict
    assert verdict.control.finding == "not-detected"
    assert verdict.control.p_excess < 0.01


def test_conditions_of_any_form_with_one_as_the_control(driven, blank, tmp_path):
    files = [tmp_path / "monday.npz", tmp_path / "tuesday.npz"]
    np.savez(files[0], *driven[:12])
    np.savez(files[1], *driven[12:])
    found = timearrow.compare({"0 µM": blank, "5 µM": files}, dt=DT, control="0 µM", **QUICK)
    assert list(found.comparison.finding) == ["not-detected", "irreversible"]
    assert found.conditions["5 µM"].value == 5
    assert found.conditions["5 µM"].data.traces == 24
    assert found.conditions["5 µM"].verdict.control.finding == "not-detected"


def test_a_simulation_analyses_as_its_scenario_runs():
    direct = timearrow.run(MOTOR, seed=3, quiet=True).results[0]
    assert direct.truth == pytest.approx(np.log(2))
    simulation = timearrow.simulate(MOTOR, seed=3)
    assert [array.shape for array in simulation.arrays] == [(2000, 2)] * 20
    for data in (simulation, simulation.tables):
        assert timearrow.analyze(data, estimators="markov", quiet=True).results[0].value == pytest.approx(direct.value)


def test_a_plan_from_results(result):
    found = timearrow.plan(result, traces=[1, 30], replicates=2, response=0, quiet=True)
    assert [chance.traces for chance in found.chances] == [1, 30]
    assert list(found.table.detected)[1] == 1


def test_paths_follow_the_current_folder(tmp_path, monkeypatch):
    timearrow.inspect([0.5, 1.5, 0.25])
    monkeypatch.chdir(tmp_path)
    np.save("-é x.npy", np.arange(300) // 7 % 3)
    assert timearrow.inspect("-é x.npy").samples == 300
    found = timearrow.run({"data": {"path": "-é x.npy"}, "estimators": "markov"}, out="here", quiet=True)
    assert found.data.samples == 300
    assert (tmp_path / "here/results.json").exists()


def test_notices_go_to_standard_error(driven, capsys):
    found = timearrow.analyze(driven, dt=DT, estimators={"markov": {"order": 2}})
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "24 traces" in found.notices[0] and found.notices[0] in printed.err
    assert b"order: 2" in (found.folder / "scenario.yaml").read_bytes()
