# SPDX-License-Identifier: GPL-2.0+ OR MIT
%YAML 1.2
---
$id: http://devicetree.org/schemas/leds/backlight/panelspec,backlight.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Backlight that is part of a panel's power sequence

# The schema requires an address. Put your own here if you submit this binding.
maintainers:
  - The panelspec project <panelspec@example.invalid>

description:
  The supply, enable and PWM inputs of a panel's backlight. The panel's datasheet
  gives their order, the waits between them and the legal duties. The properties
  are those of pwm-backlight. Leave out each input that the board cannot switch.

allOf:
  - $ref: common.yaml#

properties:
  compatible:
    const: panelspec,backlight

  power-supply:
    description: The supply of the LED driver or the inverter.

  enable-gpios:
    maxItems: 1

  pwms:
    maxItems: 1

  pwm-names: true

  brightness-levels:
    description:
      Each entry's share of the largest one is mapped onto the legal duties.
      Without this property, there are 255 levels on a perceptual scale.

  default-brightness-level: true

  num-interpolated-steps:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The number of levels from one entry of brightness-levels to the next.

  post-pwm-on-delay-ms:
    deprecated: true
    description: Ignored, as the datasheet gives the waits.

  pwm-off-delay-ms:
    deprecated: true
    description: Ignored, as the datasheet gives the waits.

dependencies:
  brightness-levels: [pwms]
  default-brightness-level: [brightness-levels]
  num-interpolated-steps: [brightness-levels]

required:
  - compatible

additionalProperties: false

examples:
  - |
    backlight {
        compatible = "panelspec,backlight";
        power-supply = <&led_12v>;
        enable-gpios = <&gpio 2 0>;
        pwms = <&pwm 0 5000000 0>;
    };
...
