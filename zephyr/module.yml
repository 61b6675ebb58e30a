# SPDX-License-Identifier: MIT
name: panelspec
build:
  cmake: zephyr
  kconfig: zephyr/Kconfig
