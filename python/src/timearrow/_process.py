"""Keeps one Java process warm, and speaks with it in lines of JSON over its standard input and output."""

from __future__ import annotations

import atexit
import contextlib
import io
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Mapping
from typing import IO, Any, Protocol, cast

from . import _java
from ._errors import JavaError

# How often a wait looks up: for the progress line, and because Windows delivers Ctrl-C only between waits.
POLL_SECONDS = 0.2
# Time for Java to cancel its Slurm jobs and delete its temporary files.
GRACE_SECONDS = 10
LOG_BYTES = 4000


class Listener(Protocol):
    """Receives what a command prints."""

    def out(self, text: str) -> None:
        ...

    def err(self, text: str) -> None:
        ...

    def tick(self) -> None:
        ...


class _Ended(Exception):
    """The process sends nothing more."""


class _Server:
    """One Java process. It ends when its input does, so it cannot outlive Python however that ends."""

    def __init__(self, command: list[str]) -> None:
        self.command = command
        self.options: dict[str, dict[str, str]] = {}
        self._log = tempfile.TemporaryFile(buffering=0)
        self._replies: queue.SimpleQueue[dict[str, Any] | None] = queue.SimpleQueue()
        # In a group of its own, it does not get the Ctrl-C that is meant for other Python code.
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW}
        try:
            self._java = subprocess.Popen(
                command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log,
                env=_java.environment(), **apart,
            )
        except OSError as error:
            self._log.close()
            raise _java.failure_to_start(command[0], str(error)) from None
        self.requests = cast(IO[bytes], self._java.stdin)
        self._noise = b""
        threading.Thread(target=self._listen, name="timearrow", daemon=True).start()

    def _listen(self) -> None:
        with io.BufferedReader(cast(io.RawIOBase, self._java.stdout)) as lines:
            for line in lines:
                try:
                    self._replies.put(dict(json.loads(line)))
                except (ValueError, TypeError):
                    # Java itself writes some of its warnings and errors here.
                    self._noise = (self._noise + line)[-LOG_BYTES:]
        self._replies.put(None)
        self._java.wait()

    def send(self, arguments: list[str]) -> None:
        line = memoryview(json.dumps(arguments).encode() + b"\n")
        try:
            while line:
                line = line[self.requests.write(line):]
        except OSError:
            raise _Ended from None

    def receive(self, listener: Listener) -> dict[str, Any]:
        while True:
            listener.tick()
            with contextlib.suppress(queue.Empty):
                reply = self._replies.get(timeout=POLL_SECONDS)
                if reply is None:
                    raise _Ended
                return reply

    def stop(self) -> str:
        """Ends the process, and returns its last words."""
        try:
            self.requests.close()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._java.wait(GRACE_SECONDS)
        finally:
            self._java.kill()
            self._java.wait()
        with self._log:
            self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - LOG_BYTES))
            said = (self._noise + self._log.read()).decode(errors="replace").strip()
        return f"{said}\n(exit code {self._java.returncode})".strip()


_lock = threading.Lock()
_server: _Server | None = None


def execute(command: str, arguments: Callable[[Mapping[str, str]], list[str]], listener: Listener) -> int:
    """Runs a command and returns its exit code. Its arguments are made from the options that Java says it has."""
    with _lock:
        try:
            server = _started(command, arguments, listener)
            while "exit" not in (reply := server.receive(listener)):
                if "out" in reply:
                    listener.out(reply["out"])
                if "err" in reply:
                    listener.err(reply["err"])
            return int(reply["exit"])
        except _Ended:
            raise JavaError(
                "Java ended during the call; the next one starts it again. If the system ran out of memory, "
                f"limit Java's, as in JAVA_OPTS=-Xmx4g. It said:\n{_stop()}"
            ) from None
        except _Unsent as unsent:
            raise unsent.cause from None
        except BaseException:
            # An estimator cannot be stopped halfway, so Ctrl-C ends the process.
            _stop()
            raise


class _Unsent(Exception):
    """The arguments could not be made, which leaves the process as good as it was."""

    def __init__(self, cause: Exception) -> None:
        self.cause = cause


def _started(command: str, arguments: Callable[[Mapping[str, str]], list[str]], listener: Listener) -> _Server:
    """A process that has taken up the command. One that died while it was idle shows that only now."""
    def offer(server: _Server) -> _Server:
        try:
            words = arguments(server.options[command])
        except Exception as error:
            raise _Unsent(error) from error
        server.send([command, *words])
        server.receive(listener)
        return server

    global _server
    java = _java.command()
    if _server is not None and _server.command == java:
        with contextlib.suppress(_Ended):
            return offer(_server)
    _stop()
    _server = _Server(java)
    try:
        _server.options = _server.receive(listener)["ready"]
    except _Ended:
        raise _java.failure_to_start(java[0], _stop()) from None
    return offer(_server)


def _stop() -> str:
    global _server
    server, _server = _server, None
    return server.stop() if server else ""


def close() -> None:
    """Ends the Java process, which frees its memory. The next call starts a new one."""
    with _lock:
        _stop()


def _disown() -> None:
    """A forked child starts its own process, and must not hold its parent's open."""
    global _server, _lock
    if _server is not None:
        _server.requests.close()
        # Collecting it would warn of a process that is still running.
        _inherited.append(_server)
    _server, _lock = None, threading.Lock()


_inherited: list[_Server] = []
atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown)
