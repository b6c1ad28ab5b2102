"""What a row can come to: a ratio, a missing peer, or two sides that did not compute the same thing."""

import importlib
import importlib.metadata
from dataclasses import dataclass
from types import ModuleType


class Missing(Exception):
    """A peer or a data set is not installed."""


class Disagreement(Exception):
    """A run failed or the results differ, so the times mean nothing."""


@dataclass(frozen=True)
class Ratio:
    value: float
    target: float
    notes: list[str]
    at_most: bool = False

    def __str__(self) -> str:
        met = self.value <= self.target if self.at_most else self.value >= self.target
        limit = "at most" if self.at_most else "at least"
        return "\n".join([f"{self.value:.3g}x   target {limit} {self.target:g}x: {'met' if met else 'MISSED'}", *self.notes])


def peer(module: str) -> tuple[ModuleType, str]:
    """A peer's module, and its name with its version."""
    name = module.partition(".")[0]
    try:
        imported = importlib.import_module(module)
    except ImportError as error:
        raise Missing(f"{name} cannot be imported ({error})") from error
    try:
        return imported, f"{name} {importlib.metadata.version(name)}"
    except importlib.metadata.PackageNotFoundError:
        return imported, name


def require_close(what: str, ours: float, theirs: float, tolerance: float) -> None:
    if not abs(ours - theirs) <= tolerance:
        raise Disagreement(f"{what}: {ours!r} and {theirs!r} differ by more than {tolerance:.3g}")
