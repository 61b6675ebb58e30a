# SPDX-License-Identifier: MIT
"""Run the power sequence through Python callbacks."""

import operator
import threading
from contextlib import contextmanager, nullcontext
from ctypes import c_uint32
from dataclasses import dataclass, field
from typing import AbstractSet, Any, Iterator, Optional

from ._callbacks import Callbacks, Clock, Sleep, Switch, system_clock, system_sleep
from ._convert import board_to_c, members
from ._generated import abi
from ._generated.constants import Line, Start, Status, Target
from ._generated.records import Board
from ._library import Error, OverruledError, call, check, error, switched
from ._panel import Panel
from ._signals import STUCK_S, Signals


@dataclass(eq=False)
class _Request:
    """One call of run() or step(). Threads and signal handlers can make several at once."""

    target: Target
    signals: Signals = field(default_factory=Signals)
    #: Whether an exception must take the panel down again.
    powering_on: bool = False
    succeeded: bool = False
    #: A later call asked for this other target.
    overruled_by: Optional[Target] = None
    #: What the library and the callbacks reported, with the earliest last.
    errors: list[BaseException] = field(default_factory=list)


def _overruled(target: Target, winner: Target) -> OverruledError:
    return OverruledError(f"{target!r} was not reached, as another call asked for {winner!r}")


def _callback_error(cause: Optional[Exception], detail: str, line: Optional[Line] = None) -> Error:
    failure = error(Status.CALLBACK, detail, line=line)
    failure.__cause__ = cause
    return failure


def _raise_together(exceptions: list[BaseException]) -> None:
    """Raise the last one, with the others as its context. Ctrl-C outranks any Exception."""
    if not exceptions:
        return
    ordered = sorted({id(each): each for each in exceptions}.values(),
                     key=lambda each: not isinstance(each, Exception))
    try:
        raise ordered[-1]
    finally:  # after the raise, which sets a context of its own
        for earlier, later in zip(ordered, ordered[1:]):
            later.__context__ = earlier


class Sequencer:
    """Switches a panel's lines in the order, and at the times, that its datasheet requires.

    switch(line, on) sets a line, and reports a failure by raising. Its result is ignored. Switching
    off a line that is already off must succeed. clock() returns whole microseconds since any
    moment, and sleep(delay_us) waits. Both default to the system's. None of them may be async.

    If a callback or a signal handler raises while run() is powering on, the panel is first powered
    down. The exception then becomes the cause of a CallbackError, except that KeyboardInterrupt and
    SystemExit are raised as they are. While an external signal may be running, the power-down stops
    at Target.DARK.

    Any thread or signal handler may call run(). The later call wins, and the earlier one raises
    OverruledError. But run(Target.OFF) is never overruled: the later call raises instead.

    Leaving a `with` block calls run(Target.OFF).
    """

    def __init__(self, panel: Panel, switch: Switch, *, board: Optional[Board] = None,
                 start: Start = Start.UNKNOWN, clock: Clock = system_clock,
                 sleep: Sleep = system_sleep) -> None:
        self._panel = panel
        self._callbacks = Callbacks(switch, clock, sleep)
        self._state = abi.panelspec_sequencer()
        self._lock = threading.RLock()  # held during a step, but not during a sleep
        self._in_step = False
        self._running: list[_Request] = []
        self._latest_target = Target.OFF
        self._reached = Target.ON if start == Start.LIT else None
        status = call("sequencer_init", self._state, panel._address, board_to_c(board), start)
        if status < 0:
            raise panel._power_error(status, self._state.broken_interval)

    def __repr__(self) -> str:
        lines = ", ".join(self._name(line) for line in sorted(self.lines_on))
        return f"<Sequencer {self._panel.name}, on: {lines or 'nothing'}>"

    def __enter__(self) -> "Sequencer":
        return self

    def __exit__(self, *_exception: object) -> None:
        self.run(Target.OFF)

    @property
    def lines_on(self) -> AbstractSet[Line]:
        """The lines that may be on, including those that the board cannot switch."""
        return members(Line, self._state.lines_on)

    def step(self, target: Target) -> Optional[int]:
        """Make every step that is due, without blocking.

        Returns the microseconds until the next call is due, or None at the target. Signal handlers
        run once the steps are made, so their exceptions leave the panel where it is.
        """
        request = _Request(target)
        wait_us = request.signals.postponing(lambda: self._step_once(request))
        if self._latest_target != target:
            raise _overruled(target, self._latest_target)
        return wait_us

    def run(self, target: Target) -> None:
        """Step and sleep until the target is reached."""
        request = _Request(target)
        try:
            request.signals.postponing(lambda: self._run(request))
        except BaseException as exception:
            if not (request.powering_on and request.succeeded):
                raise
            # A handler raised after the last step, while the handlers were being put back.
            late = _Request(target, powering_on=True)
            late.signals.raised.append(exception)
            late.signals.postponing(lambda: self._run(late))

    def edge(self, line: Line, on: bool, at_us: Optional[int] = None) -> None:
        """Report when an edge really happened, by the sequencer's clock. The default is now.

        Call it from switch() for the line being switched, or between steps for an external signal.
        A SignalError means that the signal started or stopped at the wrong point in the sequence.
        """
        at_us = self._callbacks.now_us() if at_us is None else operator.index(at_us)
        # A switch holds the lock, and may be waiting for another thread to make this call.
        lock: Any = nullcontext() if line == self._callbacks.switching else self._lock
        with lock:
            check(call("sequencer_edge", self._state, line, switched(on), at_us % 2**32))

    def _name(self, line: Line) -> str:
        return self._panel.line_name(line).upper()

    @contextmanager
    def _entering(self, request: _Request) -> Iterator[None]:
        """Wait for another thread's step to end, and make this request the one that counts."""
        if not self._lock.acquire(timeout=STUCK_S):
            raise OverruledError("another thread is stuck in one of the sequencer's callbacks")
        try:
            if self._in_step:
                raise OverruledError("run() and step() cannot be called inside switch() or clock()")
            if request.target != Target.OFF and any(
                    other.target == Target.OFF for other in self._running):
                raise _overruled(request.target, Target.OFF)
            self._overrule_others(request)
            yield
        finally:
            self._lock.release()

    def _overrule_others(self, request: _Request) -> None:
        self._latest_target = request.target
        for other in self._running:
            if other.target != request.target:
                other.overruled_by = request.target

    def _step(self, request: _Request) -> Optional[int]:
        """Make the steps that are due, with the lock held, and note any error in the request."""
        wait_us, callbacks = c_uint32(), self._callbacks
        callbacks.signals, self._in_step = request.signals, True
        try:
            status = call("sequencer_step", self._state, request.target, callbacks.c_switch,
                          callbacks.c_clock, None, wait_us)
        finally:
            self._in_step = False
        self._reached = request.target if status == Status.OK else None
        if status == Status.PENDING:
            return wait_us.value

        failure, callbacks.failure = callbacks.failure, None
        if status == Status.CALLBACK:
            line = Line(self._state.failed_line)
            failure = _callback_error(failure, self._name(line), line)
        elif status < 0 and failure is None:
            failure = self._panel._power_error(status, self._state.broken_interval)
        if failure is not None:
            request.errors.insert(0, failure)
        return None

    def _step_once(self, request: _Request) -> Optional[int]:
        with self._entering(request):
            wait_us = self._step(request)
        _raise_together(request.errors + request.signals.raised)
        return wait_us

    def _run(self, request: _Request) -> None:
        target, signals = request.target, request.signals
        with self._entering(request):
            darkening = target == Target.DARK and Line.SIGNAL in self.lines_on
            request.powering_on |= target not in (Target.OFF, self._reached) and not darkening
            self._running.append(request)
        try:
            self._step_and_sleep(request, until_interrupted=request.powering_on)
            failed_at_target = request.errors and self._reached == target
            if request.powering_on and (signals.raised or failed_at_target):
                self._abort(request)
        finally:
            with self._lock:
                self._running.remove(request)
        if request.overruled_by is not None:
            request.errors.insert(0, _overruled(target, request.overruled_by))
        _raise_together(request.errors + signals.raised)
        request.succeeded = True

    def _step_and_sleep(self, request: _Request, until_interrupted: bool) -> None:
        def may_go_on() -> bool:
            request.signals.run_handlers()
            interrupted = until_interrupted and request.signals.raised
            return request.overruled_by is None and not interrupted

        while may_go_on():
            with self._lock:
                wait_us = self._step(request) if request.overruled_by is None else None
            if not may_go_on() or wait_us is None:
                return
            self._callbacks.sleep(wait_us, request.signals)

    def _abort(self, request: _Request) -> None:
        """Power down after an exception that the library does not know of."""
        with self._lock:
            if request.target == self._reached == Target.PREPARED and request.overruled_by is None:
                # The caller will not start the signal now.
                self._callbacks.signals = request.signals
                call("sequencer_edge", self._state, Line.SIGNAL, False,
                     self._callbacks.c_clock(None))
            request.target, request.overruled_by = Target.OFF, None
            self._overrule_others(request)
        self._step_and_sleep(request, until_interrupted=False)
        for exceptions in (request.errors, request.signals.raised):
            exceptions[:] = [_callback_error(each, "power-on was interrupted")
                             if isinstance(each, Exception) and not isinstance(each, Error)
                             else each for each in exceptions]
