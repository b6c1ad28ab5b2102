"""The objects of results.json. A field that is not declared here is there all the same."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any


class Fields(Mapping[str, Any]):
    """A JSON object, whose fields are both keys and attributes."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self._fields = {name: _wrapped(name, value) for name, value in fields.items()}

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name in self._fields or name in getattr(type(self), "__annotations__", {}):
            return self._fields.get(name)
        raise AttributeError(f"there is no field '{name}'; there are {', '.join(self._fields)}")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]

    def __repr__(self) -> str:
        return repr(self._fields)


class Verdict(Fields):
    """The answer for measured data. A field that does not apply is None."""

    finding: str
    p_value: float | None
    at_least: float
    at_least_ideal: float
    at_least_watts: float | None
    unit: str
    response: Fields | None
    scale: float | None
    scales: list[Fields]
    control: Fields | None
    hidden_driving: Fields | None
    sensitivity: Fields | None
    sentence: str
    warnings: list[str]

    def __repr__(self) -> str:
        return "\n".join([self.sentence, *(f"Warning: {warning}" for warning in self.warnings)])


class Condition(Fields):
    """One condition of a comparison."""

    name: str
    value: float | None
    verdict: Verdict
    p_adjusted: float | None
    data: Fields | None
    fit: Fields | None


class Inspection(Fields):
    """How data was understood. The first values, means and ranges are under the key "values"."""

    format: str
    kind: str
    files: int
    traces: int
    samples: int
    dt: float | None
    exposure: float | None
    time_unit: str
    assumptions: list[str]
    warnings: list[str]

    def __repr__(self) -> str:
        facts = [f"{name:12} {value}" for name, value in self.items() if name not in ("assumptions", "warnings")]
        remarks = [f"Assumed: {text}" for text in self.assumptions] + [f"Warning: {text}" for text in self.warnings]
        return "\n".join(facts + remarks)


def _wrapped(name: str, value: Any) -> Any:
    if isinstance(value, dict):
        return {"verdict": Verdict, "conditions": Condition}.get(name, Fields)(value)
    return [_wrapped(name, item) for item in value] if isinstance(value, list) else value
