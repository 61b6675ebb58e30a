/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* The panelspec driver's interface to board code. All of it is optional. */
#ifndef _PANEL_BOARD_H
#define _PANEL_BOARD_H

#include <linux/types.h>

struct udevice;

/**
 * board_panel_is_cold() - Say whether the panel can be powered at once
 *
 * Without this, every boot powers the panel down first, and waits for its off time.
 * It is asked only until the driver has first powered the panel.
 *
 * @panel: The panel that is being probed
 * Return: true only if it has had no power for at least its off time
 */
bool board_panel_is_cold(struct udevice *panel);

/**
 * board_panel_stop_signal() - Stop the display controller's signal
 *
 * This is called with the backlight off, just before VCC goes off: when the panel is removed, and
 * when it is probed and not cold. The controller may then be unprobed, or in its own probe.
 *
 * Without this, the signal counts as stopped by the reset. The panel can then be removed only with
 * CONFIG_PANELSPEC_FOLLOW_CONTROLLER, which removes the controller to stop it.
 *
 * @panel: The panel that is being powered down
 * Return: 0 once the signal is off, -ENOSYS if the board has no way, or another error
 */
int board_panel_stop_signal(struct udevice *panel);

/**
 * panelspec_fdt_fixup() - Tell the OS which of the panels' supplies are on
 *
 * CONFIG_PANELSPEC_HANDOVER provides this, and calls it itself where U-Boot sends EVT_FT_FIXUP.
 * With CONFIG_OF_LIVE, or before U-Boot 2023.01, call it from ft_board_setup().
 *
 * @fdt: The device tree that the OS will get
 * Return: 0, or -EINVAL if a supply is not in that tree or the tree is full
 */
int panelspec_fdt_fixup(void *fdt);

#endif
