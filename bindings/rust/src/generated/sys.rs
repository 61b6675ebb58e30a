// Generated from the C headers by `python3 scripts/api bindings`. Do not edit.

use crate::*;
use core::ffi::c_void;

type SwitchFn = unsafe extern "C" fn(*mut c_void, u32, u32) -> i32;
type ClockFn = unsafe extern "C" fn(*mut c_void) -> u32;
type SleepFn = unsafe extern "C" fn(*mut c_void, u32);

extern "C" {
    pub(crate) fn panelspec_status_name(status: i32) -> *const u8;
    pub(crate) fn panelspec_find(set: *const PanelSet, name: *const u8, panel: *mut *const Panel)
        -> i32;
    pub(crate) fn panelspec_panel_at(set: *const PanelSet, index: usize, panel: *mut *const Panel)
        -> i32;
    pub(crate) fn panelspec_panel_name(panel: *const Panel) -> *const u8;
    pub(crate) fn panelspec_panel_load(bytes: *const c_void, size: usize, memory: *mut c_void,
        capacity: usize, needed: *mut usize, panel: *mut *const Panel) -> i32;
    pub(crate) fn panelspec_pwm_clamp_ticks(panel: *const Panel, timer_hz: u32,
        period_ticks: *mut u32, duty_ticks: *mut u32, flags: *mut u32) -> i32;
    pub(crate) fn panelspec_pwm_clamp(panel: *const Panel, period_ns: *mut u32, duty_ns: *mut u32,
        flags: *mut u32) -> i32;
    pub(crate) fn panelspec_pwm_brightness(panel: *const Panel, timer_hz: u32, period_ticks: u32,
        curve: u32, level: u32, max_level: u32, duty_ticks: *mut u32) -> i32;
    pub(crate) fn panelspec_lamp_clamp(panel: *const Panel, current_ua: *mut u32, flags: *mut u32)
        -> i32;
    pub(crate) fn panelspec_lamp_brightness(panel: *const Panel, curve: u32, level: u32,
        max_level: u32, current_ua: *mut u32) -> i32;
    pub(crate) fn panelspec_led_clamp(panel: *const Panel, current_ua: *mut u32, flags: *mut u32)
        -> i32;
    pub(crate) fn panelspec_led_brightness(panel: *const Panel, curve: u32, level: u32,
        max_level: u32, current_ua: *mut u32) -> i32;
    pub(crate) fn panelspec_get_duty_band(panel: *const Panel, index: usize,
        band: *mut RawDutyBand) -> i32;
    pub(crate) fn panelspec_builtin() -> *const PanelSet;
    pub(crate) fn panelspec_builtin_limits() -> *const PanelSet;
    pub(crate) fn panelspec_color_encode(panel: *const Panel, bits: u32, rgb: u32, code: *mut u32)
        -> i32;
    pub(crate) fn panelspec_color_decode(panel: *const Panel, bits: u32, code: u32, rgb: *mut u32)
        -> i32;
    pub(crate) fn panelspec_color_named(panel: *const Panel, bits: u32, hue: u32, shade: u32,
        code: *mut u32) -> i32;
    pub(crate) fn panelspec_color_mapping(panel: *const Panel, bits: u32, mapping: *mut u32) ->
        i32;
    pub(crate) fn panelspec_lanes_encode(panel: *const Panel, mapping: u32, code: u32,
        controls: u32, words: *mut u8, capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_lanes_decode(mapping: u32, words: *const u8, word_count: usize,
        code: *mut u32, controls: *mut u32) -> i32;
    pub(crate) fn panelspec_key_at(index: usize, key: *mut u32) -> i32;
    pub(crate) fn panelspec_key_name(key: u32) -> *const u8;
    pub(crate) fn panelspec_key_unit(key: u32, unit: *mut u32) -> i32;
    pub(crate) fn panelspec_get_fact(panel: *const Panel, key: u32, fact: *mut RawFact) -> i32;
    pub(crate) fn panelspec_get_text(panel: *const Panel, item: u32, index: usize, which: u32,
        text: *mut *const u8) -> i32;
    pub(crate) fn panelspec_finding_text(panel: *const Panel, finding: *const Finding,
        text: *mut u8, capacity: usize, length: *mut usize) -> i32;
    pub(crate) fn panelspec_mode_from_modeline(modeline: *const Modeline, mode: *mut Mode) -> i32;
    pub(crate) fn panelspec_mode_to_modeline(mode: *const Mode, modeline: *mut Modeline) -> i32;
    pub(crate) fn panelspec_mode_typical(panel: *const Panel, flags: u32, mode: *mut Mode) -> i32;
    pub(crate) fn panelspec_mode_polarities(panel: *const Panel, flags: u32, polarities: *mut u32)
        -> i32;
    pub(crate) fn panelspec_mode_check(panel: *const Panel, mode: *const Mode,
        findings: *mut Finding, capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_mode_refresh(mode: *const Mode) -> u32;
    pub(crate) fn panelspec_find_by_mode(set: *const PanelSet, mode: *const Mode,
        panels: *mut *const Panel, capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_mode_fit(panel: *const Panel, options: *const FitOptions,
        clocks_hz: *const u32, clock_count: usize, mode: *mut Mode, findings: *mut Finding,
        capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_power_schedule(panel: *const Panel, board: *const Board,
        schedule: *mut Schedule, steps: *mut Step, capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_power_ramp(panel: *const Panel, board: *const Board, ramp: u32,
        range_us: *mut Range) -> i32;
    pub(crate) fn panelspec_get_interval(panel: *const Panel, index: usize,
        interval: *mut RawInterval) -> i32;
    pub(crate) fn panelspec_interval_frames(panel: *const Panel, index: usize, frames: *mut Range)
        -> i32;
    pub(crate) fn panelspec_interval_name(panel: *const Panel, index: usize) -> *const u8;
    pub(crate) fn panelspec_line_at(panel: *const Panel, index: usize, line: *mut u32) -> i32;
    pub(crate) fn panelspec_line_name(panel: *const Panel, line: u32) -> *const u8;
    pub(crate) fn panelspec_line_kind(panel: *const Panel, line: u32, kind: *mut u32) -> i32;
    pub(crate) fn panelspec_line_ramp(panel: *const Panel, line: u32, on: u32, ramp: *mut u32) ->
        i32;
    pub(crate) fn panelspec_get_pin(panel: *const Panel, index: usize, pin: *mut Pin) -> i32;
    pub(crate) fn panelspec_select_level(panel: *const Panel, bits: u32, level: *mut u32) -> i32;
    pub(crate) fn panelspec_reverse_level(panel: *const Panel, scan: u32, level: *mut u32) -> i32;
    pub(crate) fn panelspec_strap_level(panel: *const Panel, index: usize, bits: u32, scan: u32,
        level: *mut u32) -> i32;
    pub(crate) fn panelspec_row_encode(panel: *const Panel, bits: u32, format: u32,
        pixels: *const c_void, pixel_count: usize, codes: *mut u32, capacity: usize) -> i32;
    pub(crate) fn panelspec_row_dither(panel: *const Panel, x: u32, y: u32, format: u32,
        pixels: *const c_void, pixel_count: usize, codes: *mut u32, capacity: usize) -> i32;
    pub(crate) fn panelspec_sequencer_init(sequencer: *mut RawSequencer, panel: *const Panel,
        board: *const Board, start: u32) -> i32;
    pub(crate) fn panelspec_sequencer_load(sequencer: *mut RawSequencer, plan: *const Plan,
        flags: u32, lacking_lines: u32, start: u32) -> i32;
    pub(crate) fn panelspec_sequencer_step(sequencer: *mut RawSequencer, target: u32,
        switch_line: SwitchFn, clock: ClockFn, context: *mut c_void, wait_us: *mut u32) -> i32;
    pub(crate) fn panelspec_sequencer_run(sequencer: *mut RawSequencer, target: u32,
        switch_line: SwitchFn, clock: ClockFn, sleep: SleepFn, context: *mut c_void) -> i32;
    pub(crate) fn panelspec_sequencer_edge(sequencer: *mut RawSequencer, line: u32, on: u32,
        at_us: u32) -> i32;
    pub(crate) fn panelspec_trace_check(panel: *const Panel, board: *const Board,
        options: *const TraceOptions, events: *const Event, event_count: usize,
        findings: *mut Finding, capacity: usize, count: *mut usize) -> i32;
    pub(crate) fn panelspec_version() -> u32;
}
