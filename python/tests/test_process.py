"""The life of the Java process."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import timearrow
from timearrow import _process, _progress

ENDLESS = {
    "model": {"type": "ring", "states": 3, "forward": 2, "backward": 1},
    "sampler": {"type": "strobe", "interval": 0.1},
    "length": {"samples": 1e11},
    "estimators": "markov",
}


def samples(count=10):
    return timearrow.inspect(np.arange(count) * 0.37 % 1, kind="signal").samples


def java_pid():
    assert samples() == 10
    return _process._server._java.pid


def runs(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def ends(pid):
    deadline = time.monotonic() + 60
    while runs(pid) and time.monotonic() < deadline:
        time.sleep(0.05)
    return not runs(pid)


def once_working(monkeypatch, action):
    """Acts when Java first reports its progress."""
    tick = _progress.Progress.tick
    pending = [action]

    def watch(progress):
        tick(progress)
        if progress._state and pending:
            pending.pop()()

    monkeypatch.setattr(_progress.Progress, "tick", watch)


def test_one_process_serves_all_calls_and_threads_without_a_port():
    pid = java_pid()
    with pytest.raises(timearrow.InputError):
        timearrow.inspect("no such file")
    with pytest.raises(timearrow.InputError):
        timearrow.run({}, no_such_option=1)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(samples, range(10, 18))) == list(range(10, 18))
    assert java_pid() == pid
    held = {os.readlink(file) for file in Path(f"/proc/{pid}/fd").iterdir() if file.is_symlink()}
    tables = [table.read_text().splitlines()[1:] for table in Path(f"/proc/{pid}/net").glob("[tu][cd]p*")]
    assert not held & {f"socket:[{line.split()[9]}]" for table in tables for line in table}


def test_a_process_killed_between_calls_is_replaced():
    pid = java_pid()
    os.kill(pid, signal.SIGKILL)
    assert java_pid() != pid


def test_a_process_killed_during_a_call_fails_only_that_call(monkeypatch):
    pid = java_pid()
    once_working(monkeypatch, lambda: os.kill(pid, signal.SIGKILL))
    with pytest.raises(timearrow.JavaError, match="ended during the call"):
        timearrow.run(ENDLESS, quiet=True)
    assert java_pid() != pid


def test_ctrl_c_stops_the_work_which_showed_its_progress(monkeypatch, capsys):
    pid = java_pid()
    monkeypatch.setattr(_progress, "LOG_SECONDS", 0)
    # A shell starts a background job with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    once_working(monkeypatch, lambda: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        timearrow.run(ENDLESS)
    assert not runs(pid)
    assert "timearrow: 0 of 1 estimate done" in capsys.readouterr().err
    assert samples() == 10


@pytest.mark.parametrize("busy", [False, True])
def test_the_process_ends_with_python(busy, tmp_path):
    script = f"""
import os, threading, timearrow
timearrow.inspect([0.5, 1.5, 0.7])
print(timearrow._process._server._java.pid, flush=True)
if {busy}:
    threading.Timer(1, os._exit, [0]).start()
    timearrow.run({ENDLESS})
"""
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, check=True)
    assert ends(int(done.stdout))


def test_a_forked_child_has_a_process_of_its_own():
    pid = java_pid()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        own = pool.apply(java_pid)
    assert own != pid == java_pid()
    assert ends(own)


@pytest.mark.parametrize("script, message", [
    (None, "there is no Java in JAVA_HOME"),
    ("echo 'java version \"1.8.0_391\"' >&2; exit 1", "is Java 8, which is too old; install Java 17"),
    ("echo 'openjdk version \"11.0.2\"' >&2; exit 1", "is Java 11, which is too old"),
    ("echo 'Unable to locate a Java Runtime.' >&2; exit 1", "(?s)is no working Java.*Unable to locate"),
])
def test_a_missing_or_old_java(script, message, tmp_path, monkeypatch):
    if script:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(timearrow.JavaError, match=message):
        samples()


def test_options_that_java_refuses(monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx-1")
    with pytest.raises(timearrow.JavaError, match="(?s)check JAVA_OPTS.*-Xmx-1"):
        samples()
