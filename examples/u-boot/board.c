// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * Board code for a display controller that probes the panel too late or never, or that never
 * enables its backlight. CONFIG_PANELSPEC_FOLLOW_CONTROLLER does all of this without board code,
 * so start from this file only if your board needs something different.
 *
 * It assumes one controller, and needs the board's Kconfig to select EVENT and DM_EVENT.
 */

#include <version.h>
#if U_BOOT_VERSION_NUM < 2024
#include <common.h>
#endif

#include <bootm.h>
#include <dm.h>
#include <event.h>
#include <panel.h>
#include <panel_board.h>

#include <dm/device-internal.h>
#include <dm/uclass-internal.h>

#if !CONFIG_IS_ENABLED(DM_EVENT)
#error "The board's Kconfig must select EVENT and DM_EVENT"
#endif

/* Its name before U-Boot 2024.01 */
#ifndef EVENT_SPY_FULL
#define EVENT_SPY_FULL EVENT_SPY
#endif

static int around_controller(void *context, struct event *event)
{
	struct udevice *panel;
	int ret;

	if (device_get_uclass_id(event->data.dm.dev) != UCLASS_VIDEO)
		return 0;
	ret = uclass_first_device_err(UCLASS_PANEL, &panel);
	if (ret || event->type == EVT_DM_PRE_PROBE)
		return ret;
	return panel_enable_backlight(panel);
}

EVENT_SPY_FULL(EVT_DM_PRE_PROBE, around_controller);
EVENT_SPY_FULL(EVT_DM_POST_PROBE, around_controller);

/* The rest is for a controller that stops its signal before the OS starts, as mxsfb does. */

int board_panel_stop_signal(struct udevice *panel)
{
	struct udevice *video;

	uclass_find_first_device(UCLASS_VIDEO, &video);
	if (!video || !video->driver->remove)
		return -ENOSYS;
	return device_remove(video, DM_REMOVE_NORMAL);
}

void board_quiesce_devices(void)
{
	struct udevice *panel;

	uclass_find_first_device(UCLASS_PANEL, &panel);
	if (panel)
		device_remove(panel, DM_REMOVE_NORMAL);
}
