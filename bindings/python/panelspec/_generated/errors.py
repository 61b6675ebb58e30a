# Generated from the C headers by `python3 scripts/api bindings`. Do not edit.
"""An exception for each failure."""

from .._library import Error
from .constants import Status

__all__ = [
    "ArgumentError", "FormatError", "NotFoundError", "UnknownKeyError", "NotStatedError",
    "NotLinkedError", "ConflictError", "NoSpaceError", "LimitsError", "NoSolutionError",
    "AssumedError", "NoHvModeError", "NoPwmError", "NoLampError", "NoDepthError", "NotLvdsError",
    "NoReverseError", "CallbackError", "LateError", "SignalError", "CorruptError",
]


class ArgumentError(Error, ValueError):
    """A null pointer, or a value outside its stated range."""

    status = Status.ARGUMENT


class FormatError(Error):
    """The table's format is one that this release cannot read."""

    status = Status.FORMAT


class NotFoundError(Error, LookupError):
    """No such name, or an index past the end."""

    status = Status.NOT_FOUND


class UnknownKeyError(Error, LookupError):
    """This release has no such key."""

    status = Status.UNKNOWN_KEY


class NotStatedError(Error, LookupError):
    """The datasheet does not say."""

    status = Status.NOT_STATED


class NotLinkedError(Error):
    """A detail was asked of a limits-only panel."""

    status = Status.NOT_LINKED


class ConflictError(Error):
    """The panels of a combined spec share nothing here."""

    status = Status.CONFLICT


class NoSpaceError(Error):
    """The caller's array is too short."""

    status = Status.NO_SPACE


class LimitsError(Error):
    """The input breaks a limit of the panel."""

    status = Status.LIMITS


class NoSolutionError(Error):
    """Nothing satisfies both the panel and the board."""

    status = Status.NO_SOLUTION


class AssumedError(Error):
    """Only assumed figures exist, and they were not allowed."""

    status = Status.ASSUMED


class NoHvModeError(Error):
    """The panel has no separate HV mode."""

    status = Status.NO_HV_MODE


class NoPwmError(Error):
    """The backlight is a lamp, with no PWM input."""

    status = Status.NO_PWM


class NoLampError(Error):
    """The backlight is not a lamp."""

    status = Status.NO_LAMP


class NoDepthError(Error):
    """The panel lacks that colour depth."""

    status = Status.NO_DEPTH


class NotLvdsError(Error):
    """The interface has no LVDS lanes."""

    status = Status.NOT_LVDS


class NoReverseError(Error):
    """The spec gives no way to reverse the scan."""

    status = Status.NO_REVERSE


class CallbackError(Error):
    """The board failed to switch a line."""

    status = Status.CALLBACK


class LateError(Error):
    """A power step came after its latest legal time."""

    status = Status.LATE


class SignalError(Error):
    """An external signal is, or may be, live out of turn."""

    status = Status.SIGNAL


class CorruptError(Error):
    """A binary table is cut short, damaged or inconsistent."""

    status = Status.CORRUPT
