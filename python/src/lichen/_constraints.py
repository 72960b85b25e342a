"""SciPy's constraints as Lichen's signed values."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Constraint:
    """lower <= fun(x) <= upper, for each component."""

    fun: Callable[[Any], Any]
    lower: Any
    upper: Any

    def report(self, x: Any, collector: Any) -> None:
        values = to_values(self.fun(x))
        if {np.size(self.lower), np.size(self.upper)} - {1, values.size}:
            raise ValueError(f"a constraint gave {values.size} values, which does not fit its lb and ub")
        for value, lower, upper in np.broadcast(values, self.lower, self.upper):
            if lower == upper:
                collector.equality(float(value - lower))
                continue
            if lower > -math.inf:
                collector.inequality(float(lower - value))
            if upper < math.inf:
                collector.inequality(float(value - upper))


def to_values(answer: Any) -> Any:
    """Returns a constraint's values as a flat array."""
    # False would count as 0, which meets the constraint.
    if answer is None or np.asarray(answer).dtype == bool:
        raise TypeError(f"a constraint must return numbers, not {answer!r}. For a >= b, return a - b")
    return np.asarray(unmasked(answer), dtype=float).ravel()


def unmasked(value: Any) -> Any:
    """NumPy would read a masked entry as the number that lies under it."""
    return np.where(value.mask, np.nan, value.data) if isinstance(value, np.ma.MaskedArray) else value


def read_constraints(constraints: Any) -> list[Constraint]:
    """Reads one of SciPy's constraints, or several."""
    if constraints is None:
        return []
    several = isinstance(constraints, Iterable) and not isinstance(constraints, Mapping | str)
    return [_read(one) for one in (constraints if several else [constraints])]


def _read(given: Any) -> Constraint:
    if isinstance(given, Mapping):
        kind = str(given.get("type")).lower()
        if kind not in ("ineq", "eq") or not callable(given.get("fun")):
            raise ValueError(f"a constraint's dict needs a 'type', 'ineq' or 'eq', and a function 'fun': {given!r}")
        return Constraint(lambda x: given["fun"](x, *given.get("args", ())), 0.0, math.inf if kind == "ineq" else 0.0)
    if not hasattr(given, "lb"):
        raise TypeError(f"a constraint must be a dict, a NonlinearConstraint or a LinearConstraint, not {given!r}")
    if np.any(given.keep_feasible):
        raise ValueError("Lichen evaluates infeasible points too, so it cannot honour keep_feasible")
    lower, upper = np.asarray(given.lb, dtype=float).ravel(), np.asarray(given.ub, dtype=float).ravel()
    if not np.all(lower <= upper):
        raise ValueError(f"a constraint's lb must be at most its ub, but they are {given.lb} and {given.ub}")
    if hasattr(given, "A"):
        return Constraint(lambda x: given.A @ _unnamed(x), lower, upper)
    return Constraint(getattr(given, "fun", _unnamed), lower, upper)


def _unnamed(x: Any) -> Any:
    if isinstance(x, Mapping):
        raise TypeError("with named variables, each constraint must have a function, which gets them as a dict")
    return x
