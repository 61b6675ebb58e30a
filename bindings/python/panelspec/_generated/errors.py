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
    """A pointer is null, or a value is outside its documented range."""

    status = Status.ARGUMENT


class FormatError(Error):
    """The table is in a format that this release cannot read."""

    status = Status.FORMAT


class NotFoundError(Error, LookupError):
    """There is no such name, or the index is past the end."""

    status = Status.NOT_FOUND


class UnknownKeyError(Error, LookupError):
    """This release does not know the key."""

    status = Status.UNKNOWN_KEY


class NotStatedError(Error, LookupError):
    """The datasheet does not give this."""

    status = Status.NOT_STATED


class NotLinkedError(Error):
    """This needs the full panel, and you passed a `_limits()` or loaded one."""

    status = Status.NOT_LINKED


class ConflictError(Error):
    """The panels of a combined (A+B) spec have no value in common here."""

    status = Status.CONFLICT


class NoSpaceError(Error):
    """Your array or buffer is too small."""

    status = Status.NO_SPACE


class LimitsError(Error):
    """The input breaks a limit of the panel."""

    status = Status.LIMITS


class NoSolutionError(Error):
    """Nothing satisfies both the panel and the board."""

    status = Status.NO_SOLUTION


class AssumedError(Error):
    """The power timings are assumed, and you did not set BoardFlag.ALLOW_ASSUMED."""

    status = Status.ASSUMED


class NoHvModeError(Error):
    """The panel has no separate timing for HV (sync) mode."""

    status = Status.NO_HV_MODE


class NoPwmError(Error):
    """The backlight is a lamp, which has no PWM input."""

    status = Status.NO_PWM


class NoLampError(Error):
    """The backlight is not a lamp."""

    status = Status.NO_LAMP


class NoDepthError(Error):
    """The panel does not support that colour depth."""

    status = Status.NO_DEPTH


class NotLvdsError(Error):
    """The interface has no LVDS lanes."""

    status = Status.NOT_LVDS


class NoReverseError(Error):
    """The spec gives no way to reverse the scan."""

    status = Status.NO_REVERSE


class CallbackError(Error):
    """Your callback failed to switch a line."""

    status = Status.CALLBACK


class LateError(Error):
    """A power step came later than its maximum allows."""

    status = Status.LATE


class SignalError(Error):
    """An external signal started or stopped at the wrong time, or may still be running."""

    status = Status.SIGNAL


class CorruptError(Error):
    """A binary table is cut short, damaged or inconsistent."""

    status = Status.CORRUPT
