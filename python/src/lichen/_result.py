"""What a run found."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._box import Box

MESSAGES = {
    "budget": "All evaluations were used.",
    "target": "The target was reached.",
    "stopped": "The run was stopped before its end.",
    "failed": "The run failed before its end.",
}


@dataclass(eq=False)
class Result:
    """The fields of SciPy's `OptimizeResult`. As there, `result["x"]` is `result.x`."""

    x: Any
    """The best point, feasible ones first: an array, or a dict if the variables have names."""
    fun: float
    """The value there."""
    nfev: int
    """The number of evaluations, with those that the cache answered."""
    nit: int
    """The number of generations after the first population."""
    maxcv: float
    """The most by which the point misses one constraint. A callback gets 0 if it is feasible, and else NaN."""
    success: bool
    """Whether the run came to its end, with a feasible point. It does not say that this is the optimum."""
    status: int
    """0 for success, 1 for a run that is unfinished, and 2 for one that found no feasible point with a value."""
    message: str

    def __getitem__(self, field: str) -> Any:
        return vars(self)[field]

    def __contains__(self, field: str) -> bool:
        return field in vars(self)

    def keys(self) -> list[str]:
        return list(vars(self))


def from_result(result: Any, box: Box, generations: int) -> Result:
    status, message = 0 if result.ending().isFinished() else 1, MESSAGES[str(result.ending())]
    if math.isnan(result.best()) or not result.isFeasible():
        status = status or 2
        message += " Every value was NaN." if math.isnan(result.best()) else " No feasible point was found."
    elif result.best() == math.inf:
        status = status or 2
        message += " No value was finite."
    constraints = result.constraints()
    misses = [
        abs(constraints.value(j)) if constraints.isEquality(j) else constraints.value(j)
        for j in range(constraints.count())
    ]
    return Result(
        x=box.to_python(result.x()),
        fun=float(result.best()),
        nfev=int(result.evaluations()),
        nit=generations,
        maxcv=float(np.max(misses, initial=0.0)) + 0.0,
        success=status == 0,
        status=status,
        message=message,
    )


def from_snapshot(snapshot: Any, box: Box, generations: int) -> Result:
    best = snapshot.best()
    return Result(
        x=box.to_python(best.x()),
        fun=float(best.value()),
        nfev=int(snapshot.evaluations()),
        nit=generations,
        maxcv=0.0 if best.violation() == 0 else math.nan,
        success=False,
        status=1,
        message="The run has not ended yet.",
    )
