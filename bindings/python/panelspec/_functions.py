# SPDX-License-Identifier: MIT
"""The functions that take no panel."""

from ctypes import c_uint8, c_uint32
from typing import Any, Sequence

from ._convert import from_c, to_c
from ._generated import abi
from ._generated.constants import Control, Key, Mapping, ModeFlag, Status, Unit
from ._generated.records import Mode, Modeline
from ._library import call, check, decoded, each, error, fitted, number, output

# Linux's DRM_MODE_FLAG_PHSYNC, NHSYNC, PVSYNC, NVSYNC, INTERLACE, and DBLSCAN or DBLCLK.
_DRM_FLAGS = {0x1: ModeFlag.HSYNC_HIGH, 0x2: ModeFlag.HSYNC_LOW, 0x4: ModeFlag.VSYNC_HIGH,
              0x8: ModeFlag.VSYNC_LOW, 0x10: ModeFlag.INTERLACED, 0x1020: ModeFlag.DOUBLED}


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
    """The unit of a key's values."""
    return Unit(number("key_unit", key))


def mode_refresh(mode: Mode) -> int:
    """A mode's frame rate in millihertz, rounded down."""
    return int(call("mode_refresh", to_c(mode, abi.panelspec_mode)))


def mode_from_modeline(modeline: Modeline) -> Mode:
    """Convert sync starts, ends and totals to a mode. An impossible one is an ArgumentError."""
    return from_c(Mode, output(
        abi.panelspec_mode, "mode_from_modeline", to_c(modeline, abi.panelspec_modeline),
        detail="a modeline needs 0 < display <= sync start <= sync end <= total"))


def mode_to_modeline(mode: Mode) -> Modeline:
    """Convert a mode to the sync starts, ends and totals that DRM and X use."""
    return from_c(Modeline, output(
        abi.panelspec_modeline, "mode_to_modeline", to_c(mode, abi.panelspec_mode),
        detail="a mode needs an active area, and totals that fit in 32 bits"))


def mode_from_drm(info: Any) -> Mode:
    """Convert any object that has the fields of Linux's struct drm_mode_modeinfo.

    Its clock is in kHz, and its flags are DRM's.
    """
    flags = ModeFlag(0)
    for drm_bits, flag in _DRM_FLAGS.items():
        if info.flags & drm_bits:
            flags |= flag
    return mode_from_modeline(Modeline(
        info.clock * 1000, info.hdisplay, info.hsync_start, info.hsync_end, info.htotal,
        info.vdisplay, info.vsync_start, info.vsync_end, info.vtotal, flags))


def lanes_decode(mapping: Mapping, words: Sequence[int]) -> tuple[int, Control]:
    """Read a code and its control bits off the 7-bit words of the LVDS lanes."""
    array = (c_uint8 * len(words))(*(fitted("a lane's word", word, c_uint8) for word in words))
    code, controls = c_uint32(), c_uint32()
    check(call("lanes_decode", mapping, array, len(array), code, controls))
    return code.value, Control(controls.value)
