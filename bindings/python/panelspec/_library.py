# SPDX-License-Identifier: MIT
"""Load the C library, and call it."""

import ctypes
import operator
import os
from itertools import count
from pathlib import Path
from typing import Any, Callable, Iterator, Optional, TypeVar

from ._generated.abi import FUNCTIONS
from ._generated.constants import Edge, Line, Status
from ._generated.records import Finding

T = TypeVar("T")


def _open_library() -> ctypes.CDLL:
    """An installed package has its own copy. A source tree uses the one in $PANELSPEC_BUILD."""
    path = Path(__file__).with_name("libpanelspec.so")
    if not path.exists() and "PANELSPEC_BUILD" in os.environ:
        path = Path(os.environ["PANELSPEC_BUILD"], "src", path.name)
    return ctypes.CDLL(os.path.abspath(path))


library = _open_library()
for _name, (_result, _parameters) in FUNCTIONS.items():
    getattr(library, _name).restype = _result
    getattr(library, _name).argtypes = list(_parameters.values())


class Error(Exception):
    """A failed call. Each status has its own subclass."""

    status: Status
    #: After Panel.mode_fit() found no solution, the limits that conflict.
    findings: tuple[Finding, ...] = ()
    #: The name of the power interval that was missed, or that the board cannot meet.
    interval: Optional[str] = None
    #: The first line that failed to switch.
    line: Optional[Line] = None


class OverruledError(Error, RuntimeError):
    """A sequencer did not reach its target, because another call asked for a different one."""

    status = Status.PENDING


def error(status: int, detail: str = "", **attributes: Any) -> Error:
    kind = next(kind for kind in Error.__subclasses__() if kind.status == status)
    phrase = call("status_name", status).decode()
    failure = kind(f"{phrase}: {detail}" if detail else phrase)
    vars(failure).update(attributes)
    return failure


def check(status: int, detail: str = "") -> None:
    if status < 0:
        raise error(status, detail)


def fitted(name: str, value: int, ctype: Any) -> int:
    """Refuse what ctypes would silently truncate."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {type(value).__name__}") from None
    if ctype(number).value != number:
        raise error(Status.ARGUMENT, f"{name} cannot be {number}")
    return number


def switched(on: bool) -> bool:
    """Refuse an Edge as an `on` value, because Edge.ON is 0 and would mean off."""
    if isinstance(on, Edge):
        raise TypeError(f"on must be True or False, not Edge.{on.name}")
    return on


def call(function: str, *arguments: Any) -> Any:
    """Call panelspec_FUNCTION(), and return what it does."""
    function = "panelspec_" + function
    for (name, ctype), value in zip(FUNCTIONS[function][1].items(), arguments):
        if ctype in (ctypes.c_uint32, ctypes.c_int32, ctypes.c_size_t):
            fitted(name, value, ctype)
    return getattr(library, function)(*arguments)


def output(ctype: Callable[[], T], function: str, *arguments: Any, detail: str = "") -> T:
    """Call a function whose last parameter is its only output."""
    result = ctype()
    check(call(function, *arguments, result), detail)
    return result


def number(function: str, *arguments: Any) -> int:
    return output(ctypes.c_uint32, function, *arguments).value


def outputs(ctype: Any, function: str, *arguments: Any) -> tuple[int, list[Any]]:
    """Call a function that ends with an array, its capacity and a count, growing the array."""
    length = ctypes.c_size_t(32)
    while True:
        capacity = length.value
        array = (ctype * capacity)()
        length.value = 0
        status = call(function, *arguments, array, capacity, length)
        if status != Status.NO_SPACE or length.value <= capacity:
            return status, array[:length.value]


def each(item_at: Callable[[int], T]) -> Iterator[T]:
    """Ask for index 0, 1 and so on, until there is no such thing."""
    for index in count():
        try:
            item = item_at(index)
        except Error as failure:
            if failure.status != Status.NOT_FOUND:
                raise
            return
        yield item


def decoded(text: Optional[bytes]) -> Optional[str]:
    return None if text is None else text.decode(errors="replace")
