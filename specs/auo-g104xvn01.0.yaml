# Transcribed by a language model from the text of AUO's datasheet.
# It has never been tried on a real panel.
format: 1
name: G104XVN01.0
aliases: [ED104C16 V0]

identity:
  maker: {value: AUO, section: "6.3", note: "named only in the running text"}
  compatible: {value: "auo,g104xvn01.0", basis: assumed, note: "named as Linux names other panels"}
  datasheet: {value: "version 0.0, 21 November 2012, preliminary", section: "record of revision"}

notes:
  - {section: "cover", text: "The datasheet is preliminary."}
  - {section: "1", text: "The values apply with the panel in landscape."}
  - {section: "6.5.1", text: "The panel runs in DE mode."}
  - {section: "7", text: "VCC is 3.3 V on the signal connector, but 12 V on the backlight connector."}
  - {section: "5.2.1", text: "Hold the PWM input at ground while it is idle; it must never float."}
  - {section: "6.3", text: "Keep the inputs low while VCC is off; 5.1.2 and 6.6 also allow high impedance."}
  - {section: "1, 6.6", text: "Switch the power off before plugging or unplugging the panel."}
  - {section: "1", text: "A picture that stays fixed for long may stick."}

geometry:
  section: "2.1"
  hactive: 1024
  vactive: 768
  diagonal: 10.4 in
  active_width: 210.4 mm
  active_height: 157.8 mm
  pixel_pitch: 0.2055 mm
  outline_width: 238.6 mm
  outline_height: 175.8 mm
  outline_depth: {typ: 6.5 mm, note: "9.3 also gives an LED driver board, of 75 x 30 x 8.65 mm"}
  weight: 350 g

absolute:
  section: "4.1"
  vcc: {min: -0.3 V, max: 6 V}

environment:
  section: "4.2"
  operating_temperature: {min: -30 C, max: 80 C}
  storage_temperature: {min: -30 C, max: 80 C}
  operating_humidity: {min: 5 %, max: 95 %, note: "without condensation"}
  storage_humidity: {min: 5 %, max: 95 %, note: "without condensation"}
  wet_bulb: {max: 39 C}
  shock: {value: "50 G for 20 ms", section: "8", note: "a test, with the power off"}
  vibration: {value: "1.5 G from 10 to 200 Hz", section: "8", note: "a test, with the power off"}

logic:
  section: "5.1.1"
  vcc: {min: 3.1 V, typ: 3.3 V, max: 3.5 V}
  vcc_ripple: {max: 100 mV}
  vcc_inrush: {max: 1.5 A, note: "with a rise of 470 us"}
  vcc_current_black: {typ: 200 mA, note: "at 3.3 V this is not the printed 0.99 W, which takes 300 mA"}
  vcc_power: 0.99 W
  total_power: {typ: 11.43 W, section: "2.1"}

interface:
  section: "2.1"
  type: lvds
  links: 1

lvds:
  section: "5.1.2"
  differential: {min: 100 mV, typ: 400 mV, max: 600 mV}
  common_mode: {min: 1.1 V, max: 1.45 V}
  threshold_high: {max: 100 mV}
  threshold_low: {min: -100 mV, basis: inferred, note: "the minus sign is lost; the common-mode row has it"}

timing:
  section: "6.5.1"
  clock: {min: 50 MHz, typ: 65 MHz, max: 81 MHz}
  htotal: {min: 1054, typ: 1344, max: 2047}
  hblank: {min: 30, typ: 320, max: 1023}
  vtotal: {min: 776, typ: 806, max: 1023}
  vblank: {min: 8, typ: 38, max: 256, note: "768 + 256 is over the maximum total, which applies"}
  refresh: {min: 50 Hz, typ: 60 Hz, max: 75 Hz}
  de_active: {value: high, section: "6.4.1"}
  hfront_porch: {typ: 24, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hsync_len: {typ: 136, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hback_porch: {typ: 160, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vfront_porch: {typ: 3, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vsync_len: {typ: 6, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vback_porch: {typ: 29, basis: assumed, note: "split as in VESA's 60 Hz mode"}

# The diagram did not survive in the text that was transcribed. If you have the PDF, check the edges.
power:
  section: "6.6"
  edges: inferred
  intervals:
    - {name: T1, from: vcc on, to: vcc settled, min: 0.5 ms, max: 10 ms}
    - {name: T2, from: vcc settled, to: signal on, min: 30 ms, typ: 40 ms, max: 50 ms}
    - {name: T3, from: signal on, to: backlight_supply on, min: 200 ms}
    - {name: T4, from: backlight_supply on, to: backlight_supply settled, min: 0.5 ms, max: 10 ms}
    - {name: T5, from: backlight_supply settled, to: backlight_pwm on, min: 10 ms, breach: warning,
       note: "the text does not show the order of PWM and enable; the diagram of AUO's B116XW03 V0 (6.5) has this order"}
    - {name: T6, from: backlight_pwm on, to: backlight_enable on, min: 10 ms, breach: warning,
       note: "the text does not show the order of PWM and enable; the diagram of AUO's B116XW03 V0 (6.5) has this order"}
    - {name: T7, from: backlight_enable off, to: backlight_pwm off, min: 0 ms, breach: warning,
       note: "the text does not show the order of PWM and enable"}
    - {name: T8, from: backlight_pwm off, to: backlight_supply off, min: 10 ms, breach: warning,
       note: "the text does not show the order of PWM and enable"}
    - {name: T9, from: backlight_supply off, to: backlight_supply down, max: 10 ms}
    - {name: T10, from: backlight_supply down, to: signal off, min: 110 ms}
    - {name: T11, from: signal off, to: vcc off, min: 0 ms, typ: 16 ms, max: 50 ms}
    - {name: T12, from: vcc off, to: vcc down, max: 10 ms}
    - {name: T13, from: vcc down, to: vcc on, min: 1000 ms}

backlight:
  section: "5.2.1"
  type: led
  supply: {min: 10.8 V, typ: 12 V, max: 15 V}
  current: {typ: 0.87 A, note: "at full duty"}
  power: 10.44 W
  life: {min: 50000 h}
  enable_high: {min: 1.25 V, typ: 5 V, note: "7.2 gives 3.3 V or 5 V for on"}
  enable_low: {max: 0.4 V}
  pwm_high: {min: 3.3 V, typ: 5 V}
  pwm_frequency: {min: 200 Hz, max: 20 kHz}
  led_current: {typ: 106 mA, note: "in each of five strings"}
  led_voltage: {typ: 18 V, max: 21.6 V, basis: inferred, note: "printed in watts; 5 x 106 mA x 18 V is the printed 9.54 W"}
  led_power: 9.54 W
  duty:
    - {min: 5 %, max: 100 %}

color:
  section: "6.4.1"
  mapping_6bit: {value: jeida-18, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  mapping_8bit: {value: vesa-24, basis: inferred, note: "the diagram is lost; the text asks for PSWG"}
  colors: {value: "262K or 16.2M", section: "2.1"}

straps:
  section: "6.3"
  select_6bit: {value: high, note: "on both straps, high is 3.3 V and low is 0 V"}
  select_8bit: low
  select_open: low
  reverse_scan: {value: high, section: "6.2"}
  reverse_open: {value: low, section: "6.2"}

connectors:
  section: "7.1"
  signal: JAE FI-XPB30SRLAHF11
  signal_mate: JAE FI-X30HL
  backlight: {value: JST S7B-PH-SM4-TB, section: "7.2"}
  light_bar: {value: A20D/HD2-2P, section: "7.3"}
  light_bar_mate: {value: S2B-PH-SM4-TB, section: "7.3"}

pins:
  signal:
    section: "6.3"
    1: {symbol: NC, function: nc}
    2: {symbol: GND, function: ground}
    3: {symbol: Rin3+, function: data3+}
    4: {symbol: Rin3-, function: data3-}
    5: {symbol: GND, function: ground}
    6: {symbol: CLK+, function: clock+}
    7: {symbol: CLK-, function: clock-}
    8: {symbol: GND, function: ground}
    9: {symbol: Rin2+, function: data2+}
    10: {symbol: Rin2-, function: data2-}
    11: {symbol: GND, function: ground}
    12: {symbol: Rin1+, function: data1+}
    13: {symbol: Rin1-, function: data1-}
    14: {symbol: GND, function: ground}
    15: {symbol: Rin0+, function: data0+}
    16: {symbol: Rin0-, function: data0-}
    17: {symbol: GND, function: ground}
    18: {symbol: NC, function: nc}
    19: {symbol: GND, function: ground}
    20: {symbol: SEL6/8, function: select}
    21: {symbol: NC, function: nc}
    22: {symbol: NC, function: nc}
    23: {symbol: NC, function: nc}
    24: {symbol: Reverse, function: reverse}
    25: {symbol: GND, function: ground}
    26: {symbol: GND, function: ground}
    27: {symbol: GND, function: ground}
    28: {symbol: VCC, function: vcc}
    29: {symbol: VCC, function: vcc}
    30: {symbol: VCC, function: vcc}
  backlight:
    section: "7.2"
    1: {symbol: VCC, function: backlight_supply, note: "12 V"}
    2: {symbol: VCC, function: backlight_supply, note: "12 V"}
    3: {symbol: VCC, function: backlight_supply, note: "12 V"}
    4: {symbol: GND, function: ground}
    5: {symbol: Dimming, function: backlight_pwm}
    6: {symbol: GND, function: ground}
    7: {symbol: On/OFF, function: backlight_enable}
  light_bar:
    section: "7.3"
    1: {symbol: H, function: led_anode, note: "red"}
    2: {symbol: L, function: led_cathode, note: "black"}

optics:
  section: "2.2"
  display_mode: {value: "PSA, normally black", section: "2.1"}
  pixel_layout: {value: RGB vertical stripe, section: "2.1"}
  surface: {value: "anti-glare, 3H", section: "2.1"}
  luminance: {min: 900 cd/m2, typ: 1000 cd/m2}
  contrast: {min: 500, typ: 1400}
  response_rise: {typ: 10 ms, max: 20 ms}
  response_fall: {typ: 20 ms, max: 30 ms}
  response_total: {typ: 30 ms, max: 50 ms}
  uniformity: {min: 75 %, typ: 80 %}
  gamut: 60 %
  view_left: 89 deg
  view_right: 89 deg
  view_up: 89 deg
  view_down: 89 deg
  red_x: {printed: TBD}
  red_y: {printed: TBD}
  green_x: {printed: TBD}
  green_y: {printed: TBD}
  blue_x: {printed: TBD}
  blue_y: {printed: TBD}
  white_x: {min: 0.263, typ: 0.313, max: 0.363}
  white_y: {min: 0.279, typ: 0.329, max: 0.379}
