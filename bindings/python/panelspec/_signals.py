# SPDX-License-Identifier: MIT
"""Choose where Python's signal handlers may run.

Python runs a handler between any two instructions of the main thread. If that is on entry to a
ctypes callback, and the handler raises, ctypes drops the exception and gives C an arbitrary result.
No `try` can cover that instruction, and a signal mask does not help when there are other threads.
So postponing() wraps each handler, and the wrapper looks at the stack to decide whether to run it.
"""

import ctypes
import os
import signal
import sys
import threading
import time
from collections import deque
from contextlib import ExitStack
from types import FrameType
from typing import Any, Callable, Optional, TypeVar

T = TypeVar("T")
Handler = Callable[[int, Optional[FrameType]], object]

#: A switch that has run for this many seconds is taken to be stuck, so any handler may end it.
STUCK_S = 2.0
#: SIGALRM may end it much sooner, as that is how a switch puts a time limit on a blocking call.
_ALARM_S = 0.005

_SIGNALS = sorted(signal.valid_signals())
_ALARM = getattr(signal, "SIGALRM", None)
_sigaction = ctypes.CDLL(None).sigaction if os.name == "posix" else None


def _replace_handler(number: int, handler: Handler) -> None:
    """Change only Python's table, keeping SA_RESTART and any handler that C code has installed."""
    saved = ctypes.create_string_buffer(512)  # larger than any system's struct sigaction
    restorable = _sigaction is not None and _sigaction(number, None, saved) == 0
    try:
        signal.signal(number, handler)
    finally:
        if _sigaction is not None and restorable:
            _sigaction(number, saved, None)


class _Wrapper:
    """Stands in for a handler. Outside postponing(), it just calls that handler."""

    def __init__(self, handler: Handler, signals: "Signals") -> None:
        self.handler = handler
        self._signals = signals

    def __call__(self, number: int, frame: Optional[FrameType]) -> None:
        self._signals.arrived(self.handler, number, frame)


class Signals:
    """The signals that arrive during one call to the sequencer."""

    def __init__(self) -> None:
        #: What handlers have raised, and the caller has not yet seen.
        self.raised: list[BaseException] = []
        #: Whether a handler's exception ended the last call of shielded().
        self.cut_short = False
        self._pending: deque[tuple[Handler, int]] = deque()
        self._replaced: dict[int, tuple[Handler, Handler]] = {}
        self._postponing: Optional[FrameType] = None
        self._interruptible: Optional[FrameType] = None
        self._shielded: Optional[FrameType] = None
        self._shielded_since_s = 0.0

    def postponing(self, action: Callable[[], T]) -> T:
        """Call action() with the handlers postponed, and then run those that are still due."""
        try:
            return self._postpone(action)
        finally:
            self._postponing = self._interruptible = self._shielded = None
            if self._pending:
                with ExitStack() as due:  # runs all of them, even if some raise
                    for handler, number in reversed(self._pending):
                        due.callback(handler, number, sys._getframe())

    def _postpone(self, action: Callable[[], T]) -> T:
        self._postponing = sys._getframe()
        try:
            self.wrap_handlers()
            return action()
        finally:
            for number, (wrapper, previous) in reversed(self._replaced.items()):
                if signal.getsignal(number) is wrapper:
                    _replace_handler(number, previous)

    def wrap_handlers(self) -> None:
        """Call this again after any code that may have installed a handler."""
        if threading.current_thread() is not threading.main_thread():
            return
        for number in _SIGNALS:
            handler: Any = signal.getsignal(number)
            if callable(handler) and handler is not self._replaced.get(number, [None])[0]:
                wrapper = _Wrapper(handler.handler if isinstance(handler, _Wrapper) else handler,
                                   self)
                self._replaced[number] = wrapper, handler
                _replace_handler(number, wrapper)

    def run_handlers(self) -> None:
        """Run the postponed handlers now, and keep what they raise."""
        while self._pending:
            handler, number = self._pending.popleft()
            try:
                handler(number, sys._getframe())
            except BaseException as exception:
                self.raised.append(exception)
        self.wrap_handlers()

    def interruptible(self, sleep: Callable[..., object], *arguments: Any) -> None:
        """Call a function during which handlers run at once. It ends if one of them raises."""
        known = len(self.raised)
        try:
            self._call_interruptible(sleep, arguments)
        except BaseException as exception:
            if not any(exception is each for each in self.raised[known:]):
                raise

    def _call_interruptible(self, sleep: Callable[..., object], arguments: Any) -> None:
        self._interruptible = sys._getframe()
        if not self._pending:
            sleep(*arguments)

    def shielded(self, callback: Callable[..., T], *arguments: Any) -> T:
        """Call a function during which handlers are postponed, unless it is stuck."""
        self.cut_short, self._shielded_since_s = False, time.monotonic()
        self._shielded = sys._getframe()
        return callback(*arguments)

    def arrived(self, handler: Handler, number: int, frame: Optional[FrameType]) -> None:
        """Run a handler, or postpone it. The innermost of our frames on the stack decides."""
        ours = (self._postponing, self._interruptible, self._shielded)
        place = frame
        # A wrapper's frame counts too, so that one signal cannot interrupt the handling of another.
        while place and place not in ours and place.f_code is not _Wrapper.__call__.__code__:
            place = place.f_back

        if place is None or self._postponing is None:
            handler(number, frame)
        elif place is self._interruptible:
            try:
                handler(number, frame)
            except BaseException as exception:
                self.raised.append(exception)
                raise
        elif place is self._shielded and time.monotonic() - self._shielded_since_s > (
                _ALARM_S if number == _ALARM else STUCK_S):
            try:
                handler(number, frame)
            except BaseException:
                self.cut_short = True
                raise
        else:
            self._pending.append((handler, number))
