"""What needs a process of its own: starting Java, signals and forks."""

import pytest

TRY = """
import faircap
try:
    print("total", faircap.allocate([[1, 2], [-3, -4]], using="mean").total)
except faircap.FaircapError as refusal:
    print("refused:", refusal)
"""

START_OWN_JAVA = """
import jpype, os
jpype.startJVM(classpath=[jar for jar in ["/usr/share/java/org.jpype.jar"] if os.path.exists(jar)], convertStrings=True, interrupt=False)
"""

INTERRUPT = """
import faircap, jpype, os, signal, sys, threading, time

class Terminal:
    '''Presses Ctrl-C as soon as it is shown progress.'''
    pressed = False
    def isatty(self): return True
    def flush(self): pass
    def write(self, text):
        if "audit" in text and "%" in text and not self.pressed:
            self.pressed = True
            threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()

book = faircap.simulate(covariance=[[1, 0], [0, 1]])
sys.stderr = Terminal()
try:
    faircap.audit(book, trials=5_000_000, window=20_000)
except KeyboardInterrupt:
    threads = jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()
    print("stopped", [str(each.getName()) for each in threads if each.getName() == "faircap-host"])
"""


@pytest.mark.parametrize("before", ["", START_OWN_JAVA], ids=["started", "joined"])
def test_progress_shows_and_ctrl_c_stops_the_engine_but_not_python(python, before):
    assert python(before + INTERRUPT + TRY) == "stopped []\ntotal 2.0\n"


def test_a_joined_java_runs_studies_and_plugins(python):
    code = "import faircap; print(faircap.study(\"portfolio { pnl([-3, 1, 2] * 40) }; allocate using: 'pro-rata'\")[0].estimator)"
    assert python(START_OWN_JAVA + code).endswith("pro-rata\n")


def test_a_missing_java_says_how_to_get_one(python, tmp_path):
    assert "holds no Java that faircap can use. faircap needs Java 17 or later. Install" in python(TRY, JAVA_HOME=str(tmp_path))
    nowhere = "import jpype\ndef none(): raise jpype.JVMNotFoundException()\njpype.getDefaultJVMPath = none\n"
    assert "refused: Java was not found. faircap needs" in python(nowhere + TRY, JAVA_HOME="", PATH=str(tmp_path))


def test_an_old_java_is_refused_before_it_starts(python, tmp_path):
    (tmp_path / "lib/server").mkdir(parents=True)
    (tmp_path / "lib/server/libjvm.so").touch()
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"\n')
    assert "is Java 8, which is too old" in python(TRY, JAVA_HOME=str(tmp_path))


def test_a_fork_and_a_shutdown_are_explained(python):
    fork = f"import os, sys\nif os.fork() == 0:\n    exec({TRY!r})\n    sys.stdout.flush()\n    os._exit(0)\nos.wait()\n"
    printed = python(TRY + fork + "import jpype\njpype.shutdownJVM()" + TRY)
    assert "refused: Java does not survive a fork" in printed and "refused: Java has been shut down" in printed


def test_too_little_memory_is_explained(python):
    printed = python(TRY.replace("[[1, 2], [-3, -4]]", "__import__('numpy').ones((2_000_000, 8))"), FAIRCAP_OPTS="-Xmx64m")
    assert "refused:" in printed and "FAIRCAP_OPTS" in printed
