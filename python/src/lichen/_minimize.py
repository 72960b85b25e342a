"""One run on a Python function."""

from collections.abc import Callable, Mapping
from typing import Any

from ._box import Box
from ._errors import Translation, interruptibly
from ._listener import Listener
from ._objective import to_problem
from ._result import Result
from ._solver import DEFAULT_ALGORITHM, Algorithm, to_solver, whole

ABSENT: Any = object()
DERIVATIVES = ("jac", "hess", "hessp")


def minimize(
    fun: Callable[..., Any],
    bounds_or_x0: Any = None,
    /,
    *,
    bounds: Any = ABSENT,
    algorithm: Algorithm = DEFAULT_ALGORITHM,
    settings: Mapping[str, Any] | None = None,
    evaluations: int | None = None,
    seed: int = 1,
    x0: Any = None,
    args: Any = (),
    constraints: Any = (),
    callback: Callable[..., Any] | None = None,
    target: float | None = None,
    cache: bool = False,
    workers: int = 1,
    **from_scipy: Any,
) -> Result:
    """Minimises `fun(x, *args)`. Call it as `minimize(fun, bounds)`, or as SciPy does: `minimize(fun, x0, bounds=...)`.

    Args:
        bounds: A finite (low, high) pair for each variable, or a `scipy.optimize.Bounds`. Or a dict from names to
            pairs, or to texts such as "1e-6..10:log", "1..8:1" and "oak,ash"; a point is then a dict too.
        algorithm: A name, a recipe file, or a dict with the keys of such a file.
        settings: Keys of the recipe to change, such as `{"population": 20}`.
        evaluations: The exact budget; by default 10,000 for each variable.
        seed: The same seed gives the same bits as run 1 of `lichen solve`.
        x0: A point that takes the place of one member of the first population.
        constraints: SciPy's dicts, `NonlinearConstraint`s or `LinearConstraint`s. An equality is met within 1e-4.
        callback: Gets the best point after the first population and each generation, or a `Result` if its one
            parameter is named `intermediate_result`. It stops the run by returning True or raising `StopIteration`.
        target: Ends the run at the first feasible value that is this low.
        cache: Answers a repeated point from memory. It still counts as an evaluation.
        workers: How many threads call `fun` at once. No result depends on it.
        from_scipy: Derivatives, which `scipy.optimize.minimize` passes and Lichen does not use.

    Raises:
        ValueError: If the input is wrong.
        BaseException: Whatever your functions raise, and `KeyboardInterrupt`. If a point had been evaluated, its
            attribute `lichen_result` is the `Result` so far.
    """
    for name, value in from_scipy.items():
        if value is not None and name not in DERIVATIVES:
            raise TypeError(f"lichen.minimize has no option {name!r}. See help(lichen.minimize) for its options.")
    if bounds is ABSENT:
        bounds = bounds_or_x0
    elif bounds_or_x0 is not None:
        if x0 is not None:
            raise TypeError("the bounds or x0 were given twice")
        x0 = bounds_or_x0

    with Translation():
        box = Box(bounds, x0)
        listener = Listener(box, callback)
        problem = to_problem(fun, box, constraints, args if isinstance(args, tuple) else (args,))
        solver = to_solver(problem, box, algorithm, settings, evaluations, seed, x0, target)
        solver = solver.listener(listener.to_java()).workers(whole("workers", workers, bits=32))
        solver = solver.cached() if cache else solver
    with Translation(listener.result):
        # Alone, the objective stays on the caller's thread, and sees Ctrl-C itself.
        return listener.result(solver.run() if workers == 1 else interruptibly(solver.run))
