# SPDX-License-Identifier: MIT
"""The functions that take no panel."""

from ctypes import c_uint8, c_uint32
from typing import Sequence

from ._convert import to_c
from ._generated import abi
from ._generated.constants import Control, Key, Mapping, Status, Unit
from ._generated.records import Mode
from ._library import call, check, decoded, each, error, fitted, number


def version() -> int:
    """The C library's version: major * 10000 + minor * 100 + patch."""
    return int(call("version"))


def status_name(status: Status) -> str:
    """A lower-case phrase such as "not stated"."""
    return str(decoded(call("status_name", status)))


def keys() -> tuple[Key, ...]:
    """Every key, in the order of a spec."""
    return tuple(each(lambda index: Key(number("key_at", index))))


def key_name(key: Key) -> str:
    """A key's place in a spec, such as "timing.clock"."""
    name = decoded(call("key_name", key))
    if name is None:
        raise error(Status.UNKNOWN_KEY, repr(key))
    return name


def key_unit(key: Key) -> Unit:
    """What the integers of a key's fact mean."""
    return Unit(number("key_unit", key))


def mode_refresh(mode: Mode) -> int:
    """A mode's frame rate in millihertz, rounded down."""
    return int(call("mode_refresh", to_c(mode, abi.panelspec_mode)))


def lanes_decode(mapping: Mapping, words: Sequence[int]) -> tuple[int, Control]:
    """Read a code and its control bits off the 7-bit words of the LVDS lanes."""
    array = (c_uint8 * len(words))(*(fitted("a lane's word", word, c_uint8) for word in words))
    code, controls = c_uint32(), c_uint32()
    check(call("lanes_decode", mapping, array, len(array), code, controls))
    return code.value, Control(controls.value)
