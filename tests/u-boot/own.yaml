# Made up: a parallel panel with a reset, a standby pin, a bias rail and bare LEDs.
format: 1
name: ACME-7
identity: {compatible: "acme,lcd7"}
geometry: {hactive: 800, vactive: 480}
interface: {type: rgb}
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
    - {name: enable, kind: control}
    - {name: GATE_bias, kind: supply}
  intervals:
    - {name: T1, from: vcc on, to: vcc settled, max: 10 ms}
    - {name: T2, from: vcc settled, to: reset released, min: 5 ms}
    - {name: T3, from: reset released, to: enable on, min: 10 ms}
    - {name: T4, from: enable on, to: GATE_bias on, min: 0 ms}
    - {name: T5, from: GATE_bias on, to: GATE_bias settled, max: 5 ms}
    - {name: T6, from: GATE_bias settled, to: signal on, min: 20 ms}
    - {name: T7, from: signal on, to: backlight_enable on, min: 8 frames}
    - {name: T8, from: backlight_enable off, to: signal off, min: 4 frames}
    - {name: T9, from: signal off, to: GATE_bias off, min: 0 ms}
    - {name: T10, from: GATE_bias off, to: enable off, min: 10 ms}
    - {name: T11, from: enable off, to: reset asserted, min: 0 ms}
    - {name: T12, from: reset asserted, to: vcc off, min: 5 ms}
    - {name: T13, from: vcc off, to: vcc on, min: 200 ms}
backlight:
  type: led
  led_current: {typ: 40 mA, max: 50 mA}
