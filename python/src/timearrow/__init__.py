"""Is a recorded process out of equilibrium, and how much entropy does it produce at least?

    import timearrow
    result = timearrow.analyze(traces, kind="signal", dt=0.1)
    print(result.verdict.sentence)

The work is done by one Java process, which the first call starts and which ends with Python.
"""

from ._commands import analyze, compare, inspect, plan, run, simulate
from ._errors import InputError, JavaError, TimearrowError
from ._fields import Condition, Fields, Inspection, Verdict
from ._process import close
from ._results import Analysis, Comparison, Plan, Results
from ._simulation import Simulation

__all__ = [
    "Analysis",
    "Comparison",
    "Condition",
    "Fields",
    "InputError",
    "Inspection",
    "JavaError",
    "Plan",
    "Results",
    "Simulation",
    "TimearrowError",
    "Verdict",
    "analyze",
    "close",
    "compare",
    "inspect",
    "plan",
    "run",
    "simulate",
]
