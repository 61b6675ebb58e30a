# SPDX-License-Identifier: MIT
"""An enum that also has the numbers that a spec gives to its additional lines and ramps."""

from enum import IntEnum
from typing import Any


class OpenEnum(IntEnum):
    """Any bit of a mask is a value. Iterating gives only those that every panel knows."""

    @classmethod
    def _missing_(cls, value: object) -> Any:
        if not isinstance(value, int) or not 0 <= value < 32:
            return None
        member = int.__new__(cls, value)
        member._name_, member._value_ = f"{cls.__name__.upper()}_{value}", value
        return cls._value2member_map_.setdefault(value, member)

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        """By value, as such a member cannot be found by its name."""
        return type(self), (self.value,)
