"""Ask and tell."""

import weakref
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from ._box import Box
from ._constraints import to_values
from ._errors import Translation
from ._jvm import java
from ._listener import Listener
from ._objective import to_number
from ._result import Result
from ._solver import DEFAULT_ALGORITHM, Algorithm, to_solver


@dataclass(frozen=True, eq=False)
class Trial:
    """A point `x` whose value is wanted."""

    x: Any
    _trial: Any = field(repr=False)


class Search:
    """A run that asks you for its values. It gives the bits of `minimize`, in whatever order a batch is told.

    The arguments are those of `minimize`. If it is `constrained`, each `tell` also takes the constraints' values.
    """

    def __init__(
        self,
        bounds: Any,
        *,
        algorithm: Algorithm = DEFAULT_ALGORITHM,
        settings: Mapping[str, Any] | None = None,
        evaluations: int | None = None,
        seed: int = 1,
        x0: Any = None,
        target: float | None = None,
        constrained: bool = False,
    ) -> None:
        with Translation():
            self._box = Box(bounds, x0)
            self._listener = Listener(self._box)
            problem = java("dev.lichen.problem.Problem").of(self._box.bounds)
            problem = problem.constrained() if constrained else problem
            solver = to_solver(problem, self._box, algorithm, settings, evaluations, seed, x0, target)
            self._search = solver.listener(self._listener.to_java()).search()
        self._constrained = constrained
        # The recipe runs on a thread of its own, which a search that is dropped must not leave behind.
        self._close = weakref.finalize(self, self._search.close)

    def is_over(self) -> bool:
        """Returns whether the run wants no more values."""
        with Translation():
            return bool(self._search.isOver())

    def ask(self) -> list[Trial]:
        """Returns all the points that can be evaluated now, and were not yet asked for; perhaps none."""
        with Translation():
            return [Trial(self._box.to_python(trial.x()), trial) for trial in self._search.askAll()]

    def tell(self, trial: Trial, value: float, *, ineq: Sequence[float] = (), eq: Sequence[float] = ()) -> None:
        """Tells a trial's value. As in SciPy, the constraints are `ineq` >= 0 and `eq` == 0."""
        inequalities, equalities = (0.0 - to_values(ineq)).tolist(), to_values(eq).tolist()
        if self._constrained != bool(inequalities or equalities):
            raise ValueError("tell takes ineq or eq if, and only if, the search was made with constrained=True")
        constraints = (inequalities, equalities) if self._constrained else ()
        with Translation():
            self._search.tell(trial._trial, to_number(value), *constraints)

    def result(self) -> Result:
        """Returns the result or, before the end, that of the trials told without a gap."""
        with Translation():
            return self._listener.result(self._search.result())

    def close(self) -> None:
        """Ends the run. The result stays."""
        self._close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
