// Generated from the C headers by `python3 scripts/api bindings`. Do not edit.

use crate::*;

records! {
    pub(crate) struct RawDutyBand = "panelspec_duty_band" {
        from_hz: i32,
        to_hz: i32,
        min_ppm: i32,
        max_ppm: i32,
        min_on_ns: i32,
        nonlinear: u8,
        basis: u8,
        ; pub(crate) reserved: [u8; 6]
    }

    pub(crate) struct RawFact = "panelspec_fact" {
        min: i32,
        typ: i32,
        max: i32,
        basis: u32,
        ; pub(crate) reserved: [u32; 2]
    }

    /// The range includes both ends. An end that is zero counts as not given.
    pub struct Range = "panelspec_range" {
        /// The minimum.
        min: u32,
        /// The maximum.
        max: u32,
    }

    /// One result of a check.
    pub struct Finding = "panelspec_finding" {
        /// The input's value: in the key's unit, or microseconds in a trace.
        value: i64,
        /// The limit that it breaks, in the same unit.
        limit: i64,
        /// In a trace, the time of the edge that was checked.
        at_us: u32,
        /// The `Key` of the limit, or 0.
        key: Key,
        /// A `Rule`.
        rule: Rule,
        /// A `Severity`.
        severity: Severity,
        /// The interval's index in a trace, or `NONE`.
        interval: u8,
        /// The `Line` measured from, or `NONE`.
        from_line: Line,
        /// The `Line` measured to, or `NONE`.
        to_line: Line,
        ; pub(crate) reserved: [u8; 5]
    }

    /// A video mode, with Linux's field names. It counts whole pixels, even on a dual-link
    /// panel.
    pub struct Mode = "panelspec_mode" {
        /// The pixel clock.
        clock_hz: u32,
        /// In pixels.
        hactive: u32,
        /// In pixels.
        hfront_porch: u32,
        /// In pixels.
        hsync_len: u32,
        /// In pixels.
        hback_porch: u32,
        /// In lines.
        vactive: u32,
        /// In lines.
        vfront_porch: u32,
        /// In lines.
        vsync_len: u32,
        /// In lines.
        vback_porch: u32,
        /// Bits of `ModeFlag`.
        flags: ModeFlag,
        ; pub reserved: [u32; 2]
    }

    /// A video mode as DRM and X modelines give it: positions counted from the first active
    /// pixel or line, instead of the lengths of the porches.
    pub struct Modeline = "panelspec_modeline" {
        /// The pixel clock. Note that DRM gives it in kHz, and X in MHz.
        clock_hz: u32,
        /// The active width, in pixels.
        hdisplay: u32,
        /// The active width plus the front porch.
        hsync_start: u32,
        /// The start of the sync plus its length.
        hsync_end: u32,
        /// The end of the sync plus the back porch.
        htotal: u32,
        /// The active height, in lines.
        vdisplay: u32,
        /// The active height plus the front porch.
        vsync_start: u32,
        /// The start of the sync plus its length.
        vsync_end: u32,
        /// The end of the sync plus the back porch.
        vtotal: u32,
        /// Bits of `ModeFlag`, not DRM's flags.
        flags: ModeFlag,
        ; pub reserved: [u32; 2]
    }

    /// What the board's display controller can do, and the rate wanted. Zero means the
    /// default.
    pub struct FitOptions = "panelspec_fit_options" {
        /// The frame rate wanted, up to 1000 Hz. By default 60 Hz.
        refresh_millihz: u32,
        /// 0, or `ModeFlag::HV`.
        flags: ModeFlag,
        /// The horizontal total is a multiple of this, up to 65535.
        halign: u32,
        /// Up to 65535. If max is 0, only min is used.
        divider: Range,
        /// In pixels.
        hfront_porch: Range,
        /// In pixels, and never under 1.
        hsync_len: Range,
        /// In pixels.
        hback_porch: Range,
        /// In lines.
        vfront_porch: Range,
        /// In lines, and never under 1.
        vsync_len: Range,
        /// In lines.
        vback_porch: Range,
        ; pub reserved: [u32; 7]
    }

    pub(crate) struct RawInterval = "panelspec_interval" {
        min_us: i32,
        typ_us: i32,
        max_us: i32,
        from_line: u8,
        from_edge: u8,
        to_line: u8,
        to_edge: u8,
        basis: u8,
        edge_basis: u8,
        breach: u8,
        ; pub(crate) reserved: [u8; 5]
    }

    /// What is known of the board. All zeros, or a null pointer, means that nothing is known.
    /// No time may be over `MAX_DELAY_US`.
    pub struct Board as AnyBoard = "panelspec_board" {
        /// Bits of `BoardFlag`.
        flags: BoardFlag,
        /// The lines that the board cannot switch. Their waits are kept, and they have no
        /// ramp.
        lacking_lines: Mask<Line>,
        /// Every wait is rounded up to a multiple of this.
        tick_us: u32,
        /// Added to every minimum, and subtracted from every maximum.
        margin_us: u32,
        /// Indexed by `Ramp`. A zero means the datasheet's value, if it gives one.
        ramp_us: [Range; 4],
        ; pub reserved: [u32; 4]
    }

    pub(crate) struct RawWideBoard = "panelspec_wide_board" {
        board: Board,
        ramp_us: [Range; 24],
    }

    /// One step of a schedule: a line goes on or off.
    pub struct Step = "panelspec_step" {
        /// When the step is due, from the start of power-on or power-down.
        at_us: u32,
        /// Its deadline if earlier steps were on time, or 2^32 - 1.
        latest_us: u32,
        /// A `Line`.
        line: Line,
        /// A `Switched`.
        on: bool,
        /// The interval that sets the latest time, or `NONE`.
        latest_interval: u8,
        ; pub(crate) reserved: [u8; 5]
    }

    /// The part of a schedule that is not a step.
    pub struct Schedule = "panelspec_schedule" {
        /// From the start of power-down until the next power-on may start.
        ready_us: u32,
        /// The interval that the board cannot meet, or `NONE`.
        broken_interval: u32,
        /// The mask of ramps that are not known, and count as 0.
        unstated_ramps: Mask<Ramp>,
        /// A warning: the mask of lines that the board should switch but cannot.
        needed_lines: Mask<Line>,
        /// A warning: the mask of lines that go on with no stated wait before them. The first
        /// line's bit means that no minimum off time is specified.
        unstated_on: Mask<Line>,
        /// Likewise, for going off. The first to go off needs no wait.
        unstated_off: Mask<Line>,
        /// The fastest and slowest ramps allowed for.
        ramp_us: [Range; 4],
        ; pub(crate) reserved: [u32; 4]
    }

    /// One pin. `panelspec_get_text()` gives its symbol.
    pub struct Pin = "panelspec_pin" {
        /// The datasheet's pin number, from 1.
        number: u16,
        /// A `Connector`.
        connector: Connector,
        /// A `PinFunction`.
        function: PinFunction,
        /// The LVDS lane, the colour's bit, or a strap's own level.
        index: u8,
        /// 1 on the second link of a dual-link panel, else 0.
        link: u8,
        ; pub(crate) reserved: [u8; 2]
    }

    pub(crate) struct RawSequencer = "panelspec_sequencer" {
        lines_on: u32,
        failed_line: u32,
        broken_interval: u32,
        opaque: [u8; 244],
    }

    /// One line being switched. An event that changes nothing is ignored.
    pub struct Event = "panelspec_event" {
        /// When. The clock may wrap, but events are under 2^31 us apart.
        at_us: u32,
        /// A `Line`.
        line: Line,
        /// Whether the line is switched on. For the end of a ramp, use a `TimedEdge`.
        on: bool,
        ; pub reserved: [u8; 2]
    }

    /// How a trace was taken. All zeros means that every line was recorded, and was off at
    /// first.
    pub struct TraceOptions = "panelspec_trace_options" {
        /// Bits of `TraceFlag`.
        flags: TraceFlag,
        /// The `LineMask` of lines on at the start.
        initially_on: Mask<Line>,
        /// The mask of the board's lines that were not recorded.
        unwatched_lines: Mask<Line>,
        /// How long the trace ran on after its last event.
        tail_us: u32,
        ; pub reserved: [u32; 4]
    }
}

optional_records! {
    /// The duty limits over a band of PWM frequencies, including both ends. Where bands
    /// overlap, all of them apply. Any value may be `None`.
    struct DutyBand = RawDutyBand {
        /// The lowest frequency.
        from_hz: Option<i32>,
        /// The highest frequency.
        to_hz: Option<i32>,
        /// The minimum duty, in parts per million.
        min_ppm: Option<i32>,
        /// The maximum duty, in parts per million.
        max_ppm: Option<i32>,
        /// The minimum on-time.
        min_on_ns: Option<i32>,
        /// 1 if the datasheet warns of non-linear dimming.
        nonlinear: bool,
        /// A `Basis`.
        basis: Basis,
    }

    /// One row of a datasheet, in its key's unit. Any value may be `None`.
    struct Fact = RawFact {
        /// The minimum.
        min: Option<i32>,
        /// The typical, or the only value.
        typ: Option<i32>,
        /// The maximum.
        max: Option<i32>,
        /// A `Basis`.
        basis: Basis,
    }

    /// One row of the datasheet's power sequence. Any of its times may be `None`.
    struct Interval = RawInterval {
        /// The minimum.
        min_us: Option<i32>,
        /// The typical time.
        typ_us: Option<i32>,
        /// The maximum.
        max_us: Option<i32>,
        /// The `Line` on which it starts.
        from_line: Line,
        /// The `Edge` at which it starts.
        from_edge: Edge,
        /// The `Line` on which it ends.
        to_line: Line,
        /// The `Edge` at which it ends.
        to_edge: Edge,
        /// The `Basis` of the times.
        basis: Basis,
        /// The `Basis` of the edges.
        edge_basis: Basis,
        /// A `Breach`.
        breach: Breach,
    }
}
