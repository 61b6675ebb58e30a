# SPDX-License-Identifier: GPL-2.0+ OR MIT
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/panelspec,panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LVDS and parallel panels with limits from a panelspec table

# The schema requires an address. Put your own here if you submit this binding.
maintainers:
  - The panelspec project <panelspec@example.invalid>

description:
  A panel whose timing limits, power sequence and backlight limits are those of
  its datasheet. They follow from the compatible, or are given as a table.

# A node that also has a stock driver's compatible is described by that binding.
select:
  properties:
    compatible:
      contains:
        enum:
          - auo,g104sn03-v0
          - auo,g104xvn01.0
          - innolux,g104age-l02
          - innolux,g104x1-l03
          - innolux,g104xce-lm1
          - panelspec,panel
      not:
        contains:
          enum:
            - panel-dpi
            - panel-lvds
  required:
    - compatible

allOf:
  - $ref: panel-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: panelspec,panel
    then:
      required:
        - panelspec,table
    else:
      properties:
        panelspec,table: false

properties:
  compatible:
    oneOf:
      - enum:
          - auo,g104sn03-v0
          - auo,g104xvn01.0
          - innolux,g104age-l02
          - innolux,g104x1-l03
          - innolux,g104xce-lm1
          - panelspec,panel
      - items:
          - {}  # the panel's own compatible
          - const: panelspec,panel

  panelspec,table:
    $ref: /schemas/types.yaml#/definitions/uint8-array
    description:
      The panel's limits, as "panelspec export PANEL --format table" writes them.

  panelspec,allow-assumed:
    type: boolean
    description:
      Accept a power sequence whose times are assumed, because the datasheet
      prints none.

  panelspec,hv-mode:
    type: boolean
    description: The panel is driven in its HV mode, and not its default mode.

  data-mapping:
    description:
      The layout of the colour bits. It must be one that the panel accepts. The
      default is the panel's 8-bit mapping, or its 6-bit one if it has no other.
    enum: [jeida-18, jeida-24, vesa-24, rgb666, rgb888]

  power-supply:
    description: The logic supply, VCC.

  enable-gpios:
    description:
      The additional line named "enable" if the panel has one. Otherwise it is
      switched with VCC.

  backlight: true
  display-timings: true
  height-mm: true
  label: true
  panel-timing: true
  port: true
  rotation: true
  width-mm: true

  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    description: The two links of a dual-link LVDS panel.

    patternProperties:
      "^port@[01]$":
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        properties:
          dual-lvds-even-pixels:
            type: boolean
            description: This link carries the even pixels.
          dual-lvds-odd-pixels:
            type: boolean
            description: This link carries the odd pixels.

patternProperties:
  "^[a-z0-9-]+-supply$":
    description:
      The regulator of the additional line with this name. Write the name in
      lower case, with "-" in place of "_".

  "^[a-z0-9-]+-gpios$":
    maxItems: 1
    description:
      The GPIO of the additional line with this name. A reset's GPIO is active
      while the reset is asserted.

required:
  - compatible

additionalProperties: false

examples:
  - |
    panel {
        compatible = "innolux,g104xce-lm1";
        power-supply = <&panel_vcc>;
        backlight = <&backlight>;
        data-mapping = "vesa-24";

        port {
            endpoint {
                remote-endpoint = <&encoder_out>;
            };
        };
    };
...
