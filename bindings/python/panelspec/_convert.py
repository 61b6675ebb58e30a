# SPDX-License-Identifier: MIT
"""Copy records to and from their C structs, field by field, going by the annotations."""

import dataclasses
from collections import abc
from typing import Any, Optional, TypeVar, Union, get_args, get_origin

from ._generated import abi, records
from ._generated.constants import RAMP_FURTHER, BoardFlag, Edge, EventKind, Ramp, Status
from ._library import error, fitted, switched
from ._results import TimedEdge

T = TypeVar("T")
_EVENT_CODES = {Edge.OFF: 0, Edge.ON: 1, Edge.DOWN: EventKind.DOWN, Edge.SETTLED: EventKind.SETTLED}


def _mask(name: str, lines: Any) -> int:
    if isinstance(lines, int):
        raise TypeError(f"{name} must be a set of lines, such as {{Line.BACKLIGHT_ENABLE}}, "
                        f"not {lines!r}")
    return sum(1 << line for line in set(lines))


def to_c(record: Any, structure: Any) -> Any:
    """None stays None, which is a null pointer."""
    if record is None:
        return None
    wanted = structure.__name__.removeprefix("panelspec_").title().replace("_", "")
    if not isinstance(record, getattr(records, wanted)):
        raise TypeError(f"expected {wanted}, not {type(record).__name__}")
    raw = structure()
    ctypes_by_name = dict(structure._fields_)
    for field in dataclasses.fields(record):
        value, ctype = getattr(record, field.name), ctypes_by_name[field.name]
        if get_origin(field.type) is abc.Mapping:
            continue  # a board's ramps, which board_to_c() spreads over two arrays
        if value is None and "none" in field.metadata:
            setattr(raw, field.name, field.metadata["none"])
        elif get_origin(field.type) is abc.Set:
            setattr(raw, field.name, fitted(field.name, _mask(field.name, value), ctype))
        elif field.type is bool:
            setattr(raw, field.name, fitted(field.name, switched(value), ctype))
        elif dataclasses.is_dataclass(field.type):
            setattr(raw, field.name, to_c(value, ctype))
        else:
            setattr(raw, field.name, fitted(field.name, value, ctype))
    return raw


def board_to_c(board: Optional[records.Board]) -> Any:
    """Always the start of a wide board, so that no flag can make C read past its end."""
    if board is None:
        return None
    wide = abi.panelspec_wide_board(to_c(board, abi.panelspec_board))
    wide.board.flags |= BoardFlag.WIDE
    for ramp, range_us in board.ramp_us.items():
        ramps, place = wide.board.ramp_us, Ramp(ramp).value
        if place >= RAMP_FURTHER:
            ramps, place = wide.ramp_us, place - RAMP_FURTHER
        if place >= len(ramps):
            raise error(Status.ARGUMENT, f"there is no ramp {int(ramp)}")
        ramps[place] = to_c(range_us, abi.panelspec_range)
    return wide.board


def event_to_c(event: Union[records.Event, TimedEdge]) -> Any:
    if not isinstance(event, TimedEdge):
        return to_c(event, abi.panelspec_event)
    if isinstance(event.edge, bool):  # True is 1, which would mean Edge.SETTLED
        raise TypeError(f"a TimedEdge needs an Edge, such as Edge.ON, not {event.edge}")
    raw = to_c(records.Event(event.at_us, event.line), abi.panelspec_event)
    raw.on = _EVENT_CODES[Edge(event.edge)]
    return raw


def members(kind: Any, mask: int) -> frozenset[Any]:
    return frozenset(kind(bit) for bit in range(mask.bit_length()) if mask >> bit & 1)


def _value(kind: Any, raw: Any) -> Any:
    origin, parameters = get_origin(kind), get_args(kind)
    if origin is Union:
        return _value(parameters[0], raw)
    if origin is abc.Set:
        return members(parameters[0], raw)
    if origin is abc.Mapping:
        return {index: from_c(parameters[1], raw[index]) for index in parameters[0]}
    try:
        return kind(raw)
    except ValueError:  # a constant from a later release's table
        return raw


def from_c(kind: type[T], raw: Any, **added: Any) -> T:
    values = {}
    for field in dataclasses.fields(kind):
        if field.name not in added:
            value = getattr(raw, field.name)
            absent = value == field.metadata.get("none")
            values[field.name] = None if absent else _value(field.type, value)
    return kind(**values, **added)
