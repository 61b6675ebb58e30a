# Transcribed by a language model from the text of AUO's datasheet.
# It has never been tried on a real panel.
format: 1
name: G104SN03 V0

identity:
  maker: {value: AUO, section: "11.0", note: "named only in the running text"}
  compatible: {value: "auo,g104sn03-v0", basis: assumed, note: "named as Linux names other panels"}
  datasheet: {value: "version 1.0, 6 February 2004", section: "cover"}

notes:
  - {section: "2.0", text: "The module has no inverter."}
  - {section: "9.0", text: "Limit the lamp's current in the inverter: running over the maximum for long is a fire risk."}
  - {section: "9.0", text: "Keep the lamp's frequency away from the line rate and its harmonics."}
  - {section: "9.0", text: "Drive the lamp with a sine wave that has no spikes and is over 90% symmetric."}
  - {section: "5.3", text: "The LVDS transmitter must sample on the clock's falling edge."}
  - {section: "5.3", text: "Keep the inputs low or high-impedance while VCC is off."}
  - {section: "7.0", text: "The power sequence's values are lost with its diagram, so every interval is assumed. The PDF may print them."}
  - {section: "7.0", text: "Switch the power off before plugging or unplugging the panel."}

geometry:
  section: "2.1"
  hactive: 800
  vactive: 600
  diagonal: 10.4 in
  active_width: 211.2 mm
  active_height: 158.4 mm
  pixel_pitch: 0.264 mm
  outline_width: 236.0 mm
  outline_height: 174.3 mm
  outline_depth: 5.6 mm
  weight: {min: 270 g, typ: 280 g, max: 290 g, note: "printed as 280 g, within 10"}

absolute:
  section: "3.0"
  vcc: {min: -0.3 V, max: 4 V}
  logic_input: {min: -0.3 V, note: "the maximum is VCC + 0.3 V"}
  lamp_current: {min: 3.0 mA, max: 5.5 mA}
  lamp_start: {max: 800 V, note: "RMS, at 25 C; 9.0 says that starting may take all of this, and 1050 V at 0 C"}

environment:
  section: "3.0"
  operating_temperature: {min: 0 C, max: 50 C}
  storage_temperature: {min: -20 C, max: 60 C, note: "10.0 tests it at 70 C"}
  operating_humidity: {min: 8 %, max: 90 %, note: "up to 40 C, without condensation"}
  storage_humidity: {min: 5 %, max: 90 %, note: "up to 40 C, without condensation"}
  wet_bulb: {max: 39 C, note: "over 40 C"}
  shock: {value: 200 G for 2 ms, note: "10.0 also tests 50 G for 18 ms"}
  vibration: 1.5 G from 10 to 200 Hz

logic:
  section: "7.0"
  vcc: {min: 3.0 V, typ: 3.3 V, max: 3.6 V}
  vcc_ripple: {max: 100 mV}
  vcc_inrush: {max: 1500 mA}
  vcc_current: {typ: 260 mA, max: 310 mA, basis: inferred,
                note: "row IB, which is shifted by a column; row IA gives 230 mA typical; their test patterns are lost"}
  vcc_power: 0.76 W
  total_power: {typ: 3.3 W, section: "2.1"}
  input_high: {min: 2.52 V, section: "5.4, 7.0", basis: inferred,
               note: "5.4 asks for 2.0 V, and 7.0 for 0.7 VCC to VCC; this meets both at the highest VCC"}
  input_low: {max: 0.8 V, section: "5.4", note: "7.0 asks for 0 to 0.3 VCC of the internal logic"}

interface:
  section: "2.1"
  type: lvds
  links: 1

lvds:
  section: "5.4"
  differential: {min: 0.1 V, max: 0.6 V}
  common_mode: {printed: "|VID|/2 to 2.4 V - |VID|/2", note: "a formula in the differential voltage"}
  receiver_clock: {min: 31 MHz, max: 68 MHz, note: "the pixel clock's narrower range applies"}
  setup: {min: 0.5 ns}
  hold: {min: 0.5 ns}

# DE mode.
timing:
  section: "8.2"
  clock: {min: 36 MHz, typ: 40 MHz, max: 50 MHz}
  hblank: {min: 18, typ: 256, max: 624}
  vblank: {min: 3, typ: 28, max: 184}
  de_active: {value: high, section: "5.3"}
  hfront_porch: {typ: 40, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hsync_len: {typ: 128, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  hback_porch: {typ: 88, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vfront_porch: {typ: 1, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vsync_len: {typ: 4, basis: assumed, note: "split as in VESA's 60 Hz mode"}
  vback_porch: {typ: 23, basis: assumed, note: "split as in VESA's 60 Hz mode"}

timing_hv:
  section: "8.2"
  clock: {min: 36 MHz, typ: 40 MHz, max: 50 MHz}
  htotal: {min: 818, typ: 1056, max: 1424}
  hblank: {min: 18, typ: 256, max: 624}
  hfront_porch: {min: 8, typ: 40}
  hsync_len: {min: 2, typ: 128}
  hback_porch: {min: 4, typ: 88}
  hstart: {typ: 218, note: "where sampling starts, from the sync's falling edge; the typical sync and back porch make 216"}
  vtotal: {min: 603, typ: 628, max: 784}
  vblank: {min: 3, typ: 28, max: 184}
  vfront_porch: {min: 0, typ: 1}
  vsync_len: {min: 1, typ: 4}
  vback_porch: {typ: 23, basis: inferred, note: "it has no row; the typical blanking leaves 28 - 1 - 4"}
  vstart: {typ: 25, note: "where sampling starts, from the sync's falling edge; the typical sync and back porch make 27"}
  sync_active: {value: low, basis: inferred, note: "the start is counted from the falling edges, and includes the pulses"}
  sync_phase: {min: 2, typ: 320, note: "in clocks; a mode does not describe it, so it is not checked"}

# The values are lost with the diagram (note 2), and the text keeps only the order. These are cautious
# ones drawn from the other built-in panels, and the names are ours. If you have the PDF, use its own.
power:
  section: "7.0"
  basis: assumed
  edges: inferred
  intervals:
    - {name: vcc_rise, from: vcc on, to: vcc settled, min: 0.5 ms, max: 10 ms}
    - {name: vcc_to_signal, from: vcc settled, to: signal on, min: 30 ms, max: 50 ms}
    - {name: signal_to_lamp, from: signal on, to: backlight_supply on, min: 450 ms}
    - {name: lamp_to_signal, from: backlight_supply down, to: signal off, min: 200 ms}
    - {name: signal_to_vcc, from: signal off, to: vcc off, min: 0 ms, max: 50 ms}
    - {name: vcc_fall, from: vcc off, to: vcc down, max: 300 ms}
    - {name: off_time, from: vcc down, to: vcc on, min: 1000 ms}

backlight:
  section: "9.0"
  type: {value: ccfl, section: "2.0"}
  power: 2.52 W
  life: {min: 10000 h, typ: 20000 h}
  lamp_current: {min: 3.0 mA, typ: 4.5 mA, max: 5.5 mA, note: "RMS; the maximum is also the absolute maximum"}
  lamp_voltage: {min: 510 V, typ: 560 V, max: 610 V, note: "RMS"}
  lamp_start: {max: 800 V, note: "RMS"}
  lamp_start_cold: {max: 1050 V, note: "RMS"}
  lamp_frequency: 60 kHz

color:
  section: "5.2"
  mapping_6bit: jeida-18
  colors: {value: 262K, section: "2.1"}

connectors:
  section: "5.1"
  signal: HRS DF19K-20P-1H
  signal_mate: HRS DF19G-20S-1C or HRS DF19-20S-1F
  backlight: JST BHSR-02VS-1
  backlight_mate: JST SM02B-BHSS-1-TB

pins:
  signal:
    section: "5.2"
    1: {symbol: VCC, function: vcc}
    2: {symbol: VCC, function: vcc}
    3: {symbol: GND, function: ground}
    4: {symbol: GND, function: ground}
    5: {symbol: RxIN0-, function: data0-}
    6: {symbol: RxIN0+, function: data0+}
    7: {symbol: GND, function: ground}
    8: {symbol: RxIN1-, function: data1-}
    9: {symbol: RxIN1+, function: data1+}
    10: {symbol: GND, function: ground}
    11: {symbol: RxIN2-, function: data2-}
    12: {symbol: RxIN2+, function: data2+}
    13: {symbol: GND, function: ground}
    14: {symbol: CKIN-, function: clock-}
    15: {symbol: CKIN+, function: clock+}
    16: {symbol: GND, function: ground}
    17: {symbol: NC, function: nc}
    18: {symbol: NC, function: nc}
    19: {symbol: GND, function: ground}
    20: {symbol: GND, function: ground}
  backlight:
    section: "9.0"
    1: {symbol: H, function: lamp_high, note: "pink"}
    2: {symbol: L, function: lamp_low, note: "white"}

optics:
  section: "4.0"
  display_mode: {value: "TN, normally white", section: "2.1"}
  pixel_layout: {value: RGB vertical stripe, section: "2.1"}
  surface: {value: "anti-glare, 3H", section: "2.1"}
  luminance: {min: 200 cd/m2, typ: 230 cd/m2, note: "at 4.5 mA"}
  contrast: {min: 400, typ: 500}
  response_rise: {typ: 10 ms, max: 20 ms}
  response_fall: {typ: 25 ms, max: 30 ms}
  variation: {max: 1.33, note: "over 13 points"}
  view_left: {min: 60 deg, typ: 60 deg}
  view_right: {min: 60 deg, typ: 60 deg}
  view_up: {min: 30 deg, typ: 35 deg}
  view_down: {min: 60 deg, typ: 65 deg}
  red_x: {min: 0.540, typ: 0.570, max: 0.600}
  red_y: {min: 0.290, typ: 0.320, max: 0.350}
  green_x: {min: 0.270, typ: 0.300, max: 0.330}
  green_y: {min: 0.530, typ: 0.560, max: 0.590}
  blue_x: {min: 0.115, typ: 0.145, max: 0.175}
  blue_y: {min: 0.100, typ: 0.130, max: 0.160}
  white_x: {min: 0.280, typ: 0.320, max: 0.340}
  white_y: {min: 0.300, typ: 0.330, max: 0.360}
