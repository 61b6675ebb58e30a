# Generated from the C headers by `python3 scripts/api bindings`. Do not edit.
"""The structs, as callers see them."""

from collections import abc
from dataclasses import dataclass, field
from typing import AbstractSet, Optional

from .constants import (
    ABSENT, Basis, BoardFlag, Breach, Connector, Edge, Key, Line, ModeFlag, NONE, PinFunction,
    Ramp, Rule, Severity, TraceFlag,
)

__all__ = [
    "DutyBand", "Fact", "Range", "Finding", "Mode", "Modeline", "FitOptions", "Interval", "Board",
    "Step", "Schedule", "Pin", "Event", "TraceOptions",
]


@dataclass(frozen=True)
class DutyBand:
    """The duty limits over a band of PWM frequencies, including both ends. Where bands overlap,
    all of them apply. Any value may be None."""

    #: The lowest frequency.
    from_hz: Optional[int] = field(metadata={"none": ABSENT})
    #: The highest frequency.
    to_hz: Optional[int] = field(metadata={"none": ABSENT})
    #: The minimum duty, in parts per million.
    min_ppm: Optional[int] = field(metadata={"none": ABSENT})
    #: The maximum duty, in parts per million.
    max_ppm: Optional[int] = field(metadata={"none": ABSENT})
    #: The minimum on-time.
    min_on_ns: Optional[int] = field(metadata={"none": ABSENT})
    #: 1 if the datasheet warns of non-linear dimming.
    nonlinear: bool
    #: A Basis.
    basis: Basis


@dataclass(frozen=True)
class Fact:
    """One row of a datasheet, in its key's unit. Any value may be None."""

    #: The minimum.
    min: Optional[int] = field(metadata={"none": ABSENT})
    #: The typical, or the only value.
    typ: Optional[int] = field(metadata={"none": ABSENT})
    #: The maximum.
    max: Optional[int] = field(metadata={"none": ABSENT})
    #: A Basis.
    basis: Basis


@dataclass(frozen=True)
class Range:
    """The range includes both ends. An end that is zero counts as not given."""

    #: The minimum.
    min: int = 0
    #: The maximum.
    max: int = 0


@dataclass(frozen=True)
class Finding:
    """One result of a check."""

    #: The input's value: in the key's unit, or microseconds in a trace.
    value: int
    #: The limit that it breaks, in the same unit.
    limit: int
    #: In a trace, the time of the edge that was checked.
    at_us: int
    #: The Key of the limit, or 0.
    key: Key
    #: A Rule.
    rule: Rule
    #: A Severity.
    severity: Severity
    #: The interval's index in a trace, or None.
    interval: Optional[int] = field(metadata={"none": NONE})
    #: The Line measured from, or None.
    from_line: Optional[Line] = field(metadata={"none": NONE})
    #: The Line measured to, or None.
    to_line: Optional[Line] = field(metadata={"none": NONE})

    def __str__(self) -> str:
        """The sentence that describes it, if it came from a check."""
        return str(vars(self).get("_sentence") or repr(self))


@dataclass(frozen=True)
class Mode:
    """A video mode, with Linux's field names. It counts whole pixels, even on a dual-link panel."""

    #: The pixel clock.
    clock_hz: int = 0
    #: In pixels.
    hactive: int = 0
    #: In pixels.
    hfront_porch: int = 0
    #: In pixels.
    hsync_len: int = 0
    #: In pixels.
    hback_porch: int = 0
    #: In lines.
    vactive: int = 0
    #: In lines.
    vfront_porch: int = 0
    #: In lines.
    vsync_len: int = 0
    #: In lines.
    vback_porch: int = 0
    #: Bits of ModeFlag.
    flags: ModeFlag = ModeFlag(0)


@dataclass(frozen=True)
class Modeline:
    """A video mode as DRM and X modelines give it: positions counted from the first active pixel
    or line, instead of the lengths of the porches."""

    #: The pixel clock. Note that DRM gives it in kHz, and X in MHz.
    clock_hz: int = 0
    #: The active width, in pixels.
    hdisplay: int = 0
    #: The active width plus the front porch.
    hsync_start: int = 0
    #: The start of the sync plus its length.
    hsync_end: int = 0
    #: The end of the sync plus the back porch.
    htotal: int = 0
    #: The active height, in lines.
    vdisplay: int = 0
    #: The active height plus the front porch.
    vsync_start: int = 0
    #: The start of the sync plus its length.
    vsync_end: int = 0
    #: The end of the sync plus the back porch.
    vtotal: int = 0
    #: Bits of ModeFlag, not DRM's flags.
    flags: ModeFlag = ModeFlag(0)


@dataclass(frozen=True)
class FitOptions:
    """What the board's display controller can do, and the rate wanted. Zero means the default."""

    #: The frame rate wanted, up to 1000 Hz. By default 60 Hz.
    refresh_millihz: int = 0
    #: 0, or ModeFlag.HV.
    flags: ModeFlag = ModeFlag(0)
    #: The horizontal total is a multiple of this, up to 65535.
    halign: int = 0
    #: Up to 65535. If max is 0, only min is used.
    divider: Range = Range()
    #: In pixels.
    hfront_porch: Range = Range()
    #: In pixels, and never under 1.
    hsync_len: Range = Range()
    #: In pixels.
    hback_porch: Range = Range()
    #: In lines.
    vfront_porch: Range = Range()
    #: In lines, and never under 1.
    vsync_len: Range = Range()
    #: In lines.
    vback_porch: Range = Range()


@dataclass(frozen=True)
class Interval:
    """One row of the datasheet's power sequence. Any of its times may be None."""

    #: The minimum.
    min_us: Optional[int] = field(metadata={"none": ABSENT})
    #: The typical time.
    typ_us: Optional[int] = field(metadata={"none": ABSENT})
    #: The maximum.
    max_us: Optional[int] = field(metadata={"none": ABSENT})
    #: The Line on which it starts.
    from_line: Line
    #: The Edge at which it starts.
    from_edge: Edge
    #: The Line on which it ends.
    to_line: Line
    #: The Edge at which it ends.
    to_edge: Edge
    #: The Basis of the times.
    basis: Basis
    #: The Basis of the edges.
    edge_basis: Basis
    #: A Breach.
    breach: Breach
    #: The datasheet's name for it, such as T2.
    name: Optional[str]


@dataclass(frozen=True)
class Board:
    """What is known of the board. All zeros, or a null pointer, means that nothing is known. No
    time may be over MAX_DELAY_US."""

    #: Bits of BoardFlag.
    flags: BoardFlag = BoardFlag(0)
    #: The lines that the board cannot switch. Their waits are kept, and they have no ramp.
    lacking_lines: AbstractSet[Line] = frozenset()
    #: Every wait is rounded up to a multiple of this.
    tick_us: int = 0
    #: Added to every minimum, and subtracted from every maximum.
    margin_us: int = 0
    #: Indexed by Ramp. A zero means the datasheet's value, if it gives one.
    ramp_us: abc.Mapping[Ramp, Range] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    """One step of a schedule: a line goes on or off."""

    #: When the step is due, from the start of power-on or power-down.
    at_us: int
    #: Its deadline if earlier steps were on time, or 2^32 - 1.
    latest_us: Optional[int] = field(metadata={"none": 2**32 - 1})
    #: A Line.
    line: Line
    #: A Switched.
    on: bool
    #: The interval that sets the latest time, or None.
    latest_interval: Optional[int] = field(metadata={"none": NONE})


@dataclass(frozen=True)
class Schedule:
    """The part of a schedule that is not a step."""

    #: From the start of power-down until the next power-on may start.
    ready_us: int
    #: The interval that the board cannot meet, or None.
    broken_interval: Optional[int] = field(metadata={"none": NONE})
    #: The mask of ramps that are not known, and count as 0.
    unstated_ramps: AbstractSet[Ramp]
    #: A warning: the mask of lines that the board should switch but cannot.
    needed_lines: AbstractSet[Line]
    #: A warning: the mask of lines that go on with no stated wait before them. The first
    #: line's bit means that no minimum off time is specified.
    unstated_on: AbstractSet[Line]
    #: Likewise, for going off. The first to go off needs no wait.
    unstated_off: AbstractSet[Line]
    #: The fastest and slowest ramps allowed for.
    ramp_us: abc.Mapping[Ramp, Range]
    #: The steps of power-on, in order.
    on: tuple[Step, ...]
    #: The steps of power-off, in order.
    off: tuple[Step, ...]


@dataclass(frozen=True)
class Pin:
    """One pin. panelspec_get_text() gives its symbol."""

    #: The datasheet's pin number, from 1.
    number: int
    #: A Connector.
    connector: Connector
    #: A PinFunction.
    function: PinFunction
    #: The LVDS lane, the colour's bit, or a strap's own level.
    index: int
    #: 1 on the second link of a dual-link panel, else 0.
    link: int
    #: As the datasheet prints it.
    symbol: Optional[str]


@dataclass(frozen=True)
class Event:
    """One line being switched. An event that changes nothing is ignored."""

    #: When. The clock may wrap, but events are under 2^31 us apart.
    at_us: int = 0
    #: A Line.
    line: Line = Line(0)
    #: Whether the line is switched on. For the end of a ramp, use a `TimedEdge`.
    on: bool = False


@dataclass(frozen=True)
class TraceOptions:
    """How a trace was taken. All zeros means that every line was recorded, and was off at first."""

    #: Bits of TraceFlag.
    flags: TraceFlag = TraceFlag(0)
    #: The LineMask of lines on at the start.
    initially_on: AbstractSet[Line] = frozenset()
    #: The mask of the board's lines that were not recorded.
    unwatched_lines: AbstractSet[Line] = frozenset()
    #: How long the trace ran on after its last event.
    tail_us: int = 0
