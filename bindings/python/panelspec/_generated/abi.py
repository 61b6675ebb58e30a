# Generated from the C headers by `python3 scripts/api bindings`. Do not edit.
"""The C declarations."""

import ctypes as c
from typing import Any


class panelspec_duty_band(c.Structure):
    _fields_ = [
        ("from_hz", c.c_int32),
        ("to_hz", c.c_int32),
        ("min_ppm", c.c_int32),
        ("max_ppm", c.c_int32),
        ("min_on_ns", c.c_int32),
        ("nonlinear", c.c_uint8),
        ("basis", c.c_uint8),
        ("reserved", c.c_uint8 * 6),
    ]


class panelspec_fact(c.Structure):
    _fields_ = [
        ("min", c.c_int32),
        ("typ", c.c_int32),
        ("max", c.c_int32),
        ("basis", c.c_uint32),
        ("reserved", c.c_uint32 * 2),
    ]


class panelspec_range(c.Structure):
    _fields_ = [
        ("min", c.c_uint32),
        ("max", c.c_uint32),
    ]


class panelspec_finding(c.Structure):
    _fields_ = [
        ("value", c.c_int64),
        ("limit", c.c_int64),
        ("at_us", c.c_uint32),
        ("key", c.c_uint16),
        ("rule", c.c_uint8),
        ("severity", c.c_uint8),
        ("interval", c.c_uint8),
        ("from_line", c.c_uint8),
        ("to_line", c.c_uint8),
        ("reserved", c.c_uint8 * 5),
    ]


class panelspec_mode(c.Structure):
    _fields_ = [
        ("clock_hz", c.c_uint32),
        ("hactive", c.c_uint32),
        ("hfront_porch", c.c_uint32),
        ("hsync_len", c.c_uint32),
        ("hback_porch", c.c_uint32),
        ("vactive", c.c_uint32),
        ("vfront_porch", c.c_uint32),
        ("vsync_len", c.c_uint32),
        ("vback_porch", c.c_uint32),
        ("flags", c.c_uint32),
        ("reserved", c.c_uint32 * 2),
    ]


class panelspec_modeline(c.Structure):
    _fields_ = [
        ("clock_hz", c.c_uint32),
        ("hdisplay", c.c_uint32),
        ("hsync_start", c.c_uint32),
        ("hsync_end", c.c_uint32),
        ("htotal", c.c_uint32),
        ("vdisplay", c.c_uint32),
        ("vsync_start", c.c_uint32),
        ("vsync_end", c.c_uint32),
        ("vtotal", c.c_uint32),
        ("flags", c.c_uint32),
        ("reserved", c.c_uint32 * 2),
    ]


class panelspec_fit_options(c.Structure):
    _fields_ = [
        ("refresh_millihz", c.c_uint32),
        ("flags", c.c_uint32),
        ("halign", c.c_uint32),
        ("divider", panelspec_range),
        ("hfront_porch", panelspec_range),
        ("hsync_len", panelspec_range),
        ("hback_porch", panelspec_range),
        ("vfront_porch", panelspec_range),
        ("vsync_len", panelspec_range),
        ("vback_porch", panelspec_range),
        ("reserved", c.c_uint32 * 7),
    ]


class panelspec_interval(c.Structure):
    _fields_ = [
        ("min_us", c.c_int32),
        ("typ_us", c.c_int32),
        ("max_us", c.c_int32),
        ("from_line", c.c_uint8),
        ("from_edge", c.c_uint8),
        ("to_line", c.c_uint8),
        ("to_edge", c.c_uint8),
        ("basis", c.c_uint8),
        ("edge_basis", c.c_uint8),
        ("breach", c.c_uint8),
        ("reserved", c.c_uint8 * 5),
    ]


class panelspec_board(c.Structure):
    _fields_ = [
        ("flags", c.c_uint32),
        ("lacking_lines", c.c_uint32),
        ("tick_us", c.c_uint32),
        ("margin_us", c.c_uint32),
        ("ramp_us", panelspec_range * 4),
        ("reserved", c.c_uint32 * 4),
    ]


class panelspec_wide_board(c.Structure):
    _fields_ = [
        ("board", panelspec_board),
        ("ramp_us", panelspec_range * 24),
    ]


class panelspec_step(c.Structure):
    _fields_ = [
        ("at_us", c.c_uint32),
        ("latest_us", c.c_uint32),
        ("line", c.c_uint8),
        ("on", c.c_uint8),
        ("latest_interval", c.c_uint8),
        ("reserved", c.c_uint8 * 5),
    ]


class panelspec_schedule(c.Structure):
    _fields_ = [
        ("ready_us", c.c_uint32),
        ("broken_interval", c.c_uint32),
        ("unstated_ramps", c.c_uint32),
        ("needed_lines", c.c_uint32),
        ("unstated_on", c.c_uint32),
        ("unstated_off", c.c_uint32),
        ("ramp_us", panelspec_range * 4),
        ("reserved", c.c_uint32 * 4),
    ]


class panelspec_pin(c.Structure):
    _fields_ = [
        ("number", c.c_uint16),
        ("connector", c.c_uint8),
        ("function", c.c_uint8),
        ("index", c.c_uint8),
        ("link", c.c_uint8),
        ("reserved", c.c_uint8 * 2),
    ]


class panelspec_sequencer(c.Structure):
    _fields_ = [
        ("lines_on", c.c_uint32),
        ("failed_line", c.c_uint32),
        ("broken_interval", c.c_uint32),
        ("opaque", c.c_uint8 * 244),
    ]


class panelspec_event(c.Structure):
    _fields_ = [
        ("at_us", c.c_uint32),
        ("line", c.c_uint8),
        ("on", c.c_uint8),
        ("reserved", c.c_uint8 * 2),
    ]


class panelspec_trace_options(c.Structure):
    _fields_ = [
        ("flags", c.c_uint32),
        ("initially_on", c.c_uint32),
        ("unwatched_lines", c.c_uint32),
        ("tail_us", c.c_uint32),
        ("reserved", c.c_uint32 * 4),
    ]


panelspec_switch_fn = c.CFUNCTYPE(c.c_int32, c.c_void_p, c.c_uint32, c.c_uint32)
panelspec_clock_fn = c.CFUNCTYPE(c.c_uint32, c.c_void_p)
panelspec_sleep_fn = c.CFUNCTYPE(None, c.c_void_p, c.c_uint32)

# Each function's result and parameters.
FUNCTIONS: dict[str, tuple[Any, dict[str, Any]]] = {
    "panelspec_status_name": (c.c_char_p, {
        "status": c.c_int32,
    }),
    "panelspec_find": (c.c_int32, {
        "set": c.c_void_p,
        "name": c.c_char_p,
        "panel": c.POINTER(c.c_void_p),
    }),
    "panelspec_panel_at": (c.c_int32, {
        "set": c.c_void_p,
        "index": c.c_size_t,
        "panel": c.POINTER(c.c_void_p),
    }),
    "panelspec_panel_name": (c.c_char_p, {
        "panel": c.c_void_p,
    }),
    "panelspec_panel_load": (c.c_int32, {
        "bytes": c.c_void_p,
        "size": c.c_size_t,
        "memory": c.c_void_p,
        "capacity": c.c_size_t,
        "needed": c.POINTER(c.c_size_t),
        "panel": c.POINTER(c.c_void_p),
    }),
    "panelspec_pwm_clamp_ticks": (c.c_int32, {
        "panel": c.c_void_p,
        "timer_hz": c.c_uint32,
        "period_ticks": c.POINTER(c.c_uint32),
        "duty_ticks": c.POINTER(c.c_uint32),
        "flags": c.POINTER(c.c_uint32),
    }),
    "panelspec_pwm_clamp": (c.c_int32, {
        "panel": c.c_void_p,
        "period_ns": c.POINTER(c.c_uint32),
        "duty_ns": c.POINTER(c.c_uint32),
        "flags": c.POINTER(c.c_uint32),
    }),
    "panelspec_pwm_brightness": (c.c_int32, {
        "panel": c.c_void_p,
        "timer_hz": c.c_uint32,
        "period_ticks": c.c_uint32,
        "curve": c.c_uint32,
        "level": c.c_uint32,
        "max_level": c.c_uint32,
        "duty_ticks": c.POINTER(c.c_uint32),
    }),
    "panelspec_lamp_clamp": (c.c_int32, {
        "panel": c.c_void_p,
        "current_ua": c.POINTER(c.c_uint32),
        "flags": c.POINTER(c.c_uint32),
    }),
    "panelspec_lamp_brightness": (c.c_int32, {
        "panel": c.c_void_p,
        "curve": c.c_uint32,
        "level": c.c_uint32,
        "max_level": c.c_uint32,
        "current_ua": c.POINTER(c.c_uint32),
    }),
    "panelspec_led_clamp": (c.c_int32, {
        "panel": c.c_void_p,
        "current_ua": c.POINTER(c.c_uint32),
        "flags": c.POINTER(c.c_uint32),
    }),
    "panelspec_led_brightness": (c.c_int32, {
        "panel": c.c_void_p,
        "curve": c.c_uint32,
        "level": c.c_uint32,
        "max_level": c.c_uint32,
        "current_ua": c.POINTER(c.c_uint32),
    }),
    "panelspec_get_duty_band": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "band": c.POINTER(panelspec_duty_band),
    }),
    "panelspec_builtin": (c.c_void_p, {
    }),
    "panelspec_builtin_limits": (c.c_void_p, {
    }),
    "panelspec_color_encode": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "rgb": c.c_uint32,
        "code": c.POINTER(c.c_uint32),
    }),
    "panelspec_color_decode": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "code": c.c_uint32,
        "rgb": c.POINTER(c.c_uint32),
    }),
    "panelspec_color_named": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "hue": c.c_uint32,
        "shade": c.c_uint32,
        "code": c.POINTER(c.c_uint32),
    }),
    "panelspec_color_mapping": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "mapping": c.POINTER(c.c_uint32),
    }),
    "panelspec_lanes_encode": (c.c_int32, {
        "panel": c.c_void_p,
        "mapping": c.c_uint32,
        "code": c.c_uint32,
        "controls": c.c_uint32,
        "words": c.POINTER(c.c_uint8),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_lanes_decode": (c.c_int32, {
        "mapping": c.c_uint32,
        "words": c.POINTER(c.c_uint8),
        "word_count": c.c_size_t,
        "code": c.POINTER(c.c_uint32),
        "controls": c.POINTER(c.c_uint32),
    }),
    "panelspec_key_at": (c.c_int32, {
        "index": c.c_size_t,
        "key": c.POINTER(c.c_uint32),
    }),
    "panelspec_key_name": (c.c_char_p, {
        "key": c.c_uint32,
    }),
    "panelspec_key_unit": (c.c_int32, {
        "key": c.c_uint32,
        "unit": c.POINTER(c.c_uint32),
    }),
    "panelspec_get_fact": (c.c_int32, {
        "panel": c.c_void_p,
        "key": c.c_uint32,
        "fact": c.POINTER(panelspec_fact),
    }),
    "panelspec_get_text": (c.c_int32, {
        "panel": c.c_void_p,
        "item": c.c_uint32,
        "index": c.c_size_t,
        "which": c.c_uint32,
        "text": c.POINTER(c.c_char_p),
    }),
    "panelspec_finding_text": (c.c_int32, {
        "panel": c.c_void_p,
        "finding": c.POINTER(panelspec_finding),
        "text": c.c_char_p,
        "capacity": c.c_size_t,
        "length": c.POINTER(c.c_size_t),
    }),
    "panelspec_mode_from_modeline": (c.c_int32, {
        "modeline": c.POINTER(panelspec_modeline),
        "mode": c.POINTER(panelspec_mode),
    }),
    "panelspec_mode_to_modeline": (c.c_int32, {
        "mode": c.POINTER(panelspec_mode),
        "modeline": c.POINTER(panelspec_modeline),
    }),
    "panelspec_mode_typical": (c.c_int32, {
        "panel": c.c_void_p,
        "flags": c.c_uint32,
        "mode": c.POINTER(panelspec_mode),
    }),
    "panelspec_mode_polarities": (c.c_int32, {
        "panel": c.c_void_p,
        "flags": c.c_uint32,
        "polarities": c.POINTER(c.c_uint32),
    }),
    "panelspec_mode_check": (c.c_int32, {
        "panel": c.c_void_p,
        "mode": c.POINTER(panelspec_mode),
        "findings": c.POINTER(panelspec_finding),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_mode_refresh": (c.c_uint32, {
        "mode": c.POINTER(panelspec_mode),
    }),
    "panelspec_find_by_mode": (c.c_int32, {
        "set": c.c_void_p,
        "mode": c.POINTER(panelspec_mode),
        "panels": c.POINTER(c.c_void_p),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_mode_fit": (c.c_int32, {
        "panel": c.c_void_p,
        "options": c.POINTER(panelspec_fit_options),
        "clocks_hz": c.POINTER(c.c_uint32),
        "clock_count": c.c_size_t,
        "mode": c.POINTER(panelspec_mode),
        "findings": c.POINTER(panelspec_finding),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_power_schedule": (c.c_int32, {
        "panel": c.c_void_p,
        "board": c.POINTER(panelspec_board),
        "schedule": c.POINTER(panelspec_schedule),
        "steps": c.POINTER(panelspec_step),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_power_ramp": (c.c_int32, {
        "panel": c.c_void_p,
        "board": c.POINTER(panelspec_board),
        "ramp": c.c_uint32,
        "range_us": c.POINTER(panelspec_range),
    }),
    "panelspec_get_interval": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "interval": c.POINTER(panelspec_interval),
    }),
    "panelspec_interval_frames": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "frames": c.POINTER(panelspec_range),
    }),
    "panelspec_interval_name": (c.c_char_p, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
    }),
    "panelspec_line_at": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "line": c.POINTER(c.c_uint32),
    }),
    "panelspec_line_name": (c.c_char_p, {
        "panel": c.c_void_p,
        "line": c.c_uint32,
    }),
    "panelspec_line_kind": (c.c_int32, {
        "panel": c.c_void_p,
        "line": c.c_uint32,
        "kind": c.POINTER(c.c_uint32),
    }),
    "panelspec_line_ramp": (c.c_int32, {
        "panel": c.c_void_p,
        "line": c.c_uint32,
        "on": c.c_uint32,
        "ramp": c.POINTER(c.c_uint32),
    }),
    "panelspec_get_pin": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "pin": c.POINTER(panelspec_pin),
    }),
    "panelspec_select_level": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "level": c.POINTER(c.c_uint32),
    }),
    "panelspec_reverse_level": (c.c_int32, {
        "panel": c.c_void_p,
        "scan": c.c_uint32,
        "level": c.POINTER(c.c_uint32),
    }),
    "panelspec_strap_level": (c.c_int32, {
        "panel": c.c_void_p,
        "index": c.c_size_t,
        "bits": c.c_uint32,
        "scan": c.c_uint32,
        "level": c.POINTER(c.c_uint32),
    }),
    "panelspec_row_encode": (c.c_int32, {
        "panel": c.c_void_p,
        "bits": c.c_uint32,
        "format": c.c_uint32,
        "pixels": c.c_void_p,
        "pixel_count": c.c_size_t,
        "codes": c.POINTER(c.c_uint32),
        "capacity": c.c_size_t,
    }),
    "panelspec_row_dither": (c.c_int32, {
        "panel": c.c_void_p,
        "x": c.c_uint32,
        "y": c.c_uint32,
        "format": c.c_uint32,
        "pixels": c.c_void_p,
        "pixel_count": c.c_size_t,
        "codes": c.POINTER(c.c_uint32),
        "capacity": c.c_size_t,
    }),
    "panelspec_sequencer_init": (c.c_int32, {
        "sequencer": c.POINTER(panelspec_sequencer),
        "panel": c.c_void_p,
        "board": c.POINTER(panelspec_board),
        "start": c.c_uint32,
    }),
    "panelspec_sequencer_load": (c.c_int32, {
        "sequencer": c.POINTER(panelspec_sequencer),
        "plan": c.c_void_p,
        "flags": c.c_uint32,
        "lacking_lines": c.c_uint32,
        "start": c.c_uint32,
    }),
    "panelspec_sequencer_step": (c.c_int32, {
        "sequencer": c.POINTER(panelspec_sequencer),
        "target": c.c_uint32,
        "switch_line": panelspec_switch_fn,
        "clock": panelspec_clock_fn,
        "context": c.c_void_p,
        "wait_us": c.POINTER(c.c_uint32),
    }),
    "panelspec_sequencer_run": (c.c_int32, {
        "sequencer": c.POINTER(panelspec_sequencer),
        "target": c.c_uint32,
        "switch_line": panelspec_switch_fn,
        "clock": panelspec_clock_fn,
        "sleep": panelspec_sleep_fn,
        "context": c.c_void_p,
    }),
    "panelspec_sequencer_edge": (c.c_int32, {
        "sequencer": c.POINTER(panelspec_sequencer),
        "line": c.c_uint32,
        "on": c.c_uint32,
        "at_us": c.c_uint32,
    }),
    "panelspec_trace_check": (c.c_int32, {
        "panel": c.c_void_p,
        "board": c.POINTER(panelspec_board),
        "options": c.POINTER(panelspec_trace_options),
        "events": c.POINTER(panelspec_event),
        "event_count": c.c_size_t,
        "findings": c.POINTER(panelspec_finding),
        "capacity": c.c_size_t,
        "count": c.POINTER(c.c_size_t),
    }),
    "panelspec_version": (c.c_uint32, {
    }),
}
