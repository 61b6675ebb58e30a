# Made up. Its standby pin goes on before the signal starts, and off before the signal stops.
format: 1
name: STANDBY-FIRST
geometry: {hactive: 800, vactive: 480}
timing:
  clock: {min: 26 MHz, typ: 33.3 MHz, max: 46 MHz}
  htotal: {min: 862, typ: 1056, max: 1200}
  vtotal: {min: 510, typ: 525, max: 650}
power:
  lines:
    - {name: standby, kind: control}
  intervals:
    - {name: T1, from: vcc on, to: standby on, min: 10 ms}
    - {name: T2, from: standby on, to: signal on, min: 10 ms}
    - {name: T3, from: signal on, to: backlight_enable on, min: 100 ms}
    - {name: T4, from: backlight_enable off, to: standby off, min: 20 ms}
    - {name: T5, from: standby off, to: signal off, min: 80 ms}
    - {name: T6, from: signal off, to: vcc off, min: 5 ms}
    - {name: T7, from: vcc off, to: vcc on, min: 200 ms}
