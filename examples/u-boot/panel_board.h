/* SPDX-License-Identifier: GPL-2.0+ OR MIT */
/* What board code can do for the panelspec driver. Both functions are optional. */
#ifndef _PANEL_BOARD_H
#define _PANEL_BOARD_H

#include <linux/types.h>

struct udevice;

/**
 * board_panel_is_cold() - Say whether the panel can be powered at once
 *
 * Without this, every boot takes the panel down first and waits out its off time.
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
 * Without this, the signal counts as stopped by the reset, and the panel cannot be removed.
 *
 * @panel: The panel that is going down
 * Return: 0 once the signal is off, -ENOSYS if the board has no way, or another error
 */
int board_panel_stop_signal(struct udevice *panel);

#endif
