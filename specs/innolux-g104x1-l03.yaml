# Transcribed by a language model from the text of Innolux's datasheet.
# It has never been tried on a real panel.
format: 1
name: G104X1-L03

identity:
  maker: {value: Innolux, section: "revision history"}
  former_maker: {value: Chimei or CMO, basis: inferred, section: "10.1", note: "the label's heading says CMO, short for Chi Mei Optoelectronics"}
  compatible: {value: "innolux,g104x1-l03", basis: assumed, note: "named as Linux names other panels"}
  datasheet: {value: "version 2.9, 21 June 2016", section: "revision history"}

notes:
  - {section: "6.2", text: "Do not let the signals float while they are not valid, and take VCC to 0 V then."}
  - {section: "6.3", text: "Keep the inputs low or high-impedance while VCC is off."}
  - {section: "11.1", text: "Switch the power off before plugging or unplugging the panel."}
  - {section: "11.1", text: "A picture that stays fixed for long may stick."}

geometry:
  section: "1.4"
  hactive: 1024
  vactive: 768
  diagonal: 10.4 in
  active_width: 210.4 mm
  active_height: 157.8 mm
  bezel_width: 215.4 mm
  bezel_height: 161.8 mm
  pixel_pitch: 0.2055 mm
  subpixel_pitch: 0.0685 mm
  outline_width: {typ: 238.6 mm, section: "1.5"}
  outline_height: {typ: 175.8 mm, section: "1.5"}
  outline_depth: {typ: 7.5 mm, section: "1.5"}
  weight: {typ: 280 g, section: "1.5"}

absolute:
  section: "2.2"
  vcc: {min: -0.3 V, max: 7 V}
  backlight_supply: {min: -0.3 V, max: 22 V}
  enable: {max: 5.5 V}
  pwm: {max: 5.5 V}

environment:
  section: "2.1"
  operating_temperature: {min: -20 C, max: 70 C}
  storage_temperature: {min: -20 C, max: 70 C}
  surface_temperature: {max: 70 C, section: "8", basis: inferred, note: "printed only as a condition of the reliability tests"}
  operating_humidity: {max: 90 %, note: "under 40 C, without condensation"}
  storage_humidity: {max: 90 %, note: "under 40 C, without condensation"}
  wet_bulb: {max: 39 C, note: "over 40 C"}
  shock: {value: "200 G for 2 ms", section: "8", note: "a test, with the power off"}
  vibration: {value: "1.5 G from 10 to 300 Hz", section: "8", note: "a test, with the power off"}

logic:
  section: "3.1"
  vcc: {min: 3.0 V, typ: 3.3 V, max: 3.6 V}
  vcc_inrush: {max: 4.0 A, note: "with a rise of 470 us"}
  vcc_current_white: {min: 530 mA, typ: 570 mA, max: 620 mA}
  vcc_current_black: {min: 380 mA, typ: 420 mA, max: 460 mA}
  vcc_power: 1.9 W
  total_power: {typ: 5.1 W, section: "1.4", note: "the parts make 5.0 W"}

interface:
  section: "1.1"
  type: lvds
  links: 1

lvds:
  section: "3.1"
  differential: {min: 100 mV, max: 600 mV}
  common_mode: {min: 0.7 V, max: 1.6 V}

timing:
  section: "6.1"
  clock: {min: 55 MHz, typ: 65 MHz, max: 75 MHz}
  htotal: {min: 1104, typ: 1344, max: 1800}
  hblank: {min: 76, typ: 320, max: 776, note: "1024 + 76 is under the minimum total, which applies"}
  vtotal: {min: 770, typ: 806, max: 950}
  vblank: {min: 2, typ: 38, max: 182}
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
  supply_follows_signal: true
  intervals:
    - {name: T1, from: vcc on, to: vcc settled, min: 0.5 ms, max: 10 ms}
    - {name: T2, from: vcc settled, to: signal on, min: 0 ms, max: 50 ms}
    - {name: T5, from: signal on, to: backlight_supply on, min: 200 ms, breach: at_light,
       note: "it may really end at the enable pin"}
    - {name: T8, from: backlight_supply settled, to: backlight_enable on, min: 10 ms, breach: warning,
       note: "T8 may cover only one of its two gaps"}
    - {name: T8, from: backlight_enable on, to: backlight_pwm on, min: 10 ms, breach: warning,
       note: "this order is uncertain, and rests only on the order of the rows in G104XCE-LM1's diagram.
         Linux and U-Boot start the PWM first, and so does the diagram of Innolux's N116BGE-EA2 (4.6),
         a notebook panel of another series. AUO's B116XW03 V0 (6.5) shows that a diagram's rows need
         not be in order of time"}
    - {name: T9, from: backlight_pwm off, to: backlight_enable off, min: 10 ms, breach: warning,
       note: "this order is as uncertain as that of T8, and rests on the same rows"}
    - {name: T9, from: backlight_enable off, to: backlight_supply off, min: 10 ms, breach: warning,
       note: "T9 may cover only one of its two gaps"}
    - {name: T6, from: backlight_supply down, to: signal off, min: 20 ms, breach: at_light,
       note: "it may really start at the enable pin"}
    - {name: T3, from: signal off, to: vcc off, min: 0 ms, max: 50 ms}
    - {name: T7, from: vcc off, to: vcc down, min: 5 ms, max: 300 ms}
    - {name: T4, from: vcc down, to: vcc on, min: 500 ms}

# Table 3.2 is scrambled, but each value below appears beside its own label.
backlight:
  section: "3.2"
  type: led
  supply: {min: 7 V, typ: 12.0 V, max: 17 V}
  current: {typ: 0.3 A, max: 0.35 A, note: "the revision history confirms both"}
  led_power: {typ: 3.1 W, basis: inferred, note: "its column is unclear; as the typical it nearly makes the total power"}
  life: {min: 30000 h}
  led_current: {typ: 20 mA, note: "the current at which the life is stated"}
  enable_high: {min: 2.0 V, max: 5 V}
  enable_low: {min: 0 V, max: 0.8 V}
  pwm_high: {min: 2.0 V, max: 5 V}
  pwm_low: {min: 0 V, max: 0.15 V}
  pwm_frequency: {min: 190 Hz, typ: 200 Hz, max: 20 kHz}
  duty:
    - {from: 190 Hz, to: 1 kHz, min: 2 %, max: 100 %}
    - {from: 1 kHz, to: 20 kHz, min_on: 20 us, max: 100 %}

color:
  section: "6.3"
  mapping_6bit: {value: jeida-18, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  mapping_8bit: {value: vesa-24, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  colors: {value: "16.2M, from 6 bits with FRC", section: "1.1"}

straps:
  section: "5.1"
  select_6bit: {value: high, note: "on both straps, high is 3.3 V and low is 0 V"}
  select_8bit: low
  select_open: low
  reverse_scan: {value: high, section: "6.4"}
  reverse_open: {value: low, section: "6.4"}

connectors:
  section: "5.1"
  signal: JAE FI-XB30SRL-HF11
  backlight: {value: ACES 91208-01001, section: "5.2"}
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
    8: {symbol: NC, function: nc}
    9: {symbol: NC, function: nc}
    10: {symbol: NC, function: nc}
    11: {symbol: SEL6/8, function: select}
    12: {symbol: GND, function: ground}
    13: {symbol: NC, function: nc}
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
    30: {symbol: NC, function: nc}
  backlight:
    section: "5.2"
    1: {symbol: Vi, function: backlight_supply}
    2: {symbol: Vi, function: backlight_supply}
    3: {symbol: Vi, function: backlight_supply}
    4: {symbol: Vi, function: backlight_supply}
    5: {symbol: VGND, function: ground}
    6: {symbol: VGND, function: ground}
    7: {symbol: VGND, function: ground}
    8: {symbol: VGND, function: ground}
    9: {symbol: EN, function: backlight_enable}
    10: {symbol: ADJ, function: backlight_pwm}

optics:
  section: "7.2"
  display_mode: {value: "Super MVA, normally black", section: "1.2, 1.4"}
  pixel_layout: {value: RGB vertical stripe, section: "1.4"}
  surface: {value: anti-glare, section: "1.4"}
  luminance: {min: 300 cd/m2, typ: 350 cd/m2}
  contrast: {min: 700, typ: 1000}
  response_rise: {typ: 14 ms, max: 19 ms}
  response_fall: {typ: 11 ms, max: 16 ms, basis: inferred, note: "the row's symbol is lost; with the rise, it makes 1.2's 25 ms"}
  response_total: {typ: 25 ms, section: "1.2"}
  variation: {max: 1.4}
  crosstalk: {max: 4 %}
  view_left: {min: 80 deg, typ: 88 deg}
  view_right: {min: 80 deg, typ: 88 deg}
  view_up: {min: 80 deg, typ: 88 deg}
  view_down: {min: 80 deg, typ: 88 deg}
  # Printed as typical values, each within 0.05.
  red_x: {min: 0.560, typ: 0.610, max: 0.660}
  red_y: {min: 0.315, typ: 0.365, max: 0.415}
  green_x: {min: 0.291, typ: 0.341, max: 0.391}
  green_y: {min: 0.514, typ: 0.564, max: 0.614}
  blue_x: {min: 0.097, typ: 0.147, max: 0.197}
  blue_y: {min: 0.037, typ: 0.087, max: 0.137}
  white_x: {min: 0.263, typ: 0.313, max: 0.363}
  white_y: {min: 0.279, typ: 0.329, max: 0.379}
