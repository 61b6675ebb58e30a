# Transcribed by a language model from the text of Innolux's datasheet.
# It has never been tried on a real panel.
format: 1
name: G104AGE-L02

identity:
  maker: {value: Innolux, section: "cover"}
  former_maker: {value: Chimei or CMO, basis: inferred, note: "G104X1-L03's datasheet has the change of name"}
  compatible: {value: "innolux,g104age-l02", basis: assumed, note: "named as Linux names other panels"}
  datasheet: {value: "version 2.1, 3 November 2016", section: "revision history"}

notes:
  - {section: "6.2", text: "Do not let the signals float while they are not valid, and take VCC to 0 V then."}
  - {section: "6.3", text: "Keep the inputs low or high-impedance while VCC is off."}
  - {section: "5.1", text: "Leave signal pin 19 open."}
  - {section: "11.1", text: "Switch the power off before plugging or unplugging the panel."}
  - {section: "11.1", text: "A picture that stays fixed for long may stick."}

geometry:
  section: "1.4"
  hactive: 800
  vactive: 600
  diagonal: 10.4 in
  active_width: 211.2 mm
  active_height: 158.4 mm
  bezel_width: 214.8 mm
  bezel_height: 162.7 mm
  pixel_pitch: 0.264 mm
  outline_width: {min: 242.5 mm, typ: 243 mm, max: 243.5 mm, section: "1.5"}
  outline_height: {min: 183.5 mm, typ: 184 mm, max: 184.5 mm, section: "1.5"}
  outline_depth: {typ: 8.0 mm, max: 8.5 mm, section: "1.5"}
  weight: {typ: 505 g, max: 540 g, section: "1.5"}

absolute:
  section: "2.2"
  vcc: {min: -0.3 V, max: 7 V}
  backlight_supply: {min: -0.3 V, max: 18 V}
  enable: {max: 5.5 V}
  pwm: {max: 5.5 V}

environment:
  section: "2.1"
  operating_temperature: {min: -30 C, max: 85 C}
  storage_temperature: {min: -30 C, max: 85 C}
  operating_humidity: {max: 90 %, note: "up to 40 C, without condensation"}
  storage_humidity: {max: 90 %, note: "up to 40 C, without condensation"}
  wet_bulb: {max: 39 C, note: "over 40 C"}
  shock: {value: "50 G for 11 ms", section: "8", note: "a test, with the power off"}
  vibration: {value: "1.5 G from 10 to 300 Hz", section: "8", note: "a test, with the power off"}

logic:
  section: "3.1"
  vcc: {min: 3.0 V, typ: 3.3 V, max: 3.6 V}
  vcc_inrush: {max: 1.5 A, note: "with a rise of 470 us"}
  vcc_current_white: {typ: 310 mA, max: 375 mA}
  vcc_current_black: {typ: 410 mA, max: 495 mA}
  vcc_power: {typ: 1.35 W, max: 1.63 W}
  total_power: {typ: 4.1 W, section: "1.4", note: "the parts make 4.35 W"}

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
  clock: {min: 30 MHz, typ: 40 MHz, max: 50 MHz}
  htotal: {min: 960, typ: 1056, max: 1060}
  hblank: {min: 160, typ: 256, max: 260}
  vtotal: {min: 608, typ: 628, max: 1024}
  vblank: {min: 8, typ: 28, max: 424}
  refresh: {typ: 60 Hz, note: "the typical clock and totals make 60.3 Hz"}
  refresh_advised: {min: 59 Hz, max: 61 Hz, basis: assumed, note: "60 Hz is printed with no range; this tolerance is ours"}
  syncs_low: {value: true, note: "DE mode only"}
  de_active: {value: high, basis: inferred, note: "the diagram is lost; both AUO datasheets print high"}
  hfront_porch: {typ: 40, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hsync_len: {typ: 128, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hback_porch: {typ: 88, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vfront_porch: {typ: 1, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vsync_len: {typ: 4, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vback_porch: {typ: 23, basis: assumed, note: "split as in VESA's 60 Hz mode"}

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
    - {name: T6, from: backlight_supply down, to: signal off, min: 200 ms, breach: at_light,
       note: "it may really start at the enable pin"}
    - {name: T3, from: signal off, to: vcc off, min: 0 ms, max: 50 ms}
    - {name: T7, from: vcc off, to: vcc down, min: 5 ms, max: 300 ms}
    - {name: T4, from: vcc down, to: vcc on, min: 500 ms}

backlight:
  section: "3.2"
  type: led
  supply: {min: 7 V, typ: 12.0 V, max: 17 V}
  current: {typ: 0.25 A, max: 0.3 A, note: "at 12 V and full duty"}
  led_power: {typ: 3.0 W, max: 3.6 W}
  life: {min: 50000 h}
  enable_high: {min: 2.0 V, typ: 3.3 V, max: 5.0 V}
  enable_low: {min: 0 V, max: 0.8 V}
  pwm_high: {min: 2.0 V, typ: 3.3 V, max: 5.0 V}
  pwm_low: {min: 0 V, max: 0.15 V}
  pwm_frequency: {min: 200 Hz, typ: 200 Hz, max: 20000 Hz}
  duty:
    - {from: 200 Hz, to: 1 kHz, min: 2 %, max: 100 %}
    - {from: 1 kHz, to: 20 kHz, min_on: 20 us, max: 100 %}

color:
  section: "6.3"
  mapping_6bit: {value: jeida-18, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  mapping_8bit: {value: vesa-24, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  colors: {value: "262K or 16.2M", section: "1.4"}

straps:
  section: "5.1"
  select_6bit: low
  select_8bit: {value: high, note: "on both straps, high is 3.3 V and low is 0 V"}
  select_open: low
  reverse_scan: {value: high, section: "6.4"}
  reverse_open: {value: low, section: "6.4"}

connectors:
  section: "5.1"
  signal: STARCONN 107A20-0022RA-G3-R
  signal_mate: STARCONN 093A20-010010-T4 or HRS DF19G-20S-1C(05) or STM P24013P20
  backlight: {value: Entery 3823K-F05N-00L, section: "5.2"}
  backlight_mate: {value: Entery H208K-P05N-02B, section: "5.2"}

pins:
  signal:
    section: "5.1"
    1: {symbol: VCC, function: vcc}
    2: {symbol: VCC, function: vcc}
    3: {symbol: GND, function: ground}
    4: {symbol: DPS, function: reverse}
    5: {symbol: RX0-, function: data0-}
    6: {symbol: RX0+, function: data0+}
    7: {symbol: GND, function: ground}
    8: {symbol: RX1-, function: data1-}
    9: {symbol: RX1+, function: data1+}
    10: {symbol: GND, function: ground}
    11: {symbol: RX2-, function: data2-}
    12: {symbol: RX2+, function: data2+}
    13: {symbol: GND, function: ground}
    14: {symbol: RXC-, function: clock-}
    15: {symbol: RXC+, function: clock+}
    16: {symbol: GND, function: ground}
    17: {symbol: RX3-, function: data3-}
    18: {symbol: RX3+, function: data3+}
    19: {symbol: RSV, function: keep_open, note: "for the maker's tests"}
    20: {symbol: SEL68, function: select}
  backlight:
    section: "5.2"
    1: {symbol: Vi, function: backlight_supply}
    2: {symbol: VGND, function: ground}
    3: {symbol: EN, function: backlight_enable}
    4: {symbol: ADJ, function: backlight_pwm}
    5: {symbol: NC, function: nc, note: "not connected, though its remark says ground"}

optics:
  section: "7.2"
  display_mode: {value: normally white, section: "1.4"}
  pixel_layout: {value: RGB vertical stripe, section: "1.4"}
  surface: {value: "anti-glare, 3H", section: "1.4"}
  luminance: {min: 300 cd/m2, typ: 400 cd/m2, basis: inferred, note: "the unit's cell is blank"}
  contrast: {min: 500, typ: 700}
  response_rise: {typ: 5 ms, max: 10 ms, basis: inferred, note: "the two rows lost their symbols; rise is first in related panels"}
  response_fall: {typ: 11 ms, max: 16 ms, basis: inferred, note: "the two rows lost their symbols; rise is first in related panels"}
  variation: {typ: 1.25, max: 1.4}
  view_left: {min: 70 deg, typ: 80 deg}
  view_right: {min: 70 deg, typ: 80 deg}
  view_up: {min: 60 deg, typ: 70 deg}
  view_down: {min: 60 deg, typ: 70 deg}
  # Printed as typical values, each within 0.05.
  red_x: {min: 0.559, typ: 0.609, max: 0.659}
  red_y: {min: 0.289, typ: 0.339, max: 0.389}
  green_x: {min: 0.283, typ: 0.333, max: 0.383}
  green_y: {min: 0.540, typ: 0.590, max: 0.640}
  blue_x: {min: 0.104, typ: 0.154, max: 0.204}
  blue_y: {min: 0.096, typ: 0.146, max: 0.196}
  white_x: {min: 0.253, typ: 0.303, max: 0.353}
  white_y: {min: 0.294, typ: 0.344, max: 0.394}
