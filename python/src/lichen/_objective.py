"""A Python function as a Java problem."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ._box import Box
from ._constraints import read_constraints, unmasked
from ._errors import carried
from ._jvm import implement, java


def to_problem(fun: Callable[..., Any], box: Box, constraints: Any, args: tuple[Any, ...] = ()) -> Any:
    if not callable(fun):
        raise TypeError(f"the objective must be a function, not {fun!r}")
    checked = read_constraints(constraints)

    def value(x: Any) -> float:
        return to_number(fun(box.to_python(x), *args))

    def report(x: Any, collector: Any) -> None:
        for constraint in checked:
            constraint.report(box.to_python(x), collector)

    objective = implement(
        "dev.lichen.problem.Objective",
        value=carried(value),
        constraints=carried(report),
        skip=lambda: None,
        close=lambda: None,
    )
    problem = java("dev.lichen.problem.Problem").of(objective, box.bounds)
    return problem.constrained() if checked else problem


def to_number(value: Any) -> float:
    """Accepts an array of one number too, as SciPy does."""
    if isinstance(value, float):
        return float(value)
    try:
        if not isinstance(value, str) and not np.iscomplexobj(value):
            return float(np.asarray(unmasked(value)).item())
    except (TypeError, ValueError):
        pass
    raise TypeError(f"the objective's value must be one real number, not {value!r}")
