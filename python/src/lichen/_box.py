"""Bounds and named variables."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ._jvm import java

FORMS = "a (low, high) pair for each variable, a scipy.optimize.Bounds, or a dict of named variables"


class Box:
    """Java's bounds, and the form in which the user sees a point: an array, or a dict of named values."""

    def __init__(self, bounds: Any, x0: Any = None) -> None:
        self._names = list(bounds) if isinstance(bounds, Mapping) else []
        if self._names:
            variables = [_variable(name, bounds[name]) for name in self._names]
            self._labels = [list(map(str, variable.labels())) for variable in variables]
            self._discrete = [bool(variable.isDiscrete()) for variable in variables]
            self.bounds = java("dev.lichen.problem.Bounds").of(*variables)
        else:
            self.bounds = java("dev.lichen.problem.Bounds").of(*_corners(bounds, x0))

    def to_python(self, x: Any) -> Any:
        array = np.array(memoryview(x))
        if not self._names:
            return array
        return {
            name: labels[int(value)] if labels else int(value) if discrete and value.is_integer() else value
            for name, labels, discrete, value in zip(self._names, self._labels, self._discrete, array.tolist())
        }

    def to_java(self, x0: Any) -> list[float]:
        if not self._names:
            return [float(value) for value in np.ravel(x0)]
        if not isinstance(x0, Mapping) or set(x0) != set(self._names):
            raise ValueError(f"x0 must be a dict with the keys {self._names}, not {x0!r}")
        for name, labels in zip(self._names, self._labels):
            if labels and x0[name] not in labels:
                raise ValueError(f"in x0, {name} must be one of {labels}, not {x0[name]!r}")
        return [
            float(labels.index(x0[name]) if labels else x0[name]) for name, labels in zip(self._names, self._labels)
        ]


def _variable(name: str, values: str | Sequence[float]) -> Any:
    if isinstance(values, str):
        return java("dev.lichen.internal.core.variables.VariableText").variable(f"{name}={values}")
    # A list of two numbers could be meant as a choice between them.
    if not isinstance(values, tuple) or len(values) != 2 or any(isinstance(end, str) for end in values):
        raise ValueError(f"{name} needs a tuple (low, high), or text such as '1..8:1' or 'oak,ash', not {values!r}")
    lower, upper = _corners([values], None)
    return java("dev.lichen.problem.Variable").real(name, lower[0], upper[0])


def _corners(bounds: Any, x0: Any) -> tuple[list[float], list[float]]:
    if hasattr(bounds, "lb"):
        lower, upper, _ = np.broadcast_arrays(bounds.lb, bounds.ub, np.ravel(0 if x0 is None else x0))
        bounds = list(zip(lower, upper))
    try:
        pairs = np.array(bounds, dtype=float)
    except (TypeError, ValueError):
        pairs = np.array([])
    if pairs.ndim != 2 or pairs.shape[1] != 2:
        raise ValueError(f"bounds must be {FORMS}, not {bounds!r}")
    for pair, given in zip(pairs, bounds):
        if not np.isfinite(pair).all():
            raise ValueError(f"Lichen searches a box, so each variable needs two finite bounds, not {tuple(given)}")
    return pairs[:, 0].tolist(), pairs[:, 1].tolist()
