"""The settings that `minimize` and `Search` share."""

import os
from collections.abc import Mapping
from typing import Any

from ._box import Box
from ._jvm import java, to_path, to_tree

DEFAULT_ALGORITHM = "lichen-3"
PYTHON_RECIPE = "dev.lichen.internal.experiments.python.PythonRecipe"

Algorithm = str | os.PathLike[str] | Mapping[str, Any]


def to_solver(
    problem: Any,
    box: Box,
    algorithm: Algorithm,
    settings: Mapping[str, Any] | None,
    evaluations: int | None,
    seed: int,
    x0: Any,
    target: float | None,
) -> Any:
    if x0 is not None:
        problem = problem.startingAt(box.to_java(x0))
    if settings or isinstance(algorithm, Mapping):
        algorithm = {"name": "your recipe", "base": algorithm, "set": settings or {}}
    solver = java("dev.lichen.Lichen").minimize(problem).seed(whole("seed", seed))
    solver = java(PYTHON_RECIPE).applyTo(solver, to_tree(algorithm), to_path("."))
    if evaluations is not None:
        solver = solver.evaluations(whole("evaluations", evaluations))
    return solver if target is None else solver.target(float(target))


def whole(name: str, value: Any, bits: int = 64) -> int:
    """Accepts 1e4 too, and refuses what Java's integer cannot hold."""
    try:
        if int(value) == value and -(2 ** (bits - 1)) <= value < 2 ** (bits - 1):
            return int(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"{name} must be a whole number of at most {bits} bits, not {value!r}")
