"""Finds and starts Java, and converts plain data for it."""

import functools
import numbers
import os
import re
import subprocess
import threading
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jpype

OLDEST_JAVA = 17
JARS = Path(__file__).with_name("jars")
# Debian keeps this jar apart from the module. PyPI's JPype finds its own.
DEBIAN_JPYPE_JAR = Path("/usr/share/java/org.jpype.jar")
OPTIONS = [
    "-Xrs",  # Leaves Ctrl-C to Python.
    # The rest are the launcher's, and distribution/lichen says why.
    "-XX:+UseSerialGC",
    "--enable-native-access=ALL-UNNAMED",
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:+IncrementalInlineForceCleanup",
]

_starting = threading.Lock()
_process_with_java: int | None = None


def java(name: str) -> Any:
    """Returns a Java class."""
    if _process_with_java not in (None, os.getpid()):
        raise RuntimeError(
            "Java does not survive a fork, and this process was forked after Lichen had started. "
            'Use multiprocessing.get_context("spawn").'
        )
    with _starting:
        _start()
    return jpype.JClass(name)


def version() -> str:
    """Returns the version and the commit, by which to cite Lichen."""
    return str(java("dev.lichen.internal.core.Version").WITH_COMMIT)


def implement(interface: str, **methods: Callable[..., Any]) -> Any:
    # Not JProxy's `dict`: its look-up runs Python code, and loses a Ctrl-C that strikes there.
    return jpype.JProxy(java(interface), inst=SimpleNamespace(**methods))


def to_path(path: str | os.PathLike[str]) -> Any:
    # Absolute, since Java does not follow os.chdir.
    return java("java.io.File")(os.path.abspath(path)).toPath()


def to_tree(value: Any) -> Any:
    """Spells dicts, lists and single values as Lichen's reader of YAML would give them."""
    if value is None:
        raise TypeError("None is no value for a key: leave the key out")
    if isinstance(value, jpype.JObject):
        return value
    if isinstance(value, Mapping):
        entries = java("java.util.LinkedHashMap")()
        for key, entry in value.items():
            entries.put(str(key), to_tree(entry))
        return entries
    if isinstance(value, os.PathLike):
        return os.path.abspath(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str | numbers.Integral):
        return str(value)
    if isinstance(value, numbers.Real):
        return java("java.lang.Double")(float(value))
    if isinstance(value, Iterable):
        return java("java.util.ArrayList")([to_tree(item) for item in value])
    raise TypeError(f"expected text, a number, a list or a dict, not {value!r}")


@functools.cache
def _start() -> None:
    global _process_with_java
    jars = sorted(map(str, JARS.glob("*.jar")))
    if not jars:
        raise RuntimeError("This copy of Lichen has no jars: install the wheel that python/build writes.")
    if jpype.isJVMStarted():
        _require_recent(str(jpype.JClass("java.lang.System").getProperty("java.specification.version")))
        for jar in jars:
            jpype.addClassPath(jar)
    else:
        _start_java(jars)
    _process_with_java = os.getpid()


def _start_java(jars: list[str]) -> None:
    if Path(jpype.__file__).is_relative_to("/usr/lib") and DEBIAN_JPYPE_JAR.exists():
        jars.append(str(DEBIAN_JPYPE_JAR))
    options = OPTIONS + os.environ.get("LICHEN_JAVA_OPTS", "").split()
    jpype.startJVM(*options, jvmpath=str(_find_library()), classpath=jars)


def _find_library() -> Path:
    """Asks the Java that the launcher would use. JPype's own search would pass over a wrong JAVA_HOME."""
    home = os.environ.get("JAVA_HOME")
    program = os.path.join(home, "bin", "java") if home else "java"
    try:
        answer = subprocess.run([program, "-XshowSettings:properties", "-version"], capture_output=True).stderr
    except OSError:
        answer = b""
    properties = dict(re.findall(r"^ +(java\.[\w.]+) = ([^\r\n]*)", os.fsdecode(answer), re.MULTILINE))
    if "java.home" in properties:
        _require_recent(properties["java.specification.version"])
        for name in ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"):
            if (library := Path(properties["java.home"], name)).exists():
                return library
    raise _needs_java(f"JAVA_HOME ({home}) holds none" if home else "there is none on the PATH")


def _require_recent(version: str) -> None:
    feature = int(version.removeprefix("1."))
    if feature < OLDEST_JAVA:
        raise _needs_java(f"it found Java {feature}")


def _needs_java(but: str) -> RuntimeError:
    return RuntimeError(f"Lichen needs Java {OLDEST_JAVA} or later, but {but}: install one, or set JAVA_HOME to one.")
