"""One's own optimiser as an entrant in a study."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import jpype
import numpy as np

from ._errors import carried
from ._jvm import implement, java


@dataclass(frozen=True)
class Optimizer:
    """An optimiser of your own, for the `algorithms` of a study. Its stored runs are never reused.

    Each run calls `minimize(f, bounds, seed)`, with a list of (low, high) pairs and a seed below 2**31. The result of
    the run is the best point that `f` evaluated, whatever `minimize` returns.

    - `f` takes one point, and clamps it to the bounds. If the problem is to maximise, it negates the value.
    - When the run is over, `f` raises an exception that `except Exception` lets pass, and evaluates no more.
    - If `minimize` returns before that, it is called again with a new seed.
    - It gets no constraints, so a study refuses problems that have some.
    """

    name: str
    minimize: Callable[[Callable[[Any], float], list[tuple[float, float]], int], object]


class RunOver(BaseException):
    """Unwinds an optimiser. Java knows why the run is over."""


def to_entrant(optimizer: Optimizer) -> Any:
    doubles = jpype.JArray(jpype.JDouble)

    def minimize(function: Any, box: Any, seed: int) -> None:
        bounds = [(float(box.lower(d)), float(box.upper(d))) for d in range(box.dimension())]
        shape, evaluate = (len(bounds),), function.applyAsDouble

        def f(x: Any) -> float:
            point = np.ascontiguousarray(x, dtype=float)
            if point.shape != shape:
                raise ValueError(f"f takes one point of shape {shape}, not {point.shape}")
            if np.isnan(point).any():
                raise ValueError(f"f takes a point of numbers, not {point}")
            try:
                return float(evaluate(doubles(point)))
            except jpype.JException:
                raise RunOver from None

        try:
            optimizer.minimize(f, bounds, int(seed))
        except RunOver:
            pass

    package = "dev.lichen.internal.experiments.external"
    proxy = implement(f"{package}.Optimizer", minimize=carried(minimize))
    return java(f"{package}.Entrant")(optimizer.name, proxy)
