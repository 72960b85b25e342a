import os
import signal
import subprocess
import sys
import threading
import traceback

import pytest
from functions import BOX, Recorded, bowl

import lichen


class Diverged(Exception):
    pass


@pytest.fixture(autouse=True)
def with_ctrl_c():
    """A job that a script starts in the background would ignore it."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def python(script, **environment):
    return subprocess.run(
        [sys.executable, "-c", script], env=os.environ | environment, capture_output=True, text=True, timeout=60
    )


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("kind", [Diverged, StopIteration])
def test_an_exception_comes_back_as_itself_with_the_best_point_so_far(kind, workers):
    error, plain = kind("no mesh"), Recorded()
    lichen.minimize(plain, BOX, algorithm="de", evaluations=300)

    def fragile(x):
        if (x == plain.points[150]).all():
            raise error from KeyError("cell")
        return bowl(x)

    with pytest.raises(kind) as caught:
        lichen.minimize(fragile, BOX, algorithm="de", evaluations=300, workers=workers)

    assert caught.value is error and isinstance(error.__cause__, KeyError) and error.__context__ is None
    assert traceback.extract_tb(error.__traceback__)[-1].name == "fragile"
    best = error.lichen_result
    assert (best.fun, best.nfev, best.success) == (min(plain.values[:150]), 150, False)


@pytest.mark.parametrize("failing", [
    {"callback": lambda x: 1 / 0},
    {"constraints": {"type": "eq", "fun": lambda x: 1 / 0}},
])
def test_so_does_that_of_a_callback_or_a_constraint(failing):
    with pytest.raises(ZeroDivisionError):
        lichen.minimize(bowl, BOX, algorithm="de", **failing)


@pytest.mark.parametrize("workers", [1] * 10 + [2])  # Where it strikes is a matter of chance.
def test_ctrl_c_at_any_moment_keeps_the_best_point(workers):
    ctrl_c = threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGINT])

    def callback(intermediate_result):
        if intermediate_result.nit == 1:
            ctrl_c.start()

    with pytest.raises(KeyboardInterrupt) as caught:
        lichen.minimize(bowl, BOX, algorithm="de", evaluations=10**7, workers=workers, callback=callback)

    best = caught.value.lichen_result
    assert best.fun == bowl(best.x) and best.nfev >= 200
    assert lichen.minimize(bowl, BOX, algorithm="de", evaluations=200).success


def test_ctrl_c_stops_a_study_that_is_in_java_and_frees_its_folder():
    def interrupting(f, bounds, seed):
        threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
        f([0] * 100)

    first = lichen.Optimizer("first", interrupting)
    study = {"problems": "sphere", "dimensions": 100, "runs": 1, "target": 0, "out": "kept"}
    with pytest.raises(KeyboardInterrupt):
        lichen.run_study(algorithms=[first, "random-search"], evaluations=1e9, **study)

    assert lichen.run_study(algorithms="de", evaluations=200, **study).runs.evaluations.tolist() == [200]


def test_a_missing_java_gets_one_sentence(tmp_path):
    ended = python("import lichen; lichen.minimize(sum, [(0, 1)])", JAVA_HOME=str(tmp_path))

    assert ended.stderr.splitlines()[-1] == (
        f"RuntimeError: Lichen needs Java 17 or later, but JAVA_HOME ({tmp_path}) holds none: "
        "install one, or set JAVA_HOME to one."
    )


@pytest.mark.parametrize("version, feature", [("1.8", 8), ("11", 11)])
def test_so_does_an_old_one(tmp_path, version, feature):
    java = tmp_path / "java"
    java.write_text(f"#!/bin/sh\nprintf '    java.home = /\\n    java.specification.version = {version}\\n' >&2\n")
    java.chmod(0o755)

    ended = python("import lichen; lichen.minimize(sum, [(0, 1)])", JAVA_HOME="", PATH=str(tmp_path))

    assert f"Lichen needs Java 17 or later, but it found Java {feature}:" in ended.stderr.splitlines()[-1]


def test_equations_need_no_compiler_and_an_open_search_does_not_keep_python_alive():
    ended = python(
        "import lichen; search = lichen.Search([(0, 1)], algorithm='tlbo', x0=[0.5]); print(search.ask()[0].x)",
        LICHEN_JAVA_OPTS="--limit-modules=java.se,jdk.unsupported,jdk.zipfs",
    )

    assert (ended.returncode, ended.stdout, ended.stderr) == (0, "[0.5]\n", "")


def test_a_forked_process_is_told_to_spawn():
    lichen.minimize(sum, [(0, 1)], evaluations=10)
    child = os.fork()
    if child == 0:
        try:
            lichen.minimize(sum, [(0, 1)], evaluations=10)
        except RuntimeError as error:
            os._exit(0 if "spawn" in str(error) else 1)
        finally:
            os._exit(2)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 0
