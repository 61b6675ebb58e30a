# SPDX-License-Identifier: MIT
"""The caller's switch, clock and sleep functions, made safe for C to call."""

import inspect
import operator
import time
from typing import Any, Callable, Optional

from ._generated import abi
from ._generated.constants import Line
from ._signals import Signals

Switch = Callable[[Line, bool], object]
Clock = Callable[[], int]
Sleep = Callable[[int], object]


def system_clock() -> int:
    return time.monotonic_ns() // 1000


def system_sleep(delay_us: int) -> None:
    time.sleep(delay_us / 1e6)


def _never_runs(name: str) -> TypeError:
    return TypeError(f"{name} must be an ordinary function: the body of an async function or a "
                     "generator would never run. With asyncio, call Sequencer.step() and await "
                     "the time that it returns.")


def _ordinary(name: str, callback: Any) -> Callable[..., Any]:
    """Refuse a callback that does nothing until its result is awaited or iterated."""
    for function in (callback, getattr(callback, "__call__", None)):
        if (inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function)
                or inspect.isgeneratorfunction(function)):
            raise _never_runs(name)

    def checked(*arguments: Any) -> Any:
        result = callback(*arguments)
        # A lambda or a decorator hides an async function until it is called.
        if inspect.iscoroutine(result) and inspect.getcoroutinestate(result) == "CORO_CREATED":
            result.close()
            raise _never_runs(name)
        return result
    return checked


class Callbacks:
    """Keeps the callbacks' exceptions for later, as an exception cannot pass through C.

    While one is kept, no line is switched on. That makes the library power the panel down, for
    which it still needs the time. So if the caller's clock or sleep raises, the system's take over.
    """

    def __init__(self, switch: Switch, clock: Clock, sleep: Sleep) -> None:
        self._switch = _ordinary("switch", switch)
        self._clock = _ordinary("clock", clock)
        self._sleep = _ordinary("sleep", sleep)
        self._last_us = 0
        #: The first ordinary exception. It is kept from one step() to the next.
        self.failure: Optional[Exception] = None
        #: The line whose switch is running.
        self.switching: Optional[Line] = None
        #: Those of the call that C is running.
        self.signals = Signals()
        self.c_switch = abi.panelspec_switch_fn(self._on_switch)
        self.c_clock = abi.panelspec_clock_fn(self._on_clock)

    def now_us(self) -> int:
        self._last_us = operator.index(self._clock())
        return self._last_us

    def sleep(self, delay_us: int, signals: Signals) -> None:
        try:
            signals.interruptible(self._sleep, delay_us)
        except BaseException as exception:
            self._keep(exception, signals)
            self._use_system_time()

    def _keep(self, exception: BaseException, signals: Signals) -> None:
        if isinstance(exception, Exception) and self.failure is None:
            self.failure = exception
        elif signals.cut_short or not isinstance(exception, Exception):
            signals.raised.append(exception)

    def _use_system_time(self) -> None:
        offset_us = self._last_us - system_clock()
        self._clock = lambda: system_clock() + offset_us
        self._sleep = system_sleep

    def _try_switch(self, line: Line, on: bool) -> bool:
        self.switching = line
        try:
            self.signals.shielded(self._switch, line, on)
            return True
        except BaseException as exception:
            self._keep(exception, self.signals)
            return False
        finally:
            self.switching = None
            self.signals.wrap_handlers()

    def _on_switch(self, _context: int, line: int, on: int) -> int:
        if on and (self.failure is not None or self.signals.raised):
            return 1
        done = self._try_switch(Line(line), bool(on))
        if not done and not on and self.signals.cut_short:
            done = self._try_switch(Line(line), False)  # or the next line would go off before it
        return 0 if done else 1

    def _on_clock(self, _context: int) -> int:
        try:
            self.now_us()
        except BaseException as exception:
            self._keep(exception, self.signals)
            self._use_system_time()
        self.signals.wrap_handlers()
        return self._last_us % 2**32
