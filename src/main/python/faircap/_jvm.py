"""Starts Java, or joins the one that is running, and loads the engine into it."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import jpype

from ._errors import FaircapError
from ._runtime import HOW_TO_GET, OLDEST, java_library, user_options

Java: TypeAlias = Any
"""An object of Java's, whose members are only known at run time."""

_ENGINE = Path(__file__).parent / "_engine"
# Debian keeps JPype's own jar here, where JPype does not look.
_DEBIAN_JAR = Path("/usr/share/java/org.jpype.jar")

_starting = threading.Lock()
_owner: int | None = None


def bridge(name: str) -> Java:
    """A class of the engine's bridge for hosts."""
    ensure_running()
    return _bridge(name)


@contextmanager
def plain_errors() -> Iterator[None]:
    """The engine's refusals outside a job."""
    try:
        yield
    except jpype.JException as failure:
        kind = str(failure.getClass().getName())
        if kind == "java.lang.OutOfMemoryError":
            raise FaircapError("Java has too little memory for this table. Set FAIRCAP_OPTS=-Xmx8g or more before Python starts.") from None
        if kind == "io.faircap.FaircapException":
            raise FaircapError(str(failure.getMessage())) from None
        raise


def ensure_running() -> None:
    global _owner
    with _starting:
        if _owner is None:
            if not jpype.isJVMStarted():
                _start()
            try:
                _bridge("HostStudy")
            except jpype.JException as failure:
                raise FaircapError(f"Java cannot load faircap ({failure}). Non-ASCII folder names need a UTF-8 locale.") from None
            _owner = os.getpid()
    if _owner != os.getpid():
        raise FaircapError("Java does not survive a fork. Start the processes with multiprocessing.get_context('spawn').")
    if not jpype.isJVMStarted():
        raise FaircapError("Java has been shut down, and cannot start twice in one process. Restart Python.")


@cache
def _bridge(name: str) -> Java:
    return jpype.JClass(f"io.faircap.host.internal.{name}", loader=_loader())


@cache
def _loader() -> Java:
    """A class loader of faircap's own, so that its libraries never meet those of another package in the same Java."""
    version = str(jpype.JClass("java.lang.System").getProperty("java.specification.version"))
    if float(version) < OLDEST:
        raise FaircapError(f"This process already runs Java {version}, and cannot start a second. {HOW_TO_GET} Then restart Python.")
    jars = sorted((_ENGINE / "lib").glob("*.jar"))
    if not jars:
        raise FaircapError(f"There are no jars in {_ENGINE}. Install the package with pip, which builds them.")
    urls = jpype.JArray(jpype.JClass("java.net.URL"))([jpype.JClass("java.io.File")(str(jar)).toURI().toURL() for jar in jars])
    return jpype.JClass("java.net.URLClassLoader")(urls, jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader())


def _start() -> None:
    library = str(java_library())
    classpath = [entry for entry in jpype.getClassPath().split(os.pathsep) if entry]
    installed = Path(jpype.__file__).parent
    if _DEBIAN_JAR.exists() and not any((folder / _DEBIAN_JAR.name).exists() for folder in (installed, installed.parent)):
        classpath.append(str(_DEBIAN_JAR))
    # -Xrs leaves Ctrl-C and the other signals to Python.
    options = ["-Xrs", "-XX:MaxRAMPercentage=50", "--enable-native-access=ALL-UNNAMED", *user_options()]
    try:
        jpype.startJVM(library, *options, classpath=classpath, interrupt=False)
    except (OSError, RuntimeError) as failure:
        raise FaircapError(f"Java ({library}) did not start: {str(failure).strip()}. Check FAIRCAP_OPTS, or restart Python.") from None
