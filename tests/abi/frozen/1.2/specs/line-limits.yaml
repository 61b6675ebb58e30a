# Made up for the tests: no such panel exists. The typical line takes 800 / 25 MHz = 32 us.
format: 1
name: LINE-LIMITS
geometry: {hactive: 640, vactive: 480}
timing:
  clock: {min: 20 MHz, typ: 25 MHz, max: 30 MHz}
  htotal: {min: 700, typ: 800, max: 900}
  vtotal: {min: 500, typ: 525, max: 560}
  line_period: {min: 30 us}
  line_rate: {min: 28 kHz}
