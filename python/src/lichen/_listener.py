"""Follows a run from one generation to the next."""

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from ._box import Box
from ._errors import carried
from ._jvm import implement
from ._result import Result, from_result, from_snapshot


class Listener:
    """Counts the generations, and calls a callback of SciPy's kind after each."""

    def __init__(self, box: Box, callback: Callable[..., Any] | None = None) -> None:
        self._box = box
        self._callback = callback
        self._wants_result = callback is not None and _parameters(callback) == ["intermediate_result"]
        self._calls = 0

    def to_java(self) -> Any:
        return implement(
            "dev.lichen.run.Listener", afterGeneration=carried(self._after_generation), followsParts=lambda: False
        )

    def result(self, result: Any) -> Result:
        return from_result(result, self._box, self._generations())

    def _generations(self) -> int:
        return max(0, self._calls - 1)

    def _after_generation(self, snapshot: Any) -> bool:
        self._calls += 1
        if self._callback is None:
            return True
        try:
            if self._wants_result:
                stop = self._callback(intermediate_result=from_snapshot(snapshot, self._box, self._generations()))
            else:
                stop = self._callback(self._box.to_python(snapshot.best().x()))
        except StopIteration:
            return False
        # Only a truth value, since a lambda may return anything by the way, such as the count of file.write.
        return not (isinstance(stop, bool | np.bool_) and stop)


def _parameters(callback: Callable[..., Any]) -> list[str]:
    try:
        return list(inspect.signature(callback).parameters)
    except ValueError:  # Some built-in functions have no signature.
        return []
