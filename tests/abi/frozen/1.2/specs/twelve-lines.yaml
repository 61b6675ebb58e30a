# Made up for the tests: no such panel exists. It has the most lines that a sequence may have.
# Worked out by hand, in ms, with a slowest frame of 20:
#   on:  vcc 0, reset 15, stby 25, avdd 25, vgl 32, vgh 36, vcom 40, signal 60, disp 100,
#        backlight_supply 200, backlight_enable 210, backlight_pwm 220
#   off: backlight_pwm 0, backlight_enable 10, backlight_supply 20, disp 70, signal 130, vcom 130,
#        vgh 130, vgl 137, avdd 139, stby 139, reset 139, vcc 144; ready again at 644
format: 1
name: TWELVE-LINES
geometry: {hactive: 800, vactive: 480}
interface: {type: rgb}
color: {mapping_8bit: rgb888}
timing:
  clock: {min: 23 MHz, typ: 25 MHz, max: 27 MHz}
  htotal: {min: 808, typ: 840, max: 896}
  vtotal: {min: 488, typ: 496, max: 604}
  refresh: {min: 50 Hz, typ: 60 Hz}
  hsync_active: low
  vsync_active: high
  de_active: high
  sampling_edge: falling
power:
  lines:
    - {name: reset, kind: reset}
    - {name: stby, kind: control}
    - {name: avdd, kind: supply}
    - {name: vgl, kind: supply}
    - {name: vgh, kind: supply}
    - {name: vcom, kind: supply}
    - {name: disp, kind: control}
  intervals:
    - {name: T1, from: vcc on, to: vcc settled, max: 10 ms}
    - {name: T2, from: vcc settled, to: reset released, min: 5 ms}
    - {name: T3, from: reset released, to: stby on, min: 10 ms}
    - {name: T4, from: stby on, to: avdd on, min: 0 ms}
    - {name: T5, from: avdd on, to: avdd settled, min: 1 ms, max: 5 ms}
    - {name: T6, from: avdd settled, to: vgl on, min: 2 ms}
    - {name: T7, from: vgl on, to: vgl settled, max: 3 ms}
    - {name: T8, from: vgl settled, to: vgh on, min: 1 ms}
    - {name: T9, from: vgh on, to: vgh settled, max: 4 ms}
    - {name: T10, from: vgh settled, to: vcom on, min: 0 ms}
    - {name: T11, from: vcom on, to: signal on, min: 20 ms, max: 100 ms}
    - {name: T12, from: signal on, to: disp on, min: 2 frames}
    - {name: T13, from: disp on, to: backlight_supply on, min: 100 ms}
    - {name: T14, from: backlight_supply on, to: backlight_enable on, min: 10 ms}
    - {name: T15, from: backlight_enable on, to: backlight_pwm on, min: 10 ms}
    - {name: T16, from: backlight_pwm off, to: backlight_enable off, min: 10 ms}
    - {name: T17, from: backlight_enable off, to: backlight_supply off, min: 10 ms}
    - {name: T18, from: backlight_supply off, to: disp off, min: 50 ms}
    - {name: T19, from: disp off, to: signal off, min: 3 frames}
    - {name: T20, from: signal off, to: vcom off, min: 0 ms}
    - {name: T21, from: vcom off, to: vgh off, min: 0 ms}
    - {name: T22, from: vgh off, to: vgh down, max: 6 ms}
    - {name: T23, from: vgh down, to: vgl off, min: 1 ms}
    - {name: T24, from: vgl off, to: avdd off, min: 2 ms}
    - {name: T25, from: avdd off, to: stby off, min: 0 ms}
    - {name: T26, from: stby off, to: reset asserted, min: 0 ms}
    - {name: T27, from: reset asserted, to: vcc off, min: 5 ms}
    - {name: T28, from: vcc off, to: vcc on, min: 500 ms}
backlight:
  type: led
  led_current: {min: 10 mA, typ: 40 mA, max: 50 mA}
pins:
  signal:
    1: {symbol: L/R, function: reverse, reverse_scan: low}
    2: {symbol: U/D, function: reverse, reverse_scan: high}
    3: {symbol: MODE, function: strap, level: high}
    4,5: {symbol: VDD, function: vcc}
