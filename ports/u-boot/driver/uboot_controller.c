// SPDX-License-Identifier: GPL-2.0+ OR MIT
/*
 * Following the display controller, whatever order it calls the panel in. Its signal starts at
 * some time during its probe, so the panel is powered before that probe and lit after it.
 */

#include "uboot_panel.h"

#include <dm/device-internal.h>

static bool is_controller(struct udevice *dev)
{
	return device_get_uclass_id(dev) == UCLASS_VIDEO;
}

static bool is_only_controller(struct udevice *controller)
{
	return list_is_singular(&controller->uclass->dev_head);
}

/* A failed probe sends no event, but leaves the controller inactive. */
static bool is_probing(struct ps_plat *plat)
{
	return plat->probing && device_active(plat->probing);
}

bool ps_wait_for_controller(struct udevice *dev)
{
	struct ps_plat *plat = dev_get_plat(dev);
	struct ps_priv *priv = dev_get_priv(dev);

	if (!is_probing(plat) || priv->signal_started)
		return false;
	priv->controller = plat->probing;
	return true;
}

int ps_stop_controller(struct ps_priv *priv)
{
	if (!CONFIG_IS_ENABLED(DM_DEVICE_REMOVE) || !priv->controller ||
	    !priv->controller->driver->remove)
		return -ENOSYS;
	return device_remove(priv->controller, DM_REMOVE_NORMAL);
}

/* A controller that failed or was removed sends no signal, so its panel must not keep power. */
static bool lost_its_controller(struct udevice *panel)
{
	struct ps_priv *priv = dev_get_priv(panel);

	return device_active(panel) && priv->controller && !device_active(priv->controller);
}

/* Of several controllers, the panel's is the one that probes it or enables its backlight. */
static int before_probe(void *context, struct event *event)
{
	struct udevice *controller = event->data.dm.dev, *panel = NULL;

	while (is_controller(controller) && (panel = ps_next_panel(panel))) {
		struct ps_plat *plat = dev_get_plat(panel);
		int ret = 0;

		if (is_probing(plat))
			continue;
		plat->probing = controller;
		if (lost_its_controller(panel)) {
			struct ps_priv *priv = dev_get_priv(panel);

			ret = ps_power_down(panel, true) ?: ps_go(priv, PANELSPEC_POWER_PREPARED);
		}
		if (!ret && is_only_controller(controller))
			ret = device_probe(panel);
		if (ret)
			return ret;
		if (is_only_controller(controller))
			((struct ps_priv *)dev_get_priv(panel))->controller = controller;
	}
	return 0;
}

/* A backlight that fails has been logged, and is no reason to remove the controller. */
static int after_probe(void *context, struct event *event)
{
	struct udevice *controller = event->data.dm.dev, *panel = NULL;

	while (is_controller(controller) && (panel = ps_next_panel(panel))) {
		struct ps_plat *plat = dev_get_plat(panel);
		struct ps_priv *priv = dev_get_priv(panel);

		if (plat->probing != controller)
			continue;
		plat->probing = NULL;
		if (!device_active(panel) || priv->controller != controller)
			continue;
		/* This is the latest time at which the signal can have started. */
		panelspec_sequencer_edge(&priv->port.sequencer, PANELSPEC_LINE_SIGNAL,
					 PANELSPEC_SWITCHED_ON, pspec_host_clock_us(&priv->port));
		ps_signal_started(priv);
	}
	return 0;
}

/*
 * Before the OS starts, U-Boot sends this event for the root and then for every device, although it
 * goes on to remove only those whose driver asks for that.
 */
static int before_remove(void *context, struct event *event)
{
	struct udevice *dev = event->data.dm.dev, *panel = NULL;
	bool is_root = !dev_get_parent(dev);

	while ((is_root || is_controller(dev)) && (panel = ps_next_panel(panel))) {
		struct ps_priv *priv = dev_get_priv(panel);

		if (!device_active(panel))
			continue;
		if (is_root && lost_its_controller(panel))
			ps_power_down(panel, true);
		priv->os_starting |= is_root;
		if (dev == priv->controller && priv->signal_started && dev->driver->remove &&
		    (!priv->os_starting || ps_stops_before_os(dev)))
			ps_go(priv, PANELSPEC_POWER_DARK);
	}
	return 0;
}

static int after_remove(void *context, struct event *event)
{
	struct udevice *dev = event->data.dm.dev, *panel = NULL;

	while (is_controller(dev) && dev->driver->remove && (panel = ps_next_panel(panel))) {
		struct ps_priv *priv = dev_get_priv(panel);

		if (device_active(panel) && dev == priv->controller)
			ps_signal_stopped(priv);
	}
	return 0;
}

EVENT_SPY_FULL(EVT_DM_PRE_PROBE, before_probe);
EVENT_SPY_FULL(EVT_DM_POST_PROBE, after_probe);
EVENT_SPY_FULL(EVT_DM_PRE_REMOVE, before_remove);
EVENT_SPY_FULL(EVT_DM_POST_REMOVE, after_remove);
