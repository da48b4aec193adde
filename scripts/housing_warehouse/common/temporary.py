"""A temporary folder for payments, which is removed however the command ends."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

#: Python ends on these without cleaning up. Windows has only the first.
_ENDING = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGQUIT") if hasattr(signal, name)]
#: Its standard input closes when the command dies, even by a signal that cannot be caught.
_SWEEPER = "import shutil, sys; sys.stdin.read(); shutil.rmtree(sys.argv[1], ignore_errors=True)"


@contextmanager
def private_folder() -> Iterator[Path]:
    """Only its owner can read it."""
    with ExitStack() as stack:
        name = stack.enter_context(tempfile.TemporaryDirectory(prefix="housing-warehouse-"))

        def remove_and_end(number: int, _frame: object) -> None:
            shutil.rmtree(name, ignore_errors=True)
            signal.signal(number, signal.SIG_DFL)
            os.kill(os.getpid(), number)

        for number in _ENDING if threading.current_thread() is threading.main_thread() else ():
            # Under nohup a signal is ignored, and must stay so.
            if signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, remove_and_end))
        sweeper = [sys.executable, "-I", "-S", "-c", _SWEEPER, name]
        stack.enter_context(subprocess.Popen(sweeper, stdin=subprocess.PIPE, start_new_session=True))
        yield Path(name)
