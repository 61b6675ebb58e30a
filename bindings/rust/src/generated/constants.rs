// Generated from the C headers by `python3 scripts/api bindings`. Do not edit.

/// `PANELSPEC_ABSENT`.
pub(crate) const ABSENT: i32 = -2147483648;
/// `PANELSPEC_LOAD_OVERHEAD`.
pub const LOAD_OVERHEAD: usize = 384;
/// `PANELSPEC_MAX_DELAY_US`.
pub const MAX_DELAY_US: u32 = 10000000;
/// `PANELSPEC_MAX_LINES`.
pub const MAX_LINES: u32 = 12;
/// `PANELSPEC_NANOSECOND_HZ`.
pub const NANOSECOND_HZ: u32 = 1000000000;
/// `PANELSPEC_NONE`.
pub const NONE: u8 = 255;
/// `PANELSPEC_SHADE_MAX`.
pub const SHADE_MAX: u32 = 65535;
pub(crate) const OK: i32 = 0;
pub(crate) const PENDING: i32 = 1;

constants! {
    /// Why a call failed. A later release may add more.
    choice Error(i32) = "PANELSPEC_E_" {
        /// A pointer is null, or a value is outside its documented range.
        ARGUMENT = -1,
        /// The table is in a format that this release cannot read.
        FORMAT = -2,
        /// There is no such name, or the index is past the end.
        NOT_FOUND = -3,
        /// This release does not know the key.
        UNKNOWN_KEY = -4,
        /// The datasheet does not give this.
        NOT_STATED = -5,
        /// This needs the full panel, and you passed a `_limits()` or loaded one.
        NOT_LINKED = -6,
        /// The panels of a combined (A+B) spec have no value in common here.
        CONFLICT = -7,
        /// Your array or buffer is too small.
        NO_SPACE = -8,
        /// The input breaks a limit of the panel.
        LIMITS = -9,
        /// Nothing satisfies both the panel and the board.
        NO_SOLUTION = -10,
        /// The power timings are assumed, and you did not set `BoardFlag::ALLOW_ASSUMED`.
        ASSUMED = -11,
        /// The panel has no separate timing for HV (sync) mode.
        NO_HV_MODE = -12,
        /// The backlight is a lamp, which has no PWM input.
        NO_PWM = -13,
        /// The backlight is not a lamp.
        NO_LAMP = -14,
        /// The panel does not support that colour depth.
        NO_DEPTH = -15,
        /// The interface has no LVDS lanes.
        NOT_LVDS = -16,
        /// The spec gives no way to reverse the scan.
        NO_REVERSE = -17,
        /// Your callback failed to switch a line.
        CALLBACK = -18,
        /// A power step came later than its maximum allows.
        LATE = -19,
        /// An external signal started or stopped at the wrong time, or may still be running.
        SIGNAL = -20,
        /// A binary table is cut short, damaged or inconsistent.
        CORRUPT = -21,
    }

    /// The values of `Key::BACKLIGHT_TYPE`.
    choice Backlight(u32) = "PANELSPEC_BACKLIGHT_" {
        /// LEDs.
        LED = 1,
        /// A cold-cathode lamp.
        CCFL = 2,
    }

    /// What a clamp function changed, why it did so, and its warnings.
    flags ClampFlag(u32) = "PANELSPEC_CLAMP_" {
        /// The frequency was over the maximum.
        PERIOD_RAISED = 1,
        /// The frequency was under the minimum.
        PERIOD_LOWERED = 2,
        /// The duty or current was under the minimum.
        RAISED = 4,
        /// The duty or current was over the maximum.
        LOWERED = 8,
        /// The mask of the four above.
        CHANGED = 15,
        /// The duty was raised to a minimum on-time.
        ON_TIME = 16,
        /// Dimming may not be linear at this frequency.
        NONLINEAR = 32,
        /// The current is at its absolute maximum.
        AT_ABSOLUTE_MAX = 64,
    }

    /// How brightness levels are spaced.
    choice Curve(u32) = "PANELSPEC_CURVE_" {
        /// Even steps of duty or current.
        LINEAR = 0,
        /// Even steps of CIE 1931 lightness.
        PERCEPTUAL = 1,
    }

    /// The eight named colours. Each one except black has shades, and white's are the greys.
    choice Hue(u32) = "PANELSPEC_HUE_" {
        /// Black.
        BLACK = 0,
        /// Blue.
        BLUE = 1,
        /// Green.
        GREEN = 2,
        /// Cyan.
        CYAN = 3,
        /// Red.
        RED = 4,
        /// Magenta.
        MAGENTA = 5,
        /// Yellow.
        YELLOW = 6,
        /// White.
        WHITE = 7,
    }

    /// The order of a code's bits on the wires. The names are Linux's.
    choice Mapping(u32) = "PANELSPEC_MAPPING_" {
        /// 6 bits on three lanes.
        JEIDA_18 = 1,
        /// 8 bits on four lanes; the last has the top bits.
        VESA_24 = 2,
        /// 8 bits on four lanes; the last has the low bits.
        JEIDA_24 = 3,
        /// 6 bits in parallel.
        RGB666 = 4,
        /// 8 bits in parallel.
        RGB888 = 5,
    }

    /// The control bits that travel with a pixel.
    flags Control(u32) = "PANELSPEC_CONTROL_" {
        /// Hsync is high.
        HSYNC = 1,
        /// Vsync is high.
        VSYNC = 2,
        /// Data enable is high.
        DE = 4,
    }

    /// `PANELSPEC_KEY_` and a constant of key_list.h, such as `Key::CLOCK`.
    choice Key(u16) = "PANELSPEC_KEY_" {
        MAKER = 64,
        FORMER_MAKER = 67,
        COMPATIBLE = 65,
        DATASHEET = 66,
        HACTIVE = 2,
        VACTIVE = 9,
        DIAGONAL = 96,
        ACTIVE_WIDTH = 97,
        ACTIVE_HEIGHT = 98,
        BEZEL_WIDTH = 99,
        BEZEL_HEIGHT = 100,
        OUTLINE_WIDTH = 101,
        OUTLINE_HEIGHT = 102,
        OUTLINE_DEPTH = 103,
        PIXEL_PITCH = 104,
        SUBPIXEL_PITCH = 105,
        WEIGHT = 106,
        ABSOLUTE_VCC = 128,
        ABSOLUTE_LOGIC_INPUT = 129,
        ABSOLUTE_BACKLIGHT_SUPPLY = 130,
        ABSOLUTE_ENABLE = 131,
        ABSOLUTE_PWM = 132,
        ABSOLUTE_LAMP_CURRENT = 133,
        ABSOLUTE_LAMP_START = 134,
        ABSOLUTE_LED_CURRENT = 135,
        OPERATING_TEMPERATURE = 160,
        STORAGE_TEMPERATURE = 161,
        SURFACE_TEMPERATURE = 162,
        OPERATING_HUMIDITY = 163,
        STORAGE_HUMIDITY = 164,
        WET_BULB = 165,
        SHOCK = 166,
        VIBRATION = 167,
        VCC = 192,
        VCC_RIPPLE = 193,
        VCC_INRUSH = 194,
        VCC_CURRENT = 195,
        VCC_CURRENT_WHITE = 196,
        VCC_CURRENT_BLACK = 197,
        VCC_POWER = 198,
        TOTAL_POWER = 199,
        INPUT_HIGH = 200,
        INPUT_LOW = 201,
        INTERFACE_TYPE = 224,
        INTERFACE_LINKS = 225,
        LVDS_DIFFERENTIAL = 256,
        LVDS_COMMON_MODE = 257,
        LVDS_THRESHOLD_HIGH = 258,
        LVDS_THRESHOLD_LOW = 259,
        LVDS_TERMINATION = 260,
        LVDS_RECEIVER_CLOCK = 261,
        LVDS_SETUP = 262,
        LVDS_HOLD = 263,
        LVDS_JITTER = 264,
        LVDS_SKEW = 265,
        LVDS_SPREAD = 266,
        LVDS_SPREAD_FREQUENCY = 267,
        LVDS_CLOCK_HIGH = 268,
        CLOCK = 1,
        HFRONT_PORCH = 3,
        HSYNC_LEN = 4,
        HBACK_PORCH = 5,
        HBLANK = 6,
        HTOTAL = 7,
        HSTART = 8,
        VFRONT_PORCH = 10,
        VSYNC_LEN = 11,
        VBACK_PORCH = 12,
        VBLANK = 13,
        VTOTAL = 14,
        VSTART = 15,
        REFRESH = 16,
        REFRESH_ADVISED = 17,
        CLOCK_PERIOD = 18,
        LINE_PERIOD = 26,
        LINE_RATE = 27,
        SYNC_PHASE = 19,
        SYNCS_LOW = 20,
        SYNC_ACTIVE = 21,
        HSYNC_ACTIVE = 22,
        VSYNC_ACTIVE = 23,
        DE_ACTIVE = 24,
        SAMPLING_EDGE = 25,
        HV_CLOCK = 33,
        HV_HFRONT_PORCH = 35,
        HV_HSYNC_LEN = 36,
        HV_HBACK_PORCH = 37,
        HV_HBLANK = 38,
        HV_HTOTAL = 39,
        HV_HSTART = 40,
        HV_VFRONT_PORCH = 42,
        HV_VSYNC_LEN = 43,
        HV_VBACK_PORCH = 44,
        HV_VBLANK = 45,
        HV_VTOTAL = 46,
        HV_VSTART = 47,
        HV_REFRESH = 48,
        HV_REFRESH_ADVISED = 49,
        HV_CLOCK_PERIOD = 50,
        HV_LINE_PERIOD = 58,
        HV_LINE_RATE = 59,
        HV_SYNC_PHASE = 51,
        HV_SYNC_ACTIVE = 53,
        HV_HSYNC_ACTIVE = 54,
        HV_VSYNC_ACTIVE = 55,
        SUPPLY_FOLLOWS_SIGNAL = 288,
        BACKLIGHT_TYPE = 320,
        BACKLIGHT_SUPPLY = 321,
        BACKLIGHT_RIPPLE = 322,
        BACKLIGHT_CURRENT = 323,
        BACKLIGHT_INRUSH = 324,
        BACKLIGHT_POWER = 325,
        BACKLIGHT_LIFE = 326,
        ENABLE_HIGH = 336,
        ENABLE_LOW = 337,
        PWM_HIGH = 338,
        PWM_LOW = 339,
        PWM_NOISE = 340,
        PWM_FREQUENCY = 341,
        PWM_FREQUENCY_ADVISED = 342,
        LED_CURRENT = 343,
        LED_VOLTAGE = 344,
        LED_POWER = 345,
        LAMP_CURRENT = 346,
        LAMP_VOLTAGE = 347,
        LAMP_START = 348,
        LAMP_START_COLD = 349,
        LAMP_FREQUENCY = 350,
        MAPPING_6BIT = 384,
        MAPPING_8BIT = 385,
        COLORS = 386,
        SELECT_6BIT = 416,
        SELECT_8BIT = 417,
        SELECT_OPEN = 418,
        REVERSE_SCAN = 419,
        REVERSE_OPEN = 420,
        CONNECTOR_SIGNAL = 448,
        CONNECTOR_SIGNAL_MATE = 449,
        CONNECTOR_BACKLIGHT = 450,
        CONNECTOR_BACKLIGHT_MATE = 451,
        CONNECTOR_LIGHT_BAR = 452,
        CONNECTOR_LIGHT_BAR_MATE = 453,
        DISPLAY_MODE = 480,
        PIXEL_LAYOUT = 481,
        SURFACE = 482,
        LUMINANCE = 483,
        CONTRAST = 484,
        RESPONSE_RISE = 485,
        RESPONSE_FALL = 486,
        RESPONSE_TOTAL = 487,
        UNIFORMITY = 488,
        VARIATION = 489,
        CROSSTALK = 490,
        GAMUT = 491,
        VIEW_LEFT = 492,
        VIEW_RIGHT = 493,
        VIEW_UP = 494,
        VIEW_DOWN = 495,
        RED_X = 496,
        RED_Y = 497,
        GREEN_X = 498,
        GREEN_Y = 499,
        BLUE_X = 500,
        BLUE_Y = 501,
        WHITE_X = 502,
        WHITE_Y = 503,
        /// No key.
        NONE = 0,
    }

    /// What a fact's integers mean. For the last six, the value is in `typ`.
    choice Unit(u32) = "PANELSPEC_UNIT_" {
        /// No values: see `panelspec_get_text()`.
        TEXT = 0,
        /// Pixels, clocks, lines or a plain number.
        COUNT = 1,
        /// Hertz.
        HZ = 2,
        /// Millihertz.
        MILLIHZ = 3,
        /// Picoseconds.
        PS = 4,
        /// Nanoseconds.
        NS = 5,
        /// Microseconds.
        US = 6,
        /// Hours.
        HOURS = 7,
        /// Millivolts.
        MV = 8,
        /// Microamperes.
        UA = 9,
        /// Milliwatts.
        MW = 10,
        /// Milliohms.
        MILLIOHM = 11,
        /// Nanometres.
        NM = 12,
        /// Micrometres.
        UM = 13,
        /// Milligrams.
        MG = 14,
        /// Thousandths of a degree Celsius.
        MILLICELSIUS = 15,
        /// A percentage in parts per million: 5% is 50000.
        PPM = 16,
        /// A plain decimal: 0.313 is 313000.
        MILLIONTHS = 17,
        /// Candelas per square metre.
        NITS = 18,
        /// Degrees of angle.
        DEGREES = 19,
        /// 1 for yes, 0 for no.
        FLAG = 64,
        /// A `Level`.
        LEVEL = 65,
        /// A `Mapping`.
        MAPPING = 66,
        /// A `Interface`.
        INTERFACE = 67,
        /// A `Backlight`.
        BACKLIGHT = 68,
        /// A `ClockEdge`.
        CLOCK_EDGE = 69,
    }

    /// Where a value comes from. A fact has the basis of its least certain value.
    choice Basis(u8) = "PANELSPEC_BASIS_" {
        /// Printed in the datasheet.
        STATED = 1,
        /// Reasoned from this or a related datasheet.
        INFERRED = 2,
        /// Our own cautious default.
        ASSUMED = 3,
    }

    /// The values of `Key::INTERFACE_TYPE`.
    choice Interface(u32) = "PANELSPEC_INTERFACE_" {
        /// 7:1 LVDS, on one link or two.
        LVDS = 1,
        /// Parallel RGB.
        RGB = 2,
    }

    /// The topics on which the panels of a combined spec (A+B) may conflict.
    choice Topic(u32) = "PANELSPEC_TOPIC_" {
        /// Modes.
        TIMING = 0,
        /// Modes with `ModeFlag::HV`.
        TIMING_HV = 1,
        /// The power sequence.
        POWER = 2,
        /// PWM or lamp limits.
        BACKLIGHT = 3,
        /// Depths and mappings.
        COLOR = 4,
        /// The select pin's levels.
        SELECT = 5,
        /// The reverse pin's levels.
        REVERSE = 6,
    }

    /// The things that have text, and what `index` means for each in `panelspec_get_text()`.
    choice Item(u32) = "PANELSPEC_ITEM_" {
        /// A `Key`. The value is that of a text fact.
        FACT = 0,
        /// From 0. The value is another name for the panel.
        ALIAS = 1,
        /// From 0. The value is general advice about the panel.
        NOTE = 2,
        /// As for `panelspec_get_pin()`. The value is the symbol.
        PIN = 3,
        /// As for `panelspec_get_interval()`. The value is the name.
        INTERVAL = 4,
        /// As for `panelspec_get_duty_band()`. It has no value.
        DUTY_BAND = 5,
        /// A `Topic`. The value describes the conflict.
        CONFLICT = 6,
    }

    /// Which text of an item.
    choice Text(u32) = "PANELSPEC_TEXT_" {
        /// The item's own text.
        VALUE = 0,
        /// The datasheet's section.
        SECTION = 1,
        /// A remark, such as how a garbled cell was read.
        NOTE = 2,
    }

    /// How serious a finding is.
    choice Severity(u8) = "PANELSPEC_SEVERITY_" {
        /// No problem. See `TraceFlag::REPORT_ALL`.
        INFO = 0,
        /// It breaks advice, or only our cautious reading.
        WARNING = 1,
        /// It breaks a limit of the datasheet.
        ERROR = 2,
    }

    /// What was found. A later release may add rules, so decide what to do by the severity.
    choice Rule(u8) = "PANELSPEC_RULE_" {
        /// The value is under the limit.
        UNDER_MIN = 1,
        /// The value is over the limit.
        OVER_MAX = 2,
        /// The value is not a multiple of the limit.
        NOT_MULTIPLE = 3,
        /// The mode is interlaced.
        INTERLACED = 4,
        /// The mode repeats its lines or its pixels.
        DOUBLED = 5,
        /// An interval's last edge came before its first.
        OUT_OF_ORDER = 6,
        /// A maximum passed, and the last edge had not come.
        NEVER_CAME = 7,
        /// The interval was measured, and is legal.
        MET = 8,
        /// The trace does not show the interval.
        NOT_JUDGED = 9,
        /// The trace began with a line already on, too early.
        ALREADY_ON = 10,
        /// A wrong polarity. The value is the mode's level or edge; the limit is the panel's.
        POLARITY = 11,
    }

    /// The values of `Key::SAMPLING_EDGE`.
    choice ClockEdge(u32) = "PANELSPEC_CLOCK_" {
        /// The pixel clock's falling edge.
        FALLING = 1,
        /// Its rising edge.
        RISING = 2,
    }

    /// Bits of `Mode::flags`. A polarity with neither of its two bits is unspecified.
    flags ModeFlag(u32) = "PANELSPEC_MODE_" {
        /// Use the timing for HV (sync) mode, not the default.
        HV = 1,
        /// The mode is interlaced. No panel accepts this.
        INTERLACED = 2,
        /// Lines or pixels are sent twice. No panel accepts this.
        DOUBLED = 4,
        /// Hsync is active low.
        HSYNC_LOW = 16,
        /// Hsync is active high.
        HSYNC_HIGH = 32,
        /// Vsync is active low.
        VSYNC_LOW = 64,
        /// Vsync is active high.
        VSYNC_HIGH = 128,
        /// Data enable is active low.
        DE_LOW = 256,
        /// Data enable is active high.
        DE_HIGH = 512,
        /// The panel samples on the falling edge, so the data is driven on the rising one.
        SAMPLE_FALLING = 1024,
        /// The panel samples on the rising edge, so the data is driven on the falling one.
        SAMPLE_RISING = 2048,
        /// All eight polarity bits.
        POLARITIES = 4080,
    }

    /// The lines that a board switches. These are numbers; for a set of lines, use
    /// `LineMask`. A spec's additional lines are numbered from `Line::FURTHER`, in the spec's
    /// order: find them with `Panel::lines()`.
    choice Line(u8) = "PANELSPEC_LINE_" {
        /// The logic supply.
        VCC = 0,
        /// Valid pixel data. Off is low or high-impedance.
        SIGNAL = 1,
        /// The LED driver's supply, or the lamp.
        BACKLIGHT_SUPPLY = 2,
        /// The LED driver's enable.
        BACKLIGHT_ENABLE = 3,
        /// The PWM. Off is driven low, never floating.
        BACKLIGHT_PWM = 4,
        /// The first additional line.
        FURTHER = 5,
        /// Only in findings: every backlight line on at once.
        LIGHT = 31,
    }

    /// A set that holds one line, for fields such as `Board::lacking_lines`. Combine sets
    /// with `|`.
    line_masks LineMask(u32) = "PANELSPEC_MASK_" {
        /// `Line::VCC`.
        VCC = 1,
        /// `Line::SIGNAL`.
        SIGNAL = 2,
        /// `Line::BACKLIGHT_SUPPLY`.
        BACKLIGHT_SUPPLY = 4,
        /// `Line::BACKLIGHT_ENABLE`.
        BACKLIGHT_ENABLE = 8,
        /// `Line::BACKLIGHT_PWM`.
        BACKLIGHT_PWM = 16,
    }

    /// The values of every `on` field and argument, as in `Event::on`.
    booleans Switched(u32) = "PANELSPEC_SWITCHED_" {
        /// The line is switched off, or a reset is asserted.
        OFF = 0,
        /// The line is switched on, or a reset is released.
        ON = 1,
    }

    /// The moments at which an interval starts and ends. Only supplies take time to settle.
    choice Edge(u8) = "PANELSPEC_EDGE_" {
        /// It is switched on.
        ON = 0,
        /// It has risen.
        SETTLED = 1,
        /// It is switched off.
        OFF = 2,
        /// It has fallen.
        DOWN = 3,
    }

    /// The supplies' ramps. In a mask of ramps, ramp n is bit n.
    choice Ramp(u32) = "PANELSPEC_RAMP_" {
        /// VCC, from on to settled.
        VCC_RISE = 0,
        /// VCC, from off to down.
        VCC_FALL = 1,
        /// The backlight supply, from on to settled.
        BACKLIGHT_RISE = 2,
        /// The backlight supply, from off to down.
        BACKLIGHT_FALL = 3,
        /// The first additional line's rise. Its fall comes next, and then the next line's
        /// two.
        FURTHER = 6,
    }

    /// What it means when a real board breaks an interval. Schedules obey all three kinds.
    choice Breach(u8) = "PANELSPEC_BREACH_" {
        /// An error.
        ERROR = 0,
        /// A warning: it is only our cautious reading.
        WARNING = 1,
        /// An error if the light breaks it, and a warning if only one backlight line does.
        AT_LIGHT = 2,
    }

    /// Bits of `Board::flags`.
    flags BoardFlag(u32) = "PANELSPEC_BOARD_" {
        /// Use assumed intervals where none is printed.
        ALLOW_ASSUMED = 1,
        /// Report a late step, but do not power down.
        STAY_ON_IF_LATE = 2,
        /// The display controller starts and stops the signal: see sequencer.h.
        EXTERNAL_SIGNAL = 4,
        /// The board is the first member of a `WideBoard`. Clear this in a copy.
        WIDE = 8,
    }

    /// What a line is.
    choice LineKind(u32) = "PANELSPEC_KIND_" {
        /// A rail, which takes time to rise and to fall.
        SUPPLY = 1,
        /// A logic input that goes on and off.
        CONTROL = 2,
        /// A reset. It is on when released, and off when asserted.
        RESET = 3,
        /// The pixel data.
        SIGNAL = 4,
    }

    /// A panel's connectors.
    choice Connector(u8) = "PANELSPEC_CONNECTOR_" {
        /// Logic supply and pixel data.
        SIGNAL = 0,
        /// The LED driver's input, or the lamp.
        BACKLIGHT = 1,
        /// The bare LEDs, behind a separate driver board.
        LIGHT_BAR = 2,
    }

    /// What a pin does, whatever its maker calls it.
    choice PinFunction(u8) = "PANELSPEC_PIN_" {
        /// None of the below.
        OTHER = 0,
        /// Not connected.
        NC = 1,
        /// May be open or grounded.
        NC_OR_GROUND = 2,
        /// Reserved, and must be left open.
        KEEP_OPEN = 3,
        /// Ground.
        GROUND = 4,
        /// The logic supply.
        VCC = 5,
        /// Chooses 6 or 8 bits.
        SELECT = 6,
        /// Chooses the scan direction.
        REVERSE = 7,
        /// An LVDS lane, negative.
        DATA_N = 8,
        /// An LVDS lane, positive.
        DATA_P = 9,
        /// The LVDS clock, negative.
        CLOCK_N = 10,
        /// The LVDS clock, positive.
        CLOCK_P = 11,
        /// A parallel red bit.
        RED = 12,
        /// A parallel green bit.
        GREEN = 13,
        /// A parallel blue bit.
        BLUE = 14,
        /// The parallel pixel clock.
        CLOCK = 15,
        /// The parallel horizontal sync.
        HSYNC = 16,
        /// The parallel vertical sync.
        VSYNC = 17,
        /// The parallel data enable.
        DE = 18,
        /// The LED driver's supply.
        BACKLIGHT_SUPPLY = 19,
        /// The LED driver's enable.
        BACKLIGHT_ENABLE = 20,
        /// The LED driver's dimming input.
        BACKLIGHT_PWM = 21,
        /// The LEDs' anode.
        LED_ANODE = 22,
        /// The LEDs' cathode.
        LED_CATHODE = 23,
        /// The lamp's high-voltage end.
        LAMP_HIGH = 24,
        /// The lamp's return.
        LAMP_LOW = 25,
        /// Any other pin that must be held at one level.
        STRAP = 26,
    }

    /// How to strap a pin.
    choice Level(u32) = "PANELSPEC_LEVEL_" {
        /// There is no pin to set.
        NONE = 0,
        /// Low.
        LOW = 1,
        /// High.
        HIGH = 2,
    }

    /// Which way the picture is drawn.
    choice Scan(u32) = "PANELSPEC_SCAN_" {
        /// As the datasheet draws it.
        NORMAL = 0,
        /// Turned by 180 degrees.
        REVERSED = 1,
    }

    /// The layout of a pixel in memory. As in Linux's DRM, it is little-endian on every
    /// processor.
    choice PixelFormat(u32) = "PANELSPEC_PIXEL_" {
        /// Four bytes: blue, green, red, unused.
        XRGB8888 = 1,
        /// Three bytes: blue, green, red.
        RGB888 = 2,
        /// Two bytes, widened by repeating each colour's top bits.
        RGB565 = 3,
    }

    /// The state in which the sequencer finds the panel.
    choice Start(u32) = "PANELSPEC_START_" {
        /// After a warm reset. The sequencer switches every line off, and waits the off time.
        UNKNOWN = 0,
        /// The panel has been off for at least its off time.
        COLD = 1,
        /// An earlier boot stage lit the panel, so it is already at `Target::ON`. **Skip your
        /// first request for `Target::PREPARED`,** which would darken the panel for a full
        /// power cycle, and fail while an external signal is running. Go on with
        /// `Target::ON`, which switches nothing, or with `Target::DARK`.
        LIT = 2,
    }

    /// The state to which the sequencer should bring the panel.
    choice Target(u32) = "PANELSPEC_POWER_" {
        /// Every line is off.
        OFF = 0,
        /// Every line is on.
        ON = 1,
        /// The lines that precede the signal are on, and the signal may start now. Once the
        /// signal has run, returning to this target takes a full power cycle.
        PREPARED = 2,
        /// The signal is on, and the backlight is off. During power-down, this is reached
        /// when the signal may stop. `Target::ON` relights the panel from here without
        /// touching VCC or the signal, unless the sequence has already switched off a line
        /// that must go on before the signal. No maximum is checked across a relight.
        DARK = 3,
    }

    /// Additional values of `Event::on`, for a trace that shows a supply's ramps.
    #[doc(hidden)]
    choice EventKind(u32) = "PANELSPEC_EVENT_" {
        /// The supply has fallen, since it was switched off.
        DOWN = 2,
        /// The supply has risen, since it was switched on.
        SETTLED = 3,
    }

    /// Bits of `TraceOptions::flags`.
    flags TraceFlag(u32) = "PANELSPEC_TRACE_" {
        /// Also report, as information, each interval that was met or could not be checked.
        REPORT_ALL = 1,
    }
}
