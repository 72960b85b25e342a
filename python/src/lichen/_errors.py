"""Carries exceptions and Ctrl-C between Python and Java."""

import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

import jpype

from ._jvm import java
from ._result import Result

PYTHON_EXCEPTION = "dev.lichen.internal.experiments.python.PythonException"

T = TypeVar("T")


def carried(function: Callable[..., T]) -> Callable[..., T]:
    """Wraps a function that Java calls, so that a `Translation` can raise its exception again."""

    def call(*args: Any) -> T:
        try:
            return function(*args)
        except BaseException as error:
            raise _carrier_of(error) from None

    return call


class Translation:
    """A context that turns Java's exceptions into Python's. With `to_result`, they get the best point so far.

    It is no generator, since one would turn an objective's `StopIteration` into a `RuntimeError`.
    """

    def __init__(self, to_result: Callable[[Any], Result] | None = None) -> None:
        self._to_result = to_result

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, failure: BaseException | None, trace: object) -> None:
        if not isinstance(failure, jpype.JException):
            return
        error = _original_of(failure)
        partial = java("dev.lichen.run.Unfinished").resultOf(failure)
        if self._to_result and partial.isPresent():
            best = self._to_result(partial.get())
            vars(error)["lichen_result"] = best
            error.add_note(
                f"The best value after {best.nfev} evaluations was {best.fun}: see the attribute lichen_result."
            )
        context = error.__context__
        try:
            raise error
        finally:
            error.__context__ = context  # Or its traceback would begin with Java's.


def interruptibly(call: Callable[[], T]) -> T:
    """Makes a Java call on another thread, since Python sees Ctrl-C only while its main thread is not in Java."""
    thread_class = java("java.lang.Thread")
    with ThreadPoolExecutor(1, "lichen") as pool:
        thread = pool.submit(thread_class.currentThread).result()
        outcome = pool.submit(call)
        pool.submit(thread_class.detach)
        try:
            outcome.exception()
        except BaseException as interrupt:
            thread.interrupt()
            carrier = _carrier_of(interrupt)
            # The best point so far is among what the stopped call suppressed.
            if isinstance(stopped := outcome.exception(), jpype.JException):
                for note in stopped.getSuppressed():
                    carrier.addSuppressed(note)
            raise carrier from None
        return outcome.result()


def _carrier_of(error: BaseException) -> Any:
    summary = traceback.format_exception_only(type(error), error)[0].strip()
    return java(PYTHON_EXCEPTION)(summary, jpype.JProxy("java.io.Serializable", inst=error, convert=True))


def _original_of(failure: Any) -> BaseException:
    throwables = java("com.google.common.base.Throwables")
    for cause in throwables.getCausalChain(failure):
        if isinstance(cause, java(PYTHON_EXCEPTION)):
            original: BaseException = cause.original()
            return original
        # Ctrl-C can strike just outside the `try` of `carried`. JPype unwraps it when it is thrown again.
        if cause.getClass().getName() == "org.jpype.PyExceptionProxy":
            try:
                throwables.throwIfUnchecked(cause)
            except BaseException as error:
                return error
    if isinstance(failure, java("dev.lichen.error.InputException")):
        return ValueError(str(failure.getMessage()))
    if isinstance(failure, java("dev.lichen.error.RunException")):
        # A study only counts its failed runs. The cause says why the first one failed.
        message, cause = str(failure.getMessage()), str(throwables.getRootCause(failure).getMessage() or "")
        return RuntimeError(message if cause in message else f"{message} The first cause: {cause}")
    unexpected: BaseException = failure
    return unexpected
