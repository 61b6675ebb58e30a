# SPDX-License-Identifier: MIT
"""A panel and its methods."""

import os
from array import array
from ctypes import c_char_p, c_size_t, c_uint8, c_uint32, create_string_buffer
from typing import Any, Iterable, Optional, Union

from ._convert import board_to_c, event_to_c, from_c, to_c
from ._generated import abi
from ._generated.constants import (
    NANOSECOND_HZ, SHADE_MAX, ClampFlag, Control, Curve, Hue, Item, Key, Level, Line, LineKind,
    Mapping, ModeFlag, PixelFormat, Ramp, Scan, Status, Text,
)
from ._generated.records import (
    Board, DutyBand, Event, Fact, Finding, FitOptions, Interval, Mode, Pin, Range, Schedule, Step,
    TraceOptions,
)
from ._library import (
    Error, call, check, decoded, each, error, fitted, number, output, outputs, switched,
)
from ._loading import FilePath, Table, call_accessor, is_shared_library, load_file, load_table
from ._results import ClampedLamp, ClampedPwm, TimedEdge, Verdict

Pixels = Union[bytes, bytearray, memoryview, "array[int]"]
_PIXEL_BYTES = {PixelFormat.XRGB8888: 4, PixelFormat.RGB888: 3, PixelFormat.RGB565: 2}


def _cell(name: str, value: int) -> c_uint32:
    return c_uint32(fitted(name, value, c_uint32))


def _verdict(status: int, findings: tuple[Finding, ...]) -> Verdict:
    if status != Status.LIMITS:
        check(status)
    return Verdict(status == Status.OK, findings)


class Panel:
    """A panel, from find(), a PanelSet or load(). It is constant, so threads may share it."""

    def __init__(self, *, _address: int) -> None:
        self._address = _address

    @staticmethod
    def load(accessor: Union[FilePath, Table], library: Optional[FilePath] = None) -> "Panel":
        """Load a panel from a file, from the bytes of a binary table, or through its C accessor.

        A file is a binary table or a YAML spec. A spec needs the panelspec command on the PATH.
        Both give a limits-only panel. An accessor is a built-in one, or one in the shared library
        given. A file is read again on every call, so a change to it is always noticed.
        """
        if isinstance(accessor, (bytes, bytearray, memoryview)):
            return Panel(_address=load_table(accessor))
        if library is not None and not is_shared_library(library):
            return Panel(_address=load_file(library))
        name = os.fspath(accessor)
        is_path = not isinstance(accessor, str) or "." in name or os.sep in name
        if library is None and (is_path or os.path.isfile(name)):
            return Panel(_address=load_file(name))
        address = call_accessor("panel", name, library)
        if call("panel_name", address) is None:
            raise error(Status.FORMAT, name)
        return Panel(_address=address)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Panel) and self._address == other._address

    def __hash__(self) -> int:
        return hash(self._address)

    def __repr__(self) -> str:
        return f"<Panel {self.name}>"

    @property
    def name(self) -> str:
        return str(decoded(call("panel_name", self._address)))

    # What the datasheet says

    def fact(self, key: Key) -> Fact:
        """One row of the datasheet, in the unit that key_unit() gives."""
        detail = decoded(call("key_name", key)) or repr(key)
        return from_c(Fact, output(abi.panelspec_fact, "get_fact", self._address, key,
                                   detail=detail))

    def text(self, item: Item, index: int, which: Text = Text.VALUE) -> Optional[str]:
        """An item's text, section or note, or None where it has none."""
        text = c_char_p()
        status = call("get_text", self._address, item, index, which, text)
        if status != Status.NOT_STATED:
            check(status)
        return decoded(text.value)

    def aliases(self) -> tuple[str, ...]:
        """The panel's other names."""
        return tuple(each(lambda index: self.text(Item.ALIAS, index) or ""))

    def notes(self) -> tuple[str, ...]:
        """General advice about the panel."""
        return tuple(each(lambda index: self.text(Item.NOTE, index) or ""))

    def pins(self) -> tuple[Pin, ...]:
        """The pins, by connector and then by number."""
        return tuple(each(lambda index: from_c(
            Pin, output(abi.panelspec_pin, "get_pin", self._address, index),
            symbol=self.text(Item.PIN, index))))

    def intervals(self) -> tuple[Interval, ...]:
        """The power sequence's intervals, in the order in which they end."""
        return tuple(each(lambda index: from_c(
            Interval, output(abi.panelspec_interval, "get_interval", self._address, index),
            name=self.interval_name(index))))

    def interval_name(self, index: int) -> Optional[str]:
        """The datasheet's name for an interval, even on a limits-only panel."""
        return decoded(call("interval_name", self._address, index))

    def interval_frames(self, index: int) -> Range:
        """An interval's limits in frames. A limit that is not given in frames is 0."""
        return from_c(Range, output(abi.panelspec_range, "interval_frames", self._address, index))

    def duty_bands(self) -> tuple[DutyBand, ...]:
        """The duty limits, by PWM frequency."""
        return tuple(each(lambda index: from_c(
            DutyBand, output(abi.panelspec_duty_band, "get_duty_band", self._address, index))))

    def select_level(self, bits: int) -> Level:
        """The level of the select pin that gives 6 or 8 bits per colour."""
        return Level(number("select_level", self._address, bits))

    def reverse_level(self, scan: Scan) -> Level:
        """The level of the reverse pin that gives a scan direction."""
        return Level(number("reverse_level", self._address, scan))

    def strap_level(self, index: int, bits: int, scan: Scan = Scan.NORMAL) -> Level:
        """The level of pins()[index] for a depth and a scan, or Level.NONE if not a strap."""
        return Level(number("strap_level", self._address, index, bits, scan))

    # Findings

    def finding_text(self, finding: Finding) -> str:
        """Describe one of this panel's findings in a sentence. str(finding) gives the same."""
        raw, length = to_c(finding, abi.panelspec_finding), c_size_t()
        call("finding_text", self._address, raw, None, 0, length)
        text = create_string_buffer(length.value + 1)
        check(call("finding_text", self._address, raw, text, len(text), length))
        return text.value.decode(errors="replace")

    def _findings(self, raw_findings: list[Any], **replaced: None) -> tuple[Finding, ...]:
        findings = tuple(from_c(Finding, raw, **replaced) for raw in raw_findings)
        for finding in findings:
            vars(finding)["_sentence"] = self.finding_text(finding)
        return findings

    def _mode_findings(self, raw_findings: list[Any]) -> tuple[Finding, ...]:
        """C leaves a trace's fields at zero here, which would read as VCC."""
        return self._findings(raw_findings, interval=None, from_line=None, to_line=None)

    # Modes

    def mode_typical(self, flags: ModeFlag = ModeFlag(0)) -> Mode:
        """The typical mode, or with ModeFlag.HV that of the HV mode."""
        return from_c(Mode, output(abi.panelspec_mode, "mode_typical", self._address, flags))

    def mode_polarities(self, flags: ModeFlag = ModeFlag(0)) -> ModeFlag:
        """The polarities that the panel wants, or with ModeFlag.HV those of the HV mode."""
        return ModeFlag(number("mode_polarities", self._address, flags))

    def mode_check(self, mode: Mode) -> Verdict:
        """Check a mode against every timing limit. An illegal mode is a verdict, not an Error."""
        status, findings = outputs(abi.panelspec_finding, "mode_check", self._address,
                                   to_c(mode, abi.panelspec_mode))
        return _verdict(status, self._mode_findings(findings))

    def mode_fit(self, clocks_hz: Iterable[int], options: Optional[FitOptions] = None) -> Mode:
        """The best legal mode that one of the clocks can make.

        A NoSolutionError has the limits that conflict, in its findings.
        """
        clocks = [_cell("a clock", clock) for clock in clocks_hz]
        mode = abi.panelspec_mode()
        status, findings = outputs(abi.panelspec_finding, "mode_fit", self._address,
                                   to_c(options, abi.panelspec_fit_options),
                                   (c_uint32 * len(clocks))(*clocks), len(clocks), mode)
        if status < 0:
            conflicts = self._mode_findings(findings)
            raise error(status, "; ".join(map(str, conflicts)), findings=conflicts)
        return from_c(Mode, mode)

    # Power

    def lines(self) -> tuple[Line, ...]:
        """The lines that the power sequence switches, in the order in which they go on."""
        return tuple(each(lambda index: Line(number("line_at", self._address, index))))

    def line(self, name: str) -> Line:
        """The line of the sequence that has this name in the spec, such as "reset"."""
        lines = {self.line_name(line): line for line in self.lines()}
        if name not in lines:
            raise error(Status.NOT_FOUND, f"{self.name} switches {', '.join(lines)}; not {name!r}")
        return lines[name]

    def line_name(self, line: Line) -> str:
        """A line's name in the spec, even on a limits-only panel."""
        name = decoded(call("line_name", self._address, line))
        if name is None:
            raise error(Status.NOT_FOUND, repr(line))
        return name

    def line_kind(self, line: Line) -> LineKind:
        """The kind of a line. A reset is on when it is released."""
        return LineKind(number("line_kind", self._address, line))

    def line_ramp(self, line: Line, on: bool) -> Ramp:
        """The key in Board.ramp_us of a supply's rise, or of its fall if on is False."""
        return Ramp(number("line_ramp", self._address, line, switched(on)))

    def power_ramp(self, ramp: Ramp, board: Optional[Board] = None) -> Range:
        """The fastest and slowest ramp that a schedule allows for, in microseconds."""
        return from_c(Range, output(abi.panelspec_range, "power_ramp", self._address,
                                    board_to_c(board), ramp))

    def _power_error(self, status: int, broken_interval: int) -> Error:
        named = status in (Status.NO_SOLUTION, Status.LATE)
        name = self.interval_name(broken_interval) if named else None
        return error(status, name or "", interval=name)

    def power_schedule(self, board: Optional[Board] = None) -> Schedule:
        """The earliest legal schedule. A NoSolutionError names the interval that cannot be met."""
        schedule = abi.panelspec_schedule()
        status, raw_steps = outputs(abi.panelspec_step, "power_schedule", self._address,
                                    board_to_c(board), schedule)
        if status < 0:
            raise self._power_error(status, schedule.broken_interval)
        steps = [from_c(Step, raw) for raw in raw_steps]
        return from_c(Schedule, schedule, on=tuple(step for step in steps if step.on),
                      off=tuple(step for step in steps if not step.on))

    def trace_check(self, events: Iterable[Union[Event, TimedEdge]], board: Optional[Board] = None,
                    options: Optional[TraceOptions] = None) -> Verdict:
        """Find every interval that a list of timed edges breaks."""
        edges = [event_to_c(event) for event in events]
        status, findings = outputs(abi.panelspec_finding, "trace_check", self._address,
                                   board_to_c(board),
                                   to_c(options, abi.panelspec_trace_options),
                                   (abi.panelspec_event * len(edges))(*edges), len(edges))
        return _verdict(status, self._findings(findings))

    # The backlight

    def _clamp_pwm(self, function: str, period: int, duty: int, *timer_hz: int) -> ClampedPwm:
        cells = _cell("the period", period), _cell("the duty", duty)
        flags = number(function, self._address, *timer_hz, *cells)
        return ClampedPwm(cells[0].value, cells[1].value, ClampFlag(flags))

    def pwm_clamp(self, period_ns: int, duty_ns: int) -> ClampedPwm:
        """Clamp a period and a duty in nanoseconds. A duty of zero is off, and is never raised."""
        return self._clamp_pwm("pwm_clamp", period_ns, duty_ns)

    def pwm_clamp_ticks(self, timer_hz: int, period_ticks: int, duty_ticks: int) -> ClampedPwm:
        """Clamp a period and a duty in ticks of a timer."""
        return self._clamp_pwm("pwm_clamp_ticks", period_ticks, duty_ticks, timer_hz)

    def pwm_brightness(self, period_ticks: int, level: int, max_level: int, *,
                       curve: Curve = Curve.LINEAR, timer_hz: int = NANOSECOND_HZ) -> int:
        """The on-time for a brightness level: 0 is off, 1 the minimum, max_level the maximum."""
        return number("pwm_brightness", self._address, timer_hz, period_ticks, curve, level,
                      max_level)

    def _clamp_current(self, function: str, current_ua: int) -> ClampedLamp:
        current = _cell("current_ua", current_ua)
        flags = number(function, self._address, current)
        return ClampedLamp(current.value, ClampFlag(flags))

    def lamp_clamp(self, current_ua: int) -> ClampedLamp:
        """Clamp a lamp's current."""
        return self._clamp_current("lamp_clamp", current_ua)

    def lamp_brightness(self, level: int, max_level: int, *, curve: Curve = Curve.LINEAR) -> int:
        """The lamp's current for a brightness level, in microamperes."""
        return number("lamp_brightness", self._address, curve, level, max_level)

    def led_clamp(self, current_ua: int) -> ClampedLamp:
        """Clamp the current of bare LED strings."""
        return self._clamp_current("led_clamp", current_ua)

    def led_brightness(self, level: int, max_level: int, *, curve: Curve = Curve.LINEAR) -> int:
        """The current of bare LED strings for a brightness level, in microamperes."""
        return number("led_brightness", self._address, curve, level, max_level)

    # Colour

    def color_encode(self, bits: int, rgb: int) -> int:
        """Turn 0xRRGGBB into a code of 6 or 8 bits per colour."""
        return number("color_encode", self._address, bits, rgb)

    def color_decode(self, bits: int, code: int) -> int:
        """Turn a code into 0xRRGGBB."""
        return number("color_decode", self._address, bits, code)

    def color_named(self, bits: int, hue: Hue, shade: int = SHADE_MAX) -> int:
        """The code of a named colour, or of a shade on its ramp."""
        return number("color_named", self._address, bits, hue, shade)

    def color_mapping(self, bits: int) -> Mapping:
        """The mapping that the panel expects at a depth."""
        return Mapping(number("color_mapping", self._address, bits))

    def lanes_encode(self, mapping: Mapping, code: int,
                     controls: Control = Control.DE) -> tuple[int, ...]:
        """Put a code on the LVDS lanes: one 7-bit word per lane, first slot in bit 6."""
        status, words = outputs(c_uint8, "lanes_encode", self._address, mapping, code, controls)
        check(status)
        return tuple(words)

    def _row(self, function: str, pixel_format: PixelFormat, pixels: Pixels,
             *first: int) -> "array[int]":
        data = memoryview(pixels).tobytes()
        size = _PIXEL_BYTES.get(pixel_format)
        if size is None or len(data) % size:
            raise error(Status.ARGUMENT, f"{len(data)} bytes are not a row of {pixel_format!r}")
        codes = array("I", [0]) * (len(data) // size)
        check(call(function, self._address, *first, pixel_format, data, len(codes),
                   (c_uint32 * len(codes)).from_buffer(codes), len(codes)))
        return codes

    def row_encode(self, bits: int, pixel_format: PixelFormat, pixels: Pixels) -> "array[int]":
        """Encode a row, as color_encode() does each pixel."""
        return self._row("row_encode", pixel_format, pixels, bits)

    def row_dither(self, x: int, y: int, pixel_format: PixelFormat,
                   pixels: Pixels) -> "array[int]":
        """Dither a row to 6 bits per colour. It starts at column x of line y."""
        return self._row("row_dither", pixel_format, pixels, x, y)
