"""Starts Java, or joins the one that is running, and loads the engine into it."""

import os
import re
import shlex
import shutil
import threading
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import jpype

from ._errors import FaircapError

Java: TypeAlias = Any
"""An object of Java's, whose members are only known at run time."""

_ENGINE = Path(__file__).parent / "_engine"
_OLDEST = 17
_HOW_TO_GET = (
    f"faircap needs Java {_OLDEST} or later. Install it with 'conda install -c conda-forge openjdk', 'apt install default-jre-headless' "
    "or from https://adoptium.net, and put it on the PATH or set JAVA_HOME."
)
# Debian keeps JPype's own jar here, where JPype does not look.
_DEBIAN_JAR = Path("/usr/share/java/org.jpype.jar")
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")

_starting = threading.Lock()
_owner: int | None = None


def bridge(name: str) -> Java:
    """A class of the engine's bridge for hosts."""
    ensure_running()
    return _bridge(name)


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
    if float(version) < _OLDEST:
        raise FaircapError(f"This process already runs Java {version}, and cannot start a second. {_HOW_TO_GET} Then restart Python.")
    jars = sorted((_ENGINE / "lib").glob("*.jar"))
    if not jars:
        raise FaircapError(f"There are no jars in {_ENGINE}. Install the package with pip, which builds them.")
    urls = jpype.JArray(jpype.JClass("java.net.URL"))([jpype.JClass("java.io.File")(str(jar)).toURI().toURL() for jar in jars])
    return jpype.JClass("java.net.URLClassLoader")(urls, jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader())


def _start() -> None:
    library = _library()
    classpath = [entry for entry in jpype.getClassPath().split(os.pathsep) if entry]
    installed = Path(jpype.__file__).parent
    if _DEBIAN_JAR.exists() and not any((folder / _DEBIAN_JAR.name).exists() for folder in (installed, installed.parent)):
        classpath.append(str(_DEBIAN_JAR))
    # -Xrs leaves Ctrl-C and the other signals to Python.
    options = ["-Xrs", "-XX:MaxRAMPercentage=50", "--enable-native-access=ALL-UNNAMED", *shlex.split(os.environ.get("FAIRCAP_OPTS", ""))]
    try:
        jpype.startJVM(library, *options, classpath=classpath, interrupt=False)
    except (OSError, RuntimeError) as failure:
        raise FaircapError(f"Java ({library}) did not start: {str(failure).strip()}. Check FAIRCAP_OPTS, or restart Python.") from None


def _library() -> str:
    """Looks where the launcher does, and then where JPype does. An old Java is refused before it takes the process."""
    named, command = os.environ.get("JAVA_HOME"), shutil.which("java")
    home = Path(named) if named else Path(command).resolve().parents[1] if command else None
    found = [home / library for library in _LIBRARIES if (home / library).exists()] if home else []
    if not found and named:
        raise FaircapError(f"JAVA_HOME is {named}, which holds no Java that faircap can use. {_HOW_TO_GET}")
    try:
        library = found[0] if found else Path(os.fsdecode(jpype.getDefaultJVMPath()))
    except (ValueError, OSError):
        raise FaircapError(f"Java was not found. {_HOW_TO_GET}") from None
    for release in (folder / "release" for folder in library.parents[:5]):
        version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text(errors="replace")) if release.is_file() else None
        if version and int(version[1]) < _OLDEST:
            raise FaircapError(f"{release.parent} is Java {version[1]}, which is too old. {_HOW_TO_GET}")
    return str(library)
