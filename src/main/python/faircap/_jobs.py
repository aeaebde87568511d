"""Follows work that the engine does on a thread of its own, so that Python's thread stays free for Ctrl-C and for its functions."""

import sys
from collections.abc import Mapping

from ._errors import FaircapError, warn
from ._jvm import Java
from ._models import HostFunction, Unfit

_POLL_MILLISECONDS = 50
_RAISED = "It raised an exception."


def follow(job: Java, functions: Mapping[int, HostFunction]) -> Java:
    """Returns the job's value."""
    raised: Exception | None = None
    progress = ""
    try:
        while (event := str(job.next(_POLL_MILLISECONDS))) not in ("done", "failed"):
            if event == "question":
                raised = _answer(job.content(), functions) or raised
            elif event == "progress" and _is_watched():
                progress = str(job.text())
                print(progress, end="", file=sys.stderr, flush=True)
            elif event == "print":
                print(str(job.text()), end="")
            elif event == "note":
                print(f"note: {job.text()}", file=sys.stderr)
            elif event == "warning":
                warn(str(job.text()))
    except BaseException:
        job.cancel()
        if progress.strip():
            print(" " * len(progress), end="\r", file=sys.stderr, flush=True)
        raise
    if event == "done":
        return job.content()
    message = str(job.text())
    if raised is not None and _RAISED in message:
        raised.add_note(message.replace(f": {_RAISED}", ".").replace(f"\n{_RAISED}", ""))
        raise raised
    raise FaircapError(message)


def _answer(question: Java, functions: Mapping[int, HostFunction]) -> Exception | None:
    """Returns what the function raised, which waits here until the engine has said on which day that was."""
    try:
        functions[int(question.function())].answer(question)
    except Unfit as unfit:
        question.refuse(str(unfit))
    except Exception as raised:
        if not question.hasWindow():
            raise
        question.refuse(_RAISED)
        return raised
    return None


def _is_watched() -> bool:
    """A terminal or a notebook, and not a log."""
    return sys.stderr.isatty() or type(sys.stderr).__module__.startswith("ipykernel")
