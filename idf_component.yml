# SPDX-License-Identifier: MIT
# The ESP-IDF component. The top of CMakeLists.txt registers it.
version: "1.2.0"
description: "Obey an LCD panel's datasheet: modes, power sequence, backlight and colour"
license: "MIT"
files:
  exclude:
    - "bindings/**/*"
    - "cli/**/*"
    - "examples/**/*"
    - "gen/**/*"
    - "ports/**/*"
    - "scripts/**/*"
    - "tests/**/*"
