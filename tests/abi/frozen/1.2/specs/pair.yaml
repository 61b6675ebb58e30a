# Made up for the tests: what A+B gives for two panels that share their PWM limits, but no mode.
format: 1
name: ONE+OTHER
conflicts:
  timing: "the active width is 640 on ONE, 800 on OTHER"
geometry:
  hactive: {conflict: true}
  vactive: 480
backlight:
  type: led
  pwm_frequency: {min: 200 Hz, max: 1 kHz}
  duty: {min: 10%}
