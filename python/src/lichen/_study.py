"""Studies, ablations and dissections."""

import os
import tempfile
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from pathlib import Path
from typing import Any

from ._box import Box
from ._errors import Translation, interruptibly
from ._findings import Findings
from ._jvm import java, to_path, to_tree
from ._objective import to_problem
from ._optimizer import Optimizer, to_entrant


@dataclass(frozen=True)
class Problem:
    """A function of your own, for the `problems` of a study. Its stored runs are never reused.

    `fun`, `bounds` and `constraints` are those of `minimize`. Errors are measured from the `optimum`, if it is known.
    It is never shifted.
    """

    name: str
    fun: Callable[[Any], Any]
    bounds: Any
    _: KW_ONLY
    constraints: Any = ()
    optimum: float | None = None


def run_study(
    file: str | os.PathLike[str] | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
    threads: int | None = None,
    **keys: Any,
) -> Findings:
    """Runs a study, as `lichen run` does.

    Args:
        file: A study file.
        out: The folder for the store and the report. Its runs are reused, except those of an `Optimizer` or a
            `Problem`. Without it, nothing is kept on disk.
        threads: How many runs go on at once. By default there is one for each core, but only one if the study
            calls Python, whose code may share a random generator or other state.
        keys: The keys of a study file, with `_` for `-`. They replace those of `file`. `algorithms` may hold an
            `Optimizer`, and `problems` a `Problem`.

    Raises:
        ValueError: If the study is wrong. Everything is checked before the first run.
        BaseException: What made the first run fail, once the others have ended. Its attribute
            `lichen_findings` holds the `Findings`.
    """
    with Translation(), tempfile.TemporaryDirectory(prefix="lichen-") as scratch:
        plugins = java("java.util.ArrayList")()
        entries = {key.replace("_", "-"): value for key, value in keys.items()}
        for key in entries.keys() & {"algorithms", "problems"}:
            entries[key] = [_entry(item, plugins) for item in _listed(entries[key])]
        if threads is None:
            threads = 1 if len(plugins) else int(java("java.lang.Runtime").getRuntime().availableProcessors())
        folder = Path(scratch if out is None else out).absolute()

        def run() -> Any:
            study = java("dev.lichen.internal.experiments.python.PythonStudy")(
                None if file is None else to_path(file), to_tree(entries), to_path("."), plugins
            )
            return study.runIn(to_path(folder), str(threads))

        outcome = interruptibly(run)
        findings = Findings(outcome.report(), folder)
    try:
        with Translation():
            outcome.failures().throwIfAny("They rank last.")
    except BaseException as error:
        vars(error)["lichen_findings"] = findings
        error.add_note("The study has ended: see the attribute lichen_findings.")
        raise
    return findings


def _listed(value: Any) -> Iterable[Any]:
    return value if isinstance(value, Iterable) and not isinstance(value, str | Mapping) else [value]


def _entry(item: Any, plugins: Any) -> Any:
    """Returns an item as a study file would have it, and adds the plugin that this refers to."""
    if isinstance(item, Optimizer):
        entrant = to_entrant(item)
        plugins.add(entrant)
        return entrant.entry()
    if isinstance(item, Problem):
        problem = to_problem(item.fun, Box(item.bounds), item.constraints)
        problem = problem.unshiftable("a Python function is called only within its bounds")
        problem = problem if item.optimum is None else problem.withOptimum(float(item.optimum))
        no_version = java("java.util.Optional").empty()
        plugins.add(java("dev.lichen.internal.experiments.plugins.GivenProblem")(item.name, problem, no_version))
        return item.name
    if callable(item):
        raise TypeError(f"a function needs a name: give it as a lichen.Optimizer or a lichen.Problem, not {item!r}")
    return item
