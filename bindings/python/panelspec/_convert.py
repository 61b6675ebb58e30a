# SPDX-License-Identifier: MIT
"""Copy records to and from their C structs, field by field, going by the annotations."""

import dataclasses
from collections import abc
from typing import Any, TypeVar, Union, get_args, get_origin

from ._generated import records
from ._library import fitted

T = TypeVar("T")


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
            for index, item in value.items():
                place = get_args(field.type)[0](index)
                getattr(raw, field.name)[place] = to_c(item, ctype._type_)
        elif get_origin(field.type) is abc.Set:
            mask = sum(1 << bit for bit in set(value))
            setattr(raw, field.name, fitted(field.name, mask, ctype))
        elif dataclasses.is_dataclass(field.type):
            setattr(raw, field.name, to_c(value, ctype))
        else:
            setattr(raw, field.name, fitted(field.name, value, ctype))
    return raw


def members(kind: Any, mask: int) -> frozenset[Any]:
    return frozenset(member for member in kind if mask >> member & 1)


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
