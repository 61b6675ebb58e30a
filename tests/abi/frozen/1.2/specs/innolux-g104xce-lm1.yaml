# Transcribed by a language model from the text of Innolux's datasheet.
# It has never been tried on a real panel.
format: 1
name: G104XCE-LM1

identity:
  maker: {value: Innolux, section: "10.1"}
  former_maker: {value: Chimei or CMO, basis: inferred, note: "G104X1-L03's datasheet has the change of name"}
  compatible: {value: "innolux,g104xce-lm1", basis: assumed, note: "named as Linux names other panels"}
  datasheet: {value: "version 2.2, 20 September 2023", section: "revision history",
              note: "the pages show this date; the history says 13 September"}

notes:
  - {section: "5.1", text: "Set the select and reverse pins with or before VCC."}
  - {section: "6.2", text: "Keep the inputs low or high-impedance while VCC is off, and driven while it is on."}
  - {section: "6.2", text: "T4 counts from when the module has fully discharged."}
  - {section: "3.2", text: "Innolux advises a PWM under 1 kHz."}
  - {section: "11.2", text: "For long storage, keep it dark, at 5 to 30 C and 40 to 60% humidity."}
  - {section: "11.3", text: "A picture that stays fixed for long may stick. Run under 16 hours a day, and follow 5 minutes of a still picture with 10 seconds of a moving one."}

geometry:
  section: "1.4"
  hactive: 1024
  vactive: 768
  diagonal: 10.4 in
  active_width: 210.432 mm
  active_height: 157.824 mm
  bezel_width: 215.4 mm
  bezel_height: 161.8 mm
  pixel_pitch: 0.2055 mm
  subpixel_pitch: 0.0685 mm
  outline_width: {min: 238.1 mm, typ: 238.6 mm, max: 239.1 mm, section: "1.5"}
  outline_height: {min: 175.3 mm, typ: 175.8 mm, max: 176.3 mm, section: "1.5"}
  outline_depth: {min: 6.97 mm, typ: 7.47 mm, max: 7.97 mm, section: "1.5"}
  weight: {typ: 318 g, max: 334 g, section: "1.5", basis: inferred,
           note: "two values with their columns lost, read as typical and maximum"}

absolute:
  section: "2.2"
  vcc: {min: -0.3 V, max: 4.0 V}
  logic_input: {min: -0.3 V, max: 4.0 V}
  backlight_supply: {min: -0.3 V, max: 18 V}
  enable: {min: -0.3 V, max: 5.5 V}
  pwm: {min: -0.3 V, max: 5.5 V}

environment:
  section: "2.1"
  operating_temperature: {min: -20 C, max: 70 C}
  storage_temperature: {min: -20 C, max: 70 C}
  surface_temperature: {max: 70 C}
  operating_humidity: {max: 90 %, note: "without condensation"}
  storage_humidity: {max: 90 %, note: "without condensation"}
  wet_bulb: {max: 39 C}
  shock: {value: "50 G for 11 ms", section: "8", note: "a test, with the power off"}
  vibration: {value: "1.5 G from 10 to 300 Hz", section: "8", note: "a test, with the power off"}

logic:
  section: "3.1"
  vcc: {min: 3.0 V, typ: 3.3 V, max: 3.6 V}
  vcc_ripple: {max: 100 mV}
  vcc_inrush: {max: 4.0 A, note: "with a rise of 470 us"}
  vcc_current_white: {typ: 575 mA, max: 690 mA, basis: inferred,
                      note: "illegible; 1.9 W and 2.28 W at 3.3 V make these"}
  vcc_current_black: {typ: 445 mA, max: 535 mA}
  vcc_power: {typ: 1.9 W, max: 2.28 W}
  total_power: {typ: 6.4 W, section: "1.4"}
  input_high: {min: 2.3 V, note: "the maximum is VCC"}
  input_low: {min: 0 V, max: 0.7 V}

interface:
  section: "1.1"
  type: lvds
  links: 1

lvds:
  section: "3.1"
  differential: {min: 100 mV, max: 600 mV}
  common_mode: {min: 1.0 V, typ: 1.2 V, max: 1.4 V, basis: inferred, note: "the maximum reads 1,4"}
  termination: 100 ohm
  jitter: {section: "6.1", printed: 200 ns, note: "longer than a clock period, so probably 200 ps"}
  skew: {min: -2 %, max: 2 %, section: "6.1"}
  spread: {min: -1.3 %, max: 1.3 %, section: "6.1", note: "printed as 0.987 to 1.013 times the clock"}
  spread_frequency: {max: 200 kHz, section: "6.1"}
  clock_high: {value: "4/7 of a period", section: "6.1", basis: inferred, note: "reads 417, beside a low time of 3/7"}

timing:
  section: "6.1"
  clock: {min: 57.7 MHz, typ: 65 MHz, max: 73.6 MHz, basis: inferred,
          note: "the maximum reads 736; 1464 x 838 x 60 Hz is 73.6 MHz"}
  clock_period: {min: 13.6 ns, typ: 15.4 ns, max: 17.3 ns, note: "the clock's range rounded; the frequency is enforced"}
  htotal: {min: 1240, typ: 1344, max: 1464}
  hblank: {min: 216, typ: 320, max: 440}
  vtotal: {min: 776, typ: 806, max: 838}
  vblank: {min: 8, typ: 38, max: 70}
  refresh: 60 Hz
  refresh_advised: {min: 59 Hz, max: 61 Hz, basis: assumed, note: "60 Hz is printed with no range; this tolerance is ours"}
  syncs_low: {value: true, note: "DE mode only"}
  de_active: {value: high, basis: inferred, note: "the diagram is lost; both AUO datasheets print high"}
  hfront_porch: {typ: 24, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hsync_len: {typ: 136, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hback_porch: {typ: 160, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vfront_porch: {typ: 3, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vsync_len: {typ: 6, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vback_porch: {typ: 29, basis: assumed, note: "split as in VESA's 60 Hz mode"}

# The diagram did not survive in the text that was transcribed. If you have the PDF, check the edges.
power:
  section: "6.2"
  edges: inferred
  intervals:
    - {name: T1, from: vcc on, to: vcc settled, min: 0.5 ms, max: 10 ms,
       basis: inferred, note: "the row's name reads i, and its columns are lost"}
    - {name: T2, from: vcc settled, to: signal on, min: 0 ms, max: 50 ms}
    - {name: T5, from: signal on, to: backlight_supply on, min: 450 ms, breach: at_light,
       basis: inferred, note: "a single value, read as a minimum; it may really end at the enable pin"}
    - {name: T10, from: backlight_supply on, to: backlight_supply settled, min: 20 ms, max: 50 ms,
       basis: inferred, note: "its columns are lost"}
    - {name: T8, from: backlight_supply settled, to: backlight_enable on, min: 10 ms, breach: warning,
       note: "T8 may cover only one of its two gaps"}
    - {name: T8, from: backlight_enable on, to: backlight_pwm on, min: 10 ms, breach: warning,
       note: "this order is uncertain, and rests only on the order of the rows in what is left of the diagram.
         Linux and U-Boot start the PWM first, and so does the diagram of Innolux's N116BGE-EA2 (4.6),
         a notebook panel of another series. AUO's B116XW03 V0 (6.5) shows that a diagram's rows need
         not be in order of time"}
    - {name: T9, from: backlight_pwm off, to: backlight_enable off, min: 10 ms, breach: warning,
       note: "this order is as uncertain as that of T8, and rests on the same rows"}
    - {name: T9, from: backlight_enable off, to: backlight_supply off, min: 10 ms, breach: warning,
       note: "T9 may cover only one of its two gaps"}
    - {name: T6, from: backlight_supply down, to: signal off, min: 200 ms, breach: at_light,
       basis: inferred, note: "a single value, read as a minimum; it may really start at the enable pin"}
    - {name: T3, from: signal off, to: vcc off, min: 0 ms, max: 50 ms}
    - {name: T7, from: vcc off, to: vcc down, min: 10 ms, max: 100 ms,
       basis: inferred, note: "the row's name reads 7, and its columns are lost; note 7 ties it to noise at power-off"}
    - {name: T4, from: vcc down, to: vcc on, min: 500 ms,
       basis: inferred, note: "a single value, read as a minimum"}

backlight:
  section: "3.2"
  type: led
  supply: {min: 10.8 V, typ: 12.0 V, max: 13.2 V}
  ripple: {max: 350 mV}
  current: {typ: 0.38 A, max: 0.44 A, basis: inferred,
            note: "two values with their columns lost; at 12 V they make the typical and maximum power"}
  inrush: {max: 3.0 A, basis: inferred, note: "a single value, read as a maximum; with a rise of 20 ms"}
  power: {typ: 4.5 W, max: 5.3 W}
  life: {min: 50000 h}
  enable_high: {min: 2.5 V, typ: 3.3 V, max: 5.0 V}
  enable_low: {min: 0 V, max: 0.3 V, basis: inferred, note: "the maximum reads 03"}
  pwm_high: {min: 2.5 V, typ: 3.3 V, max: 5.0 V}
  pwm_low: {min: 0 V, max: 0.15 V, basis: inferred,
            note: "the maximum reads 045; related panels have 0.15 V, which is also the safer reading"}
  pwm_noise: {max: 0.1 V}
  pwm_frequency: {min: 190 Hz, typ: 200 Hz, max: 20 kHz}
  pwm_frequency_advised: {min: 190 Hz, max: 210 Hz, section: "5.2",
                          note: "from the pin table; taken as advice, since 3.2 gives the wider range twice"}
  duty:
    - {from: 190 Hz, to: 1 kHz, min: 5 %, max: 100 %}
    - {from: 1 kHz, to: 20 kHz, min: 20 %, max: 100 %, nonlinear: true}

color:
  section: "6.3"
  mapping_6bit: jeida-18
  mapping_8bit: vesa-24
  colors: {value: "262K or 16.7M", section: "1.4"}

straps:
  section: "5.1"
  select_6bit: {value: high, note: "on both straps, high is 3.3 V and low is 0 V"}
  select_8bit: low
  select_open: low
  reverse_scan: {value: high, section: "6.4"}
  reverse_open: {value: low, section: "6.4"}

connectors:
  section: "5.1"
  signal: P-TWO 187106-30091 or STM MSCK2407P30.D
  signal_mate: JAE FI-X30H(L)
  backlight: {value: ACES 91208-01001-H01, section: "5.2", basis: inferred, note: "the suffix reads HO1"}
  backlight_mate: {value: ACES 91209-01011, section: "5.2"}

pins:
  signal:
    section: "5.1"
    1: {symbol: VCC, function: vcc}
    2: {symbol: VCC, function: vcc}
    3: {symbol: VCC, function: vcc}
    4: {symbol: GND, function: ground}
    5: {symbol: GND, function: ground}
    6: {symbol: GND, function: ground}
    7: {symbol: RPFI, function: reverse}
    8: {symbol: NC, function: nc_or_ground}
    9: {symbol: NC, function: nc_or_ground}
    10: {symbol: NC, function: nc_or_ground}
    11: {symbol: SEL6/8, function: select}
    12: {symbol: GND, function: ground}
    13: {symbol: NC, function: nc_or_ground}
    14: {symbol: GND, function: ground}
    15: {symbol: RX0-, function: data0-}
    16: {symbol: RX0+, function: data0+}
    17: {symbol: GND, function: ground}
    18: {symbol: RX1-, function: data1-}
    19: {symbol: RX1+, function: data1+}
    20: {symbol: GND, function: ground}
    21: {symbol: RX2-, function: data2-}
    22: {symbol: RX2+, function: data2+}
    23: {symbol: GND, function: ground}
    24: {symbol: RXCLK-, function: clock-}
    25: {symbol: RXCLK+, function: clock+}
    26: {symbol: GND, function: ground}
    27: {symbol: RX3-, function: data3-}
    28: {symbol: RX3+, function: data3+}
    29: {symbol: GND, function: ground}
    30: {symbol: NC, function: nc_or_ground}
  backlight:
    section: "5.2"
    1: {symbol: Vi, function: backlight_supply}
    2: {symbol: Vi, function: backlight_supply}
    3: {symbol: Vi, function: backlight_supply}
    4: {symbol: Vi, function: backlight_supply}
    5: {symbol: VGND, function: ground, note: "the symbol of pins 5 to 8 reads VN; this is G104X1-L03's"}
    6: {symbol: VGND, function: ground}
    7: {symbol: VGND, function: ground}
    8: {symbol: VGND, function: ground}
    9: {symbol: EN, function: backlight_enable}
    10: {symbol: ADJ, function: backlight_pwm}

optics:
  section: "7.2"
  display_mode: {value: "AAS, normally black", section: "1.2, 1.4"}
  pixel_layout: {value: RGB vertical stripe, section: "1.4"}
  surface: {value: anti-glare, section: "1.4"}
  luminance: {min: 300 cd/m2, typ: 350 cd/m2, basis: inferred, note: "the unit's cell is lost; 1.2 gives 350 nits"}
  contrast: {min: 700, typ: 1000}
  response_rise: {typ: 13 ms, max: 18 ms, basis: inferred, note: "the unit's cell is lost; 1.2 gives 25 ms in all"}
  response_fall: {typ: 12 ms, max: 17 ms, basis: inferred, note: "the unit's cell is lost; 1.2 gives 25 ms in all"}
  response_total: {typ: 25 ms, section: "1.2"}
  uniformity: {min: 72 %, typ: 80 %}
  view_left: {min: 80 deg, typ: 89 deg, basis: inferred, note: "the minimum reads 30, where the other three sides have 80"}
  view_right: {min: 80 deg, typ: 89 deg, note: "1.2 gives 176 degrees for both sides together"}
  view_up: {min: 80 deg, typ: 89 deg, note: "1.2 gives 176 degrees for both sides together"}
  view_down: {min: 80 deg, typ: 89 deg}
  red_x: {min: 0.599, typ: 0.649, max: 0.699}
  red_y: {min: 0.290, typ: 0.340, max: 0.390}
  green_x: {min: 0.270, typ: 0.320, max: 0.370}
  green_y: {min: 0.556, typ: 0.606, max: 0.656}
  blue_x: {min: 0.099, typ: 0.149, max: 0.199}
  blue_y: {min: 0.005, typ: 0.055, max: 0.105}
  white_x: {min: 0.263, typ: 0.313, max: 0.363}
  white_y: {min: 0.279, typ: 0.329, max: 0.379}
